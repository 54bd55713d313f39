//! The constrained sampler with all criteria ranked, which leaves 1/n! of the volume.

use capgen::Sampler;
use capgen::decision::{Constraints, Diagnostics, Form, shapley};

use crate::timing::seconds;

const COUNT: usize = 10_000;
const THREADS: u32 = 2;
const TARGET_SECONDS: f64 = 30.0;

pub fn run() {
    println!("\n{COUNT} capacities with all criteria ranked, on {THREADS} threads");
    println!("The lag-1 correlation is the worst among the values and the Shapley values.\n");
    println!(
        "| form | n | pilot (s) | rows (s) | share of {TARGET_SECONDS} s | thinning | R-hat | lag-1 correlation |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    for (form, n) in [(Form::General, 8), (Form::TwoAdditive, 10)] {
        let mut constraints = Constraints::new(n, form).unwrap();
        (1..n).for_each(|less| constraints.add_importance(less - 1, less, 0.0).unwrap());
        let mut made = None;
        let pilot = seconds(|| made = Some(Sampler::constrained(&constraints, 1).unwrap()));
        let mut sampler = made.unwrap();
        sampler.set_threads(THREADS).unwrap();
        let mut rows = vec![0.0; COUNT * sampler.row_length()];
        let drawing = seconds(|| sampler.fill(0, &mut rows).unwrap());

        let mut importance = vec![0.0; COUNT * n as usize];
        shapley(n, form, &rows, &mut importance).unwrap();
        let correlation = worst_correlation(&rows).max(worst_correlation(&importance));
        let Some(Diagnostics::Chain(mixing)) = sampler.diagnostics() else {
            panic!("a region this narrow takes the chain");
        };
        println!(
            "| {form:?} | {n} | {pilot:.2} | {drawing:.2} | {:.3} | {} | {:.3} | {correlation:.3} |",
            (pilot + drawing) / TARGET_SECONDS,
            mixing.thinning,
            mixing.r_hat
        );
    }
}

/// The largest correlation, in size, between consecutive values of a column that varies.
fn worst_correlation(table: &[f64]) -> f64 {
    let width = table.len() / COUNT;
    let correlations = (0..width).filter_map(|column| {
        let mean = table[column..].iter().step_by(width).sum::<f64>() / COUNT as f64;
        let centred: Vec<_> = table.chunks(width).map(|row| row[column] - mean).collect();
        let variance: f64 = centred.iter().map(|value| value * value).sum();
        let covariance: f64 = centred.windows(2).map(|pair| pair[0] * pair[1]).sum();
        (variance > 0.0).then(|| (covariance / variance).abs())
    });
    correlations.fold(0.0, f64::max)
}
