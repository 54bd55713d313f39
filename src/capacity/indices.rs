//! Shapley values and pairwise interaction indices.
//!
//! Both are the mean, over the subsets S that avoid a coalition, of the derivative of mu at S in
//! that coalition. Each cardinality of S has the same weight.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Form;
use super::form::check_output;
use crate::capacity::two_additive::{pair_index, pairs};
use crate::lattice::members;
use crate::{Result, memory, progress};

const STAGE: &str = "computing indices";

/// Writes the n Shapley values of each capacity.
///
/// ```
/// use capgen::decision::{Form, shapley};
///
/// let mut values = [0.0; 2];
/// shapley(2, Form::General, &[0.0, 0.5, 0.0, 1.0], &mut values)?;
/// assert_eq!(values, [0.75, 0.25]);
/// # Ok::<(), capgen::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or a
/// value that is not finite.
pub fn shapley(n: u32, form: Form, capacities: &[f64], out: &mut [f64]) -> Result<()> {
    let length = form.row_length(n)?;
    check_output(out, form.finite_rows(n, "capacities", capacities)?, n as usize)?;
    let n = n as usize;
    let rows = capacities.chunks_exact(length).zip(out.chunks_exact_mut(n));
    match form {
        Form::General => {
            let weights = subset_weights(n - 1)?;
            progress::for_each(STAGE, rows, n * length, |(row, values)| {
                for (i, value) in values.iter_mut().enumerate() {
                    *value = weighted_sum(&weights, |others| {
                        let subset = skip_bit(others, i);
                        row[subset | 1 << i] - row[subset]
                    });
                }
            })
        }
        Form::TwoAdditive => progress::for_each(STAGE, rows, length, |(row, values)| {
            values.copy_from_slice(&row[..n]);
            for ((i, j), pair) in pairs(n).zip(&row[n..]) {
                values[i] += pair / 2.0;
                values[j] += pair / 2.0;
            }
        }),
    }
}

/// Writes the n(n − 1)/2 interaction indices I₁₂, I₁₃, …, I₁ₙ, I₂₃, … of each capacity.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or a
/// value that is not finite.
pub fn interactions(n: u32, form: Form, capacities: &[f64], out: &mut [f64]) -> Result<()> {
    let length = form.row_length(n)?;
    let count = form.finite_rows(n, "capacities", capacities)?;
    let n = n as usize;
    check_output(out, count, n * (n - 1) / 2)?;
    if n == 1 {
        return Ok(());
    }
    let rows = capacities.chunks_exact(length).zip(out.chunks_exact_mut(n * (n - 1) / 2));
    match form {
        Form::General => {
            let weights = subset_weights(n - 2)?;
            progress::for_each(STAGE, rows, n * n * length / 8, |(row, indices)| {
                for ((i, j), index) in pairs(n).zip(indices) {
                    *index = weighted_sum(&weights, |others| {
                        let without = skip_bit(skip_bit(others, i), j);
                        let with = without | 1 << j;
                        (row[with | 1 << i] - row[with]) - (row[without | 1 << i] - row[without])
                    });
                }
            })
        }
        Form::TwoAdditive => progress::for_each(STAGE, rows, length, |(row, indices)| {
            indices.copy_from_slice(&row[n..])
        }),
    }
}

/// The factor of each place of a row in the index of one criterion, or of a pair of criteria.
pub(crate) fn index_coefficients(n: u32, form: Form, coalition: &[usize]) -> Result<Vec<f64>> {
    let mut coefficients = memory::filled(form.row_length(n)?, 0.0)?;
    let n = n as usize;
    match (form, coalition) {
        (Form::TwoAdditive, &[i, j]) => coefficients[pair_index(n, i, j)] = 1.0,
        (Form::TwoAdditive, _) => {
            let i = coalition[0];
            coefficients[i] = 1.0;
            (0..n).filter(|&j| j != i).for_each(|j| coefficients[pair_index(n, i, j)] = 0.5);
        }
        (Form::General, _) => {
            let mask = coalition.iter().fold(0_usize, |mask, i| mask | 1 << i);
            for (others, &weight) in subset_weights(n - coalition.len())?.iter().enumerate() {
                let outside = members(mask as u64).fold(others, skip_bit);
                for inside in (0..1_usize << coalition.len()).rev() {
                    let subset = members(inside as u64).fold(outside, |s, k| s | 1 << coalition[k]);
                    let missing = coalition.len() - inside.count_ones() as usize;
                    coefficients[subset] = if missing == 1 { -weight } else { weight };
                }
            }
        }
    }
    Ok(coefficients)
}

/// For each subset S of `others` criteria, the weight 1 / ((others + 1) · C(others, |S|)).
fn subset_weights(others: usize) -> Result<Vec<f64>> {
    let mut by_size = [0.0; crate::MAX_CRITERIA as usize];
    let mut binomial = 1;
    for (size, weight) in by_size.iter_mut().enumerate().take(others + 1) {
        *weight = 1.0 / ((others + 1) * binomial) as f64;
        binomial = binomial * (others - size) / (size + 1);
    }
    memory::collect((0..1_usize << others).map(|subset| by_size[subset.count_ones() as usize]))
}

/// Σ weights\[k\] · value(k), in four running sums, which the processor overlaps.
#[inline]
fn weighted_sum(weights: &[f64], value: impl Fn(usize) -> f64) -> f64 {
    let (fours, rest) = weights.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (chunk, four) in fours.iter().enumerate() {
        (0..4).for_each(|k| sums[k] += four[k] * value(4 * chunk + k));
    }
    rest.iter().enumerate().for_each(|(k, weight)| sums[k] += weight * value(4 * fours.len() + k));
    (sums[0] + sums[1]) + (sums[2] + sums[3])
}

/// Moves the bits of `mask` from `position` on up by one, which leaves a 0 there.
#[inline]
fn skip_bit(mask: usize, position: usize) -> usize {
    mask + (mask >> position << position)
}
