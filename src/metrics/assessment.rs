//! The running totals behind every measure.

use std::fmt;

use super::conditional::Positions;
use super::sample::{MIN_BLOCK_ROWS, Sample, Totals, add_each, require_rows};
use super::total_variation::ExtensionCounts;
use super::{centroid, histograms, histograms_length, weights};
use crate::progress::{self, Relay};
use crate::{Error, Result, memory};

/// The most capacities in one assessment. No total can overflow within it.
pub(super) const MAX_COUNT: u64 = 1 << 40;
/// The values that all totals take in turn: few enough to stay in the second cache.
const BLOCK_LENGTH: usize = 1 << 15;

/// Assesses the rows of `samples`, at least one, with `bins` bins in each histogram.
///
/// # Errors
///
/// Those of [`Assessment::new`] and [`Assessment::add`], and it refuses an empty sample.
pub fn assess(n: u32, samples: &[f64], bins: usize) -> Result<Assessment> {
    histograms_length(n, bins)?;
    let sample = Sample::new(n, samples)?;
    let mut assessment = Assessment::new(n, bins)?;
    assessment.add_sample(sample)?;
    Ok(assessment)
}

/// Every [`Measure`](super::Measure) of a sample of up to 2⁴⁰ capacities, in constant memory.
///
/// It holds whole numbers alone, so its measures are the same, bit for bit, however the sample is
/// cut, ordered and merged. It takes 2^n (8 · bins + 48) bytes, and up to 15 MB besides.
pub struct Assessment {
    pub(super) n: u32,
    pub(super) bins: usize,
    pub(super) count: u64,
    pub(super) sums: Vec<u128>,
    pub(super) moments: Vec<u128>,
    pub(super) histograms: Vec<u64>,
    pub(super) weights: Vec<u64>,
    pub(super) positions: Positions,
    pub(super) extensions: ExtensionCounts,
}

impl Assessment {
    /// An assessment of no capacities yet. `bins` is at most 2¹⁶, and 2^n · `bins` at most 2²⁵.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if n or `bins` is 0, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if either is too large.
    pub fn new(n: u32, bins: usize) -> Result<Self> {
        Ok(Self {
            histograms: memory::filled(histograms_length(n, bins)?, 0)?,
            sums: memory::filled(1 << n, 0)?,
            moments: memory::filled(2 << n, 0)?,
            weights: memory::filled(n as usize * bins, 0)?,
            positions: Positions::new(n)?,
            extensions: ExtensionCounts::new(n)?,
            n,
            bins,
            count: 0,
        })
    }

    /// The number of criteria.
    pub fn criteria(&self) -> u32 {
        self.n
    }

    /// The number of bins in each histogram.
    pub fn bins(&self) -> usize {
        self.bins
    }

    /// The number of capacities so far.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Adds the rows of `samples`. If one is not a capacity, or the call is interrupted, none is
    /// added. So a long call that can be interrupted works on a second assessment, and merges it.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for rows that are not whole,
    /// [`NotACapacity`](crate::ErrorKind::NotACapacity) for one that is no capacity, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 2⁴⁰ rows.
    pub fn add(&mut self, samples: &[f64]) -> Result<()> {
        let sample = Sample::part(self.n, samples)?;
        if sample.is_long() && Relay::of_this_thread().is_watched() {
            let mut part = Self::new(self.n, self.bins)?;
            progress::checkpoint()?;
            part.add_sample(sample)?;
            return self.merge(&part);
        }
        progress::uninterrupted(|| self.add_sample(sample))
    }

    /// Adds all that `other` has seen. It must have the same n and bins.
    ///
    /// ```
    /// use capgen::metrics::assess;
    ///
    /// let mut samples = [0.0; 8 * 100];
    /// capgen::Sampler::new(3, capgen::Method::Exact, 42)?.fill(0, &mut samples)?;
    /// let (first, second) = samples.split_at(8 * 40);
    /// let mut merged = assess(3, first, 20)?;
    /// merged.merge(&assess(3, second, 20)?)?;
    /// assert_eq!(merged.report()?, assess(3, &samples, 20)?.report()?);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for another n or other bins, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 2⁴⁰ rows.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        if (other.n, other.bins) != (self.n, self.bins) {
            return Err(Error::invalid(format!(
                "other has n = {} and {} bins; it must have n = {} and {} bins to be merged",
                other.n, other.bins, self.n, self.bins
            )));
        }
        self.require_room(other.count)?;
        self.add_totals(other);
        Ok(())
    }

    pub(super) fn add_sample(&mut self, sample: Sample) -> Result<()> {
        self.require_room(sample.count())?;
        let (n, bins) = (self.n, self.bins);
        sample.add_to(self, || Self::new(n, bins))
    }

    fn add_block(&mut self, block: Sample) {
        centroid::add_values(&mut self.sums, block);
        centroid::add_moments(&mut self.moments, block);
        histograms::add_values(&mut self.histograms, self.bins, block);
        weights::add_weights(&mut self.weights, self.bins, block);
        self.positions.add_rows(block);
        self.extensions.add(block);
    }

    pub(super) fn require_room(&self, count: u64) -> Result<()> {
        if count > MAX_COUNT - self.count {
            return Err(Error::limit(format!(
                "count is {count}, and the assessment holds {} capacities; it takes at most 2^40",
                self.count
            )));
        }
        Ok(())
    }

    /// The count, if there is anything to measure.
    pub(super) fn nonzero_count(&self) -> Result<u64> {
        require_rows(self.count).map(|()| self.count)
    }

    /// All sums, and all lists of counts.
    pub(super) fn totals(&self) -> (impl Iterator<Item = &u128>, [&Vec<u64>; 5]) {
        let Self { histograms, weights, positions: Positions { layers, pooled, .. }, .. } = self;
        let counts = [histograms, weights, layers, &self.extensions.counts, pooled];
        (self.sums.iter().chain(&self.moments), counts)
    }

    /// [`Self::totals`], in the same order, to change.
    pub(super) fn totals_mut(&mut self) -> (impl Iterator<Item = &mut u128>, [&mut [u64]; 5]) {
        let Self { histograms, weights, positions: Positions { layers, pooled, .. }, .. } = self;
        let counts: [&mut [u64]; _] =
            [histograms, weights, layers, &mut self.extensions.counts, pooled];
        (self.sums.iter_mut().chain(&mut self.moments), counts)
    }
}

impl Totals for Assessment {
    const NANOSECONDS: f64 = 20.0;

    fn words(&self) -> usize {
        let counts: usize = self.totals().1.iter().map(|counts| counts.len()).sum();
        2 * (self.sums.len() + self.moments.len()) + counts
    }

    fn add_rows(&mut self, sample: Sample) {
        self.count += sample.count();
        let rows = MIN_BLOCK_ROWS.max(BLOCK_LENGTH >> self.n);
        sample.blocks(rows).for_each(|block| self.add_block(block));
    }

    fn add_totals(&mut self, other: &Self) {
        self.count += other.count;
        add_each(&mut self.sums, &other.sums);
        add_each(&mut self.moments, &other.moments);
        add_each(&mut self.histograms, &other.histograms);
        add_each(&mut self.weights, &other.weights);
        add_each(&mut self.extensions.counts, &other.extensions.counts);
        self.positions.add_totals(&other.positions);
    }
}

impl fmt::Debug for Assessment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Assessment");
        fields.field("n", &self.n).field("bins", &self.bins).field("count", &self.count);
        fields.finish_non_exhaustive()
    }
}
