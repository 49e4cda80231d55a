//! Lists of variants for tests to sweep.

use halfstep::gcs::Shape;
use halfstep::puzzle::{Kind, Motif, Rule, Variant};

/// Every kind under every rule that it allows, at each of `sizes` that it allows.
pub fn variants(sizes: &[(usize, usize)]) -> Vec<Variant> {
    let motifs = [Motif::Plus, Motif::Cross].map(Kind::Shades);
    let mut variants = Vec::new();
    for kind in Kind::ALL.into_iter().chain(motifs) {
        for rule in Rule::ALL {
            let at = |&(rows, cols)| Variant::new(kind, rule, Shape::new(rows, cols)).ok();
            variants.extend(sizes.iter().filter_map(at));
        }
    }
    variants
}
