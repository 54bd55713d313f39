//! The faults that make a table unreadable, each with its remedy.

use super::first_column::IF_NAMES;
use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::numeral::Numeral;
use crate::table::punctuation::Separator;
use crate::table::spelling::{Spelling, is_gap};
use crate::table::treatment::Missing;
use crate::table::units::are_same;
use crate::text::Quoted;
use crate::{Error, Result, Topic, memory};

const GAP: &str = "Fill it in, or give score_table the argument missing: \"drop\" leaves such \
                   alternatives out, and \"worst\" counts the cell as the worst level. If the row is \
                   no alternative, name it in the argument exclude";
const IF_MEASURED: &str = "If it is a measurement, write it as one number, such as 1250.5. ";
const COLUMN_OF_TEXT: &str = "If this column holds grades, give them as the argument grades of \
                              score_table. If it is no criterion, remove it, or choose the columns \
                              with the arguments alternatives and criteria";
const NO_NUMERAL: &str = "Write it as one number, such as 1250.5, in the unit of its column. If it \
                          is a grade, give the argument grades of score_table";
const PUNCTUATION: &str = "For a decimal comma, say so when reading the file. Remove commas and \
                           spaces between thousands";

impl Reader<'_> {
    /// With the wrong separator, a line ends up in the first cell or in the name of its row.
    pub(super) fn check_separator(&self) -> Result<()> {
        for separator in Separator::ALL {
            let rows = &self.found.rows;
            let mut lines =
                rows.iter().filter_map(|&row| self.unparted_line(row, separator.sign()));
            let Some(example) = lines.next() else { continue };
            if 2 * (1 + lines.count()) < rows.len() {
                continue;
            }
            let remedy = match self.file {
                Some(_) => format!("Give {} as the argument separator", separator.plural()),
                None => format!("Read the file with {} as its separator", separator.plural()),
            };
            let (title, example) = (self.table.title(), Quoted(example));
            let fault = format!("{title} has whole lines in one cell, such as {example}. {remedy}");
            return Err(Error::invalid(fault).about(self.topic_of_misreading()));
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
        numeric.retain(|&column| self.gradings[column].is_none());
        numeric.retain(is_mostly_numbers);

        for &row in rows {
            let Some(column) = self.word_in_row_of_text(row, &numeric) else { continue };
            let names = Some(self.found.columns[0]).filter(|first| !numeric.contains(first));
            let if_headings = match self.file {
                Some(file) => file.if_headings(row),
                None => "If it holds the headings, remove the lines above it".into(),
            };
            return Err(Error::invalid(format!(
                "row {} holds text where the others hold numbers: {}. If it is no alternative, \
                 name it in the argument exclude of score_table, and any costs in the argument \
                 minimize. {if_headings}",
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
        let are_gaps_filled = self.treatment.missing == Missing::Worst;
        let is_bad = |&row: &usize| match table.cell(row, column) {
            Cell::Number(number) if number.is_finite() => false,
            cell => !(are_gaps_filled && is_gap(cell)),
        };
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
        let all_text = !self.cells(column).any(|cell| Spelling::of(cell).is_numeric());
        let remedy = match Spelling::of(cell) {
            _ if is_gap(cell) && self.treatment.is_inherited => "Fill it in".into(),
            _ if is_gap(cell) => GAP.into(),
            Spelling::Word if all_text => {
                let has_digit = self.table.text(row, column).contains(char::is_numeric);
                let if_measured = if has_digit { IF_MEASURED } else { "" };
                return (Topic::Columns, format!("{if_measured}{COLUMN_OF_TEXT}"));
            }
            Spelling::Unit(unit) => self.remedy_of_unit(row, column, unit),
            Spelling::Punctuated if self.file.is_some() => NO_NUMERAL.into(),
            Spelling::Punctuated => return (Topic::Reading, PUNCTUATION.into()),
            Spelling::Number if matches!(cell, Cell::Text(_)) => {
                "Convert the column from text to numbers".into()
            }
            Spelling::Number | Spelling::Missing | Spelling::Word => self.remedy_of_stray_cell(row),
        };
        (Topic::Table, remedy)
    }

    /// To remove a unit is right only if all numbers of the column have that one.
    fn remedy_of_unit(&self, row: usize, column: usize, unit: &str) -> String {
        if Numeral::of(self.table.text(row, column)).is_none() {
            return NO_NUMERAL.into();
        }
        let other_unit = |&row: &usize| {
            let other = Numeral::of(self.table.text(row, column)).map(|numeral| numeral.unit);
            let is_bare = self.table.number(row, column).is_finite().then_some("");
            other.or(is_bare).filter(|other| !are_same(other, unit)).map(|other| (row, other))
        };
        let Some((row, other)) = self.found.rows.iter().find_map(other_unit) else {
            return format!("Remove {} from the column", Quoted(unit));
        };
        let other = if other.is_empty() { "none".into() } else { Quoted(other).to_string() };
        format!(
            "The column mixes units: row {} has {other}. Convert all its numbers to one unit, or name \
             a row that is no alternative in the argument exclude of score_table",
            self.table.row_label(row, self.found.name_column)
        )
    }

    fn remedy_of_stray_cell(&self, row: usize) -> String {
        if self.treatment.is_inherited {
            return "Correct it".into();
        }
        let remedy = "Correct it, or name its row in the argument exclude of score_table";
        let has_number =
            self.found.columns.iter().any(|&column| !self.table.number(row, column).is_nan());
        match self.file.filter(|_| !has_number) {
            Some(file) => format!("{remedy}. {}", file.if_headings(row)),
            None => remedy.into(),
        }
    }

    /// A file that its host has misread can be handed over unread.
    fn topic_of_misreading(&self) -> Topic {
        if self.file.is_some() { Topic::Table } else { Topic::Reading }
    }
}
