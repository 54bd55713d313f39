//! Maps from one set function to another, in place.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Form;
use crate::{Result, progress};

/// Replaces each row of 2^n values by its Moebius transform, in O(n 2^n).
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole or not
/// finite.
pub fn to_moebius(n: u32, rows: &mut [f64]) -> Result<()> {
    for_each_row(n, rows, |row| yates(row, |above, below| above - below))
}

/// Replaces each row of 2^n Moebius values by its set function, in O(n 2^n).
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole or not
/// finite.
pub fn from_moebius(n: u32, rows: &mut [f64]) -> Result<()> {
    for_each_row(n, rows, zeta_transform)
}

/// Replaces each row of 2^n values by its conjugate, S ↦ mu(N) − mu(N ∖ S).
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole or not
/// finite.
pub fn conjugate(n: u32, rows: &mut [f64]) -> Result<()> {
    for_each_row(n, rows, conjugate_row)
}

fn for_each_row(n: u32, rows: &mut [f64], transform: impl Fn(&mut [f64])) -> Result<()> {
    Form::General.finite_rows(n, "rows", rows)?;
    progress::for_each("transforming", rows.chunks_exact_mut(1 << n), 1 << n, transform)
}

pub(crate) fn conjugate_row(row: &mut [f64]) {
    row.reverse();
    let total = row[0];
    row.iter_mut().for_each(|value| *value = total - *value);
}

/// Makes a row that is a capacity but for rounding into one exactly.
pub(crate) fn absorb_rounding(row: &mut [f64]) {
    row.iter_mut().for_each(|value| *value = if *value > 0.0 { value.min(1.0) } else { 0.0 });
    (row[0], row[row.len() - 1]) = (0.0, 1.0);
    yates(row, |above, below| if below > above { below } else { above });
}

/// The fast zeta transform: each value becomes the sum over its subsets.
#[inline(always)]
pub(crate) fn zeta_transform(row: &mut [f64]) {
    yates(row, |above, below| above + below);
}

/// Yates's algorithm, behind the fast zeta and Moebius transforms: for one criterion after another,
/// combines each subset that has it with the one that lacks it.
#[inline(always)]
fn yates(row: &mut [f64], combine: impl Fn(f64, f64) -> f64) {
    for criterion in 0..row.len().ilog2() {
        for block in row.chunks_exact_mut(2 << criterion) {
            let (without, with) = block.split_at_mut(1 << criterion);
            with.iter_mut()
                .zip(without)
                .for_each(|(above, below)| *above = combine(*above, *below));
        }
    }
}
