//! A sequence whose rows can only be drawn in order within a batch.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use crate::sample::spans::parts;

/// Cuts `out`, which starts at row `first`, at the borders of batches.
///
/// Gives the number of each batch, how many of its rows come before `out`, and its part of `out`.
pub(super) fn batches(
    first: u64,
    batch_length: usize,
    row_length: usize,
    out: &mut [f64],
) -> impl Iterator<Item = (u64, usize, &mut [f64])> {
    let length = batch_length as u64;
    parts(first, out, row_length, batch_length)
        .map(move |(first, rows)| (first / length, (first % length) as usize, rows))
}
