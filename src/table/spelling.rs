//! What the text of a cell, a heading or a name stands for.

use super::cells::Cell;
use super::names::words;
use super::numeral::{Numeral, parse};
use super::units::{LONGEST_UNIT, ends_ordinal, is_currency};

const MISSING: &[&str] = &[
    "na", "n/a", "n.a.", "n.a", "#n/a", "nd", "n/d", "n.d.", "null", "missing", "unknown", "tbd",
    "nan", "#value!", "#div/0!", "#ref!", "#num!", "#name?",
];
/// The words for no and yes, as spreadsheets and people write them.
const NO: &[&str] =
    &["false", "no", "n", "falsch", "nein", "faux", "non", "falso", "nee", "onwaar"];
const YES: &[&str] =
    &["true", "yes", "y", "wahr", "ja", "vrai", "oui", "vero", "verdadero", "si", "sí", "waar"];
/// Words that rate an alternative, and do not name one.
const USUAL_GRADES: &[&str] = &[
    "very",
    "none",
    "low",
    "medium",
    "moderate",
    "high",
    "bad",
    "poor",
    "weak",
    "fair",
    "ok",
    "okay",
    "average",
    "mediocre",
    "acceptable",
    "adequate",
    "satisfactory",
    "good",
    "strong",
    "great",
    "excellent",
    "outstanding",
    "terrible",
    "worst",
    "worse",
    "better",
    "best",
    "small",
    "large",
    "slow",
    "fast",
];
const REMARKS: &[&str] = &["remark", "remarks", "notes", "comment", "comments"];
/// Headings of a column that tells the alternatives apart.
const NAME_HEADINGS: &[&str] = &[
    "id",
    "no",
    "nr",
    "number",
    "index",
    "row",
    "code",
    "key",
    "serial",
    "name",
    "names",
    "label",
    "alt",
    "alternative",
    "alternatives",
    "option",
    "candidate",
    "item",
    "model",
    "product",
];
/// What readers of files put for an empty first heading, and a heading that would show it is meant.
const PLACEHOLDERS: &[(&str, &str)] = &[
    ("", ""),
    ("X", "Y"),
    ("X.1", ""),
    ("...1", ""),
    ("Unnamed: 0", ""),
    ("Unnamed..0", ""),
    ("V1", "V2"),
    ("Column1", "Column2"),
];

/// What a cell looks like. This only guides guesses and messages: a [`Numeral`] gives the value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelling<'a> {
    /// A number, even if it is stored as text.
    Number,
    /// A number with a decimal comma, or with its digits in groups.
    Punctuated,
    /// A number with this unit or currency, or with some other mark beside it.
    Unit(&'a str),
    Missing,
    Word,
}

impl<'a> Spelling<'a> {
    pub(super) fn of(cell: Cell<'a>) -> Self {
        match cell {
            Cell::Blank => Self::Missing,
            Cell::Number(_) => Self::Number,
            Cell::Text(text) if parse(text).is_some() => Self::Number,
            Cell::Text(text) if marks_gap(text) => Self::Missing,
            Cell::Text(text) => Self::of_decorated_number(text).unwrap_or(Self::Word),
        }
    }

    pub(super) fn of_text(text: &'a str) -> Self {
        Self::of(Cell::Text(text))
    }

    fn of_decorated_number(text: &'a str) -> Option<Self> {
        match Numeral::of(text) {
            Some(Numeral { unit: "", .. }) => return Some(Self::Punctuated),
            Some(Numeral { unit, .. }) => return Some(Self::Unit(unit)),
            None => {}
        }
        let (before, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
        let in_number =
            |sign: char| sign.is_ascii_digit() || sign.is_whitespace() || ".,'’".contains(sign);
        let after = rest.trim_start_matches(in_number);
        let before =
            before.trim_matches(|sign: char| sign.is_whitespace() || "+-−.,".contains(sign));
        let is_sign = |sign: char| !sign.is_alphanumeric() && sign != '#';
        let is_unit = after.chars().count() <= LONGEST_UNIT
            && !after.starts_with(['-', '/', ':', '_'])
            && !after.contains(' ')
            && !ends_ordinal(after);
        match (before, after) {
            ("", "") => Some(Self::Punctuated),
            _ if !is_unit => None,
            ("", unit) => Some(Self::Unit(unit)),
            (unit, _) if unit.chars().all(is_sign) || is_currency(unit) => Some(Self::Unit(unit)),
            _ => None,
        }
    }

    pub(super) fn is_numeric(self) -> bool {
        !matches!(self, Self::Missing | Self::Word)
    }
}

/// Whether a text is empty, or says that there is no value.
pub(super) fn marks_gap(text: &str) -> bool {
    is_among(text, MISSING) || text.chars().all(|sign| "-–—?.*/".contains(sign))
}

pub(super) fn is_gap(cell: Cell<'_>) -> bool {
    match cell {
        Cell::Blank => true,
        Cell::Number(number) => number.is_nan(),
        Cell::Text(text) => marks_gap(text),
    }
}

pub(super) fn is_usual_grade(text: &str) -> bool {
    words(text).next().is_some() && words(text).all(|word| is_among(word, USUAL_GRADES))
}

pub(super) fn heads_remarks(heading: &str) -> bool {
    is_among(heading, REMARKS)
}

pub(super) fn is_among(text: &str, list: &[&str]) -> bool {
    list.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Whether a text says yes or no, if it says either.
pub(super) fn answer(text: &str) -> Option<bool> {
    let is_yes = is_among(text, YES);
    (is_yes || is_among(text, NO)).then_some(is_yes)
}

/// As "ID", "No." and "supplier_id" do.
pub(super) fn heads_names(heading: &str) -> bool {
    let last = words(heading).next_back().unwrap_or("");
    let alone = words(heading).count() == 1;
    heading == "#"
        || last.ends_with("ID") && last.chars().any(char::is_lowercase)
        || is_among(last, if alone { NAME_HEADINGS } else { &["id", "no", "nr", "code", "name"] })
}

pub(super) fn is_placeholder(heading: &str, headings: &[&str]) -> bool {
    !headings.is_empty()
        && PLACEHOLDERS.iter().any(|&(placeholder, sibling)| {
            heading == placeholder && (sibling.is_empty() || !headings.contains(&sibling))
        })
}

/// Whether a reader of files made it up, as it does "X.1" and "Column5".
pub(super) fn is_made_up(heading: &str) -> bool {
    let stem = heading.trim_end_matches(|letter: char| !letter.is_alphabetic());
    ["", "X", "V", "Column", "Unnamed"].contains(&stem)
}
