//! Exactly uniform 2-additive capacities, as compact rows of Moebius values.
//!
//! Fixing the sign of every m_ij cuts the polytope into simplices of equal volume. So a fair coin
//! for each pair picks a simplex, and Dirichlet(1) weights pick a point in it.

use super::Sampler;
use super::generator::{Generator, Worker};
use crate::rng::{Key, Purpose, exponential};
use crate::{Error, Result, memory};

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

struct TwoAdditive {
    n: usize,
    row_length: usize,
    key: Key,
}

impl Sampler {
    /// Exactly uniform 2-additive capacities on up to 64 criteria.
    ///
    /// A row is compact: the n(n + 1)/2 Moebius values m₁, …, mₙ, m₁₂, m₁₃, …, m₁ₙ, m₂₃, ….
    pub fn two_additive(n: u32, seed: u64) -> Result<Self> {
        let row_length = compact_length(n)?;
        let key = Key::new(seed, Purpose::TwoAdditive, n);
        let generator = TwoAdditive { n: n as usize, row_length, key };
        Ok(Self::from_generator(n, row_length, Box::new(generator)))
    }
}

impl Generator for TwoAdditive {
    fn batch_length(&self) -> usize {
        1
    }

    fn nanoseconds_per_row(&self) -> f64 {
        20.0 + 7.0 * self.row_length as f64
    }

    fn worker(&self) -> Result<Worker<'_>> {
        let mut words = memory::filled(self.row_length, 0_u64)?;
        Ok(Box::new(move |first, out| {
            let mut streams = self.key.streams(first);
            for row in out.chunks_exact_mut(self.row_length) {
                let mut stream = streams.next_stream();
                words.fill_with(|| stream.word());
                row.iter_mut().zip(&words).for_each(|(value, &word)| *value = exponential(word));
                let mut sum = 0.0;
                for value in row.iter_mut() {
                    sum += *value;
                    *value = sum;
                }
                weights_from_running_sums(row);
                // The exponential leaves the low bits of a word unused; the lowest is the coin.
                for (pair, word) in row.iter_mut().zip(&words).skip(self.n) {
                    *pair = f64::from_bits(pair.to_bits() | word << 63);
                }
                moebius_from_signed_weights(self.n, row);
            }
            Ok(())
        }))
    }
}
