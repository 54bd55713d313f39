//! The cells of an outline as a grid, with enough of their numbers to tell names from criteria.

use super::line::Line;
use super::outline::Outline;
use super::records::Record;
use super::shape::MAX_COLUMNS;
use super::subheadings::{self, Role};
use crate::table::cells::Table;
use crate::table::directions::Direction;
use crate::table::numeral::Numeral;
use crate::table::spelling::{heads_names, heads_remarks};
use crate::table::units::{are_same, is_currency};
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result, memory, progress};

/// The most rows times columns, which short lines under long headings could make far more than that.
const MAX_CELLS: usize = 1 << 24;

pub(super) struct Grid<'a> {
    columns: usize,
    texts: Vec<&'a str>,
    headings: Vec<&'a str>,
    /// The line that each row starts on.
    pub(super) lines: Vec<u32>,
    /// What the subheadings say of each column.
    pub(super) units: Vec<&'a str>,
    pub(super) directions: Vec<Option<(Direction, u32)>>,
    pub(super) assumed: Vec<String>,
}

impl<'a> Grid<'a> {
    pub(super) fn new(outline: &Outline<'a>) -> Result<Self> {
        let records = outline.shape.records;
        // A note that the user excludes is a row, so that its name is found like any other.
        let is_excluded = |record: &&'a Record| outline.shape.excludes(record);
        let rows = outline.rows.iter().chain(outline.notes.iter().filter(is_excluded));
        let top = outline.headings.map(|found| found.line.cells()).into_iter().flatten();
        let lengths = outline.rows.iter().map(|record| records.fields(record).len());
        let columns = lengths.fold(top.clone().count(), usize::max);
        check_size(outline.file, rows.clone().count(), columns)?;

        let texts = rows.clone().flat_map(|record| padded(records.fields(record), columns));
        let headings = padded(top, if outline.headings.is_some() { columns } else { 0 });
        let mut grid = Self {
            columns,
            texts: memory::gather(texts.map(Ok))?,
            headings: memory::gather(headings.map(Ok))?,
            lines: memory::gather(rows.map(|record| Ok(record.line)))?,
            units: memory::filled(columns, "")?,
            directions: memory::filled(columns, None)?,
            assumed: Vec::new(),
        };
        grid.take_subheadings(outline);
        grid.blank_remarks(outline)?;
        Ok(grid)
    }

    /// Its texts and headings, without any numbers yet.
    pub(super) fn table(&self) -> Table<'_> {
        let Self { columns, texts, headings, lines, .. } = self;
        Table { rows: lines.len(), columns: *columns, texts, headings, ..Table::default() }
    }

    fn take_subheadings(&mut self, outline: &Outline<'a>) {
        let Some(headings) = outline.headings else { return };
        let mut kinds = Vec::new();
        for line in outline.lines(outline.subheadings).filter(|line| line.words > 0) {
            let kind = self.take_subheading(&line, subheadings::role(&line, &headings.line));
            if !kinds.contains(&kind) {
                kinds.push(kind);
                self.assumed.push(format!("{kind} on line {}", line.record.line));
            }
        }
    }

    /// Tells what it held.
    fn take_subheading(&mut self, line: &Line<'a>, role: Role) -> &'static str {
        let cells =
            line.cells().take(self.columns).enumerate().filter(|(_, cell)| !cell.is_empty());
        if role == Role::MoreHeadings {
            cells.for_each(|(column, cell)| self.headings[column] = cell);
            return "more headings";
        }
        let directions = subheadings::directions(line, self.columns);
        for (column, cell) in cells {
            match directions[column] {
                Some(direction) => self.directions[column] = Some((direction, line.record.line)),
                None => self.units[column] = subheadings::unit(cell),
            }
        }
        if directions.iter().any(Option::is_some) { "directions" } else { "units" }
    }

    /// Empties the columns of remarks that nobody has asked for.
    fn blank_remarks(&mut self, outline: &Outline<'_>) -> Result<()> {
        let vocabulary = outline.shape.vocabulary;
        let mut blanked = Vec::new();
        for (column, heading) in self.headings.iter_mut().enumerate().skip(1) {
            if !heads_remarks(heading) || vocabulary.asks_for(heading)? {
                continue;
            }
            let mut texts = self.texts.iter().skip(column).step_by(self.columns);
            if !texts.any(|text| vocabulary.is_value(text)) {
                memory::push(&mut blanked, Quoted(heading).to_string())?;
                *heading = "";
                self.texts
                    .iter_mut()
                    .skip(column)
                    .step_by(self.columns)
                    .for_each(|text| *text = "");
            }
        }
        if !blanked.is_empty() {
            self.assumed.push(format!("remarks in {}", listed(blanked.iter(), ROOM_FOR_NAMES)));
        }
        Ok(())
    }
}

/// Some reading of each cell that is a number, and NaN for text. The right reading can only be chosen
/// once the criteria are known.
pub(super) fn first_numbers(table: &Table<'_>) -> Result<Vec<f64>> {
    let mut numbers = memory::filled(table.texts.len(), f64::NAN)?;
    let first =
        (0..table.columns).find(|&column| table.rows > 0 && !table.text(0, column).is_empty());
    for column in 0..table.columns {
        progress::checkpoint()?;
        let numeral = |row| Some((row, Numeral::of(table.text(row, column))?));
        let numerals = memory::gather((0..table.rows).filter_map(numeral).map(Ok))?;
        let Some((_, Numeral { unit, .. })) = numerals.first() else { continue };

        // "16 GB" and "32 GB" may well be names, and so may "1A" and "2B", or the id "1.100".
        let is_headed_as_names = heads_names(table.heading(column));
        let may_be_names = is_headed_as_names || first.is_none_or(|first| column <= first);
        let has_one_unit = numerals.iter().all(|(_, numeral)| are_same(numeral.unit, unit));
        let takes_unit = has_one_unit && (is_currency(unit) || !may_be_names);
        for (row, numeral) in &numerals {
            if (numeral.unit.is_empty() || takes_unit) && !(numeral.is_open() && is_headed_as_names)
            {
                numbers[row * table.columns + column] = numeral.any_value();
            }
        }
    }
    Ok(numbers)
}

fn padded<'a>(
    cells: impl Iterator<Item = &'a str>,
    columns: usize,
) -> impl Iterator<Item = &'a str> {
    cells.chain(std::iter::repeat("")).take(columns)
}

fn check_size(file: &str, rows: usize, columns: usize) -> Result<()> {
    if columns > MAX_COLUMNS || rows * columns > MAX_CELLS {
        return Err(Error::limit(format!(
            "{file} has {rows} rows and {columns} columns; a file may have at most {MAX_COLUMNS} \
             columns and {MAX_CELLS} cells"
        )));
    }
    Ok(())
}
