//! What the rows of a file are like.

use super::records::{Record, Records};
use super::vocabulary::{Kind, Vocabulary};
use crate::table::names::words;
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
    /// Yes and no, or grades.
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
    pub(super) value_columns: usize,
    pub(super) filled_columns: usize,
    /// Whether its rows have a space after each separator.
    pub(super) is_spaced: bool,
    /// The lines that the user wants left out, in order.
    excluded_lines: Vec<u32>,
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
            excluded_lines: excluded_lines(records, &columns, vocabulary)?,
            columns,
            typical,
        })
    }

    pub(super) fn has_one_column(&self) -> bool {
        self.filled_columns <= 1
    }

    /// Whether the user wants a record left out.
    pub(super) fn excludes(&self, record: &Record) -> bool {
        self.excluded_lines.binary_search(&record.line).is_ok()
    }

    pub(super) fn has_texts(&self) -> bool {
        self.columns.iter().any(Column::holds_texts)
    }

    /// Whether so many values are those of a row.
    pub(super) fn is_most(&self, values: usize) -> bool {
        2 * values > self.value_columns
    }

    /// The cells of a row, blank ones too.
    pub(super) fn width(&self) -> usize {
        self.middle_row().map_or(0, |row| row.width as usize)
    }

    /// The typical row whose width is the median.
    pub(super) fn middle_row(&self) -> Option<&'a Record> {
        self.typical.get(self.typical.len() / 2).copied()
    }
}

impl Column {
    pub(super) fn is_filled(&self) -> bool {
        !matches!(self, Self::Blanks)
    }

    pub(super) fn holds_texts(&self) -> bool {
        matches!(self, Self::Texts(_))
    }

    pub(super) fn holds_values(&self) -> bool {
        matches!(self, Self::Numbers { .. } | Self::Ratings)
    }
}

pub(super) fn is_year(cell: &str) -> bool {
    cell.len() == 4 && cell.parse().is_ok_and(|number: u32| (1900..=2100).contains(&number))
}

/// A line goes by any of its texts, since the column of the names is not yet known.
fn excluded_lines(
    records: &Records<'_>,
    columns: &[Column],
    vocabulary: &Vocabulary<'_>,
) -> Result<Vec<u32>> {
    let mut lines = Vec::new();
    if !vocabulary.excludes_any() {
        return Ok(lines);
    }
    for record in &records.list {
        // A note may start in any column. In a row that is mostly the name, which is looked up once.
        let first = Some(records.first_filled(record)).filter(|cell| !vocabulary.is_value(cell));
        let cells = records.fields(record).zip(columns);
        let texts = cells.filter(|(_, column)| column.holds_texts()).map(|(cell, _)| cell);
        let mut is_excluded = false;
        for text in first.into_iter().chain(texts.filter(|&text| Some(text) != first)) {
            is_excluded |= vocabulary.excludes(text)?;
        }
        if is_excluded {
            memory::push(&mut lines, record.line)?;
        }
    }
    Ok(lines)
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
    // A sentence may list more numbers than any row has.
    let with_values = rows.iter().filter(|(_, size)| size.values > 0);
    let spaced = with_values.clone().filter(|(record, _)| record.is_spaced).count();
    if spaced > 0 && 2 * spaced <= with_values.count() {
        rows.retain(|(record, _)| !record.is_spaced);
    }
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
