//! The cost of an acceptability analysis, beside that of drawing its capacities.

use std::hint::black_box;

use capgen::decision::acceptability::Acceptability;
use capgen::{Method, Sampler};

use crate::timing::best_seconds;

const N: u32 = 8;
const ALTERNATIVES: usize = 100;
const COUNT: usize = 100_000;

pub fn run() {
    let mut sampler = Sampler::new(N, Method::TwoLayer, 1).unwrap();
    let scores: Vec<_> =
        (1..=ALTERNATIVES * N as usize).map(|index| (index as f64).powf(1.7).fract()).collect();
    let mut rows = vec![1.0; COUNT * sampler.row_length()];
    println!("\nAcceptability of {ALTERNATIVES} alternatives, n = {N}, {COUNT} capacities");
    println!("threads  sampling (ms)  sampling and analysis (ms)  ratio (target 2)");
    for threads in [1, 2] {
        sampler.set_threads(threads).unwrap();
        let [sampling, both] = best_seconds(|case| {
            if case == 0 {
                sampler.fill(0, black_box(&mut rows)).unwrap();
            } else {
                let mut analysis = Acceptability::new(&sampler, &scores).unwrap();
                analysis.add(&sampler, 0, COUNT).unwrap();
                black_box(analysis);
            }
        });
        println!("{threads:7} {:14.1} {:27.1} {:6.2}", sampling * 1e3, both * 1e3, both / sampling);
    }
}
