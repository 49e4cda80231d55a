//! The native methods of `app.halfstep.Game`, where each is documented.

use std::path::Path;

use glam::vec2;
use jni::errors::{Error, ThrowRuntimeExAndDefault};
use jni::objects::{JByteArray, JClass, JObject, JString};
use jni::sys::{jboolean, jfloat, jint, jlong};
use jni::{Env, EnvUnowned, jni_mangle};

use super::clock;
use super::host::Host;
use super::inbox::inbox;
use super::keys::Press;
use super::logcat;
use crate::gesture::{Phase, Pointer};
use crate::platform::{Act, Event, Insets, PhotoSource, read_backup};

/// In the order of the constants in `Game.java`.
const PHASES: [Phase; 4] = [Phase::Down, Phase::Move, Phase::Up, Phase::Cancel];
const ACTS: [Act; 4] = [Act::Press, Act::Increase, Act::Decrease, Act::Focus];

fn or_throw(mut env: EnvUnowned, work: impl FnOnce(&mut Env) -> Result<(), Error>) {
    env.with_env(work).resolve::<ThrowRuntimeExAndDefault>();
}

fn insets(edges: [jint; 4]) -> Insets {
    let [left, top, right, bottom] = edges.map(|pixels| pixels as f32);
    Insets { left, top, right, bottom }
}

#[jni_mangle("app.halfstep.Game")]
pub fn connect(env: EnvUnowned, _: JClass, host: JObject, folder: JString) {
    or_throw(env, |env| Host::connect(env, &host, folder.try_to_string(env)?.into()));
}

#[jni_mangle("app.halfstep.Game")]
pub fn start_trace(_: EnvUnowned, _: JClass) {
    logcat::start_trace();
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_has_surface(_: EnvUnowned, _: JClass, has_surface: jboolean) {
    inbox().set_has_surface(has_surface);
}

#[jni_mangle("app.halfstep.Game")]
pub fn refresh(_: EnvUnowned, _: JClass) {
    inbox().release_frame();
}

#[jni_mangle("app.halfstep.Game")]
pub fn redraw(_: EnvUnowned, _: JClass, width: jint, height: jint) {
    inbox().redraw(vec2(width as f32, height as f32));
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_away(_: EnvUnowned, _: JClass, is_away: jboolean) {
    inbox().set_away(is_away);
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_screen_reader(_: EnvUnowned, _: JClass, has_screen_reader: jboolean) {
    inbox().set_screen_reader(has_screen_reader);
}

#[jni_mangle("app.halfstep.Game")]
pub fn act(_: EnvUnowned, _: JClass, node: jint, act: jint) {
    // A node's own actions are numbered after these.
    let index = act as usize;
    let act = ACTS.get(index).copied().unwrap_or_else(|| Act::Action(index - ACTS.len()));
    inbox().post(Event::Act(node as u32, act));
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_look(
    _: EnvUnowned,
    _: JClass,
    density: jfloat,
    text_scale: jfloat,
    is_dark: jboolean,
    is_still: jboolean,
) {
    inbox().change_display(|display| {
        display.density = density;
        display.text_scale = text_scale;
        display.prefers_dark = is_dark;
        display.prefers_still = is_still;
    });
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_covered(_: EnvUnowned, _: JClass, left: jint, top: jint, right: jint, bottom: jint) {
    inbox().change_display(|display| display.covered = insets([left, top, right, bottom]));
}

#[jni_mangle("app.halfstep.Game")]
pub fn set_gestures(_: EnvUnowned, _: JClass, left: jint, top: jint, right: jint, bottom: jint) {
    inbox().change_display(|display| display.gestures = insets([left, top, right, bottom]));
}

#[jni_mangle("app.halfstep.Game")]
pub fn touch(_: EnvUnowned, _: JClass, id: jint, phase: jint, x: jfloat, y: jfloat, time: jlong) {
    inbox().post(Event::Pointer(Pointer {
        id: id as u64,
        phase: PHASES[phase as usize],
        position: vec2(x, y),
        time: clock::from_uptime(time),
    }));
}

#[jni_mangle("app.halfstep.Game")]
pub fn wheel(_: EnvUnowned, _: JClass, notches: jfloat) {
    inbox().post(Event::Wheel(notches));
}

#[jni_mangle("app.halfstep.Game")]
pub fn key(
    _: EnvUnowned,
    _: JClass,
    code: jint,
    character: jint,
    shift: jboolean,
    command: jboolean,
    is_repeat: jboolean,
) {
    let character = char::from_u32(character as u32);
    if let Some(event) = (Press { code, character, shift, command, is_repeat }).event() {
        inbox().post(event);
    }
}

#[jni_mangle("app.halfstep.Game")]
pub fn link(env: EnvUnowned, _: JClass, code: JString) {
    or_throw(env, |env| {
        let code = code.try_to_string(env)?;
        inbox().post(Event::Link(code));
        Ok(())
    });
}

#[jni_mangle("app.halfstep.Game")]
pub fn back(_: EnvUnowned, _: JClass) {
    inbox().post(Event::Back);
}

#[jni_mangle("app.halfstep.Game")]
pub fn photo(env: EnvUnowned, _: JClass, jpeg: JByteArray) {
    or_throw(env, |env| {
        let bytes = env.convert_byte_array(&jpeg)?;
        inbox().post(Event::Photo(PhotoSource::Bytes(bytes)));
        Ok(())
    });
}

#[jni_mangle("app.halfstep.Game")]
pub fn backup(env: EnvUnowned, _: JClass, path: JString) {
    or_throw(env, |env| {
        let event = read_backup(Path::new(&path.try_to_string(env)?));
        inbox().post(event);
        Ok(())
    });
}

#[jni_mangle("app.halfstep.Game")]
pub fn notice(env: EnvUnowned, _: JClass, phrase: JString) {
    or_throw(env, |env| {
        match serde_json::from_str(&phrase.try_to_string(env)?) {
            Ok(phrase) => inbox().post(Event::Notice(phrase)),
            Err(cause) => logcat::error(&format!("a notice is not a phrase: {cause}")),
        }
        Ok(())
    });
}
