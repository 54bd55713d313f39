//! Score tables from files and cells, statements on them, groups, and all of these as bytes.

#[path = "../support/mod.rs"]
mod support;

mod files;
mod fuzzing;
mod groups;
mod scales;

use capgen::Result;
use capgen::decision::{Argument, Constraints, Scores};

/// The table of a file, which must give no warning. "minimize=price" is an argument, and
/// "groups:cost=rent" one with a label.
fn table(file: impl AsRef<[u8]>, settings: &str) -> Result<Scores> {
    let mut warnings = Vec::new();
    let all = [vec![Argument::new("data", file.as_ref())], arguments(settings)].concat();
    Scores::new(&all, &mut warnings).inspect(|_| assert_eq!(warnings, []))
}

fn arguments(settings: &str) -> Vec<Argument<'_>> {
    let elements = settings.split_terminator(' ').map(|setting| {
        let (name, value) = setting.split_once('=').unwrap();
        let (name, label) = name.split_once(':').unwrap_or((name, ""));
        value.parse::<f64>().map_or(Argument::labelled(name, label, value), |number| {
            Argument::labelled(name, label, number)
        })
    });
    elements.collect()
}

fn state(said: &mut Constraints, kind: &str, settings: &str) -> Result<()> {
    said.state(kind, &arguments(settings), &mut Vec::new())
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}
