//! Exactly uniform 2-additive capacities, as compact rows of Moebius values.
//!
//! Fixing the sign of every m_ij cuts the polytope into simplices of equal volume. So a fair coin
//! for each pair picks a simplex, and Dirichlet(1) weights pick a point in it.

use crate::Sampler;
use crate::capacity::two_additive::{
    compact_length, moebius_from_signed_weights, weights_from_running_sums,
};
use crate::rng::{Key, Purpose, exponential};
use crate::sample::generator::{Generator, Worker};
use crate::sample::recipe::Recipe;
use crate::{Result, memory};

struct TwoAdditive {
    n: usize,
    row_length: usize,
    key: Key,
}

impl Sampler {
    /// Exactly uniform 2-additive capacities on up to 64 criteria.
    ///
    /// A row is compact: the n(n + 1)/2 Moebius values m₁, …, mₙ, m₁₂, m₁₃, …, m₁ₙ, m₂₃, ….
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 64.
    pub fn two_additive(n: u32, seed: u64) -> Result<Self> {
        let row_length = compact_length(n)?;
        let key = Key::new(seed, Purpose::TwoAdditive, n);
        let generator = TwoAdditive { n: n as usize, row_length, key };
        Self::from_generator(n, Box::new(generator), Recipe::TwoAdditive, seed)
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
