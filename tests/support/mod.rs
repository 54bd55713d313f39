//! What the Rust suites share.

#![allow(dead_code, reason = "each suite uses a part")]

mod statistics;

use capgen::Sampler;
#[allow(unused_imports, reason = "each suite uses a part")]
pub use statistics::*;

/// Rows `first` to `first + count - 1`.
pub fn rows(sampler: &Sampler, first: u64, count: usize) -> Vec<f64> {
    let mut rows = vec![f64::NAN; count * sampler.row_length()];
    sampler.fill(first, &mut rows).unwrap();
    rows
}
