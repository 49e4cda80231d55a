//! Which tiles of a glass board are marked as blended, while its lines move.

use super::{BoardView, Scene};
use crate::puzzle::{Blend, Move};
use crate::view::motion::during;

impl BoardView {
    /// What each cell holds, and how much of its mark shows, from 0 to 1. A glass line in motion
    /// is marked as it would land, so the player sees trouble before letting go. Its marks shrink
    /// away between two landings.
    pub(super) fn blends(&mut self, scene: Scene) -> Vec<(Blend, f32)> {
        if !self.variant.has_glass() || scene.clues.is_hidden {
            return Vec::new();
        }
        let mut families = self.families.clone();
        families.follow(scene.position);
        // A look at the goal must not make the families forget their marks.
        if families.count() > 0 {
            self.families.clone_from(&families);
        }

        let frame = self.variant.frame();
        let (mut presence, mut landings) =
            (vec![1.0 - scene.joined; frame.cell_count()], Vec::new());
        for (line, amount) in self.blended(scene) {
            let Some(step) = self.variant.step_of(line) else { continue };
            let landing = step.nearest(amount);
            let away = step.size().map_or(0.0, |size| (amount - landing).abs() / size) as f32;
            frame.cells(line).for_each(|cell| presence[cell] *= 1.0 - during(away, 0.3, 0.5));
            landings.push(Move::shift(line, landing));
        }
        if !landings.is_empty() {
            self.landed.copy_from(scene.position);
            landings.into_iter().for_each(|next| self.landed.apply(&mut self.engine, next));
            families.follow(&self.landed);
        }
        families.cells().iter().copied().zip(presence).collect()
    }
}
