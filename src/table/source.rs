//! From a host's cells or a file to the numbers and names that were asked for.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::cells::Table;
use super::checks::{Context, Layout, Reader, Request};
use super::file::{self, FileOptions, MAX_FILE_BYTES};
use super::names::{Names, are_numbered, borrowed, cleaned, first_unfit, numbered};
use super::provenance::Provenance;
use super::spelling::{answer, heads_names, is_among, marks_gap};
use super::treatment::Treatment;
use super::values::{self, Criterion};
use crate::text::Quoted;
use crate::{Error, Result, Topic, Warning, memory};

/// A table that is yet to be read, with one alternative a row: a file, or cells in memory.
#[derive(Debug)]
pub struct Source<'a> {
    /// What messages call it.
    title: Cow<'a, str>,
    contents: Contents<'a>,
    /// The names of the rows, if they are given apart from the table.
    row_names: Option<&'a [&'a str]>,
}

#[derive(Debug)]
enum Contents<'a> {
    Cells(Table<'a>),
    File(Cow<'a, [u8]>, FileOptions),
    Matrix(Matrix),
}

/// A row of numbers for each alternative. They are finite, but for gaps that are yet to be filled.
#[derive(Debug)]
pub(super) struct Matrix {
    pub(super) alternatives: Option<Names>,
    pub(super) criteria: Names,
    pub(super) numbers: Arc<Vec<f64>>,
}

/// What was found in a source.
pub(crate) struct Found {
    pub(super) title: String,
    pub(super) matrix: Matrix,
    /// The row and the column of the source that each came from.
    rows: Vec<usize>,
    pub(super) columns: Vec<usize>,
    /// What was found out about each criterion.
    pub(super) details: Vec<Criterion>,
    /// The names of the rows that were left out: by the user, and for a gap.
    pub(super) excluded: Vec<String>,
    pub(super) dropped: Vec<String>,
    /// What was assumed of its file.
    pub(super) assumed: String,
}

/// What is looked for in a source.
#[derive(Clone, Copy, Default)]
pub(super) struct Wanted<'a> {
    pub(super) request: Request<'a>,
    pub(super) treatment: Treatment<'a>,
    /// The headings of a table that has none, if it has as many columns.
    pub(super) headings: &'a [&'a str],
}

impl<'a> Source<'a> {
    /// Cells in memory.
    pub fn cells(table: Table<'a>) -> Self {
        Self::new(table.name, Contents::Cells(table))
    }

    /// The contents of a delimited file, which messages call `name`.
    pub fn bytes(name: &'a str, bytes: &'a [u8], options: FileOptions) -> Self {
        Self::new(name, Contents::File(bytes.into(), options))
    }

    /// The delimited file at `path`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if it cannot be read.
    pub fn file(path: impl AsRef<Path>, options: FileOptions) -> Result<Self> {
        let title = path.as_ref().display().to_string();
        // One byte past the limit has the file refused, so no more is read.
        let most = MAX_FILE_BYTES as u64 + 1;
        let mut bytes = Vec::new();
        let outcome = File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes));
        if let Err(failure) = outcome {
            let allowed = format!("that of a file that can be read ({failure})");
            return Err(Error::argument("the path", Quoted(&title), &allowed));
        }
        Ok(Self::new(title, Contents::File(bytes.into(), options)))
    }

    pub(super) fn matrix(title: &'a str, matrix: Matrix) -> Self {
        Self::new(title, Contents::Matrix(matrix))
    }

    fn new(title: impl Into<Cow<'a, str>>, contents: Contents<'a>) -> Self {
        Self { title: title.into(), contents, row_names: None }
    }

    pub(crate) fn with_row_names(self, row_names: Option<&'a [&'a str]>) -> Self {
        Self { row_names, ..self }
    }

    /// Its title, or else `fallback`.
    pub(super) fn title_or<'t>(&'t self, fallback: &'t str) -> &'t str {
        if self.title.is_empty() { fallback } else { &self.title }
    }

    /// Its numbers, if it is one row without headings.
    pub(super) fn bare_row(&self) -> Option<&[f64]> {
        let Contents::Cells(table) = &self.contents else { return None };
        (table.rows == 1 && table.headings.is_empty()).then_some(table.numbers)
    }

    /// Finds the scores or measurements. Messages call it `role`, unless it has a title.
    pub(super) fn find(
        &self,
        role: &str,
        wanted: Wanted<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        let title = self.title_or(role);
        let mut of_cells =
            |table: &Table<'_>| self.find_in(table, table.plain_numbers()?, None, wanted, warnings);
        match &self.contents {
            Contents::Cells(table) => of_cells(&Table { name: title, ..*table }),
            Contents::Matrix(matrix) => matrix.with_cells(title, of_cells),
            Contents::File(bytes, options) => {
                let file = file::File { title, bytes, options: *options };
                let Wanted { request, treatment, .. } = &wanted;
                file.with_cells(request, treatment, warnings, |table, provenance, warnings| {
                    let numbers = memory::copy(table.numbers)?;
                    self.find_in(table, numbers, Some(provenance), wanted, warnings)
                })
            }
        }
    }

    /// `numbers` stand for those of the table.
    fn find_in(
        &self,
        table: &Table<'_>,
        mut numbers: Vec<f64>,
        file: Option<&Provenance<'_>>,
        wanted: Wanted<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        read_yes_and_no(table, &mut numbers);
        let mut table = Table { numbers: &numbers, ..*table };
        if table.headings.is_empty() && table.columns == wanted.headings.len() {
            table.headings = wanted.headings;
        }
        if let Some(names) = self.row_names {
            if names.len() != table.rows {
                let allowed = format!("{}, one for each row of {}", table.rows, table.title());
                return Err(Error::length("alternatives", names.len(), &allowed));
            }
            // Names that are given apart may repeat, and are then of no use to the checks.
            if first_unfit(0..names.len(), |row| names[row].trim())?.is_none() {
                table.row_names = names;
            }
        }

        let Wanted { request, treatment, .. } = wanted;
        let has_given_names = self.row_names.is_some();
        let mut reader =
            Reader::locate(table, Context { request, treatment, file, has_given_names })?;
        // These may explain an error that follows.
        let mut warn = |doubts: Vec<String>| {
            warnings.extend(doubts.into_iter().map(|doubt| Warning::new(Topic::Table, doubt)));
        };
        warn(std::mem::take(&mut reader.found.warnings));
        let values = values::read(&mut reader)?;
        reader.table.numbers = &values.numbers;
        reader.check()?;

        let Reader { table, found: layout, excluded, .. } = reader;
        let n = layout.columns.len();
        let cell = |cell: usize| table.number(layout.rows[cell / n], layout.columns[cell % n]);
        let matrix = Matrix {
            alternatives: self.alternatives(&table, &layout)?,
            criteria: criteria(&table, &layout, request.criteria)?,
            numbers: Arc::new(memory::collect((0..layout.rows.len() * n).map(cell))?),
        };
        warn(values.warnings);
        warn(layout.warnings);
        Ok(Found {
            title: table.title().to_owned(),
            matrix,
            rows: layout.rows,
            columns: layout.columns,
            details: values.criteria,
            excluded,
            dropped: values.dropped,
            assumed: file.map(|file| file.account(values.assumed)).unwrap_or_default(),
        })
    }

    /// Rows without names keep their numbers, where others between them were left out.
    fn alternatives(&self, table: &Table<'_>, layout: &Layout) -> Result<Option<Names>> {
        let rows = layout.rows.iter().copied();
        let names = if let Some(names) = self.row_names {
            cleaned(rows.map(|row| names[row]))
        } else if layout.name_column.is_some() || !table.row_names.is_empty() {
            cleaned(rows.map(|row| table.row_name(row, layout.name_column)))
        } else if layout.rows.len() < table.rows {
            cleaned(rows.map(|row| (row + 1).to_string()))
        } else {
            return Ok(None);
        };
        names.map(Some)
    }
}

impl Matrix {
    pub(super) fn rows(&self) -> usize {
        self.numbers.len() / self.criteria.len()
    }

    fn with_cells<T>(&self, title: &str, work: impl FnOnce(&Table<'_>) -> Result<T>) -> Result<T> {
        let row_names = self.alternatives.as_deref().map_or(&[][..], Vec::as_slice);
        let headings = if are_numbered(self.criteria.iter()) { &[] } else { &self.criteria[..] };
        work(&Table {
            name: title,
            rows: self.rows(),
            columns: self.criteria.len(),
            numbers: &self.numbers,
            texts: &[],
            row_names: &borrowed(row_names)?,
            headings: &borrowed(headings)?,
        })
    }
}

impl Found {
    pub(crate) fn criteria(&self) -> &[String] {
        &self.matrix.criteria
    }

    /// Runs `work` on its numbers and names as a table. An error keeps its place in the source.
    pub(super) fn with_cells<T>(&self, work: impl FnOnce(&Table<'_>) -> Result<T>) -> Result<T> {
        self.matrix.with_cells(&self.title, work).map_err(|error| {
            let (row, column) = error.place();
            error.at(row.map(|row| self.rows[row]), column.map(|column| self.columns[column]))
        })
    }
}

fn criteria(table: &Table<'_>, layout: &Layout, requested: &[&str]) -> Result<Names> {
    if !table.headings.is_empty() {
        cleaned(layout.columns.iter().map(|&column| table.heading(column)))
    } else if !requested.is_empty() {
        cleaned(requested.iter())
    } else {
        numbered(layout.columns.len())
    }
}

/// A column of nothing but yes and no counts 1 and 0, and so does not hold the names.
fn read_yes_and_no(table: &Table<'_>, numbers: &mut [f64]) {
    if table.texts.is_empty() {
        return;
    }
    for column in (0..table.columns).filter(|&column| holds_answers(table, column)) {
        for row in 0..table.rows {
            if let Some(is_yes) = answer(table.text(row, column)) {
                numbers[row * table.columns + column] = is_yes.into();
            }
        }
    }
}

fn holds_answers(table: &Table<'_>, column: usize) -> bool {
    let mut texts = (0..table.rows).map(|row| table.text(row, column));
    // Two options may well be called "Yes" and "No".
    let may_be_names = column == 0
        && table.rows <= 2
        && heads_names(table.heading(0))
        && !texts.clone().any(|text| is_among(text, &["true", "false"]));
    !may_be_names && texts.all(|text| answer(text).is_some() || marks_gap(text))
}
