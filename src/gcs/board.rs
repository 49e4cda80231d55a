//! A rectangle of complex values.

use super::{Complex64, Shape};

/// A rectangle of complex values, stored in reading order.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    shape: Shape,
    values: Vec<Complex64>,
}

impl Board {
    /// A board of `values` in reading order.
    ///
    /// # Panics
    ///
    /// If there is not exactly one value for each cell.
    pub fn new(shape: Shape, values: impl IntoIterator<Item = Complex64>) -> Self {
        let values: Vec<Complex64> = values.into_iter().collect();
        assert_eq!(values.len(), shape.cell_count(), "a {shape} board needs a value for each cell");
        Self { shape, values }
    }

    /// As [`Board::new`], for values with no imaginary part.
    pub fn from_real(shape: Shape, values: impl IntoIterator<Item = f64>) -> Self {
        Self::new(shape, values.into_iter().map(Complex64::from))
    }

    /// The board's size.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The values in reading order.
    pub fn values(&self) -> &[Complex64] {
        &self.values
    }

    /// The values in reading order, to change.
    pub fn values_mut(&mut self) -> &mut [Complex64] {
        &mut self.values
    }

    /// The largest distance between a value and its counterpart in `other`.
    ///
    /// # Panics
    ///
    /// If the boards differ in shape.
    pub fn max_difference(&self, other: &Self) -> f64 {
        assert_eq!(self.shape, other.shape, "only boards of one shape can be compared");
        let distances = self.values.iter().zip(&other.values).map(|(a, b)| (a - b).norm());
        // Unlike `f64::max`, this order lets a NaN win, so it cannot pass for a match.
        distances.map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0)
    }
}
