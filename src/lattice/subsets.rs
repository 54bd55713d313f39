//! Subsets as bit masks, and the sizes of buffers indexed by them.

use std::fmt;

use crate::{Error, Result};

/// The largest n for which a capacity is stored as 2^n values.
pub const MAX_CRITERIA: u32 = 20;

/// 2^n, for an n within the limits.
pub(crate) fn subset_count(n: u32) -> Result<usize> {
    let refusal = || format!("n is {n}; it must be from 1 to {MAX_CRITERIA}");
    match n {
        0 => Err(Error::invalid(refusal())),
        1..=MAX_CRITERIA => Ok(1 << n),
        _ => Err(Error::limit(refusal())),
    }
}

/// The number of doubles in `count` capacities on `n` criteria.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0.
/// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 20, or if no buffer can be that
/// large.
pub fn buffer_length(n: u32, count: usize) -> Result<usize> {
    checked_length(subset_count(n)?, count)
}

/// `row_length * count`, if a buffer of that many doubles can exist.
pub(crate) fn checked_length(row_length: usize, count: usize) -> Result<usize> {
    let most = isize::MAX as usize / size_of::<f64>() / row_length.max(1);
    if count > most {
        return Err(Error::limit(format!(
            "count is {count}; a buffer holds at most {most} rows of {row_length} values"
        )));
    }
    Ok(row_length * count)
}

/// The number of rows in the argument `name`, which must hold whole rows.
pub(crate) fn row_count<T>(name: &str, values: &[T], row_length: usize) -> Result<usize> {
    if !values.len().is_multiple_of(row_length) {
        return Err(Error::invalid(format!(
            "{name} has {} values; it must have a multiple of {row_length}",
            values.len()
        )));
    }
    Ok(values.len().checked_div(row_length).unwrap_or(0))
}

/// The positions of the set bits of `mask`, ascending.
pub(crate) fn members(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lowest)
    })
}

/// Shows a mask as in `{1,3}`.
pub(crate) struct SubsetName(pub(crate) usize);

impl fmt::Display for SubsetName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let criteria: Vec<_> = members(self.0 as u64).map(|bit| (bit + 1).to_string()).collect();
        write!(formatter, "{{{}}}", criteria.join(","))
    }
}
