//! The faults that make a table unreadable, each with its remedy.

use super::name_column::IF_NAMES;
use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::punctuation::Separator;
use crate::table::spelling::Spelling;
use crate::text::Quoted;
use crate::{Error, Result, Topic, memory};

impl Reader<'_> {
    /// With the wrong separator, a line ends up in the first cell or in the name of its row.
    pub(super) fn check_separator(&self) -> Result<()> {
        let separators = [Separator::Semicolon, Separator::Tab, Separator::Bar, Separator::Comma];
        let suspects = separators.map(|separator| (separator.sign(), separator.plural()));
        for (separator, plural) in suspects.into_iter().chain([(' ', "spaces")]) {
            let rows = &self.found.rows;
            let mut lines = rows.iter().filter_map(|&row| self.unparted_line(row, separator));
            let Some(example) = lines.next() else { continue };
            if 2 * (1 + lines.count()) >= rows.len() {
                return Err(Error::invalid(format!(
                    "{} has whole lines in one cell, such as {}. Read the file with {plural} as \
                     its separator",
                    self.table.title(),
                    Quoted(example)
                ))
                .about(self.topic_of_misreading()));
            }
        }
        Ok(())
    }

    /// The first cell or the name of a row, if `separator` would part it into a name and numbers.
    fn unparted_line(&self, row: usize, separator: char) -> Option<&str> {
        let first = *self.found.columns.first()?;
        let is_only_column = self.found.columns.len() == 1;
        // Commas and spaces stand in ordinary names and numbers too, so they need more evidence.
        let is_rare = !matches!(separator, ',' | ' ');
        let least_numbers = if is_only_column && is_rare { 1 } else { 2 };
        let is_line = |text: &str| {
            let fields = text.split(separator).skip(1).map(str::trim);
            fields.filter(|field| Spelling::of_text(field).is_numeric()).count() >= least_numbers
        };
        if let Cell::Text(text) = self.table.cell(row, first)
            && (is_only_column || is_rare)
            && is_line(text)
        {
            return Some(text);
        }
        let name = *self.table.row_names.get(row)?;
        (is_only_column && is_rare && is_line(name)).then_some(name)
    }

    /// One such row turns every column into text.
    pub(super) fn check_rows_of_text(&self) -> Result<()> {
        let (table, rows) = (self.table, &self.found.rows);
        if table.texts.is_empty() {
            return Ok(());
        }
        let is_mostly_numbers = |&column: &usize| {
            let numbers =
                self.cells(column).filter(|&cell| Spelling::of(cell).is_numeric()).count();
            2 * numbers >= rows.len()
        };
        let mut numeric = memory::copy(&self.found.columns)?;
        numeric.retain(|&column| !self.by_name || self.is_requested(column));
        numeric.retain(is_mostly_numbers);

        for &row in rows {
            let Some(column) = self.word_in_row_of_text(row, &numeric) else { continue };
            let names = Some(self.found.columns[0]).filter(|first| !numeric.contains(first));
            return Err(Error::invalid(format!(
                "row {} holds text where the others hold numbers: {}. If it gives directions \
                 or units, remove it, and name the costs in the argument minimize. If it \
                 holds the headings, remove the lines above it",
                table.row_label(row, names),
                table.cell_is(row, column, names)
            ))
            .about(self.topic_of_misreading())
            .at(row, column));
        }
        Ok(())
    }

    /// The last of the `numeric` columns in which a row has a word, if it has text in two or more of
    /// them, and in all but one.
    fn word_in_row_of_text(&self, row: usize, numeric: &[usize]) -> Option<usize> {
        let cell = |column| self.table.cell(row, column);
        let is_text = |&column: &usize| {
            matches!(cell(column), Cell::Text(_)) && !Spelling::of(cell(column)).is_numeric()
        };
        let mut texts = numeric.iter().copied().filter(is_text);
        let count = texts.clone().count();
        if count < 2 || count + 1 < numeric.len() {
            return None;
        }
        texts.rfind(|&column| Spelling::of(cell(column)) == Spelling::Word)
    }

    pub(super) fn check_numbers(&self, column: usize) -> Result<()> {
        let (table, names) = (self.table, self.found.name_column);
        let is_bad =
            |&row: &usize| !matches!(table.cell(row, column), Cell::Number(x) if x.is_finite());
        let mut bad = self.found.rows.iter().copied().filter(is_bad);
        let Some(first) = bad.clone().next() else { return Ok(()) };
        // In a column of text, the cell at fault is the one that does not read as a number.
        let spelling = |row| Spelling::of(table.cell(row, column));
        let row = bad.find(|&row| spelling(row) != Spelling::Number).unwrap_or(first);
        let is_text = matches!(table.cell(row, column), Cell::Text(_));
        let (topic, remedy) = self.remedy(row, column);
        let may_be_names =
            is_text && !self.by_name && names.is_none() && column == self.found.columns[0];
        Err(Error::invalid(format!(
            "{}; it must be a finite number. {remedy}{}",
            table.cell_is(row, column, names),
            if may_be_names { format!(". {IF_NAMES}") } else { String::new() }
        ))
        .about(topic)
        .at(row, column))
    }

    /// What to do about a cell that is not a finite number.
    fn remedy(&self, row: usize, column: usize) -> (Topic, String) {
        let cell = self.table.cell(row, column);
        let is_text = matches!(cell, Cell::Text(_));
        let all_text = !self.cells(column).any(|cell| Spelling::of(cell).is_numeric());
        match Spelling::of(cell) {
            Spelling::Word if all_text => (
                Topic::Columns,
                "If this column is no criterion, remove it, or choose the columns with the \
                 arguments alternatives and criteria"
                    .into(),
            ),
            Spelling::Punctuated if self.is_file => (
                Topic::Table,
                "The file does not show whether its decimal mark is the comma or the point, or \
                 this cell has the other one. Give the mark as the argument decimal, or correct \
                 the cell"
                    .into(),
            ),
            Spelling::Punctuated => (
                Topic::Reading,
                "For a decimal comma, say so when reading the file. Remove commas and spaces \
                 between thousands"
                    .into(),
            ),
            Spelling::Unit(unit) => {
                (Topic::Table, format!("Remove {} from the column", Quoted(unit)))
            }
            Spelling::Number if is_text && self.is_file => (
                Topic::Table,
                "The file does not show whether this point is a decimal mark or parts thousands. \
                 Give the decimal mark as the argument decimal"
                    .into(),
            ),
            Spelling::Number if is_text => {
                (Topic::Table, "Convert the column from text to numbers".into())
            }
            _ => (Topic::Table, "Correct it, or remove its row".into()),
        }
    }

    /// A file that its host has misread can be handed over unread.
    fn topic_of_misreading(&self) -> Topic {
        if self.is_file { Topic::Table } else { Topic::Reading }
    }
}
