//! Results as numbers with names.

use std::sync::Arc;

use super::Table;
use super::names::{cleaned, numbered};
use crate::{Result, memory};

/// A matrix with named rows and columns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sheet {
    /// What it holds, such as "lead_ranges".
    pub name: String,
    /// The name of each row.
    pub row_names: Vec<String>,
    /// The name of each column.
    pub headings: Vec<String>,
    /// A number for each cell, row after row.
    pub numbers: Vec<f64>,
}

impl Sheet {
    pub(crate) fn new(
        name: &str,
        row_names: impl Iterator<Item = impl AsRef<str>>,
        headings: impl Iterator<Item = impl AsRef<str>>,
        numbers: Vec<f64>,
    ) -> Result<Self> {
        let owned = |names| Arc::into_inner(names).unwrap_or_default();
        let (row_names, headings) = (owned(cleaned(row_names)?), owned(cleaned(headings)?));
        Ok(Self { name: memory::string(name.chars())?, row_names, headings, numbers })
    }

    /// A result that its host has kept as plain data.
    pub(crate) fn of(table: &Table<'_>) -> Result<Self> {
        table.check_shape()?;
        if table.numbers.is_empty() && table.rows.max(table.columns) > 2 {
            return Err(table.refusal("is empty; it must be a result, as it was given".into()));
        }
        let names = |given: &[&str], count| match given {
            [] => numbered(count),
            _ => cleaned(given.iter()),
        };
        let (rows, columns) =
            (names(table.row_names, table.rows)?, names(table.headings, table.columns)?);
        Self::new(table.name, rows.iter(), columns.iter(), memory::copy(table.numbers)?)
    }

    /// The numbers of one row.
    ///
    /// # Panics
    ///
    /// If there is no such row.
    pub fn row(&self, row: usize) -> &[f64] {
        &self.numbers[row * self.headings.len()..][..self.headings.len()]
    }
}
