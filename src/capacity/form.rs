//! The two ways to store a capacity, and the checks of buffers that hold them.

use crate::capacity::two_additive::{compact_length, pairs};
use crate::lattice::{SubsetName, row_count, subset_count};
use crate::{Error, Result};

/// How a row stores a capacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// The 2^n values mu(S), indexed by bit mask. n up to 20.
    General = 0,
    /// The n(n + 1)/2 Moebius values m₁, …, mₙ, m₁₂, m₁₃, …, m₁ₙ, m₂₃, …. n up to 64.
    TwoAdditive = 1,
}

impl Form {
    /// The number of values in a row.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past the limit of the form.
    pub fn row_length(self, n: u32) -> Result<usize> {
        match self {
            Self::General => subset_count(n),
            Self::TwoAdditive => compact_length(n),
        }
    }

    /// The name of a place in a row, as in `{1,3}`.
    pub(crate) fn subset_name(self, n: u32, index: usize) -> String {
        let pair = index.checked_sub(n as usize).and_then(|pair| pairs(n as usize).nth(pair));
        match (self, pair) {
            (Self::General, _) => SubsetName(index).to_string(),
            (Self::TwoAdditive, None) => format!("{{{}}}", index + 1),
            (Self::TwoAdditive, Some((i, j))) => format!("{{{},{}}}", i + 1, j + 1),
        }
    }

    /// The number of rows in the argument `name`, which must be whole and finite.
    pub(crate) fn finite_rows(self, n: u32, name: &str, rows: &[f64]) -> Result<usize> {
        let length = self.row_length(n)?;
        let count = row_count(name, rows, length)?;
        match first_beyond(rows, f64::MAX) {
            None => Ok(count),
            Some(index) => Err(Error::invalid(format!(
                "{name} has {} in row {}, at subset {}; every value must be finite",
                rows[index],
                index / length + 1,
                self.subset_name(n, index % length)
            ))),
        }
    }
}

/// The first value that is NaN, or larger in size than `limit`.
pub(crate) fn first_beyond(values: &[f64], limit: f64) -> Option<usize> {
    // Without an early exit, the pass that finds nothing is vectorised.
    if values.iter().fold(true, |within, value| within & (value.abs() <= limit)) {
        return None;
    }
    values.iter().position(|value| value.is_nan() || value.abs() > limit)
}

/// Checks that `out` has room for exactly `count` results of `length` values.
pub(crate) fn check_output(out: &[f64], count: usize, length: usize) -> Result<()> {
    if count.checked_mul(length) != Some(out.len()) {
        return Err(Error::invalid(format!(
            "out has {} values; it must have {length} for each of {count} capacities",
            out.len()
        )));
    }
    Ok(())
}
