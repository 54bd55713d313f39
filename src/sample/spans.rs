//! Cutting a range of rows into jobs, tiles or batches.

/// Cuts a range of rows at the multiples of `length`, into first rows and counts.
pub(crate) fn spans(
    mut first: u64,
    mut count: usize,
    length: usize,
) -> impl Iterator<Item = (u64, usize)> {
    std::iter::from_fn(move || {
        let taken = count.min(length - (first % length as u64) as usize);
        let span = (taken > 0).then_some((first, taken));
        (first, count) = (first.wrapping_add(taken as u64), count - taken);
        span
    })
}

/// The same cuts of `out`, which holds the rows from `first` on: each first row, and its part.
pub(crate) fn parts<T>(
    first: u64,
    mut out: &mut [T],
    row_length: usize,
    length: usize,
) -> impl Iterator<Item = (u64, &mut [T])> {
    spans(first, out.len().checked_div(row_length).unwrap_or(0), length)
        .map_while(move |(first, count)| Some((first, out.split_off_mut(..count * row_length)?)))
}
