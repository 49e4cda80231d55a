//! Breadth-first trees that grow side by side from points on a way, until two of them touch.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ops::Range;

use super::fingerprint::{Edge, Weights};
use super::work::{Work, shift_work};
use crate::gcs::{Board, Complex64, Engine};
use crate::puzzle::glass::{FREE_STEPS_PER_TILE, MOST_PROVED_CELLS};
use crate::puzzle::{Move, Rule, Step, Variant};

/// One table would stall a frame each time it doubled. These are many and small.
const TABLES: usize = 256;
/// No board has more legal moves, so the list of nodes never has to be moved to grow.
const MOST_MOVES: usize = 1000;
const REHASH_WORK: Work = 40;
/// The most positions that a search from both ends keeps, in about 10 MB.
const MOST_FROM_ENDS: usize = 250_000;
/// The same on a small board with glass, where par is to be proved.
const MOST_TO_PROVE: usize = 2_000_000;
/// How many of a way's free shifts are tried besides the usual amounts.
const MOST_STRAYS: usize = 8;

/// Moves that do the same as a longer part of the way.
pub(crate) struct Shortcut {
    pub skipped: Range<usize>,
    pub moves: Vec<Move>,
}

/// A position, known only by how it was reached.
#[derive(Clone, Copy, Debug)]
struct Node {
    parent: u32,
    /// The list in [`Forest::edges`], and the place in it, of the move from the parent.
    edge: (u16, u16),
    root: u16,
    depth: u16,
}

/// The trees. They share one queue, so they deepen in step.
#[derive(Debug)]
pub(crate) struct Forest {
    variant: Variant,
    /// The way's free shifts by other than the usual amounts.
    strays: Vec<Move>,
    engine: Engine,
    weights: Weights,
    /// The legal moves for each cell that the hole may be in, listed when first needed.
    edges: Vec<Vec<Edge>>,
    /// For each tree, how many moves along the way it stands, and the board there.
    roots: Vec<(usize, Board)>,
    /// In the order found, the roots first. Those from `grown` on are the queue.
    nodes: Vec<Node>,
    grown: usize,
    most_nodes: usize,
    /// The node of each fingerprint's key.
    seen: Vec<HashMap<u64, u32>>,
    /// The node last built at each depth, with its board. The next one shares most ancestors.
    built: Vec<(usize, Board)>,
    spent: Work,
}

impl Forest {
    /// Plants a tree at each end of `way`. Their first meeting is a shortest way between the ends.
    pub fn between_ends(variant: Variant, start: &Board, way: &[Move]) -> Self {
        let mut most_nodes = MOST_FROM_ENDS;
        if variant.has_glass() && start.values().len() <= MOST_PROVED_CELLS {
            // Room is set aside at once, so ask for no more than half the way's length can fill.
            let branches = variant.moves(None, FREE_STEPS_PER_TILE).len() + 2 * MOST_STRAYS;
            let leaves = branches.saturating_pow(way.len() as u32 / 2);
            most_nodes = leaves.saturating_mul(3).min(MOST_TO_PROVE);
        }
        Self::new(variant, start, way, [0, way.len()], most_nodes)
    }

    /// Plants a tree at each of `points`, which count moves of `way` from `start` and ascend.
    pub fn new(
        variant: Variant,
        start: &Board,
        way: &[Move],
        points: impl IntoIterator<Item = usize>,
        most_nodes: usize,
    ) -> Self {
        let frame = start.frame();
        let strays = way.iter().filter(|&&next| is_stray(variant, next)).take(MOST_STRAYS);
        let mut forest = Self {
            variant,
            strays: strays.flat_map(|&next| [next, next.inverse()]).collect(),
            engine: Engine::new(frame),
            weights: Weights::new(frame),
            edges: (0..frame.cell_count()).map(|_| Vec::new()).collect(),
            roots: Vec::new(),
            nodes: Vec::with_capacity(most_nodes + MOST_MOVES),
            grown: 0,
            most_nodes,
            seen: vec![HashMap::new(); TABLES],
            built: Vec::new(),
            spent: 0,
        };
        let (mut board, mut reached) = (start.clone(), 0);
        for (root, point) in (0..).zip(points) {
            way[reached..point].iter().for_each(|next| next.apply(&mut forest.engine, &mut board));
            reached = point;
            let key = forest.weights.fingerprint(&board).key();
            forest.seen[table_of(key)].insert(key, root.into());
            forest.nodes.push(Node { parent: 0, edge: (0, 0), root, depth: 0 });
            forest.roots.push((point, board.clone()));
        }
        forest
    }

    pub fn spent(&self) -> Work {
        self.spent
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() >= self.most_nodes
    }

    /// Whether the way has free shifts of amounts whose sums the trees do not try.
    pub fn has_strays(&self) -> bool {
        !self.strays.is_empty()
    }

    /// Whether there is room to grow, and a shortcut of fewer than `count` moves may yet appear.
    pub fn can_find_fewer_than(&self, count: usize) -> bool {
        !self.is_full()
            && self
                .nodes
                .get(self.grown)
                .is_some_and(|next| 2 * usize::from(next.depth) + 1 < count)
    }

    /// Adds the neighbours of the next node in the queue, stopping at any shortcut.
    pub fn grow(&mut self) -> Option<Shortcut> {
        let (index, node) = (self.grown, self.nodes[self.grown]);
        self.grown += 1;
        self.build(index);
        let list = self.list_edges(node.depth.into());
        let board = &self.built[usize::from(node.depth)].1;
        let fingerprint = self.weights.fingerprint(board);
        let lookup_work = shift_work(board.frame());
        // Two moves of one line are one move, which the parent has tried. Swaps do not merge.
        let merges = node.depth > 0 && self.variant.rule() != Rule::Swap;
        let last_line = merges.then(|| self.arrival(node).line());

        for (place, edge) in (0..).zip(&self.edges[usize::from(list)]) {
            if Some(edge.next.line()) == last_line {
                continue;
            }
            let depth = node.depth + 1;
            let child = Node { parent: index as u32, edge: (list, place), root: node.root, depth };
            let key = fingerprint.after(board, edge).key();
            let table = &mut self.seen[table_of(key)];
            let moved = if table.len() == table.capacity() { table.len() } else { 0 };
            self.spent += lookup_work + REHASH_WORK * moved as Work;
            match table.entry(key) {
                Entry::Vacant(entry) => {
                    entry.insert(self.nodes.len() as u32);
                    self.nodes.push(child);
                }
                Entry::Occupied(entry) => {
                    let other = self.nodes[*entry.get() as usize];
                    if let Some(shortcut) = self.shortcut(child, other) {
                        return Some(shortcut);
                    }
                }
            }
        }
        None
    }

    /// The path through two nodes of one position, if it beats the way between their roots.
    fn shortcut(&self, a: Node, b: Node) -> Option<Shortcut> {
        let (early, late) = if a.root < b.root { (a, b) } else { (b, a) };
        let skipped = self.roots[usize::from(early.root)].0..self.roots[usize::from(late.root)].0;
        (usize::from(a.depth + b.depth) < skipped.len()).then(|| {
            let mut moves: Vec<Move> = self.arrivals(early).collect();
            moves.reverse();
            moves.extend(self.arrivals(late).map(Move::inverse));
            Shortcut { skipped, moves }
        })
    }

    /// The moves from the root to `node`, last first.
    fn arrivals(&self, node: Node) -> impl Iterator<Item = Move> {
        let line = std::iter::successors(Some(node), |node| Some(self.nodes[node.parent as usize]));
        line.take(node.depth.into()).map(|node| self.arrival(node))
    }

    fn arrival(&self, Node { edge: (list, place), .. }: Node) -> Move {
        self.edges[usize::from(list)][usize::from(place)].next
    }

    /// Makes the board of the node at `index`, in its depth's place in `built`.
    fn build(&mut self, index: usize) {
        let node = self.nodes[index];
        let depth = usize::from(node.depth);
        if depth == self.built.len() {
            self.built.push((usize::MAX, self.roots[0].1.clone()));
        }
        if self.built[depth].0 == index {
            return;
        }
        if depth == 0 {
            self.built[0] = (index, self.roots[index].1.clone());
            return;
        }
        self.build(node.parent as usize);
        let next = self.arrival(node);
        let [(_, parent), (owner, board), ..] = &mut self.built[depth - 1..] else {
            unreachable!("both depths have a place");
        };
        *owner = index;
        board.values_mut().copy_from_slice(parent.values());
        next.apply(&mut self.engine, board);
        self.spent += shift_work(board.frame()) + 3 * board.values().len() as Work;
    }

    /// Which list holds the legal moves of the board built at `depth`.
    fn list_edges(&mut self, depth: usize) -> u16 {
        let board = &self.built[depth].1;
        let hole = match self.variant.rule() {
            Rule::Hole => board.values().iter().position(|&value| value == Complex64::ZERO),
            _ => None,
        };
        let list = hole.unwrap_or(0);
        if self.edges[list].is_empty() {
            let moves = self
                .variant
                .moves(hole, FREE_STEPS_PER_TILE)
                .into_iter()
                .chain(self.strays.clone());
            self.edges[list] =
                moves.map(|next| self.weights.edge(&mut self.engine, next)).collect();
            self.spent += 2 * shift_work(board.frame()) * self.edges[list].len() as Work;
        }
        list as u16
    }
}

fn is_stray(variant: Variant, next: Move) -> bool {
    let Move::Shift { amount, .. } = next else { return false };
    let steps = amount * f64::from(FREE_STEPS_PER_TILE);
    variant.rule() == Rule::Shift(Step::Free) && (steps - steps.round()).abs() > 1e-6
}

/// Which table holds `key`. The shares are uneven, so that the tables double at different times.
fn table_of(key: u64) -> usize {
    (key as usize % (TABLES * TABLES)).isqrt()
}
