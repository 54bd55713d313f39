//! Histograms of μ(S).

use fearless_simd::dispatch;

use super::sample::Sample;
use crate::lattice::subset_count;
use crate::{Error, Result, memory};

const MAX_BINS: usize = 1 << 16;
/// The most counts in all histograms together: 256 MiB of them.
const MAX_CELLS: usize = 1 << 25;
/// A tile of this many subsets and rows keeps its histograms in the first cache.
const TILE_WIDTH: usize = 256;
const TILE_ROWS: usize = 256;

/// For each subset in turn, the counts of μ(S) in `bins` equal bins of [0, 1].
///
/// A value x falls in bin ⌊x · bins⌋, and 1 in the last. `bins` is at most 2¹⁶, and 2ⁿ · `bins`
/// at most 2²⁵.
pub fn histograms(n: u32, samples: &[f64], bins: usize) -> Result<Vec<u64>> {
    let length = histograms_length(n, bins)?;
    let sample = Sample::new(n, samples)?;
    let mut counts = memory::filled(length, 0)?;
    add_values(&mut counts, bins, sample);
    Ok(counts)
}

pub(crate) fn check_bins(bins: usize) -> Result<()> {
    let refusal = || format!("bins is {bins}; it must be from 1 to {MAX_BINS}");
    match bins {
        0 => Err(Error::invalid(refusal())),
        1..=MAX_BINS => Ok(()),
        _ => Err(Error::limit(refusal())),
    }
}

/// 2ⁿ · `bins`, within the limits.
pub(crate) fn histograms_length(n: u32, bins: usize) -> Result<usize> {
    let subsets = subset_count(n)?;
    check_bins(bins)?;
    if bins > MAX_CELLS / subsets {
        return Err(Error::limit(format!(
            "bins is {bins}; for n = {n} it must be at most {}, so that the histograms fit 256 MiB",
            MAX_CELLS / subsets
        )));
    }
    Ok(subsets * bins)
}

/// The bin of `value`. One that is just outside [0, 1] goes to the nearest.
#[inline(always)]
pub(super) fn bin_of(value: f64, bins: usize) -> usize {
    // Doubles from 2⁵² to 2⁵³ are whole numbers. Unlike a cast, this is vectorised on every CPU.
    const WHOLE: f64 = (1_u64 << 52) as f64;
    let scaled = (value * bins as f64).max(0.0).min((bins - 1) as f64);
    let nearest = scaled + WHOLE;
    (nearest.to_bits() - WHOLE.to_bits() - u64::from(nearest - WHOLE > scaled)) as usize
}

/// Counts each value of `sample` in its subset's histogram.
pub(super) fn add_values(counts: &mut [u64], bins: usize, sample: Sample) {
    for block in sample.blocks(TILE_ROWS) {
        for (tile, counts) in counts.chunks_mut(TILE_WIDTH * bins).enumerate() {
            dispatch!(sample.level(), _ => add_tile(counts, bins, block, tile * TILE_WIDTH));
        }
    }
}

#[inline(always)]
fn add_tile(counts: &mut [u64], bins: usize, block: Sample, first_subset: usize) {
    let mut cells = [0; TILE_WIDTH];
    let cells = &mut cells[..counts.len() / bins];
    for row in block.rows() {
        for (column, (cell, &value)) in cells.iter_mut().zip(&row[first_subset..]).enumerate() {
            *cell = column * bins + bin_of(value, bins);
        }
        for &cell in &*cells {
            counts[cell] += 1;
        }
    }
}
