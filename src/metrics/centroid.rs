//! The centroid of a sample, and that of all capacities.
//!
//! Sums are kept in fixed point. They then lose nothing however long the sample is, and do not
//! depend on how it is cut into chunks.

use super::exact_law::RankLaw;
use super::sample::{STRIP_LENGTH, Sample, Totals, add_each, layer_size};
use crate::lattice::SubsetName;
use crate::simd::dispatch;
use crate::{Error, Result, memory};

/// A value counts in units of 2⁻⁵⁰.
const FRACTION_BITS: u32 = 50;
/// Squares need twice the bits, so the spread is measured in coarser units: 2⁻⁴⁰.
const SPREAD_BITS: u32 = 40;
/// The rows whose sum fits one word.
const BLOCK_ROWS: usize = 1 << (63 - FRACTION_BITS);

/// The mean of mu(S) over the rows of `samples`, for each subset S.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if `samples` is empty or its rows are not
/// whole, and [`NotACapacity`](crate::ErrorKind::NotACapacity) for a row that is no capacity.
pub fn centroid(n: u32, samples: &[f64]) -> Result<Vec<f64>> {
    let sample = Sample::new(n, samples)?;
    let sums = sample.totals(|| memory::filled(1 << n, 0).map(Sums))?;
    means(&sums.0, sample.count())
}

/// That of the values of each subset.
struct Sums(Vec<u128>);

impl Totals for Sums {
    const NANOSECONDS: f64 = 0.5;

    fn words(&self) -> usize {
        2 * self.0.len()
    }

    fn add_rows(&mut self, sample: Sample) {
        add_values(&mut self.0, sample);
    }

    fn add_totals(&mut self, other: &Self) {
        add_each(&mut self.0, &other.0);
    }
}

/// The mean of mu(S) over all capacities, for each subset S. n up to 6.
///
/// ```
/// let centroid = capgen::metrics::exact_centroid(3)?;
/// assert!((centroid[0b001] - 25.0 / 84.0).abs() < 1e-15);
/// # Ok::<(), capgen::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
/// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 6.
pub fn exact_centroid(n: u32) -> Result<Vec<f64>> {
    let laws = RankLaw::by_cardinality(n)?;
    memory::collect((0..1_u32 << n).map(|subset| match subset.count_ones() {
        0 => 0.0,
        cardinality if cardinality == n => 1.0,
        cardinality => laws[cardinality as usize - 1].mean(),
    }))
}

/// The sum over all subsets of the squared difference between `centroid` and the exact centroid.
///
/// # Errors
///
/// Those of [`exact_centroid`], and [`InvalidArgument`](crate::ErrorKind::InvalidArgument) unless
/// `centroid` has 2^n finite values.
pub fn squared_error(n: u32, centroid: &[f64]) -> Result<f64> {
    let exact = exact_centroid(n)?;
    if centroid.len() != exact.len() {
        return Err(Error::invalid(format!(
            "centroid has {} values; it must have 2^n = {}",
            centroid.len(),
            exact.len()
        )));
    }
    if let Some(subset) = centroid.iter().position(|value| !value.is_finite()) {
        return Err(Error::invalid(format!(
            "centroid is {} at {}; it must be finite",
            centroid[subset],
            SubsetName(subset)
        )));
    }
    Ok(centroid.iter().zip(exact).map(|(mean, exact)| (mean - exact) * (mean - exact)).sum())
}

/// The mean of [`squared_error`] over uniform samples of `count` capacities.
pub(super) fn squared_error_noise(n: u32, count: u64) -> Result<f64> {
    let laws = RankLaw::by_cardinality(n)?.iter().zip(1..);
    let variances = laws.map(|(law, cardinality)| layer_size(n, cardinality) * law.variance());
    Ok(variances.fold(0.0, |sum, variance| sum + variance) / count as f64)
}

/// `value`, moved into [0, 1], in fixed point.
#[inline(always)]
fn fixed(value: f64) -> u64 {
    // Doubles from 4 to 8 are 2⁻⁵⁰ apart. Unlike a cast, this is vectorised on every CPU.
    (value.clamp(0.0, 1.0) + 4.0).to_bits() ^ 4.0_f64.to_bits()
}

/// Adds each subset's values to its sum.
pub(super) fn add_values(sums: &mut [u128], sample: Sample) {
    for block in sample.blocks(BLOCK_ROWS) {
        for (tile, sums) in sums.chunks_mut(STRIP_LENGTH).enumerate() {
            let partial = dispatch!(sample.level(), _ => strip_sums(block, tile * STRIP_LENGTH));
            for (column, sum) in partial.into_iter().enumerate() {
                sums[column & (sums.len() - 1)] += u128::from(sum);
            }
        }
    }
}

#[inline(always)]
fn strip_sums(block: Sample, first_subset: usize) -> [u64; STRIP_LENGTH] {
    let mut sums = [0_u64; STRIP_LENGTH];
    for strip in block.strips(first_subset) {
        for (sum, &value) in sums.iter_mut().zip(strip) {
            *sum = sum.wrapping_add(fixed(value));
        }
    }
    sums
}

pub(super) fn means(sums: &[u128], count: u64) -> Result<Vec<f64>> {
    let one = (u128::from(count) << FRACTION_BITS) as f64;
    memory::collect(sums.iter().map(|&sum| sum as f64 / one))
}

/// Adds each subset's values, and their squares, to its pair of `moments`.
pub(super) fn add_moments(moments: &mut [u128], sample: Sample) {
    for row in sample.rows() {
        for ([sum, squares], &value) in moments.as_chunks_mut().0.iter_mut().zip(row) {
            let value = u128::from(fixed(value) >> (FRACTION_BITS - SPREAD_BITS));
            *sum += value;
            *squares += value * value;
        }
    }
}

/// The standard error of each subset's mean. One row says nothing of it, so it is then infinite.
pub(super) fn standard_errors(moments: &[u128], count: u64) -> Result<Vec<f64>> {
    let size = count as f64;
    memory::collect(moments.as_chunks().0.iter().map(|&[sum, squares]| {
        if count == 1 {
            return f64::INFINITY;
        }
        // Centring on a whole number is exact, so a small spread is not lost to cancellation.
        let (centre, rest) = (sum / u128::from(count), sum % u128::from(count));
        let centred = squares.saturating_sub(centre.saturating_mul(sum + rest));
        let deviations = (centred as f64 - (rest * rest) as f64 / size).max(0.0);
        (deviations / (size - 1.0) / size).sqrt() / (1_u64 << SPREAD_BITS) as f64
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_billion_values_lose_nothing() {
        let row = [0.0, 0.1, 1.0 / 3.0, 0.7, 1e-5, 0.999_999, 0.6, 1.0];
        let rows = row.repeat(12_500);
        let sample = Sample::new(3, &rows).unwrap();
        let mut sums = [0; 8];
        (0..10_000).for_each(|_| add_values(&mut sums, sample));
        for (mean, value) in means(&sums, 125_000_000).unwrap().iter().zip(row) {
            assert!((mean - value).abs() < 1e-15, "{mean} for {value}");
        }
    }
}
