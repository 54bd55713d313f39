//! A sequence whose rows can only be drawn in order within a batch.

/// Cuts `out`, which starts at row `first`, at the borders of batches.
///
/// Gives the number of each batch, how many of its rows come before `out`, and its part of `out`.
pub(super) fn batches(
    first: u64,
    batch_length: usize,
    row_length: usize,
    out: &mut [f64],
) -> impl Iterator<Item = (u64, usize, &mut [f64])> {
    let (batch, skipped) = (first / batch_length as u64, (first % batch_length as u64) as usize);
    let (head, rest) = out.split_at_mut(out.len().min((batch_length - skipped) * row_length));
    let later = rest.chunks_mut(batch_length * row_length).zip(batch + 1..);
    std::iter::once((batch, skipped, head)).chain(later.map(|(rows, batch)| (batch, 0, rows)))
}
