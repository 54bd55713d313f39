//! From a host's cells or a file to the numbers and names that were asked for.

use super::arguments::{Argument, Arguments, Value, wrong_length};
use super::cells::Table;
use super::file;
use super::levels::Level;
use super::names::{Names, are_numbered, cleaned, numbered};
use super::reader::Request;
use super::spelling::{heads_names, is_among};
use crate::{Result, Topic, Warning, memory};

/// The words for no and yes, as spreadsheets and people write them.
pub(super) const NO: &[&str] =
    &["false", "no", "n", "falsch", "nein", "faux", "non", "falso", "nee", "onwaar"];
pub(super) const YES: &[&str] =
    &["true", "yes", "y", "wahr", "ja", "vrai", "oui", "vero", "verdadero", "si", "sí", "waar"];

/// The alternatives and criteria of a table, and their numbers.
pub(super) struct Found {
    /// What messages call it.
    pub(super) title: String,
    pub(super) alternatives: Option<Names>,
    pub(super) criteria: Names,
    pub(super) numbers: Vec<f64>,
    /// The row and the column of the source that each came from.
    pub(super) rows: Vec<usize>,
    pub(super) columns: Vec<usize>,
    pub(super) assumed: String,
}

/// What goes with a source, beside its arguments.
#[derive(Clone, Copy, Default)]
pub(super) struct Wanted<'a> {
    pub(super) request: Request<'a>,
    /// The headings of a table that has none, if it has as many columns.
    pub(super) headings: &'a [&'a str],
}

impl Found {
    pub(super) fn new(
        source: &Argument<'_>,
        arguments: &Arguments<'_>,
        wanted: Wanted<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let title =
            |own| [own, source.label, source.name].into_iter().find(|name| !name.is_empty());
        match source.value {
            Value::Table(table) => {
                let table = Table { name: title(table.name).unwrap_or(""), ..*table };
                Self::of_cells(&table, table.plain_numbers()?, None, arguments, wanted, warnings)
            }
            Value::File(bytes) => {
                let title = title("").unwrap_or("");
                file::with_cells(title, bytes, arguments, &wanted.request, |table, assumed| {
                    let numbers = memory::copy(table.numbers)?;
                    Self::of_cells(table, numbers, Some(assumed), arguments, wanted, warnings)
                })
            }
            Value::Scores(plain) if plain.levels.is_none() => {
                let has_headings = !are_numbered(plain.criteria.iter());
                let table = Table {
                    name: title("").unwrap_or(""),
                    rows: plain.alternatives.len(),
                    columns: plain.criteria.len(),
                    numbers: &plain.values,
                    texts: &[],
                    row_names: &borrowed(plain.has_names.then_some(&plain.alternatives))?,
                    headings: &borrowed(has_headings.then_some(&plain.criteria))?,
                };
                Self::new(&Argument::new(source.name, &table), arguments, wanted, warnings)
            }
            _ => Err(source.refusal("a plain table or a file, with one alternative a row")),
        }
    }

    fn of_cells(
        table: &Table<'_>,
        mut numbers: Vec<f64>,
        assumed: Option<String>,
        arguments: &Arguments<'_>,
        Wanted { request, headings }: Wanted<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        read_yes_and_no(table, &mut numbers);
        let mut table = Table { numbers: &numbers, ..*table };
        if table.headings.is_empty() && table.columns == headings.len() {
            table.headings = headings;
        }
        // Names that are given apart may repeat, and are then of no use to messages.
        let names = arguments.texts("names")?;
        if arguments.has("names") && names.len() != table.rows {
            let allowed = format!("{}, one for each row of {}", table.rows, table.title());
            return Err(wrong_length("alternatives", names.len(), &allowed));
        }
        let mut sorted = memory::collect(names.iter().map(|name| name.trim()))?;
        sorted.sort_unstable();
        if sorted.first().is_some_and(|name| !name.is_empty()) && sorted.is_sorted_by(|a, b| a < b)
        {
            table.row_names = &names;
        }

        let layout = table.layout(&request, assumed.is_some())?;
        warnings.extend(layout.warnings.into_iter().map(|text| Warning::new(Topic::Table, text)));
        let (rows, columns, n) = (layout.rows.iter(), &layout.columns, layout.columns.len());
        let alternatives = if !names.is_empty() {
            Some(cleaned(rows.map(|&row| names[row]))?)
        } else if layout.name_column.is_some() || !table.row_names.is_empty() {
            Some(cleaned(rows.map(|&row| table.row_name(row, layout.name_column)))?)
        } else if layout.rows.len() < table.rows {
            Some(cleaned(rows.map(|row| (row + 1).to_string()))?)
        } else {
            None
        };
        let criteria = match (table.headings, request.criteria) {
            ([], []) => numbered(n)?,
            ([], given) => cleaned(given.iter())?,
            _ => cleaned(columns.iter().map(|&column| table.heading(column)))?,
        };
        let cell = |cell: usize| table.number(layout.rows[cell / n], columns[cell % n]);
        Ok(Self {
            title: table.title().to_owned(),
            alternatives,
            criteria,
            numbers: memory::collect((0..layout.rows.len() * n).map(cell))?,
            rows: layout.rows,
            columns: layout.columns,
            assumed: assumed.unwrap_or_default(),
        })
    }

    /// Runs `work` on its numbers and names as a table. An error keeps its place in the source.
    pub(super) fn as_table<T>(&self, work: impl FnOnce(&Table<'_>) -> Result<T>) -> Result<T> {
        let has_headings = !are_numbered(self.criteria.iter());
        let table = Table {
            name: &self.title,
            rows: self.rows.len(),
            columns: self.columns.len(),
            numbers: &self.numbers,
            texts: &[],
            row_names: &borrowed(self.alternatives.as_ref())?,
            headings: &borrowed(has_headings.then_some(&self.criteria))?,
        };
        work(&table).map_err(|error| {
            let (row, column) = error.place();
            error.at(row.map(|row| self.rows[row]), column.map(|column| self.columns[column]))
        })
    }

    /// Its numbers as scores, if they are measurements on these levels.
    pub(super) fn scores_on(&self, levels: Option<&[Level]>, uncertain: bool) -> Result<Vec<f64>> {
        match levels.filter(|_| !self.numbers.is_empty()) {
            Some(levels) => self.as_table(|table| table.scores_on(levels, uncertain)),
            None => memory::copy(&self.numbers),
        }
    }
}

fn borrowed(names: Option<&Names>) -> Result<Vec<&str>> {
    memory::gather(names.into_iter().flat_map(|all| all.iter()).map(|name| Ok(name.as_str())))
}

/// A column of nothing but yes and no counts 1 and 0, unless its two rows may be so named.
fn read_yes_and_no(table: &Table<'_>, numbers: &mut [f64]) {
    for column in 0..if table.texts.is_empty() { 0 } else { table.columns } {
        let texts = (0..table.rows).map(|row| table.text(row, column));
        let is_answer = |text: &str| is_among(text, YES) || is_among(text, NO);
        let may_be_names = column == 0
            && table.rows <= 2
            && !texts.clone().any(|text| is_among(text, &["true", "false"]))
            && heads_names(table.heading(0));
        if !may_be_names
            && texts.clone().all(|text| is_answer(text) || ["", "NA", "missing"].contains(&text))
        {
            for (row, text) in texts.enumerate().filter(|(_, text)| is_answer(text)) {
                numbers[row * table.columns + column] = is_among(text, YES).into();
            }
        }
    }
}
