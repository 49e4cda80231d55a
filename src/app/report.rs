//! Telling the system, a screen reader and the trace what a frame holds.

use super::App;
use crate::view::Cut;

impl App {
    /// Gives a screen reader the screen, if it has changed. A drag would change it in every frame.
    pub(super) fn describe(&mut self) {
        if !self.ui.has_screen_reader() {
            self.tree.nodes.clear();
        } else if !(self.stack.top().is_holding() || self.ui.is_holding()) {
            let tree = self.ui.tree(self.tree.visit);
            if tree != self.tree && !tree.nodes.is_empty() {
                self.tree = tree;
                self.context.platform.describe(&self.tree);
            }
        }
    }

    pub(super) fn report(&mut self) {
        let scale = self.ui.viewport.scale;
        let board = self.context.board.map(|board| board.times(scale));
        if board != std::mem::replace(&mut self.board, board) {
            self.context.platform.reserve_swipes(board);
            if let Some(board) = board {
                self.context.trace.layout(board);
            }
        }
        let buttons = self.ui.targets().map(|(label, rect)| (label, rect.times(scale)));
        self.context.trace.screen(self.stack.top_name(), buttons, self.ui.primary());
    }
}
