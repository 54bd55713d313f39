//! Leaves out the rows and columns that hold nothing.

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::numeral::parse;
use crate::table::spelling::is_made_up;
use crate::table::treatment::Missing;
use crate::text::Quoted;
use crate::{Result, memory};

/// More than a quotation has room for.
const MOST_CELLS_QUOTED: usize = 64;

impl Reader<'_> {
    pub(super) fn leave_out_blank_rows(&mut self) -> Result<()> {
        self.found.rows = those_or_all(self.table.rows, |row| !self.is_blank_row(row))?;
        Ok(())
    }

    /// A row of gaps is dropped or filled like any other, once the user has said which.
    pub(super) fn take_back_rows_of_gaps(&mut self) -> Result<()> {
        if self.treatment.missing == Missing::Error {
            return Ok(());
        }
        let rows = self.found.rows.iter().copied().chain(self.rows_of_gaps());
        self.found.rows = memory::gather(rows.map(Ok))?;
        self.found.rows.sort_unstable();
        self.found.rows.dedup();
        Ok(())
    }

    /// A host has no other way to hold a blank row, so only a file raises this doubt.
    pub(super) fn doubt_of_rows_of_gaps(&self) -> Option<String> {
        if self.treatment.missing != Missing::Error || self.treatment.is_inherited {
            return None;
        }
        let (table, file) = (self.table, self.file?);
        let row = self.rows_of_gaps().next()?;
        let columns = (0..table.columns).take(MOST_CELLS_QUOTED);
        let texts: Vec<_> = columns.map(|column| table.text(row, column)).collect();
        Some(format!(
            "line {} of {}, {}, has nothing but gaps, and was passed over. To say what becomes of \
             such a row, give the argument missing",
            file.lines[row],
            table.title(),
            Quoted(&texts.join(file.separator.text()))
        ))
    }

    /// Where no row has a name, one of nothing but NA may be an alternative that lacks all its values.
    fn rows_of_gaps(&self) -> impl Iterator<Item = usize> {
        let table = self.table;
        let has_names = self.found.name_column.is_some() || self.has_real_row_names();
        let has_text =
            move |row| (0..table.columns).any(|column| !table.text(row, column).is_empty());
        (0..table.rows).filter(move |&row| !has_names && self.is_blank_row(row) && has_text(row))
    }

    fn is_blank_row(&self, row: usize) -> bool {
        let mut cells = (0..self.table.columns).map(|column| self.table.cell(row, column));
        !self.has_real_row_name(row) && cells.all(|cell| cell == Cell::Blank)
    }

    pub(super) fn leave_out_blank_columns(&mut self) -> Result<()> {
        let are_all_needed = !self.by_name && self.table.columns == self.request.criteria.len();
        self.found.columns = those_or_all(self.table.columns, |column| {
            are_all_needed
                || self.is_requested(column)
                || self.cells(column).any(|cell| cell != Cell::Blank)
        })?;
        self.found.warnings.extend(self.doubt_of_empty_column());
        Ok(())
    }

    /// A number is only what is left of the row's place in a larger table.
    pub(super) fn has_real_row_name(&self, row: usize) -> bool {
        self.table.row_names.get(row).is_some_and(|name| !name.is_empty() && parse(name).is_none())
    }

    /// A heading over nothing may be a criterion that has lost its values.
    fn doubt_of_empty_column(&self) -> Option<String> {
        if self.by_name {
            return None;
        }
        let table = self.table;
        let mut left_out =
            (0..table.columns).filter(|column| self.found.columns.binary_search(column).is_err());
        let column = left_out.find(|&column| !is_made_up(table.heading(column)))?;
        Some(format!(
            "column {} of {} is empty, and was left out. Fill it in, or remove it",
            table.column_label(column),
            table.title()
        ))
    }
}

/// The indices to `keep`. If that is none, all stay, so that an error can name a cell.
fn those_or_all(count: usize, keep: impl Fn(usize) -> bool) -> Result<Vec<usize>> {
    let mut indices = memory::collect(0..count)?;
    if (0..count).any(&keep) {
        indices.retain(|&index| keep(index));
    }
    Ok(indices)
}
