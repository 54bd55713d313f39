//! A user who knows the file, and gives an argument whenever a notice names it.

use std::collections::BTreeSet;

use capgen::decision::{Argument, Scores};

use crate::forms::{Headings, Unused};
use crate::writing::Case;

const ARGUMENTS: [&str; 7] =
    ["separator", "decimal", "header", "skip", "alternatives", "criteria", "exclude"];

/// What a reader gives: a table unless it refuses, and all that it says.
pub struct Answer {
    pub table: Option<Scores>,
    pub notices: Vec<String>,
}

pub type Reader = fn(&[Argument<'_>]) -> Answer;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Right,
    Warned,
    Refused,
    /// A wrong table without a notice.
    Misread,
    /// No right table, after every argument that the notices named.
    Misadvised,
}

pub fn library(arguments: &[Argument<'_>]) -> Answer {
    let mut warnings = Vec::new();
    let outcome = Scores::new(arguments, &mut warnings);
    let warnings = warnings.into_iter().map(|warning| warning.message);
    let notices = warnings.chain(outcome.as_ref().err().map(ToString::to_string)).collect();
    Answer { table: outcome.ok(), notices }
}

/// How the first reading ends, unless its advice fails, and what was said on the way.
pub fn try_out(case: &Case, reader: Reader) -> (Outcome, Vec<String>) {
    // Whoever has other columns in the file says which ones are the criteria.
    let mut given = BTreeSet::from_iter((case.form.unused != Unused::None).then_some("criteria"));
    let mut answer = read(case, reader, &given);
    let first = match &answer.table {
        None => Outcome::Refused,
        Some(_) if !answer.notices.is_empty() => Outcome::Warned,
        Some(table) if is_right(table, case) => Outcome::Right,
        Some(_) => Outcome::Misread,
    };
    let mut said = Vec::new();
    // A file may raise several doubts, and one may hide the next.
    loop {
        let count = given.len();
        given.extend(
            ARGUMENTS
                .into_iter()
                .filter(|name| answer.notices.iter().any(|notice| names(notice, name))),
        );
        said.append(&mut answer.notices);
        if given.len() == count {
            break;
        }
        answer = read(case, reader, &given);
    }
    let ends_right = answer.table.is_some_and(|table| is_right(&table, case));
    (if ends_right || first == Outcome::Misread { first } else { Outcome::Misadvised }, said)
}

/// Whether a sentence of the notice has it after the word "argument".
fn names(notice: &str, argument: &str) -> bool {
    notice.split("argument").skip(1).any(|rest| {
        let clause = rest.split(['.', ':']).next().unwrap();
        clause.split([' ', ',']).any(|word| word == argument)
    })
}

fn read(case: &Case, reader: Reader, given: &BTreeSet<&'static str>) -> Answer {
    let (separator, decimal) = (case.form.separator.to_string(), case.form.decimal.to_string());
    let header = (case.form.headings != Headings::None).to_string();
    let mut arguments = vec![Argument::new("data", case.text.as_bytes())];
    for &name in given {
        let texts = match name {
            "separator" => std::slice::from_ref(&separator),
            "decimal" => std::slice::from_ref(&decimal),
            "header" => std::slice::from_ref(&header),
            "alternatives" => case.name_column.as_slice(),
            "criteria" => case.criteria.as_deref().unwrap_or_default(),
            "exclude" => &case.strays,
            _ => {
                arguments.push(Argument::new(name, case.lines_above as f64));
                continue;
            }
        };
        arguments.extend(texts.iter().map(|text| Argument::new(name, text.as_str())));
    }
    reader(&arguments)
}

fn is_right(table: &Scores, case: &Case) -> bool {
    let (rows, n) = (case.columns[0].len(), case.columns.len());
    let names_agree = |own: &[String], truth: &Option<Vec<String>>, count: usize| match truth {
        Some(names) => own == names,
        None => own.len() == count && own.iter().all(|name| name.parse::<u32>().is_ok()),
    };
    if !names_agree(table.alternatives(), &case.alternatives, rows)
        || !names_agree(table.criteria(), &case.criteria, n)
    {
        return false;
    }
    let levels = table.part("levels").unwrap().numbers;
    case.columns.iter().enumerate().all(|(column, truth)| {
        let (worst, best) = (levels[2 * column], levels[2 * column + 1]);
        let read = (0..rows).map(|row| worst + table.values()[row * n + column] * (best - worst));
        let agrees = |factor: f64| {
            read.clone().zip(truth).all(|(own, truth)| (factor * own - truth).abs() < 1e-6)
        };
        // If all numbers are like 26.000, and nothing shows the mark, both readings have the same scores.
        agrees(1.0) || !case.shows_mark && case.form.grouping == "." && agrees(1000.0)
    })
}
