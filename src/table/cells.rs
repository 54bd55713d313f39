//! A table as its host holds it, and how messages name its parts.

use std::borrow::Cow;

use super::names::trimmed;
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::text::{Quoted, significant};
use crate::{Error, Result, Topic, memory};

/// The cells and names of a table. Each of the three lists of texts may be empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Table<'a> {
    /// What messages call it. The default is "table".
    pub name: &'a str,
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// A number for each cell, row after row. It is NaN for a cell that is empty or holds text.
    pub numbers: &'a [f64],
    /// The text of each cell, or "". "NA" and "missing" stand for a missing value.
    pub texts: &'a [&'a str],
    /// The name of each row.
    pub row_names: &'a [&'a str],
    /// The name of each column.
    pub headings: &'a [&'a str],
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell<'a> {
    Blank,
    Number(f64),
    Text(&'a str),
}

impl<'a> Table<'a> {
    pub(crate) fn check_shape(&self) -> Result<()> {
        let cells = self.rows.saturating_mul(self.columns);
        let parts = [
            ("numbers", self.numbers.len(), cells, false),
            ("texts", self.texts.len(), cells, true),
            ("row names", self.row_names.len(), self.rows, true),
            ("headings", self.headings.len(), self.columns, true),
        ];
        for (part, given, needed, optional) in parts {
            if given != needed && !(optional && given == 0) {
                return Err(self.refusal(format!("has {given} {part}; it must have {needed}")));
            }
        }
        Ok(())
    }

    /// Refuses a `count` of criteria that no form of capacity takes.
    pub(super) fn check_criteria_count(&self, count: usize) -> Result<()> {
        if count > MAX_TWO_ADDITIVE_CRITERIA as usize {
            return Err(Error::limit(format!(
                "{} has {count} criteria; it must have at most {MAX_TWO_ADDITIVE_CRITERIA}, with one \
                 alternative a row",
                self.title()
            )));
        }
        Ok(())
    }

    /// Its numbers, which are NaN wherever there is text.
    pub(super) fn plain_numbers(&self) -> Result<Vec<f64>> {
        self.check_shape()?;
        let mut numbers = memory::copy(self.numbers)?;
        for (number, text) in numbers.iter_mut().zip(self.texts) {
            if !text.trim().is_empty() {
                *number = f64::NAN;
            }
        }
        Ok(numbers)
    }

    pub(super) fn number(&self, row: usize, column: usize) -> f64 {
        self.numbers[row * self.columns + column]
    }

    pub(super) fn text(&self, row: usize, column: usize) -> &'a str {
        trimmed(self.texts.get(row * self.columns + column).unwrap_or(&""))
    }

    /// A cell that has a number beside its text is that number, as it was typed.
    pub(super) fn cell(&self, row: usize, column: usize) -> Cell<'a> {
        let number = self.number(row, column);
        match self.text(row, column) {
            _ if !number.is_nan() => Cell::Number(number),
            "NA" | "missing" => Cell::Blank,
            "NaN" => Cell::Number(f64::NAN),
            "" if !self.texts.is_empty() => Cell::Blank,
            "" => Cell::Number(number),
            text => Cell::Text(text),
        }
    }

    pub(super) fn heading(&self, column: usize) -> &'a str {
        trimmed(self.headings.get(column).unwrap_or(&""))
    }

    /// The name of a row, or "" if it has none.
    pub(super) fn row_name(&self, row: usize, name_column: Option<usize>) -> Cow<'a, str> {
        match name_column.map(|column| (self.text(row, column), self.number(row, column))) {
            None => trimmed(self.row_names.get(row).unwrap_or(&"")).into(),
            Some(("", number)) if !number.is_nan() => number.to_string().into(),
            Some((text, _)) => text.into(),
        }
    }

    pub(crate) fn title(&self) -> &'a str {
        if self.name.is_empty() { "table" } else { self.name }
    }

    /// The error that the table `has` or `is` something.
    pub(crate) fn refusal(&self, predicate: String) -> Error {
        Error::invalid(format!("{} {predicate}", self.title())).about(Topic::Table)
    }

    pub(super) fn column_label(&self, column: usize) -> String {
        label(self.heading(column), column)
    }

    pub(super) fn row_label(&self, row: usize, name_column: Option<usize>) -> String {
        label(&self.row_name(row, name_column), row)
    }

    /// The error that a cell must be something else.
    pub(super) fn refusal_of_cell(&self, cell: usize, allowed: &str) -> Error {
        let (row, column) = (cell / self.columns, cell % self.columns);
        Error::invalid(format!("{}; it must be {allowed}", self.cell_is(row, column, None)))
            .about(Topic::Table)
            .at(row, column)
    }

    /// As in `scores["b", "cost"] is "n/a"`.
    pub(super) fn cell_is(&self, row: usize, column: usize, name_column: Option<usize>) -> String {
        let content = match (self.text(row, column), self.cell(row, column)) {
            (_, Cell::Text(text)) => Quoted(text).to_string(),
            ("", Cell::Number(number)) => shown(number).replace("inf", "Inf"),
            ("", Cell::Blank) => "empty".into(),
            (typed, Cell::Number(number)) if number.is_finite() => Quoted(typed).to_string(),
            (word, _) => word.into(),
        };
        let (row, column) = (self.row_label(row, name_column), self.column_label(column));
        format!("{}[{row}, {column}] is {content}", self.title())
    }
}

fn label(name: &str, index: usize) -> String {
    if name.is_empty() { (index + 1).to_string() } else { Quoted(name).to_string() }
}

/// The least and the greatest value.
pub(super) fn range(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (x.min(low), x.max(high)))
}

/// A number to twelve digits, which hides the noise of arithmetic.
pub(super) fn shown(number: f64) -> String {
    significant(number, 12)
}
