//! Normal variates that are the same on every platform.

use super::{Stream, exponential};

/// Fills `out` with independent standard normal numbers, by Marsaglia's polar method.
#[inline(always)]
pub(crate) fn fill_normal(stream: &mut Stream, out: &mut [f64]) {
    const PAIRS: usize = 32;
    for out in out.chunks_mut(2 * PAIRS) {
        // The points are drawn first, and with no branch that is a coin toss, so the rest is vectorised.
        let (mut xs, mut ys, mut words) = ([1.0; PAIRS], [1.0; PAIRS], [0; PAIRS]);
        let (pairs, mut kept) = (out.len().div_ceil(2), 0);
        while kept < pairs {
            let (x, y) = (2.0 * stream.unit() - 1.0, 2.0 * stream.unit() - 1.0);
            (xs[kept], ys[kept]) = (x, y);
            kept += usize::from(x * x + y * y < 1.0);
        }
        words[..pairs].fill_with(|| stream.word());
        for ((x, y), word) in xs.iter_mut().zip(&mut ys).zip(words) {
            let scale = (2.0 * exponential(word) / (*x * *x + *y * *y)).sqrt();
            (*x, *y) = (*x * scale, *y * scale);
        }
        let (first, second) = out.split_at_mut(pairs);
        first.copy_from_slice(&xs[..pairs]);
        second.copy_from_slice(&ys[..second.len()]);
    }
}
