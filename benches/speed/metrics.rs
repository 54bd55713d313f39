//! Speed of metrics, against 2-layer sampling of the same buffer on one thread.

use std::hint::black_box;

use capgen::metrics::{assess, centroid, exact_centroid, extension_count, histograms};
use capgen::{Method, Sampler};

use crate::heap::peak_bytes;
use crate::timing::{best_seconds, seconds};

const VALUES: usize = 1 << 22;
const BINS: usize = 20;

pub fn run() {
    exact_tables();
    println!(
        "\nMetrics, validation included, as multiples of 2-layer sampling (target: at most 1)"
    );
    println!(
        "| n | sampling, ns a value | centroid | histograms | both | whole assessment (no target) |"
    );
    println!("|---|---|---|---|---|---|");
    for n in [3, 4, 5, 6, 8, 10, 12, 16] {
        let mut sampler = Sampler::new(n, Method::TwoLayer, 1).unwrap();
        sampler.set_threads(1).unwrap();
        let mut samples = vec![0.0; VALUES];
        let [sampling, means, counts, whole] = best_seconds(|case| match case {
            0 => sampler.fill(0, &mut samples).unwrap(),
            1 => drop(black_box(centroid(n, &samples).unwrap())),
            2 => drop(black_box(histograms(n, &samples, BINS).unwrap())),
            _ => drop(black_box(assess(n, &samples, BINS).unwrap())),
        });
        let ratios =
            [means, counts, means + counts, whole].map(|time| format!("{:.2}", time / sampling));
        println!("| {n} | {:.2} | {} |", sampling * 1e9 / VALUES as f64, ratios.join(" | "));
    }
}

fn exact_tables() {
    let compute = || drop(black_box((exact_centroid(6).unwrap(), extension_count(6).unwrap())));
    println!("\nExact law and count at n = 6 (target: 2 s and 200 MB)");
    for call in ["first", "second"] {
        let bytes = peak_bytes(|| print!("{call} call: {:.5} s", seconds(compute)));
        println!(", {:.1} MB", bytes as f64 / 1e6);
    }
}
