//! 2-additive capacities: those whose Moebius transform vanishes on sets of more than two criteria.
//!
//! A compact row holds m₁, …, mₙ, m₁₂, m₁₃, …. It is a capacity when its values add up to 1 and
//! m_i + Σ_j min(0, m_ij) ≥ 0 for every i.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use crate::{Error, Result};

/// The largest n for which a 2-additive capacity is stored as a compact row.
pub const MAX_TWO_ADDITIVE_CRITERIA: u32 = 64;

/// n(n + 1)/2, for an n within the limits.
pub(crate) fn compact_length(n: u32) -> Result<usize> {
    let refusal = || {
        format!(
            "n is {n}; for 2-additive capacities it must be from 1 to {MAX_TWO_ADDITIVE_CRITERIA}"
        )
    };
    match n {
        0 => Err(Error::invalid(refusal())),
        1..=MAX_TWO_ADDITIVE_CRITERIA => Ok((n * (n + 1) / 2) as usize),
        _ => Err(Error::limit(refusal())),
    }
}

/// The pairs i < j in the order of a compact row, where they follow the n singletons.
pub(crate) fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

/// The place of m_ij in a compact row, for two different criteria in either order.
pub(crate) fn pair_index(n: usize, i: usize, j: usize) -> usize {
    let (i, j) = (i.min(j), i.max(j));
    n + i * (2 * n - i - 1) / 2 + (j - i - 1)
}

/// Turns running sums into weights that are multiples of 2⁻⁵² and add up to exactly 1.
///
/// Every sum of Moebius values is then free of rounding, so monotonicity holds exactly.
#[inline(always)]
pub(crate) fn weights_from_running_sums(row: &mut [f64]) {
    let total = row[row.len() - 1];
    let mut previous = 1.0;
    for value in row {
        let shifted = 1.0 + *value / total;
        (*value, previous) = (shifted - previous, shifted);
    }
}

/// Turns the weights of the vertices of a simplex into Moebius values. A weight of a pair is
/// given negated where that pair interacts negatively.
pub(crate) fn moebius_from_signed_weights(n: usize, row: &mut [f64]) {
    let (singletons, mut rest) = row.split_at_mut(n);
    for i in 0..n {
        let own_pairs;
        (own_pairs, rest) = rest.split_at_mut(n - 1 - i);
        let mut owed = 0.0;
        for (other, &pair) in singletons[i + 1..].iter_mut().zip(&*own_pairs) {
            let share = if pair < 0.0 { pair } else { 0.0 };
            *other -= share;
            owed -= share;
        }
        singletons[i] += owed;
    }
}

/// Writes a row that is a capacity exactly, from Moebius values that are one but for rounding.
pub(crate) fn write_without_rounding(n: usize, values: &[f64], row: &mut [f64]) {
    let mut sum = 0.0;
    for (index, slot) in row.iter_mut().enumerate() {
        let weight = if index < n { least_gain(n, values, index) } else { values[index].abs() };
        sum += if weight < 0.0 { 0.0 } else { weight };
        *slot = sum;
    }
    weights_from_running_sums(row);
    for (weight, _) in row.iter_mut().zip(values).skip(n).filter(|(_, m)| **m < 0.0) {
        *weight = 0.0 - *weight;
    }
    moebius_from_signed_weights(n, row);
}

/// The least that criterion `i` adds to any subset, which monotonicity keeps from being negative.
pub(super) fn least_gain(n: usize, row: &[f64], i: usize) -> f64 {
    let losses = (0..n).filter(|&j| j != i).map(|j| row[pair_index(n, i, j)].min(0.0));
    row[i] + losses.sum::<f64>()
}
