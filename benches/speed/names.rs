//! Matching names that differ in case, as those of a table and of its bounds may.

use std::hint::black_box;

use capgen::decision::acceptability::{Acceptability, Uncertainty};
use capgen::decision::{Scope, Scores, Source, Table, TableOptions};
use capgen::{Method, Sampler};

use crate::timing::best_seconds;

const CRITERIA: [&str; 2] = ["rent", "access"];
const SIZES: [usize; 2] = [400, 4000];

/// Runs `work` on a table of so many `rows`, whose names start with `prefix`.
fn with_table<T>(rows: usize, prefix: &str, work: impl FnOnce(Source<'_>) -> T) -> T {
    let names: Vec<_> = (0..rows).map(|row| format!("{prefix} {row}")).collect();
    let row_names: Vec<_> = names.iter().map(String::as_str).collect();
    let numbers: Vec<_> = (0..2 * rows).map(|cell| (cell as f64).sin()).collect();
    let table = Table { rows, columns: 2, numbers: &numbers, ..Table::default() };
    work(Source::cells(Table { row_names: &row_names, headings: &CRITERIA, ..table }))
}

/// The upper bounds are empty, so the call ends just after it has matched the lower ones.
fn match_bounds(scores: &Scores, sampler: &Sampler, prefix: &str) {
    with_table(scores.alternatives().len(), prefix, |lower| {
        let bounds = Uncertainty::Intervals {
            lower: Some(lower),
            upper: Some(Source::cells(Table::default())),
        };
        let scope = Scope::default().scores(scores);
        let refusal =
            Acceptability::of_table(sampler, scope, &bounds, &mut Vec::new()).unwrap_err();
        assert!(black_box(refusal).to_string().starts_with("upper"));
    });
}

pub fn run() {
    let sampler = Sampler::new(2, Method::Exact, 1).unwrap();
    let scored = |source: Source<'_>| {
        Scores::from_measurements(&source, &TableOptions::default(), &mut Vec::new())
    };
    let tables = SIZES.map(|rows| with_table(rows, "site", scored).unwrap());
    println!("\nMatching the rows of bounds to {} and to {} alternatives\n", SIZES[0], SIZES[1]);
    println!("| names | milliseconds | ten times as many |");
    println!("|---|---|---|");
    for (name, prefix) in [("the same", "site"), ("in another case", "SITE")] {
        let [few, many] = best_seconds(|case| match_bounds(&tables[case], &sampler, prefix));
        println!("| {name} | {:.2} | {:.1} × |", few * 1e3, many / few);
    }
}
