//! Text broken into lines, and made smaller where it must be.

mod recent;

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::{Align, Canvas, Cut, TextStyle};

/// Text shrinks this far sooner than take a second line.
const SNUG: f32 = 0.87;
/// No text shrinks below this size.
const SMALLEST: f32 = 10.0;
/// How far a letter such as p hangs below its line, in ems.
const TAIL: f32 = 0.22;

/// One line as it was drawn, for a test to proofread.
#[derive(Clone, Debug)]
pub struct Written {
    /// What it says.
    pub text: String,
    /// The part of its capitals' box that shows.
    pub rect: Rect,
    /// Whether its block had room, with no word broken.
    pub is_whole: bool,
    /// Whether all of its height shows, tails included.
    pub is_in_view: bool,
    /// The height of an em.
    pub size: f32,
}

/// Lines that are ready to draw.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    lines: Vec<&'a str>,
    style: TextStyle,
    is_whole: bool,
}

impl<'a> Block<'a> {
    /// As many lines of `width` as `text` needs.
    pub fn new(text: &'a str, style: TextStyle, width: f32) -> Self {
        if let Some(block) = recent::find(text, style, width) {
            return block;
        }
        let whole = style.width(text);
        if whole <= width && !text.is_empty() && !text.contains('\n') {
            return Self { lines: vec![text], style, is_whole: true };
        }
        let block = Self::broken(text, style, width, whole);
        recent::keep(text, style, width, &block);
        block
    }

    /// The same for text that is `whole` wide on one line, and does not simply fit.
    fn broken(text: &'a str, style: TextStyle, width: f32, whole: f32) -> Self {
        let least = style.least_width(text);
        let needed = if whole * SNUG <= width { whole } else { least };
        let fitting = (style.size * width / needed * 2.0).floor() / 2.0;
        let fitted = style.sized(fitting.max(smallest(style)).min(style.size));
        let mut lines = fitted.wrap(text, width + 0.01);
        let is_whole = least * fitted.size / style.size <= width + 0.01;
        if style.align == Align::Centre && lines.len() > 1 {
            // Centred lines look best about equally long, with no word left alone on the last.
            let widths = [0.6, 0.7, 0.8, 0.9].map(|share| (width * share).max(least).min(width));
            let mean = 0.9 * whole * fitted.size / style.size / lines.len() as f32;
            let hopeful = widths.into_iter().filter(|&width| width >= mean);
            let mut narrower = hopeful.map(|width| fitted.wrap(text, width));
            lines = narrower.find(|even| even.len() == lines.len()).unwrap_or(lines);
        }
        Self { lines, style: fitted, is_whole }
    }

    /// `text` as large as fits in `room`. If none fits, it loses its last lines.
    pub fn within(text: &'a str, mut style: TextStyle, room: Vec2) -> Self {
        let smallest = smallest(style);
        loop {
            let mut block = Self::new(text, style, room.x);
            let most = ((room.y - block.style.size) / block.line_height()).floor() + 1.0;
            if block.lines.len() as f32 <= most || style.size <= smallest {
                block.is_whole &= block.lines.len() <= most.max(1.0) as usize;
                block.lines.truncate(most.max(1.0) as usize);
                return block;
            }
            style.size = (block.style.size - 1.0).max(smallest);
        }
    }

    /// The size that it has come to.
    pub fn size(&self) -> f32 {
        self.style.size
    }

    /// The room that its lines take.
    pub fn height(&self) -> f32 {
        (self.lines.len() as f32 * self.line_height()).round()
    }

    /// Large text needs no more air between its lines than small.
    fn line_height(&self) -> f32 {
        self.style.line_height().min(self.style.size * 1.1 + 5.0)
    }
}

fn smallest(style: TextStyle) -> f32 {
    (style.size * 0.75).clamp(SMALLEST, 12.0).min(style.size)
}

impl Canvas {
    /// Text halfway down `rect`, as large as fits.
    pub fn text(&mut self, rect: Rect, text: &str, style: TextStyle) {
        let width = style.width(text);
        if width <= rect.w && style.size <= rect.h {
            self.line(rect, (text, width), style, true);
        } else {
            self.block(rect, &Block::within(text, style, rect.size()));
        }
    }

    /// A block halfway down `rect`.
    pub fn block(&mut self, rect: Rect, block: &Block) {
        let height = block.lines.len() as f32 * block.line_height();
        let mut rest = Rect::around(rect.center(), vec2(rect.w, height));
        for line in &block.lines {
            let measured = (*line, block.style.width(line));
            self.line(rest.cut_top(block.line_height()), measured, block.style, block.is_whole);
        }
    }

    /// Blocks one under another, together halfway down `rect`.
    pub fn blocks(&mut self, rect: Rect, blocks: &[Block]) {
        let mut rest = Rect::around(rect.center(), vec2(rect.w, height_of(blocks)));
        for block in blocks {
            self.block(rest.cut_top(block.height()), block);
        }
    }

    fn line(&mut self, rect: Rect, (text, width): (&str, f32), style: TextStyle, is_whole: bool) {
        let size = vec2(width, style.cap_height());
        let slack = match style.align {
            Align::Left => 0.0,
            Align::Centre => (rect.w - size.x) / 2.0,
            Align::Right => rect.w - size.x,
        };
        let ink = Rect::new(rect.x + slack, rect.center().y - size.y / 2.0, size.x, size.y);
        if ink.inset(0.0, -style.size).overlaps(&self.clip) {
            self.write(vec2(ink.x, ink.bottom()), text, style);
        }
        if let Some(written) = &mut self.written {
            let rect = ink.intersect(self.clip).unwrap_or_default();
            let is_in_view =
                ink.y >= self.clip.y && ink.bottom() + TAIL * style.size <= self.clip.bottom();
            written.push(Written {
                text: text.into(),
                rect,
                is_whole,
                is_in_view,
                size: style.size,
            });
        }
    }
}

/// The room that `blocks` take, one under another.
pub fn height_of(blocks: &[Block]) -> f32 {
    blocks.iter().map(Block::height).sum()
}
