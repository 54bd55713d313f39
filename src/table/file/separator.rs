//! Which separator parts the cells of a file.

use super::numbers::Typed;
use super::records::{Record, Records};
use crate::Result;
use crate::table::punctuation::Separator;

/// The records that are looked at to find the separator.
const SAMPLE: usize = 200;
/// What a cell that is a number counts for a separator, and one that holds another against it.
const WORTH_OF_NUMBER: i64 = 2;
const COST_OF_OTHER_SEPARATOR: i64 = 1;

/// The text after any line such as "sep=;", and the separator that is given, declared or found.
pub(super) fn find(text: &str, given: Option<Separator>) -> Result<(&str, Separator)> {
    let first_line = text.lines().next().unwrap_or("");
    let declared = declared_in(first_line);
    // The line end stays, so that lines keep their numbers.
    let text = if declared.is_some() { &text[first_line.len()..] } else { text };
    match given.or(declared) {
        Some(separator) => Ok((text, separator)),
        None => Ok((text, likeliest(text)?)),
    }
}

fn declared_in(line: &str) -> Option<Separator> {
    let (word, rest) = line.trim_matches(['"', ' ']).split_once('=')?;
    if !word.eq_ignore_ascii_case("sep") {
        return None;
    }
    Separator::ALL.into_iter().find(|separator| rest.starts_with(separator.sign()))
}

/// The separator under which the text is most like a table. Among equals the earlier wins.
fn likeliest(text: &str) -> Result<Separator> {
    let mut best: Option<(Likeness, Separator)> = None;
    for separator in Separator::ALL {
        let likeness = Likeness::new(&Records::new(text, separator, SAMPLE)?, separator);
        if best.is_none_or(|(best, _)| likeness > best) {
            best = Some((likeness, separator));
        }
    }
    let parting = best.filter(|(likeness, _)| likeness.is_parted);
    // In a file of one column, a comma belongs to its number.
    Ok(parting.map_or(Separator::Semicolon, |(_, separator)| separator))
}

/// How much some records are like a table. An earlier field outweighs the later ones.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Likeness {
    /// Whether some line of words is as wide as the line with the most numbers.
    has_headings: bool,
    /// It rises with the cells that are numbers, and falls with those that hold another separator.
    worth: i64,
    /// Whether any line has several cells.
    is_parted: bool,
}

impl Likeness {
    fn new(records: &Records, separator: Separator) -> Self {
        let length = |record: &Record| records.fields(record).len();
        let is_parted = records.list.iter().any(|record| length(record) > 1);

        let richest = records.list.iter().max_by_key(|record| records.numbers(record));
        let width = richest.map_or(0, length);
        let starts_with_digit = |field: &str| field.starts_with(|sign: char| sign.is_ascii_digit());
        let holds_headings = |record: &Record| {
            length(record) >= width && !records.fields(record).any(starts_with_digit)
        };
        let has_headings = is_parted && records.list.iter().any(holds_headings);

        let fields = records.list.iter().flat_map(|record| records.fields(record));
        Self { has_headings, worth: fields.map(|field| worth(field, separator)).sum(), is_parted }
    }
}

fn worth(field: &str, separator: Separator) -> i64 {
    let mut others = Separator::ALL.into_iter().filter(|&other| other != separator);
    if Typed::of(field).is_some() {
        WORTH_OF_NUMBER
    } else if others.any(|other| field.contains(other.sign())) {
        -COST_OF_OTHER_SEPARATOR
    } else {
        0
    }
}
