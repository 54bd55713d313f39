//! What the Rust suites share.

#![allow(dead_code, reason = "each suite uses a part")]

mod statistics;

use capgen::Sampler;
use capgen::decision::Argument;
#[allow(unused_imports, reason = "each suite uses a part")]
pub use statistics::*;

/// Rows `first` to `first + count - 1`.
pub fn rows(sampler: &Sampler, first: u64, count: usize) -> Vec<f64> {
    let mut rows = vec![f64::NAN; count * sampler.row_length()];
    sampler.fill(first, &mut rows).unwrap();
    rows
}

/// "minimize=price" is an argument, and "groups:cost=rent" one with a label.
pub fn arguments(settings: &str) -> Vec<Argument<'_>> {
    let elements = settings.split_terminator(' ').map(|setting| {
        let (name, value) = setting.split_once('=').unwrap();
        let (name, label) = name.split_once(':').unwrap_or((name, ""));
        value.parse::<f64>().map_or(Argument::labelled(name, label, value), |number| {
            Argument::labelled(name, label, number)
        })
    });
    elements.collect()
}
