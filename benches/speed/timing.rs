//! How everything here is timed.

use std::hint::black_box;
use std::time::Instant;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const MIN_ROUNDS: usize = 5;
const MIN_SECONDS: f64 = 2.0;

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

/// The seconds of `work(case)` for each case, in three or more rounds of all cases in turn.
pub fn rounds<const CASES: usize>(mut work: impl FnMut(usize)) -> [Vec<f64>; CASES] {
    let (mut times, start) = ([const { Vec::new() }; CASES], Instant::now());
    while times[0].len() < 3 || start.elapsed().as_secs_f64() < MIN_SECONDS {
        (0..CASES).for_each(|case| times[case].push(seconds(|| work(case))));
    }
    times
}

pub fn median_seconds<const CASES: usize>(work: impl FnMut(usize)) -> [f64; CASES] {
    rounds(work).map(|times| quartiles(times)[1])
}

/// The median, and the middle half, of the speed-up from `slow` to `fast` within a round.
pub fn speed_up(slow: &[f64], fast: &[f64]) -> String {
    let [low, median, high] =
        quartiles(slow.iter().zip(fast).map(|(slow, fast)| slow / fast).collect());
    format!("{median:.2} ({low:.2} to {high:.2})")
}

/// Of three values, these are the values themselves.
pub fn quartiles(mut values: Vec<f64>) -> [f64; 3] {
    values.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| values[quarter * values.len() / 4])
}

/// The floor: uniform doubles from ChaCha8.
pub fn fill_floor(buffer: &mut [f64]) {
    let mut chacha = ChaCha8Rng::seed_from_u64(1);
    black_box(buffer).fill_with(|| chacha.random());
}

/// The reference seconds in a second now. They are those of a machine whose floor is 2.5 ns a value.
pub fn reference_scale() -> f64 {
    let mut buffer = vec![1.0; 1 << 22];
    let times = [(); 15].map(|()| seconds(|| fill_floor(&mut buffer)));
    2.5e-9 * buffer.len() as f64 / quartiles(times.to_vec())[1]
}

/// Limits the threads of later calls, constructors among them.
#[allow(unsafe_code, reason = "the environment cannot be changed without it")]
pub fn set_threads(threads: usize) {
    // SAFETY: no other thread runs between the calls of capgen.
    unsafe { std::env::set_var("CAPGEN_NUM_THREADS", threads.to_string()) }
}
