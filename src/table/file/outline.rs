//! Where the table stands in a file: below any title, and above any notes.

use super::numbers::Typed;
use super::records::{Record, Records};
use crate::table::cells::Table;
use crate::table::matching::NameIndex;
use crate::table::punctuation::Separator;
use crate::table::spelling::{Spelling, heads_names, is_among};
use crate::text::Quoted;
use crate::{Error, Result, Topic, memory};

const DIRECTIONS: &[&str] = &[
    "min", "max", "minimize", "maximize", "minimise", "maximise", "cost", "benefit", "+", "low",
    "high", "lower", "higher", "up", "down", "↑", "↓",
];
/// The records among which a typical row is looked for.
const SAMPLE: usize = 1000;
/// The most letters in a cell of a line of units.
const LONGEST_UNIT: usize = 16;

pub(super) struct Outline<'a> {
    pub(super) header: Option<Record>,
    pub(super) rows: &'a [Record],
    pub(super) columns: usize,
    pub(super) assumed: Vec<String>,
}

impl<'a> Outline<'a> {
    /// `has_header` is what the user says. A heading that is `asked_for` shows that there is one.
    pub(super) fn new(
        file: &Table<'_>,
        records: &'a Records,
        separator: Separator,
        has_header: Option<bool>,
        asked_for: &NameIndex<'_>,
    ) -> Result<Self> {
        let lines = Lines::new(file, records)?;
        lines.check_quotes(separator)?;
        let all = &records.list[..];
        let mut start = all.iter().position(|record| lines.is_of_table(record)).unwrap_or(0);
        let has_header = match has_header {
            Some(has_header) => has_header,
            None => lines.require_headings(&all[start], asked_for).map(|()| true)?,
        };
        if has_header {
            // A line that is as wide as the table is still a title, if headings follow it.
            start += all[start + 1..].iter().take_while(|next| lines.starts_afresh(next)).count();
        } else {
            lines.check_above_first_row(start)?;
        }

        let mut outline =
            Self { header: None, rows: &all[start..], columns: 0, assumed: Vec::new() };
        if start > 0 {
            outline.assumed.push(format!("a title above line {}", all[start].line));
        }
        if has_header {
            outline.header = outline.rows.split_off_first().copied();
            outline.pass_over_units(&lines);
        } else {
            outline.assumed.push("no headings".into());
        }
        outline.pass_over_notes(&lines);
        outline.columns = outline.count_columns(&lines)?;
        Ok(outline)
    }

    /// An error about a row, with the line of the file as its place.
    pub(super) fn with_line(&self, error: Error) -> Error {
        let (Some(row), column) = error.place() else { return error };
        error.at(self.rows[row].line as usize - 1, column)
    }

    fn pass_over_units(&mut self, lines: &Lines<'_>) {
        if self.rows.len() > 1 && lines.holds_units(&self.rows[0]) {
            self.assumed.push(format!("units on line {}", self.rows[0].line));
            self.rows = &self.rows[1..];
        }
    }

    /// Notes have one cell a line, and are set off from the table. A name alone might be an
    /// alternative.
    fn pass_over_notes(&mut self, lines: &Lines<'_>) {
        let (records, rows) = (lines.records, self.rows);
        if records.filled(lines.typical) <= 1 {
            return;
        }
        let is_one_text = |record| records.filled(record) == 1 && records.numbers(record) == 0;
        let last_texts = rows.iter().rev().take_while(|&record| is_one_text(record)).count();
        let is_set_off = |record: &Record| {
            record.follows_blank
                || lines.is_comment(record)
                || records.first_filled(record) == "```"
        };
        let earliest = (rows.len() - last_texts).max(1);
        if let Some(row) = (earliest..rows.len()).find(|&row| is_set_off(&rows[row])) {
            self.assumed.push(format!("notes from line {} on", rows[row].line));
            self.rows = &rows[..row];
        }
    }

    /// Refuses a row that is wider than the table.
    fn count_columns(&self, lines: &Lines<'_>) -> Result<usize> {
        let length = |record| lines.records.fields(record).len();
        let width = self.header.as_ref().unwrap_or(lines.typical).width as usize;
        if let Some(long) = self.rows.iter().find(|&record| length(record) > width) {
            let fault = format!(
                "has {} cells, where the table has {width} columns. Put quotes around a cell that \
                 holds the separator, or give the argument separator",
                length(long)
            );
            return Err(lines.refusal(long, &fault));
        }
        Ok(self.rows.iter().chain(&self.header).map(length).max().unwrap_or(0))
    }
}

/// The records of a file. Each is judged by how it compares with a typical row.
struct Lines<'a> {
    title: &'a str,
    records: &'a Records,
    typical: &'a Record,
}

impl<'a> Lines<'a> {
    fn new(file: &Table<'a>, records: &'a Records) -> Result<Self> {
        match typical_row(records)? {
            Some(typical) => Ok(Self { title: file.title(), records, typical }),
            None => Err(file.refusal("is empty; it must hold a table".into())),
        }
    }

    /// Each field of a record, and the field of the typical row in its column.
    fn beside_typical(&self, record: &Record) -> impl Iterator<Item = (&'a str, &'a str)> + Clone {
        self.records.fields(record).zip(self.records.fields(self.typical))
    }

    fn is_comment(&self, record: &Record) -> bool {
        self.records.fields(record).next().is_some_and(|first| first.starts_with("# "))
    }

    /// Whether it has a cell wherever the typical row has one, but perhaps in the corner.
    fn is_of_table(&self, record: &Record) -> bool {
        let padded = self.records.fields(record).chain(std::iter::repeat(""));
        let pairs = padded.zip(self.records.fields(self.typical));
        let mut cells = pairs.filter(|(_, typical)| !typical.is_empty()).map(|(own, _)| own);
        let has_corner = cells.next().is_some_and(|corner| !corner.is_empty());
        let has_others = cells.clone().next().is_some();
        (has_corner || has_others) && cells.all(|cell| !cell.is_empty()) && !self.is_comment(record)
    }

    /// Whether it holds headings, and follows a blank line.
    fn starts_afresh(&self, record: &Record) -> bool {
        record.follows_blank
            && self.is_of_table(record)
            && self.records.numbers(record) == 0
            && self.records.numbers(self.typical) > 0
    }

    /// Whether it has no name, and short words or nothing over the numbers. Directions are no units.
    fn holds_units(&self, record: &Record) -> bool {
        let is_unit =
            |cell: &str| cell.chars().count() <= LONGEST_UNIT && !is_among(cell, DIRECTIONS);
        let is_no_name = |cell: &str| {
            cell.is_empty()
                || cell.starts_with(['(', '['])
                || is_among(cell, &["unit", "units", "-"])
        };
        let fits = |(own, typical): (&str, &str)| match Typed::of(typical) {
            Some(_) => is_unit(own),
            None => is_no_name(own),
        };
        let rows_have_names =
            self.records.numbers(self.typical) < self.records.filled(self.typical);
        rows_have_names
            && self.records.numbers(record) == 0
            && self.beside_typical(record).all(fits)
    }

    /// Refuses a `first` line that is not plainly headings. Its numbers may be years or an alternative.
    fn require_headings(&self, first: &Record, asked_for: &NameIndex<'_>) -> Result<()> {
        let (mut headings, mut numeric_columns) = (0, 0);
        for (own, typical) in self.beside_typical(first) {
            if let Some(typical) = Typed::of(typical) {
                numeric_columns += 1;
                headings += usize::from(is_heading(own, typical.unit));
            }
        }
        let corner = self.beside_typical(first).find(|(_, typical)| !typical.is_empty());
        let heads_its_column =
            corner.is_some_and(|(own, _)| own.is_empty() || heads_names(own) && !own.contains(' '));
        if 2 * headings >= numeric_columns || heads_its_column {
            return Ok(());
        }
        for field in self.records.fields(first) {
            if asked_for.has(field)? {
                return Ok(());
            }
        }
        let fault = format!(
            "starts with {} and has numbers, so it may hold headings or an alternative. Give the \
             argument header, as true for headings and false if there are none",
            Quoted(self.records.first_filled(first))
        );
        Err(self.refusal(first, &fault))
    }

    /// Without headings, a line with numbers just above the first row is an alternative, and no title.
    fn check_above_first_row(&self, start: usize) -> Result<()> {
        let all = &self.records.list;
        let Some(above) = all[..start].last() else { return Ok(()) };
        if all[start].follows_blank || self.records.numbers(above) == 0 {
            return Ok(());
        }
        let fault = "lacks cells that the lines below it have. Fill them in, or remove it";
        Err(self.refusal(above, fault))
    }

    /// A quote that is not closed swallows the lines after it, and their alternatives.
    fn check_quotes(&self, separator: Separator) -> Result<()> {
        let width = self.typical.width.max(2) as usize;
        let holds_a_row =
            |field: &str| field.contains('\n') && field.split(separator.sign()).count() >= width;
        let mut records = self.records.list.iter();
        let Some(record) = records.find(|record| self.records.fields(record).any(holds_a_row))
        else {
            return Ok(());
        };
        let fault = "opens a quote that takes in the lines after it. Close it, or remove it";
        Err(self.refusal(record, fault))
    }

    fn refusal(&self, record: &Record, fault: &str) -> Error {
        Error::invalid(format!("line {} of {} {fault}", record.line, self.title))
            .about(Topic::Table)
            .at(record.line as usize - 1, None)
    }
}

/// Whether a cell over numbers of this `unit` is no such number itself, nor a missing one.
fn is_heading(cell: &str, unit: &str) -> bool {
    match Typed::of(cell) {
        Some(typed) => !typed.unit.is_empty() && typed.unit != unit,
        None => Spelling::of_text(cell) != Spelling::Missing,
    }
}

/// Of the records with about the most numbers and cells, the middle one. A title has a date at most,
/// and a line with a stray separator has more than the others.
fn typical_row(records: &Records) -> Result<Option<&Record>> {
    let sample = records.list.iter().take(SAMPLE);
    let mut candidates = memory::collect(sample.map(|record| (records.numbers(record), record)))?;
    candidates.sort_by_key(|&(numbers, record)| (numbers, records.filled(record)));

    let most_numbers = candidates.last().map_or(0, |&(numbers, _)| numbers);
    candidates.retain(|&(numbers, _)| numbers >= most_numbers - most_numbers / 3);
    let most_cells = candidates.iter().map(|(_, record)| records.filled(record)).max().unwrap_or(0);
    candidates.retain(|(_, record)| records.filled(record) >= most_cells - most_cells / 4);

    let middle = candidates.len().saturating_sub(1) / 2;
    Ok(candidates.get(middle).map(|&(_, record)| record))
}
