//! What the rows of a file are like, and how any line compares with them.

use super::records::{Record, Records};
use super::vocabulary::{Kind, Vocabulary};
use crate::table::names::words;
use crate::table::punctuation::Separator;
use crate::{Result, memory};

/// As in a spreadsheet.
pub(super) const MAX_COLUMNS: usize = 1 << 14;
/// The records among which typical rows are looked for.
pub(super) const SAMPLE: usize = 1000;

/// What a column holds in most of the typical rows.
#[derive(Clone, Copy)]
pub(super) enum Column {
    Numbers {
        have_unit: bool,
        are_years: bool,
    },
    Ratings,
    /// With the most words that one has.
    Texts(usize),
    Blanks,
}

pub(super) struct Shape<'a> {
    pub(super) records: &'a Records<'a>,
    pub(super) vocabulary: &'a Vocabulary<'a>,
    /// The rows that it was taken from.
    pub(super) typical: Vec<&'a Record>,
    /// Up to the last that is not blank.
    pub(super) columns: Vec<Column>,
    /// The first that is not blank. It mostly holds the names, and needs no heading.
    pub(super) corner: usize,
    /// How many hold numbers or ratings, and how many are not blank.
    value_columns: usize,
    filled_columns: usize,
    /// Whether its rows have a space after each separator.
    is_spaced: bool,
}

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
    pub(super) fn new(records: &'a Records<'a>, vocabulary: &'a Vocabulary<'a>) -> Result<Self> {
        let typical = typical_rows(records, vocabulary)?;
        let mut votes: Vec<Votes> = Vec::new();
        for record in &typical {
            // More columns than these are refused for their number.
            for (column, cell) in records.fields(record).enumerate().take(MAX_COLUMNS + 1) {
                if column == votes.len() {
                    memory::push(&mut votes, Votes::default())?;
                }
                votes[column].add(vocabulary.kind(cell), cell);
            }
        }
        let mut columns = memory::collect(votes.iter().map(|votes| votes.column(typical.len())))?;
        columns.truncate(columns.iter().rposition(Column::is_filled).map_or(0, |last| last + 1));
        Ok(Self {
            records,
            vocabulary,
            corner: columns.iter().position(Column::is_filled).unwrap_or(0),
            value_columns: columns.iter().filter(|column| column.holds_values()).count(),
            filled_columns: columns.iter().filter(|column| column.is_filled()).count(),
            is_spaced: 2 * typical.iter().filter(|row| row.is_spaced).count() >= typical.len(),
            columns,
            typical,
        })
    }

    pub(super) fn line(&'a self, record: &'a Record) -> Line<'a> {
        Line::new(self, record, false)
    }

    pub(super) fn shifted_line(&'a self, record: &'a Record) -> Line<'a> {
        Line::new(self, record, true)
    }

    pub(super) fn has_one_column(&self) -> bool {
        self.filled_columns <= 1
    }

    /// Whether so many values are those of a row.
    pub(super) fn is_most(&self, values: usize) -> bool {
        2 * values > self.value_columns
    }

    /// The cells of a row, blank ones too.
    pub(super) fn width(&self) -> usize {
        self.typical.get(self.typical.len() / 2).map_or(0, |row| row.width as usize)
    }
}

impl Column {
    fn is_filled(&self) -> bool {
        !matches!(self, Self::Blanks)
    }

    pub(super) fn holds_values(&self) -> bool {
        matches!(self, Self::Numbers { .. } | Self::Ratings)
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
        has_commas || width > self.shape.width() || width < self.shape.width() && self.words > 0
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
        vocabulary.excludes(first) && !vocabulary.is_value(first)
            || self.beside_columns().any(is_name)
    }
}

pub(super) fn is_year(cell: &str) -> bool {
    cell.len() == 4 && cell.parse().is_ok_and(|number: u32| (1900..=2100).contains(&number))
}

/// What the typical rows have in one column.
#[derive(Default)]
struct Votes {
    numbers: usize,
    ratings: usize,
    gaps: usize,
    texts: usize,
    with_units: usize,
    years: usize,
    most_words: usize,
}

impl Votes {
    fn add(&mut self, kind: Kind<'_>, cell: &str) {
        match kind {
            Kind::Blank => {}
            Kind::Gap => self.gaps += 1,
            Kind::Rating => self.ratings += 1,
            Kind::Number(numeral) => {
                self.numbers += 1;
                self.with_units += usize::from(!numeral.unit.is_empty());
                self.years += usize::from(is_year(cell));
            }
            Kind::Word => {
                self.texts += 1;
                self.most_words = self.most_words.max(words(cell).count());
            }
        }
    }

    fn column(&self, rows: usize) -> Column {
        let values = self.numbers + self.ratings;
        if 2 * (values + self.gaps + self.texts) <= rows {
            return Column::Blanks;
        }
        let is_most = |count: usize| 2 * count > self.numbers;
        if values == 0 || values < self.texts {
            Column::Texts(self.most_words)
        } else if self.numbers < self.ratings {
            Column::Ratings
        } else {
            Column::Numbers { have_unit: is_most(self.with_units), are_years: is_most(self.years) }
        }
    }
}

/// How much a record holds.
#[derive(Clone, Copy)]
struct Size {
    values: usize,
    cells: usize,
}

/// The records that have many values and about one number of cells, from the narrowest.
fn typical_rows<'a>(
    records: &'a Records<'a>,
    vocabulary: &Vocabulary<'_>,
) -> Result<Vec<&'a Record>> {
    let size = |record| Size {
        values: records.fields(record).filter(|cell| vocabulary.is_value(cell)).count(),
        cells: records.fields(record).filter(|cell| !cell.is_empty()).count(),
    };
    let mut rows =
        memory::collect(records.list.iter().take(SAMPLE).map(|record| (record, size(record))))?;
    let most_values = rows.iter().map(|(_, size)| size.values).max().unwrap_or(0);
    rows.retain(|(_, size)| 2 * size.values >= most_values);

    // A title may have many lines with a date, and a note many cells. Only rows have much of both.
    let weight = |size: Size| (size.values as f64).powi(2).max(1.0) * size.cells as f64;
    let fits = |size: Size, cells: usize| (cells - cells / 4..=cells).contains(&size.cells);
    let weight_of_all = |cells: usize| {
        rows.iter()
            .filter(|&&(_, size)| fits(size, cells))
            .map(|&(_, size)| weight(size))
            .sum::<f64>()
    };
    let mut counts = memory::collect(rows.iter().map(|(_, size)| size.cells))?;
    counts.sort_unstable();
    counts.dedup();
    let heaviest = counts
        .into_iter()
        .max_by(|&one, &other| weight_of_all(one).total_cmp(&weight_of_all(other)));

    rows.retain(|&(_, size)| fits(size, heaviest.unwrap_or(0)));
    rows.sort_by_key(|(record, _)| record.width);
    memory::collect(rows.into_iter().map(|(record, _)| record))
}
