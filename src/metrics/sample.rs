//! What every metric asks of its input.

use crate::lattice::{row_count, subset_count};
use crate::{Error, Result, check_capacities};

/// How far a value may lie outside [0, 1], or above that of a superset, in the input of a metric.
pub const TOLERANCE: f64 = 1e-6;

/// Rows that are known to be capacities, to within [`TOLERANCE`].
#[derive(Clone, Copy)]
pub(super) struct Sample<'a> {
    n: u32,
    values: &'a [f64],
}

impl<'a> Sample<'a> {
    /// At least one capacity.
    pub(super) fn new(n: u32, values: &'a [f64]) -> Result<Self> {
        if row_count("samples", values, subset_count(n)?)? == 0 {
            return Err(Error::invalid(
                "the sample is empty: count is 0; a metric needs at least 1 capacity",
            ));
        }
        check_capacities(n, values, TOLERANCE)?;
        Ok(Self { n, values })
    }

    pub(super) fn count(self) -> u64 {
        (self.values.len() >> self.n) as u64
    }

    pub(super) fn rows(self) -> std::slice::ChunksExact<'a, f64> {
        self.values.chunks_exact(1 << self.n)
    }

    /// The sample in parts of at most `count` rows.
    pub(super) fn blocks(self, count: usize) -> impl Iterator<Item = Self> {
        self.values.chunks(count << self.n).map(move |values| Self { values, ..self })
    }
}

/// The number of subsets of `n` criteria that have `cardinality` members.
pub(super) fn layer_size(n: u32, cardinality: u32) -> f64 {
    (0..cardinality).fold(1.0, |size, taken| size * f64::from(n - taken) / f64::from(taken + 1))
}
