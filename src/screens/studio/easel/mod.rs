//! The saved sketch, shown on its picture.
//!
//! A job makes a sharp picture from all the moves. Until the next one comes, a coarse picture that
//! is mixed live covers the lines that have moved since.

mod coarse;
mod draft;

use std::sync::Arc;

use glam::{UVec2, Vec2};

use crate::context::Context;
use crate::gcs::Frame;
use crate::picture::{self, Picture};
use crate::platform::{Job, Pixels, Report};
use crate::progress::PictureChoice;
use crate::puzzle::{Move, format_moves};
use crate::view::{Cut, Image, Rect, Ui};
use coarse::Coarse;
use draft::{Draft, Steps, moves_of};

const RADIUS: f32 = 10.0;
/// How long pending moves must stay the same to be worth a sharp picture.
const REST_SECONDS: f64 = 0.12;

#[derive(Default)]
pub struct Easel {
    choice: Option<PictureChoice>,
    sharp: Option<Sharp>,
    next: Option<Next>,
    /// The latest coarse picture, while any of it shows.
    cover: Option<Arc<Picture>>,
    /// The last frame's pending moves, and when they came to be.
    resting: (Vec<Move>, f64),
}

struct Sharp {
    source: Arc<Picture>,
    draft: Draft,
    picture: Arc<Picture>,
    coarse: Coarse,
}

/// A sharp picture on its way.
struct Next {
    source: Arc<Picture>,
    draft: Draft,
    job: Job<[Pixels; 2]>,
    made: Option<[Pixels; 2]>,
}

impl Easel {
    /// The moves of the sketch that fit `frame`.
    pub fn moves(context: &Context, frame: Frame) -> Vec<Move> {
        moves_of(&context.saved.studio().sketch.steps, frame)
    }

    /// Draws the sketch and then `pending` within `stage`, and returns the picture's area.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        stage: Rect,
        frame: Frame,
        pending: &[Move],
    ) -> Rect {
        let choice = context.saved.studio().work.picture;
        if self.choice != Some(choice) {
            *self = Self { choice: Some(choice), ..Self::default() };
        }
        let source = context.library.filling(ui, choice, stage.fit(Vec2::ONE));
        let steps = context.saved.studio().sketch.steps.clone();
        let pending = pending.iter().copied().filter(|next| !next.is_idle(frame)).collect();
        let draft = Draft { frame, steps, pending };
        self.collect(context);
        self.order(ui, &source, &draft);

        let shown =
            self.sharp.as_ref().map_or([&source; 2], |sharp| [&sharp.source, &sharp.picture]);
        let area = stage.fit(UVec2::from(shown[0].dimensions()).as_vec2());
        stretch(ui, area, shown[1]);
        self.show_cover(ui, context, area, &draft);
        area
    }

    /// Takes in the next sharp picture, once it is made and on the GPU.
    fn collect(&mut self, context: &mut Context) {
        let is_ready = |next: &mut Next| {
            next.made = next.made.take().or_else(|| next.job.poll());
            next.made.as_ref().is_some_and(|[sharp, _]| context.library.is_uploaded(&sharp.0))
        };
        let Some(Next { source, draft, made: Some([picture, ground]), .. }) =
            self.next.take_if(is_ready)
        else {
            return;
        };
        let fits =
            |old: &Sharp| Arc::ptr_eq(&old.source, &source) && old.draft.frame == draft.frame;
        let coarse = self.sharp.take().filter(fits).map(|old| old.coarse).unwrap_or_else(|| {
            self.cover = None;
            Coarse::new(ground.0, draft.frame)
        });
        self.sharp = Some(Sharp { source, draft, picture: picture.0, coarse });
    }

    /// Starts on a sharp picture if the last is out of date, and no finger is changing the draft.
    fn order(&mut self, ui: &mut Ui, source: &Arc<Picture>, draft: &Draft) {
        if self.resting.0 != draft.pending {
            self.resting = (draft.pending.clone(), ui.now);
        }
        let is_current =
            |sharp: &Sharp| Arc::ptr_eq(&sharp.source, source) && sharp.draft.is(draft);
        if self.next.is_none() && self.sharp.as_ref().is_some_and(is_current) {
            return;
        }
        ui.keep_drawing();
        let is_resting = draft.pending.is_empty() || ui.now >= self.resting.1 + REST_SECONDS;
        if self.next.is_none() && is_resting {
            let pending = format_moves(&draft.pending);
            let job = Job::send(
                paint,
                (Pixels(source.clone()), draft.frame, draft.steps.clone(), pending),
            );
            self.next =
                Some(Next { source: source.clone(), draft: draft.clone(), job, made: None });
        }
    }

    fn show_cover(&mut self, ui: &mut Ui, context: &Context, area: Rect, draft: &Draft) {
        let Some(sharp) = self.sharp.as_mut().filter(|sharp| sharp.draft.frame == draft.frame)
        else {
            return;
        };
        // A frame has time to catch up or to preview, but not for both.
        let is_caught_up = sharp.coarse.advance(&draft.steps);
        if !is_caught_up {
            context.work(|| sharp.coarse.advance(&draft.steps));
            ui.keep_drawing();
        }
        let parts = boxes(draft.frame, &sharp.draft.changed_cells(draft));
        if parts.is_empty() {
            self.cover = None;
        } else if is_caught_up {
            sharp.coarse.preview(&draft.pending, &mut self.cover);
        }
        let Some(cover) = &self.cover else { return };
        let (unclipped, unit) = (ui.canvas.clip, area.size() / draft.frame.span().as_vec2());
        for corners in parts {
            let [from, to] = corners.map(|corner| area.point() + corner.as_vec2() * unit);
            let part = Rect::new(from.x, from.y, to.x - from.x, to.y - from.y);
            ui.canvas.clip = unclipped.intersect(part).unwrap_or_default();
            stretch(ui, area, cover);
        }
        ui.canvas.clip = unclipped;
    }
}

/// The sharp picture, and the ground of a coarse one with the same tiles.
fn paint(
    (source, frame, steps, pending): (Pixels, Frame, Steps, String),
    _: Report,
) -> [Pixels; 2] {
    let moves = [moves_of(&steps, frame), moves_of(&[pending], frame)].concat();
    let mix = |picture: &Picture| picture::transform(picture, frame, &moves, 1, &|_| {});
    let ground = Coarse::ground(&source.0, frame);
    let sharp = mix(&source.0).or_else(|_| mix(&ground));
    [sharp.expect("the ground gives each tile a pixel").into(), ground.into()]
}

fn stretch(ui: &mut Ui, area: Rect, picture: &Arc<Picture>) {
    ui.canvas.image(area, RADIUS, Image::Plain(picture.clone()), Rect::new(0.0, 0.0, 1.0, 1.0));
}

/// Opposite corners, in the frame's units, of boxes that hold the `marked` cells.
fn boxes(frame: Frame, marked: &[bool]) -> Vec<[UVec2; 2]> {
    let mut boxes: Vec<[UVec2; 2]> = Vec::new();
    for cell in (0..marked.len()).filter(|&cell| marked[cell]) {
        let corner = frame.patch(cell).corner;
        match boxes.last_mut() {
            Some([from, to]) if from.y == corner.y && corner.x <= to.x => {
                *to = corner + frame.patch_size()
            }
            _ => boxes.push([corner, corner + frame.patch_size()]),
        }
    }
    boxes
}
