//! The centroid of a sample, and that of all capacities.
//!
//! Sums are kept in fixed point. They then lose nothing however long the sample is, and do not
//! depend on how it is cut into chunks.

use super::exact_law::RankLaw;
use super::sample::Sample;
use crate::{Result, memory};

/// A value counts in units of 2⁻⁵⁰.
const FRACTION_BITS: u32 = 50;
/// The rows whose sum fits one word.
const BLOCK_ROWS: usize = 1 << (63 - FRACTION_BITS);
/// The subsets whose partial sums are kept on the stack.
const TILE_WIDTH: usize = 512;

/// The mean of μ(S) over the rows of `samples`, for each subset S.
pub fn centroid(n: u32, samples: &[f64]) -> Result<Vec<f64>> {
    let sample = Sample::new(n, samples)?;
    let mut sums = memory::filled(1 << n, 0)?;
    add_values(&mut sums, sample);
    means(&sums, sample.count())
}

/// The mean of μ(S) over all capacities, for each subset S. n up to 6.
///
/// ```
/// let centroid = capgen::metrics::exact_centroid(3)?;
/// assert!((centroid[0b001] - 25.0 / 84.0).abs() < 1e-15);
/// # Ok::<(), capgen::Error>(())
/// ```
pub fn exact_centroid(n: u32) -> Result<Vec<f64>> {
    let laws = RankLaw::by_cardinality(n)?;
    memory::collect((0..1_u32 << n).map(|subset| match subset.count_ones() {
        0 => 0.0,
        cardinality if cardinality == n => 1.0,
        cardinality => laws[cardinality as usize - 1].mean(),
    }))
}

/// `value`, moved into [0, 1], in fixed point.
fn fixed(value: f64) -> u64 {
    // Doubles from 4 to 8 are 2⁻⁵⁰ apart. Unlike a cast, this is vectorised on every CPU.
    (value.clamp(0.0, 1.0) + 4.0).to_bits() - 4.0_f64.to_bits()
}

/// Adds each subset's values to its sum.
pub(super) fn add_values(sums: &mut [u128], sample: Sample) {
    for block in sample.blocks(BLOCK_ROWS) {
        for (tile, sums) in sums.chunks_mut(TILE_WIDTH).enumerate() {
            let mut partial = [0; TILE_WIDTH];
            for row in block.rows() {
                let values = &row[tile * TILE_WIDTH..];
                partial.iter_mut().zip(values).for_each(|(sum, &value)| *sum += fixed(value));
            }
            sums.iter_mut().zip(partial).for_each(|(sum, partial)| *sum += u128::from(partial));
        }
    }
}

pub(super) fn means(sums: &[u128], count: u64) -> Result<Vec<f64>> {
    let one = (u128::from(count) << FRACTION_BITS) as f64;
    memory::collect(sums.iter().map(|&sum| sum as f64 / one))
}
