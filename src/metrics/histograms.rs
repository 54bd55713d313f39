//! Histograms of mu(S).

use super::sample::{STRIP_LENGTH, Sample, Totals, add_each};
use crate::lattice::subset_count;
use crate::simd::dispatch;
use crate::{Error, Result, memory};

const MAX_BINS: usize = 1 << 16;
/// The most counts in all histograms together: 256 MiB of them.
const MAX_CELLS: usize = 1 << 25;
/// The rows that are counted while a strip's histograms are in the first cache.
const BLOCK_ROWS: usize = 1024;

/// For each subset in turn, the counts of mu(S) in `bins` equal bins of [0, 1].
///
/// A value x falls in bin ⌊x · bins⌋, and 1 in the last. `bins` is at most 2¹⁶, and 2^n · `bins`
/// at most 2²⁵.
///
/// # Errors
///
/// Those of [`assess`](super::assess).
pub fn histograms(n: u32, samples: &[f64], bins: usize) -> Result<Vec<u64>> {
    let length = histograms_length(n, bins)?;
    let sample = Sample::new(n, samples)?;
    let empty = || Ok(Histograms { bins, counts: memory::filled(length, 0)? });
    Ok(sample.totals(empty)?.counts)
}

struct Histograms {
    bins: usize,
    counts: Vec<u64>,
}

impl Totals for Histograms {
    const NANOSECONDS: f64 = 1.0;

    fn words(&self) -> usize {
        self.counts.len()
    }

    fn add_rows(&mut self, sample: Sample) {
        add_values(&mut self.counts, self.bins, sample);
    }

    fn add_totals(&mut self, other: &Self) {
        add_each(&mut self.counts, &other.counts);
    }
}

pub(crate) fn check_bins(bins: usize) -> Result<()> {
    let refusal = || format!("bins is {bins}; it must be from 1 to {MAX_BINS}");
    match bins {
        0 => Err(Error::invalid(refusal())),
        1..=MAX_BINS => Ok(()),
        _ => Err(Error::limit(refusal())),
    }
}

/// 2^n · `bins`, within the limits.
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
    for block in sample.blocks(BLOCK_ROWS) {
        for (tile, counts) in counts.chunks_mut(STRIP_LENGTH * bins).enumerate() {
            dispatch!(sample.level(), _ => add_strips(counts, bins, block, tile * STRIP_LENGTH));
        }
    }
}

#[inline(always)]
fn add_strips(counts: &mut [u64], bins: usize, block: Sample, first_subset: usize) {
    let last_subset = counts.len() / bins - 1;
    let starts: [_; STRIP_LENGTH] = std::array::from_fn(|column| (column & last_subset) * bins);
    let mut cells = [0; STRIP_LENGTH];
    for strip in block.strips(first_subset) {
        for ((cell, start), &value) in cells.iter_mut().zip(&starts).zip(strip) {
            *cell = start + bin_of(value, bins);
        }
        for &cell in &cells[..strip.len()] {
            counts[cell] += 1;
        }
    }
}
