//! Speed and working memory of the samplers.

use capgen::{Method, Sampler};

use crate::heap::peak_bytes;
use crate::timing::{best_seconds, fill_floor, rounds, seconds, speed_up};

const CRITERIA: [u32; 6] = [4, 5, 6, 8, 10, 12];
/// The usual job fills 32 MiB.
const VALUES: usize = 1 << 22;

pub fn run() {
    first_use();
    against_the_floor();
    two_threads();
    one_capacity();
    ten_times_the_size();
}

pub fn sampler(n: u32, method: Method, threads: u32) -> Sampler {
    let mut sampler = Sampler::new(n, method, 1).unwrap();
    sampler.set_threads(threads).unwrap();
    sampler
}

fn against_the_floor() {
    println!("\nOne thread. The floor fills the same buffer with uniform doubles from ChaCha8.\n");
    println!(
        "| method | n | µs a capacity | floor, ns a value | × floor | target |\n|---|---|---|---|---|---|"
    );
    let targets = [
        (Method::TwoLayer, ["4", "4", "4", "12", "13", "15"]),
        (Method::Exact, ["5", "5", "25", "45", "80", "140"]),
    ];
    for (method, targets) in targets {
        for (n, target) in CRITERIA.into_iter().zip(targets) {
            let values = if method == Method::Exact && n > 6 { VALUES / 4 } else { VALUES };
            let (sampler, mut buffer) = (sampler(n, method, 1), vec![1.0; values]);
            let [floor, ours] = best_seconds(|case| match case {
                0 => fill_floor(&mut buffer),
                _ => sampler.fill(0, &mut buffer).unwrap(),
            });
            let (each, floor_each) =
                (ours * 1e6 / (values >> n) as f64, floor * 1e9 / values as f64);
            println!(
                "| {method:?} | {n} | {each:.3} | {floor_each:.2} | {:.1} | {target} |",
                ours / floor
            );
        }
    }
}

fn two_threads() {
    println!("\n| method | n | two threads, × the speed of one (target 1.8) |\n|---|---|---|");
    let jobs = [
        (Method::TwoLayer, 5, 4 * VALUES),
        (Method::TwoLayer, 10, 2 * VALUES),
        (Method::Exact, 5, 4 * VALUES),
        (Method::Exact, 8, VALUES / 2),
    ];
    for (method, n, values) in jobs {
        let (samplers, mut buffer) =
            ([1, 2].map(|threads| sampler(n, method, threads)), vec![1.0; values]);
        let [one, two] = rounds(|case| samplers[case].fill(0, &mut buffer).unwrap());
        println!("| {method:?} | {n} | {} |", speed_up(&one, &two));
    }
}

#[allow(unsafe_code, reason = "the target is stated for the C function")]
fn one_capacity() {
    unsafe extern "C" {
        fn capgen_sample(n: u32, count: usize, seed: u64, out_buf: &mut [f64; 32]) -> i32;
    }
    const CALLS: u64 = 20_000;
    let mut capacity = [0.0; 32];
    let [all] = best_seconds(|_| {
        for seed in 0..CALLS {
            // SAFETY: one capacity on five criteria has 32 values.
            assert_eq!(unsafe { capgen_sample(5, 1, seed, &mut capacity) }, 0);
        }
    });
    println!(
        "\nOne capacity at n = 5 by capgen_sample: {:.2} µs (target 5)",
        all * 1e6 / CALLS as f64
    );
}

fn ten_times_the_size() {
    println!(
        "\n| method | n | time for 10 × the count, × | working memory, kB | at 10 × the count |\n|---|---|---|---|---|"
    );
    let jobs = [
        (Method::TwoLayer, 5, VALUES),
        (Method::TwoLayer, 12, VALUES),
        (Method::Exact, 6, VALUES),
        (Method::Exact, 8, VALUES / 4),
    ];
    for (method, n, values) in jobs {
        let (sampler, mut buffer) = (sampler(n, method, 1), vec![1.0; 10 * values]);
        let mut fill =
            |case: usize| sampler.fill(0, &mut buffer[..[1, 10][case] * values]).unwrap();
        let [usual, large] = best_seconds(&mut fill);
        let [usual_kb, large_kb] = [0, 1].map(|case| peak_bytes(|| fill(case)) as f64 / 1e3);
        println!("| {method:?} | {n} | {:.1} | {usual_kb:.1} | {large_kb:.1} |", large / usual);
    }
}

/// Must run before anything else makes the tables.
fn first_use() {
    let bytes = peak_bytes(|| {
        let time = seconds(|| drop(sampler(6, Method::Exact, 1)));
        print!("\nTables of the exact method at n = 6, at first use: {time:.3} s");
    });
    println!(", {:.1} MB", bytes as f64 / 1e6);
}
