//! What the headings of both forms have in common.

use crate::Error;
use crate::capacity::Form;
use crate::table::cells::Table;
use crate::table::names::Names;

/// The columns of a table with one set function a row.
pub(crate) struct Columns {
    pub(crate) form: Form,
    pub(crate) criteria: Names,
    /// The place of each column in a row of the core.
    pub(crate) places: Vec<u32>,
}

/// A way to enclose the members of a subset.
#[derive(Clone, Copy)]
pub(super) enum Braces {
    /// As in "{1, 2}".
    Curly,
    /// As in "X.1..2.", which R's `read.csv` makes of that.
    Dotted,
}

impl Braces {
    pub(super) const ALL: [Self; 2] = [Self::Curly, Self::Dotted];

    pub(super) fn inside(self, heading: &str) -> Option<&str> {
        match self {
            Self::Curly => Some(heading.strip_prefix('{')?.strip_suffix('}')?.trim()),
            Self::Dotted => heading.strip_prefix("X.")?.strip_suffix('.'),
        }
    }

    /// What stands between the members.
    pub(super) fn separator(self) -> char {
        match self {
            Self::Curly => ',',
            Self::Dotted => '.',
        }
    }
}

impl Table<'_> {
    pub(super) fn wrong_width(&self, allowed: &str) -> Error {
        self.refusal(format!("has {} values in a row; it must have {allowed}", self.columns))
    }
}
