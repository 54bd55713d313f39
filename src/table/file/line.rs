//! How any line of a file compares with its rows.

use super::records::Record;
use super::shape::{Column, Shape};
use super::vocabulary::Kind;
use crate::table::punctuation::Separator;

/// One record, beside the rows.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) shape: &'a Shape<'a>,
    pub(super) record: &'a Record,
    /// Whether its cells start over the second column, as the headings that R writes do.
    pub(super) is_shifted: bool,
    /// What it has where the rows have values.
    pub(super) values: usize,
    pub(super) gaps: usize,
    pub(super) words: usize,
    /// The columns of the rows in which it has anything.
    pub(super) covered: usize,
}

impl<'a> Shape<'a> {
    pub(super) fn line(&'a self, record: &'a Record) -> Line<'a> {
        Line::new(self, record, false)
    }

    pub(super) fn shifted_line(&'a self, record: &'a Record) -> Line<'a> {
        Line::new(self, record, true)
    }
}

impl<'a> Line<'a> {
    fn new(shape: &'a Shape<'a>, record: &'a Record, is_shifted: bool) -> Self {
        let mut line = Self { shape, record, is_shifted, values: 0, gaps: 0, words: 0, covered: 0 };
        for (cell, column) in line.beside_columns() {
            line.covered += usize::from(!cell.is_empty() && column.is_filled());
            match (shape.vocabulary.kind(cell), column) {
                (Kind::Blank, _) | (_, Column::Texts(_) | Column::Blanks) => {}
                (Kind::Gap, _) => line.gaps += 1,
                // "5G" over bare numbers is a heading, and so is "n".
                (Kind::Number(own), Column::Numbers { have_unit: false, .. })
                    if !own.unit.is_empty() =>
                {
                    line.words += 1;
                }
                (Kind::Rating, Column::Numbers { .. }) | (Kind::Word, _) => line.words += 1,
                (Kind::Number(_) | Kind::Rating, _) => line.values += 1,
            }
        }
        line
    }

    /// Its cell in each column, up to the last that is not blank.
    pub(super) fn cells(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.is_shifted.then_some("").into_iter().chain(self.shape.records.fields(self.record))
    }

    pub(super) fn beside_columns(
        &self,
    ) -> impl Iterator<Item = (&'a str, Column)> + Clone + use<'a> {
        self.cells().zip(self.shape.columns.iter().copied())
    }

    pub(super) fn corner(&self) -> &'a str {
        self.cells().nth(self.shape.corner).unwrap_or("")
    }

    pub(super) fn typed(&self) -> &'a str {
        self.shape.records.typed(self.record)
    }

    /// Whether it has a value or a gap in most of the columns where the rows have.
    pub(super) fn is_like_row(&self) -> bool {
        self.values > 0 && self.shape.is_most(self.values + self.gaps)
    }

    /// Whether it has words over at least half of those.
    pub(super) fn is_worded(&self) -> bool {
        2 * self.words >= self.shape.value_columns
    }

    pub(super) fn has_no_data(&self) -> bool {
        self.values + self.gaps == 0
    }

    /// Whether it has a cell in every column of the rows, but perhaps in the corner.
    pub(super) fn is_complete(&self) -> bool {
        let lacks_corner = usize::from(self.corner().is_empty());
        self.covered > 0 && self.covered + lacks_corner >= self.shape.filled_columns
    }

    /// Whether it is one text, whose commas or spaces were not meant as separators.
    pub(super) fn is_sentence(&self) -> bool {
        if self.shape.records.separator != Separator::Space {
            return self.record.is_spaced && !self.shape.is_spaced;
        }
        let width = self.record.width as usize + usize::from(self.is_shifted);
        let has_commas = self.cells().any(|cell| cell.ends_with(','));
        // A line of numbers that is too short is a row with a gap.
        let is_too_short = width < self.shape.width() && self.words > 0;
        has_commas || is_too_short || width > self.shape.width()
    }

    pub(super) fn is_comment(&self) -> bool {
        self.typed().starts_with("# ")
    }

    /// Whether the user wants it left out.
    pub(super) fn is_excluded(&self) -> bool {
        let Shape { records, vocabulary, .. } = self.shape;
        let is_name = |(cell, column): (&str, Column)| {
            matches!(column, Column::Texts(_)) && vocabulary.excludes(cell)
        };
        let first = records.first_filled(self.record);
        let starts_with_name = vocabulary.excludes(first) && !vocabulary.is_value(first);
        starts_with_name || self.beside_columns().any(is_name)
    }
}
