//! Leaves out the rows that a user names, such as "World" or "Total".

use std::borrow::Cow;

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{borrowed, copied};
use crate::text::{Quoted, among};
use crate::{Error, Result, memory};

impl<'a> Reader<'a> {
    /// A row goes by its name, or else by its first text, since a note may stand in any column.
    pub(super) fn exclude_rows(&mut self) -> Result<()> {
        let rows = &self.found.rows;
        let names = memory::collect(rows.iter().map(|&row| self.name_or_number(row)))?;
        let names = borrowed(&names)?;
        let first_texts = memory::collect(rows.iter().map(|&row| self.first_text(row)))?;

        let mut unmatched = memory::copy(self.treatment.exclude)?;
        let mut is_excluded = memory::filled(rows.len(), false)?;
        let mut excluded = Vec::new();
        for labels in [&names, &first_texts] {
            let matched = take_matches(&mut unmatched, labels)?;
            for (label, is_excluded) in labels.iter().zip(&mut is_excluded) {
                if !*is_excluded && matched.binary_search(label).is_ok() {
                    *is_excluded = true;
                    memory::push(&mut excluded, *label)?;
                }
            }
        }
        if let Some(name) = unmatched.first().filter(|_| !self.treatment.is_inherited) {
            let allowed = among("the name of a row", names.iter());
            return Err(Error::argument("exclude", Quoted(name), &allowed));
        }
        if !is_excluded.contains(&false) {
            return Err(self.table.refusal("has no row left; exclude must spare one".into()));
        }

        self.excluded = copied(&excluded)?;
        let mut is_excluded = is_excluded.into_iter();
        self.found.rows.retain(|_| is_excluded.next() == Some(false));
        Ok(())
    }

    /// What the row will be called as an alternative.
    pub(in crate::table) fn name_or_number(&self, row: usize) -> Cow<'a, str> {
        let has_names = self.found.name_column.is_some() || !self.table.row_names.is_empty();
        if has_names { self.name(row) } else { (row + 1).to_string().into() }
    }

    fn first_text(&self, row: usize) -> &'a str {
        let mut cells = (0..self.table.columns).map(|column| self.table.cell(row, column));
        match cells.find(|&cell| cell != Cell::Blank) {
            Some(Cell::Text(text)) => text,
            Some(Cell::Number(_) | Cell::Blank) | None => "",
        }
    }
}

/// The `labels` that some of the `wanted` match, in order. Those are taken off their list.
fn take_matches<'l>(wanted: &mut Vec<&str>, labels: &[&'l str]) -> Result<Vec<&'l str>> {
    // Several rows may be called "Subtotal", and one name stands for them all.
    let mut distinct = memory::copy(labels)?;
    distinct.sort_unstable();
    distinct.dedup();
    let index = NameIndex::new(distinct.iter().copied(), Named::Alternatives)?;
    let places = memory::gather(wanted.iter().map(|name| index.place(name)))?;
    let mut matched = memory::gather(places.iter().flatten().map(|&place| Ok(distinct[place])))?;
    matched.sort_unstable();

    let mut places = places.into_iter();
    wanted.retain(|_| places.next() == Some(None));
    Ok(matched)
}
