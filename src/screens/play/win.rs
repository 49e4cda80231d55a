//! What takes the place of the status and the tools once the board is solved.

use glam::{Vec2, vec2};

use super::guidance::show_note;
use super::layout::Layout;
use super::{Play, reveal};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::modes::{Next, Verdict};
use crate::progress::PictureChoice;
use crate::screens::replay::Replay;
use crate::screens::share::Share;
use crate::view::board::{CELEBRATION_SECONDS, celebrate};
use crate::view::motion::{during, ease_out, pulse};
use crate::view::{Button, Cue, Cut, Icon, Rect, TextStyle, Ui};
use crate::words;

pub struct Win {
    verdict: Verdict,
    picture: Option<u8>,
    /// The picture, if the win reveals it.
    found: Option<u8>,
    /// When the last move comes to rest.
    begins: f64,
    has_sounded: bool,
    is_told: bool,
}

impl Win {
    /// `picture` is the built-in one that was put together.
    pub fn new(verdict: Verdict, picture: Option<u8>, is_veiled: bool, begins: f64) -> Self {
        let found = picture.filter(|_| is_veiled);
        Self { verdict, picture, found, begins, has_sounded: false, is_told: false }
    }

    /// `corner` is that of the bar.
    pub fn show(&mut self, ui: &mut Ui, context: &mut Context, layout: &Layout, corner: Rect) {
        let mut time = ui.animate(self.begins, CELEBRATION_SECONDS);
        if time > 0.0 && !std::mem::replace(&mut self.has_sounded, true) {
            context.cue(Cue::Win);
        }
        if time < 1.0 {
            celebrate(ui, layout.tray, time);
        }
        let note = layout.arrows.map_or(layout.note, |arrows| layout.note.combine_with(arrows));
        let (mut heading, mut note, mut note_height) = (layout.status, note, layout.note_height);
        if let Some(index) = self.found {
            let stage;
            [stage, heading, note] = layout.revealed(ui);
            let picture = context.library.filling(ui, PictureChoice::Gallery(index), stage);
            reveal::show(ui, layout, stage, &picture, time);
            // The words wait for the picture.
            (time, note_height) = (during(time, reveal::OPENING[1] - 0.1, 1.0), note.h.min(64.0));
        }
        ui.canvas.opacity = ease_out(during(time, 0.0, 0.25));
        self.tell(ui, heading);

        let (score, verdict) = (self.verdict.score.to_string(), self.verdict.remark.to_string());
        let parts =
            [(&*score, ui.theme.label().centred()), (&*verdict, ui.theme.caption().centred())];
        ui.quietly(|ui| {
            self.show_heading(ui, heading, time);
            show_note(ui, note, note_height, &parts);
        });
        self.show_buttons(ui, context, layout.tools);
        if ui.icon_button(corner, Button::new(phrase!("watch-again")).icon(Icon::Watch)) {
            Replay::open(context, &self.verdict.result);
        }
        ui.canvas.opacity = 1.0;
    }

    /// Whether the picture has left the board, which then is not drawn.
    pub fn covers_board(&self, ui: &mut Ui) -> bool {
        self.found.is_some() && ui.animate(self.begins, CELEBRATION_SECONDS) >= reveal::OPENING[0]
    }

    /// Brings a screen reader to the whole result. An announcement would be cut short, since the
    /// tile that the reader was on has gone.
    fn tell(&mut self, ui: &mut Ui, rect: Rect) {
        if !ui.has_screen_reader() {
            return;
        }
        let Verdict { stars, score, remark, .. } = &self.verdict;
        let title = stars.map_or(self.solved(), |stars| {
            phrase!(
                "list",
                first = self.solved(),
                next = phrase!("stars", count = usize::from(stars))
            )
        });
        let news =
            phrase!("win-news", title = title, score = score.clone(), verdict = remark.clone());
        let news = words::sentences(news, self.picture.map(words::picture_told));
        ui.mention_news(rect, &news.to_string(), true);
        if !std::mem::replace(&mut self.is_told, true) {
            ui.summon_reader();
        }
    }

    fn solved(&self) -> Phrase {
        phrase!(if self.verdict.record.score.hinted { "solved-with-help" } else { "solved" })
    }

    fn show_heading(&self, ui: &mut Ui, mut area: Rect, time: f32) {
        let style =
            TextStyle::bold((area.h * 0.4).clamp(24.0, 36.0).round(), ui.theme.ink).centred();
        if let Some(stars) = self.verdict.stars {
            let row = area.cut_bottom(area.h * 0.48);
            let size = (row.h * 0.8).min(36.0).round();
            let arrived = (0..stars).filter(|&star| time >= 0.2 + 0.12 * f32::from(star)).count();
            for star in 0..stars {
                let start = 0.14 + 0.12 * f32::from(star);
                let centre = row.center() + vec2((f32::from(star) - 1.0) * size * 1.08, 0.0);
                let glow =
                    ui.theme.accent.with_alpha(0.6 * pulse(during(time, start, start + 0.25)));
                ui.canvas.blur(Rect::around(centre, Vec2::splat(size)), size, 14.0, glow);
            }
            ui.stars(row.center(), size, arrived as u8);
        }
        if let Some(streak) = self.verdict.streak {
            streak.show(ui, area.cut_bottom(area.h * 0.48), time);
        }
        ui.text(area, &self.found.map_or(self.solved(), words::picture_title).to_string(), style);
    }

    fn show_buttons(&self, ui: &mut Ui, context: &mut Context, mut rect: Rect) {
        let Verdict { result, record, onward, again, .. } = &self.verdict;
        let again = again.clone().map(|game| {
            (Button::new(phrase!("again")).icon(Icon::Restart), Some(Next::Game(game)))
        });
        let share =
            result.is_win().then(|| (Button::new(phrase!("share")).icon(Icon::Share), None));
        let onward = onward.clone().map(|(button, next)| (button, Some(next)));
        let (mut tools, mut nexts): (Vec<Button>, Vec<Option<Next>>) =
            [again, share, onward].into_iter().flatten().unzip();
        let Some(likeliest) = tools.pop() else { return };
        let toolbar = rect.cut_left(rect.w * 0.24 * tools.len() as f32);
        if !tools.is_empty() {
            rect.cut_left(6.0);
        }

        let is_pressed = ui.button_in(rect, &likeliest.primary());
        let tool = ui.tools(toolbar, &tools).map(|(index, _)| index);
        let Some(index) = tool.or(is_pressed.then_some(tools.len())) else { return };
        match nexts.swap_remove(index) {
            Some(next) => Play::leave_for(context, next),
            None => context.open(Share::new(record, result.mode.daily())),
        }
    }
}
