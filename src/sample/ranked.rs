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

    /// Draws an extension for each row of `rows`, on the stream of its lane, and gives the subset
    /// of each rank `values[rank][lane]`. There are at most `LANES` rows.
    fn place<const LANES: usize>(
        &self,
        scratch: &mut Self::Scratch,
        streams: &mut impl Lanes<LANES>,
        values: &[[f64; LANES]],
        rows: &mut [f64],
    );
}

/// The capacities of a way to draw linear extensions.
pub(super) struct Ranked<E> {
    pub(super) n: u32,
    pub(super) key: Key,
    pub(super) level: Level,
    pub(super) extensions: E,
}

impl<E: Extensions> Ranked<E> {
    #[inline(always)]
    fn fill<const LANES: usize, L: Lanes<LANES>>(
        &self,
        next_lanes: impl Fn(&mut Streams) -> L,
        scratch: &mut E::Scratch,
        values: &mut [f64],
        first: u64,
        out: &mut [f64],
    ) {
        let row_length = 1 << self.n;
        let (values, _) = values.as_chunks_mut();
        let mut streams = self.key.streams(first);
        for rows in out.chunks_mut(LANES * row_length) {
            let mut lanes = draw_sorted_uniforms(next_lanes(&mut streams), values);
            self.extensions.place(scratch, &mut lanes, values, rows);
            for row in rows.chunks_exact_mut(row_length) {
                (row[0], row[row_length - 1]) = (0.0, 1.0);
            }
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
        let mut scratch = self.extensions.scratch()?;
        let mut values = memory::filled(((1 << self.n) - 2) * self.batch_length(), 0.0)?;
        Ok(Box::new(move |first, out| {
            let (scratch, values) = (&mut scratch, &mut values[..]);
            if self.batch_length() == 1 {
                self.fill(Streams::next_stream, scratch, values, first, out);
            } else {
                dispatch!(self.level, simd => {
                    self.fill(#[inline(always)] |streams| WideLanes::new(simd, streams), scratch, values, first, out)
                });
            }
            Ok(())
        }))
    }
}

/// Gives the lanes back, so that they can stay in registers meanwhile.
#[inline(always)]
fn draw_sorted_uniforms<const LANES: usize, L: Lanes<LANES>>(
    mut lanes: L,
    values: &mut [[f64; LANES]],
) -> L {
    let mut sums = [0.0; LANES];
    for value in values.iter_mut() {
        add_exponentials(&mut lanes, &mut sums);
        *value = sums;
    }
    add_exponentials(&mut lanes, &mut sums);
    // x × (1 / x) never rounds above 1, so neither does any value.
    let normalisers = sums.map(f64::recip);
    for value in values {
        for lane in 0..LANES {
            value[lane] *= normalisers[lane];
        }
    }
    lanes
}

#[inline(always)]
fn add_exponentials<const LANES: usize>(lanes: &mut impl Lanes<LANES>, sums: &mut [f64; LANES]) {
    let words = lanes.words();
    for lane in 0..LANES {
        sums[lane] += exponential(words[lane]);
    }
}
