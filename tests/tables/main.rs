//! Score tables from files and cells, statements on them, groups, and all of these as bytes.

#[path = "../support/mod.rs"]
mod support;

mod files;
mod fuzzing;
mod groups;
mod scales;

use capgen::Result;
use capgen::decision::{Argument, Constraints, Scores};
use support::arguments;

/// The table of a file, which must give no warning.
fn table(file: impl AsRef<[u8]>, settings: &str) -> Result<Scores> {
    let mut warnings = Vec::new();
    let all = [vec![Argument::new("data", file.as_ref())], arguments(settings)].concat();
    Scores::new(&all, &mut warnings).inspect(|_| assert_eq!(warnings, []))
}

fn state(said: &mut Constraints, kind: &str, settings: &str) -> Result<()> {
    said.state(kind, &arguments(settings), &mut Vec::new())
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}
