//! Seeded output is pinned in one file, which the suites of all languages read.
//!
//! A line names a sampler: the first `ranked` criteria fall in importance, and if `tied` is 1 the
//! last of them is also as important as the first. `ranked` 0 is the plain 2-additive sampler.

use capgen::Sampler;
use capgen::decision::Form;

use crate::helpers::{ranked, way};
use crate::support::rows;

const VECTORS: &str = include_str!("../data/decision_vectors.csv");

/// The line, with the bits that this build gives.
fn recomputed(line: &str) -> String {
    let fields: Vec<_> = line.split(',').collect();
    let form = if fields[0] == "general" { Form::General } else { Form::TwoAdditive };
    let [n, count, tied, seed, row, index] =
        [2, 3, 4, 5, 6, 7].map(|field| fields[field].parse::<u64>().unwrap());
    let (n, count) = (n as u32, count as u32);
    let sampler = if count == 0 {
        Sampler::two_additive(n, seed).unwrap()
    } else {
        let mut constraints = ranked(n, form, count);
        if tied == 1 {
            constraints.add_importance(count - 1, 0, 0.0).unwrap();
        }
        Sampler::constrained(&constraints, seed).unwrap()
    };
    assert_eq!(way(&sampler), fields[1], "{line}");
    let bits = rows(&sampler, row, 1)[index as usize].to_bits();
    format!("{},{bits:016x}", fields[..8].join(","))
}

#[test]
fn seeds_name_the_pinned_values() {
    let lines: Vec<_> = VECTORS.lines().skip(1).collect();
    assert!(!lines.is_empty());
    lines.into_iter().for_each(|line| assert_eq!(recomputed(line), line));
}
