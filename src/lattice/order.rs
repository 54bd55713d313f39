//! Cardinality order, as in kappalab: by size, and lexicographic within a size.

use std::cmp::Reverse;

use super::{row_count, subset_count};
use crate::{Result, memory, progress};

/// The masks of all subsets, in cardinality order.
///
/// ```
/// assert_eq!(capgen::cardinality_order(3)?, [0, 1, 2, 4, 3, 5, 6, 7]);
/// # Ok::<(), capgen::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
/// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 20.
pub fn cardinality_order(n: u32) -> Result<Vec<u32>> {
    let mut masks = memory::collect(0..subset_count(n)? as u32)?;
    masks.sort_unstable_by_key(|mask| (mask.count_ones(), Reverse(mask.reverse_bits())));
    Ok(masks)
}

/// Rearranges each row of 2^n values from mask order to cardinality order.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole.
pub fn to_cardinality_order(n: u32, rows: &mut [f64]) -> Result<()> {
    rearrange(n, rows, |position, mask| (mask, position))
}

/// Rearranges each row of 2^n values from cardinality order to mask order.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole.
pub fn from_cardinality_order(n: u32, rows: &mut [f64]) -> Result<()> {
    rearrange(n, rows, |position, mask| (position, mask))
}

fn rearrange(
    n: u32,
    rows: &mut [f64],
    from_to: impl Fn(usize, usize) -> (usize, usize),
) -> Result<()> {
    let masks = cardinality_order(n)?;
    row_count("rows", rows, masks.len())?;
    let mut before = memory::filled(masks.len(), 0.0)?;
    progress::for_each("rearranging", rows.chunks_exact_mut(masks.len()), masks.len(), |row| {
        before.copy_from_slice(row);
        for (position, &mask) in masks.iter().enumerate() {
            let (from, to) = from_to(position, mask as usize);
            row[to] = before[from];
        }
    })
}
