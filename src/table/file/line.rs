//! How any line of a file compares with its rows.

use super::records::Record;
use super::shape::{Column, Shape};
use super::vocabulary::Kind;
use crate::table::names::words;
use crate::table::numeral::Numeral;
use crate::table::punctuation::Separator;

const COMMENT: &str = "# ";
/// A cell with more words than these is a sentence, however long the names are.
const MOST_WORDS_OF_NAME: usize = 2;

/// How the cells of a record fall into the columns.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    /// Each into its own.
    Plain,
    /// The first stands over the second column, as in the headings that R writes.
    Shifted,
    /// The first is only the "#" that numpy puts before its headings.
    AfterHash,
}

/// One record, beside the rows.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) shape: &'a Shape<'a>,
    pub(super) record: &'a Record,
    pub(super) start: Start,
    /// What it has where the rows have values.
    pub(super) values: usize,
    pub(super) gaps: usize,
    pub(super) words: usize,
    /// The columns of the rows in which it has anything.
    pub(super) covered: usize,
}

impl<'a> Shape<'a> {
    pub(super) fn line(&'a self, record: &'a Record) -> Line<'a> {
        // Where spaces part the cells, the "#" of a comment is one too many.
        let follows_hash = self.records.separator == Separator::Space
            && self.records.typed(record).starts_with(COMMENT)
            && record.width as usize == self.width() + 1;
        Line::new(self, record, if follows_hash { Start::AfterHash } else { Start::Plain })
    }
}

impl<'a> Line<'a> {
    fn new(shape: &'a Shape<'a>, record: &'a Record, start: Start) -> Self {
        let mut line = Self { shape, record, start, values: 0, gaps: 0, words: 0, covered: 0 };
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

    /// The same record as headings that R has written.
    pub(super) fn shifted(&self) -> Self {
        Self::new(self.shape, self.record, Start::Shifted)
    }

    /// Its cell in each column, up to the last that is not blank.
    pub(super) fn cells(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let lacking = (self.start == Start::Shifted).then_some("");
        let hashes = usize::from(self.start == Start::AfterHash);
        lacking.into_iter().chain(self.shape.records.fields(self.record).skip(hashes))
    }

    /// The columns that it has a cell for, blank ones too.
    pub(super) fn width(&self) -> usize {
        let fields = self.record.width as usize;
        match self.start {
            Start::Plain => fields,
            Start::Shifted => fields + 1,
            Start::AfterHash => fields - 1,
        }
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

    /// Whether it has as many numbers as a row, wherever they stand and whichever sign parts them.
    pub(super) fn has_numbers_of_row(&self) -> bool {
        let own = self.shape.records.separator;
        let unpadded = self.typed().trim_end_matches(own.sign());
        let numbers = |separator: Separator| {
            // A space after each sign shows a list in a sentence.
            let parts = unpadded.split(separator.sign()).filter(|part| !part.starts_with(' '));
            parts.filter(|part| Numeral::of(part.trim_matches('"')).is_some()).count()
        };
        // Spaces part the numbers of any sentence, so they count only where they part the cells.
        let mut separators =
            Separator::ALL.into_iter().filter(|&other| other == own || other != Separator::Space);
        separators.any(|separator| {
            let count = numbers(separator);
            count > 1 && self.shape.is_most(count)
        })
    }

    /// Whether it has nothing but what could be a name, whose measurements were never filled in.
    pub(super) fn is_lone_name(&self) -> bool {
        let Some(&Column::Texts(most_words)) = self.shape.columns.get(self.shape.corner) else {
            return false;
        };
        let name = self.corner();
        self.cells().filter(|cell| !cell.is_empty()).count() == 1
            && (1..=most_words.min(MOST_WORDS_OF_NAME)).contains(&words(name).count())
            && !name.contains([':', '='])
    }

    /// Whether it has such a name, and a blank cell for each measurement.
    pub(super) fn may_be_empty_row(&self) -> bool {
        self.is_lone_name() && self.spans_columns()
    }

    pub(super) fn spans_columns(&self) -> bool {
        self.width() >= self.shape.columns.len()
    }

    /// Whether it has words over at least half of the columns of values.
    pub(super) fn is_worded(&self) -> bool {
        2 * self.words >= self.shape.value_columns
    }

    pub(super) fn has_no_data(&self) -> bool {
        self.values + self.gaps == 0
    }

    /// The columns of the rows in which it has anything, or which are the corner and need nothing.
    pub(super) fn covered_with_corner(&self) -> usize {
        self.covered + usize::from(self.corner().is_empty())
    }

    pub(super) fn is_complete(&self) -> bool {
        self.covered > 0 && self.covered_with_corner() >= self.shape.filled_columns
    }

    /// Whether it is one text, whose commas or spaces were not meant as separators.
    pub(super) fn is_sentence(&self) -> bool {
        if self.shape.records.separator != Separator::Space {
            return self.record.is_spaced && !self.shape.is_spaced;
        }
        let width = self.width();
        let has_commas = self.cells().any(|cell| cell.ends_with(','));
        // A line of numbers that is too short is a row with a gap.
        let is_too_short = width < self.shape.width() && self.words > 0;
        has_commas || is_too_short || width > self.shape.width()
    }

    pub(super) fn is_comment(&self) -> bool {
        self.typed().starts_with(COMMENT)
    }

    pub(super) fn is_excluded(&self) -> bool {
        self.shape.excludes(self.record)
    }
}
