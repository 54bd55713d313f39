//! From a linear extension to a capacity: sorted uniform values, given out in its order.
//!
//! Normalised running sums of exponentials have the law of sorted uniforms, and need no sort. A
//! row spends its first 2ⁿ − 1 words on them, and the words after those on its order.

use fearless_simd::{Level, dispatch};

use super::generator::{Generator, Worker};
use crate::rng::{Key, Lanes, Streams, WideLanes, exponential};
use crate::{Result, memory};

const VECTOR_LANES: usize = 8;
/// Above this, the values of a full batch would no longer stay in cache.
const MAX_VECTOR_CRITERIA: u32 = 13;

/// A way to draw linear extensions.
pub(super) trait Extensions: Send + Sync + 'static {
    /// The working memory of one thread.
    type Scratch;

    fn scratch(&self) -> Result<Self::Scratch>;

    /// A rough time for one extension.
    fn nanoseconds(&self) -> f64;

    /// Draws an extension in each of the first `count` lanes, and sets `subsets[rank][lane]`.
    fn draw<const LANES: usize>(
        &self,
        scratch: &mut Self::Scratch,
        streams: &mut impl Lanes<LANES>,
        count: usize,
        subsets: &mut [[u32; LANES]],
    );
}

/// The capacities of a way to draw linear extensions.
pub(super) struct Ranked<E> {
    pub(super) n: u32,
    pub(super) key: Key,
    pub(super) level: Level,
    pub(super) extensions: E,
}

/// The working memory of one thread. `sums` and `subsets` hold an entry for each rank and lane.
struct Batch<Scratch> {
    scratch: Scratch,
    sums: Vec<f64>,
    subsets: Vec<u32>,
}

impl<E: Extensions> Ranked<E> {
    #[inline(always)]
    fn fill<const LANES: usize, L: Lanes<LANES>>(
        &self,
        next_lanes: impl Fn(&mut Streams) -> L,
        batch: &mut Batch<E::Scratch>,
        first: u64,
        out: &mut [f64],
    ) {
        let (sums, subsets) = (batch.sums.as_chunks_mut().0, batch.subsets.as_chunks_mut().0);
        let mut streams = self.key.streams(first);
        for rows in out.chunks_mut(LANES << self.n) {
            let (totals, mut lanes) = sum_exponentials(next_lanes(&mut streams), sums);
            self.extensions.draw(&mut batch.scratch, &mut lanes, rows.len() >> self.n, subsets);
            give_out(sums, totals, subsets, 1 << self.n, rows);
        }
    }
}

impl<E: Extensions> Generator for Ranked<E> {
    fn batch_length(&self) -> usize {
        // Slow extensions gain nothing from a batch, and it would only coarsen the jobs.
        if self.n <= MAX_VECTOR_CRITERIA && self.extensions.nanoseconds() < 1e6 {
            VECTOR_LANES
        } else {
            1
        }
    }

    fn nanoseconds_per_row(&self) -> f64 {
        self.extensions.nanoseconds() + f64::from(1 << self.n)
    }

    fn worker(&self) -> Result<Worker<'_>> {
        let entries = ((1 << self.n) - 2) * self.batch_length();
        let mut batch = Batch {
            scratch: self.extensions.scratch()?,
            sums: memory::filled(entries, 0.0)?,
            subsets: memory::filled(entries, 0)?,
        };
        Ok(Box::new(move |first, out| {
            if self.batch_length() == 1 {
                self.fill(Streams::next_stream, &mut batch, first, out);
            } else {
                dispatch!(self.level, simd => self.fill(
                    #[inline(always)] |streams| WideLanes::new(simd, streams), &mut batch, first, out
                ));
            }
            Ok(())
        }))
    }
}

/// Fills `sums` with running sums, and gives the totals after one more exponential. The lanes are
/// taken and given back so that they can stay in registers meanwhile.
#[inline(always)]
fn sum_exponentials<const LANES: usize, L: Lanes<LANES>>(
    mut lanes: L,
    sums: &mut [[f64; LANES]],
) -> ([f64; LANES], L) {
    let mut totals = [0.0; LANES];
    for sum in sums {
        add_exponentials(&mut lanes, &mut totals);
        *sum = totals;
    }
    add_exponentials(&mut lanes, &mut totals);
    (totals, lanes)
}

#[inline(always)]
fn add_exponentials<const LANES: usize>(lanes: &mut impl Lanes<LANES>, sums: &mut [f64; LANES]) {
    let words = lanes.words();
    for lane in 0..LANES {
        sums[lane] += exponential(words[lane]);
    }
}

/// Gives each subset the normalised sum of its rank.
///
/// This is a pass of its own, since a store to a place that is known late would hold up the loads
/// of the next step, wherever the CPU is kept from speculating past stores.
#[inline(always)]
fn give_out<const LANES: usize>(
    sums: &[[f64; LANES]],
    totals: [f64; LANES],
    subsets: &[[u32; LANES]],
    row_length: usize,
    rows: &mut [f64],
) {
    // x × (1 / x) never rounds above 1, so neither does any value.
    let normalisers = totals.map(f64::recip);
    for (sums, &subsets) in sums.iter().zip(subsets) {
        let values: [f64; LANES] = std::array::from_fn(|lane| sums[lane] * normalisers[lane]);
        for lane in 0..LANES {
            // The last batch of a job may have fewer rows than lanes.
            if let Some(slot) = rows.get_mut(lane * row_length + subsets[lane] as usize) {
                *slot = values[lane];
            }
        }
    }
    for row in rows.chunks_exact_mut(row_length) {
        (row[0], row[row_length - 1]) = (0.0, 1.0);
    }
}
