//! How everything here is timed.

use std::time::Instant;

const MIN_ROUNDS: usize = 5;
const MIN_SECONDS: f64 = 4.0;

/// The seconds that one call of `work` takes.
pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The least seconds of `work(case)` for each case. The cases take turns, so that a slow spell of
/// the machine meets them all.
pub fn best_seconds<const CASES: usize>(mut work: impl FnMut(usize)) -> [f64; CASES] {
    let mut best = [f64::INFINITY; CASES];
    let start = Instant::now();
    for _ in
        (0..).take_while(|&round| round < MIN_ROUNDS || start.elapsed().as_secs_f64() < MIN_SECONDS)
    {
        for (case, best) in best.iter_mut().enumerate() {
            *best = best.min(seconds(|| work(case)));
        }
    }
    best
}
