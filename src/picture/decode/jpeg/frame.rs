//! How a JPEG's components are sampled and shared between scans, and which decoder gets that right.

use super::{DAMAGED, UNSUPPORTED};
use crate::picture::PictureError;

pub struct Frame {
    pub size: (u32, u32),
    pub progressive: bool,
    components: Vec<Component>,
    /// Whether some scan leaves out a component.
    has_partial_scan: bool,
}

struct Component {
    id: u8,
    /// Blocks across and down in each coded unit.
    sampling: [u8; 2],
    /// A bit for each of the 64 coefficients that scans have given in full.
    finished: u64,
}

impl Frame {
    pub fn parse(header: &[u8], progressive: bool) -> Result<Self, PictureError> {
        let (&[bits, h0, h1, w0, w1, count], rest) = header.split_first_chunk().ok_or(DAMAGED)?;
        let component = |&[id, factors, _]: &[u8; 3]| Component {
            id,
            sampling: [factors >> 4, factors & 15],
            finished: 0,
        };
        let components: Vec<_> = rest.as_chunks().0.iter().map(component).collect();
        let mut factors = components.iter().flat_map(|component| component.sampling);
        if components.len() != usize::from(count) || !factors.all(|n| (1..=4).contains(&n)) {
            return Err(DAMAGED);
        }
        let [width, height] = [[w0, w1], [h0, h1]].map(u16::from_be_bytes).map(u32::from);
        match (bits, count, height) {
            (8, 1 | 3 | 4, 1..) => {
                Ok(Self { size: (width, height), progressive, components, has_partial_scan: false })
            }
            // A height of zero is legal: the true one follows the first scan.
            (8 | 12, 1.., _) => Err(UNSUPPORTED),
            _ => Err(DAMAGED),
        }
    }

    pub fn add_scan(&mut self, header: &[u8]) -> Result<(), PictureError> {
        let [_, selectors @ .., first, last, approximation] = header else { return Err(DAMAGED) };
        let finished = match (self.progressive, approximation & 15) {
            (false, _) => u64::MAX,
            (true, 0) => (*first..=*last.min(&63)).fold(0, |bits, index| bits | 1 << index),
            (true, _) => 0,
        };
        let (selectors, _) = selectors.as_chunks::<2>();
        let is_partial = selectors.len() < self.components.len();
        self.has_partial_scan |= is_partial && !self.has_every_scan();
        for component in &mut self.components {
            if selectors.iter().any(|&[id, _]| id == component.id) {
                component.finished |= finished;
            }
        }
        Ok(())
    }

    pub fn has_every_scan(&self) -> bool {
        self.components.iter().all(|component| component.finished == u64::MAX)
    }

    /// Whether `image`'s decoder, zune-jpeg, can be trusted. It garbles other layouts silently,
    /// and hides the inks that a CMYK profile needs.
    pub fn suits_zune(&self) -> bool {
        let [across, down] = self.components[0].sampling;
        let scales_up = |other: &Component| {
            let [other_across, other_down] = other.sampling;
            across.is_multiple_of(other_across) && (other_down == 1 || [down, other_down] == [2, 2])
        };
        self.components.len() <= 3
            && across != 3
            && self.components[1..].iter().all(scales_up)
            && (self.progressive || !self.has_partial_scan)
    }

    /// jpeg-decoder miscounts the blocks of a component that has a scan to itself, if that is
    /// sampled at neither the lowest rate nor the frame's highest.
    pub fn suits_fallback(&self) -> bool {
        let has_middle_rate = |axis: usize| {
            let factors = || self.components.iter().map(|component| component.sampling[axis]);
            factors().any(|factor| factor > 1 && Some(factor) < factors().max())
        };
        !(self.has_partial_scan && (has_middle_rate(0) || has_middle_rate(1)))
    }
}
