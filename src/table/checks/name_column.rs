//! Finds the column that names the alternatives.

use super::first_column::First;
use super::reader::Reader;
use crate::Result;
use crate::table::cells::Cell;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{are_numbered, first_unfit};
use crate::table::spelling::{
    Spelling, answer, heads_names, heads_remarks, is_gap, is_usual_grade,
};
use crate::text::Quoted;

impl Reader<'_> {
    pub(super) fn find_name_column(&mut self) -> Result<()> {
        let chosen = self.chosen_name_column()?;
        while self.found.columns.len() > 1
            && Some(self.found.columns[0]) != chosen
            && self.starts_with_row_numbers()?
        {
            self.found.columns.remove(0);
        }
        self.found.name_column =
            if chosen.is_some() { chosen } else { self.likeliest_name_column()? };
        self.found.columns.retain(|&column| Some(column) != self.found.name_column);
        Ok(())
    }

    fn likeliest_name_column(&mut self) -> Result<Option<usize>> {
        let Some(&first) = self.found.columns.first() else { return Ok(None) };
        if let Some(column) = self.column_of_known_names()? {
            return Ok(Some(column));
        }
        let verdict = self.starts_with_names(first)?;
        if matches!(verdict, First::Yes) {
            self.found.warnings.extend(self.doubt_beside_row_names(first));
            return Ok(Some(first));
        }
        if let Some(column) = self.column_headed_as_names() {
            return Ok(Some(column));
        }
        if let Some(column) = self.only_column_of_text()? {
            return Ok(Some(column));
        }
        let First::Perhaps(doubt) = verdict else {
            self.found.warnings.extend(self.doubt_of_first_criterion(first)?);
            return Ok(None);
        };
        self.found.warnings.extend(doubt);
        Ok(Some(first))
    }

    /// The column that the request names, if it names one.
    fn chosen_name_column(&self) -> Result<Option<usize>> {
        let (table, heading) = (self.table, self.request.name_column);
        if heading.is_empty() {
            return Ok(None);
        }
        let headings = NameIndex::new(table.headings.iter().copied(), Named::Criteria)?;
        match headings.place(heading)? {
            Some(column) => Ok(Some(column)),
            None => {
                let fault = format!("has no column {} to name the alternatives", Quoted(heading));
                Err(self.refusal_of_headings(fault))
            }
        }
    }

    /// In a table that goes with another, the column that has the first alternative of that one.
    fn column_of_known_names(&self) -> Result<Option<usize>> {
        let known = self.request.alternatives;
        if !self.by_name || are_numbered(known.iter()) {
            return Ok(None);
        }
        let first = NameIndex::new([known[0]].into_iter(), Named::Alternatives)?;
        for &column in self.found.columns.iter().filter(|&&column| !self.is_requested(column)) {
            for &row in &self.found.rows {
                if first.has(&self.table.row_name(row, Some(column)))? {
                    return Ok(Some(column));
                }
            }
        }
        Ok(None)
    }

    fn column_headed_as_names(&self) -> Option<usize> {
        self.found.columns.iter().copied().find(|&column| {
            let mut spellings = self.cells(column).map(Spelling::of);
            heads_names(self.table.heading(column))
                && self.is_free(column)
                && spellings.all(|spelling| spelling == Spelling::Word)
        })
    }

    /// The one column of text, wherever it stands, if it tells the rows apart and nothing else does.
    fn only_column_of_text(&self) -> Result<Option<usize>> {
        let is_text = |&column: &usize| self.is_free(column) && self.is_mostly_words(column);
        let mut columns = self.found.columns.iter().copied().filter(is_text);
        let (Some(column), None) = (columns.next(), columns.next()) else { return Ok(None) };
        let can_name = self.can_spare_column()
            && !self.has_real_row_names()
            && !heads_remarks(self.table.heading(column))
            && !self.holds_usual_grades(column)
            && self.tells_rows_apart(column)?;
        Ok(can_name.then_some(column))
    }

    /// Whether the criteria would all have a column without it.
    pub(super) fn can_spare_column(&self) -> bool {
        self.by_name || self.found.columns.len() > self.request.criteria.len().max(1)
    }

    /// Whether nothing says that it is a criterion.
    pub(super) fn is_free(&self, column: usize) -> bool {
        !self.is_requested(column) && self.gradings[column].is_none()
    }

    fn is_mostly_words(&self, column: usize) -> bool {
        let is_word = |&cell: &Cell<'_>| match cell {
            Cell::Text(text) => Spelling::of(cell) == Spelling::Word && answer(text).is_none(),
            Cell::Number(_) | Cell::Blank => false,
        };
        2 * self.cells(column).filter(is_word).count() > self.found.rows.len()
    }

    pub(super) fn holds_usual_grades(&self, column: usize) -> bool {
        let is_grade = |cell| matches!(cell, Cell::Text(text) if is_usual_grade(text));
        self.cells(column).any(is_grade)
            && self.cells(column).all(|cell| is_grade(cell) || is_gap(cell))
    }

    pub(super) fn tells_rows_apart(&self, column: usize) -> Result<bool> {
        let rows = self.found.rows.iter().copied();
        Ok(first_unfit(rows, |row| self.table.text(row, column))?.is_none())
    }

    pub(super) fn has_real_row_names(&self) -> bool {
        self.found.rows.iter().any(|&row| self.has_real_row_name(row))
    }
}
