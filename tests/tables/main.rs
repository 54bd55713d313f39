//! Score tables from files and cells, statements on them, groups, and all of these as bytes.

#[path = "../support/mod.rs"]
mod support;

mod confidence;
mod files;
mod fuzzing;
mod gaps;
mod grades;
mod groups;
mod labels;
mod lines;
mod numbers;
mod results;
mod scales;
mod typed;
mod units;

use capgen::decision::acceptability::Acceptability;
use capgen::decision::{Argument, Constraints, Scores};
use capgen::{Method, Result, Sampler, Warning};
use support::arguments;

fn table_with_warnings(file: impl AsRef<[u8]>, settings: &str) -> (Result<Scores>, Vec<Warning>) {
    let mut warnings = Vec::new();
    let all = [vec![Argument::new("data", file.as_ref())], arguments(settings)].concat();
    (Scores::new(&all, &mut warnings), warnings)
}

/// The table of a file, which must give no warning.
fn table(file: impl AsRef<[u8]>, settings: &str) -> Result<Scores> {
    let (outcome, warnings) = table_with_warnings(file, settings);
    outcome.inspect(|_| assert_eq!(warnings, []))
}

/// The table of a file unless it is refused, and each warning and error in turn.
fn read(file: impl AsRef<[u8]>, settings: &str) -> (Option<Scores>, String) {
    let (outcome, warnings) = table_with_warnings(file, settings);
    let error = outcome.as_ref().err().map(ToString::to_string);
    let notices: Vec<_> = warnings.iter().map(ToString::to_string).chain(error).collect();
    (outcome.ok(), notices.join("\n"))
}

/// Its names and measurements, as in "price range / A 1 2 / B 4 3".
fn measured(scores: &Scores) -> String {
    let levels = scores.part("levels").unwrap().numbers;
    let mut lines = vec![scores.criteria().join(" ")];
    for (name, row) in scores.alternatives().iter().zip(scores.values().chunks(levels.len() / 2)) {
        let numbers = row.iter().zip(levels.chunks(2)).map(|(score, ends)| {
            let measurement = ends[0] + score * (ends[1] - ends[0]);
            format!(" {}", (measurement * 1e6).round() / 1e6 + 0.0)
        });
        lines.push(name.clone() + &numbers.collect::<String>());
    }
    lines.join(" / ")
}

#[track_caller]
fn assert_reads(file: &str, settings: &str, expected: &str) {
    let (scores, notices) = read(file, settings);
    assert_eq!(
        (scores.as_ref().map(measured).as_deref(), &*notices),
        (Some(expected), ""),
        "{file}"
    );
}

#[track_caller]
fn assert_warns(file: impl AsRef<[u8]>, settings: &str, words: &str) {
    let (scores, notices) = read(file, settings);
    assert!(scores.is_some() && notices.contains(words), "{notices}");
}

/// The warnings of an analysis of `scores` with a file of bounds, and each one's share of first ranks.
fn with_bounds(
    scores: &Scores,
    bound: &str,
    file: &str,
    settings: &str,
) -> Result<(String, Vec<f64>)> {
    let sampler = Sampler::new(scores.criteria().len() as u32, Method::Exact, 1)?;
    let given = [Argument::new("scores", scores), Argument::new(bound, file.as_bytes())];
    let mut warnings = Vec::new();
    let mut analysis =
        Acceptability::on(&sampler, &[&given[..], &arguments(settings)].concat(), &mut warnings)?;
    analysis.add(&sampler, 0, 500)?;
    let notices: Vec<_> = warnings.iter().map(ToString::to_string).collect();
    let firsts = analysis.prospects()?.iter().map(|prospect| prospect.ranks[0].value).collect();
    Ok((notices.join("\n"), firsts))
}

const OFFERS: &str =
    "offer,price,lifetime,service\nAlder,42000,6,3\nElm,52000,12,2\nOak,57000,8,4\n";

fn offers() -> Scores {
    table(OFFERS, "minimize=price").unwrap()
}

fn texts(said: &Constraints) -> Vec<String> {
    (0..said.statement_count()).map(|index| said.text(index, &[]).unwrap()).collect()
}

fn state(said: &mut Constraints, kind: &str, settings: &str) -> Result<()> {
    said.state(kind, &arguments(settings), &mut Vec::new())
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}
