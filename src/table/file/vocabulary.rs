//! What a cell of a file can be, by its text and by what the user has said of the table.

use crate::table::checks::Request;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::are_numbered;
use crate::table::numeral::Numeral;
use crate::table::spelling::{answer, marks_gap};
use crate::table::treatment::Treatment;
use crate::{Result, memory};

#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    Blank,
    /// A sign that there is no value, such as "n/a".
    Gap,
    Number(Numeral<'a>),
    /// Yes, no, or one of the user's grades.
    Rating,
    Word,
}

pub(super) struct Vocabulary<'a> {
    headings: NameIndex<'a>,
    /// The heading that is said to stand over the names, or "".
    pub(super) name_column: &'a str,
    /// In lower case and in order. Every cell is looked up here, which must not allocate.
    grades: Vec<String>,
    excluded: NameIndex<'a>,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(request: &Request<'a>, treatment: &Treatment<'a>) -> Result<Self> {
        let criteria = if are_numbered(request.criteria.iter()) { &[] } else { request.criteria };
        let headings = criteria.iter().copied().chain([request.name_column]);
        let grades = treatment.gradings.iter().flat_map(|grading| grading.grades.iter());
        let mut grades = memory::gather(grades.map(|grade| memory::string(lowered(grade))))?;
        grades.sort_unstable();
        Ok(Self {
            headings: NameIndex::new(headings.filter(|name| !name.is_empty()), Named::Headings)?,
            name_column: request.name_column,
            grades,
            excluded: NameIndex::new(treatment.exclude.iter().copied(), Named::Alternatives)?,
        })
    }

    pub(super) fn kind<'t>(&self, cell: &'t str) -> Kind<'t> {
        if cell.is_empty() {
            Kind::Blank
        } else if let Some(numeral) = Numeral::of(cell) {
            Kind::Number(numeral)
        } else if answer(cell).is_some() || self.is_grade(cell) {
            Kind::Rating
        } else if marks_gap(cell) {
            Kind::Gap
        } else {
            Kind::Word
        }
    }

    pub(super) fn is_value(&self, cell: &str) -> bool {
        matches!(self.kind(cell), Kind::Number(_) | Kind::Rating)
    }

    /// Whether the user has named a column so.
    pub(super) fn asks_for(&self, heading: &str) -> Result<bool> {
        Ok(self.headings.names().next().is_some() && self.headings.has(heading)?)
    }

    pub(super) fn excludes_any(&self) -> bool {
        self.excluded.names().next().is_some()
    }

    pub(super) fn excludes(&self, name: &str) -> Result<bool> {
        self.excluded.has(name)
    }

    fn is_grade(&self, cell: &str) -> bool {
        self.grades.binary_search_by(|grade| grade.chars().cmp(lowered(cell))).is_ok()
    }
}

fn lowered(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}
