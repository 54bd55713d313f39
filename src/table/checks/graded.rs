//! Finds the columns that hold grades.

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::grades::Places;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::numbered;
use crate::text::{Quoted, among};
use crate::{Error, Result, memory};

impl Reader<'_> {
    /// Finds them well enough to tell them from the names. Without headings, their cells must show it.
    pub(super) fn spot_grades(&mut self) -> Result<()> {
        if self.treatment.gradings.is_empty() {
            return Ok(());
        }
        let headings = NameIndex::new(self.table.headings.iter().copied(), Named::Headings)?;
        for grading in self.treatment.gradings {
            let column = if self.table.headings.is_empty() {
                self.first_column_of(&Places::new(&grading.grades)?)?
            } else {
                headings.place(&grading.criterion)?
            };
            if let Some(column) = column.filter(|&column| self.gradings[column].is_none()) {
                self.gradings[column] = Some(grading);
            }
        }
        Ok(())
    }

    /// The first column that is still free, and starts with one of these grades.
    fn first_column_of(&self, grades: &Places<'_>) -> Result<Option<usize>> {
        for &column in self.found.columns.iter().filter(|&&column| self.gradings[column].is_none())
        {
            if let Some(Cell::Text(text)) = self.cells(column).next()
                && grades.of_text(text)?.is_some()
            {
                return Ok(Some(column));
            }
        }
        Ok(None)
    }

    /// Gives each criterion its grades. Those of the user come before those that a column brings.
    pub(super) fn assign_grades(&mut self) -> Result<()> {
        let gradings = self.treatment.gradings;
        if gradings.is_empty() {
            return Ok(());
        }
        let (columns, requested) = (&self.found.columns, self.request.criteria);
        let numbers = numbered(columns.len())?;
        let own_names =
            memory::collect(columns.iter().zip(numbers.iter()).map(|(&column, number)| {
                if self.table.headings.is_empty() { number } else { self.table.heading(column) }
            }))?;
        let own_names = NameIndex::new(own_names.into_iter(), Named::Criteria)?;
        let requested_names = NameIndex::new(requested.iter().copied(), Named::Criteria)?;

        self.gradings.fill(None);
        for grading in gradings {
            let name = &grading.criterion;
            // An unused column must not lend its grades to one whose heading is merely alike.
            let place = if grading.is_brought {
                own_names.exact_place(name)
            } else {
                requested_names.place(name)?.or(own_names.place(name)?)
            };
            match place.and_then(|place| columns.get(place)) {
                Some(&column) if self.gradings[column].is_none() => {
                    self.gradings[column] = Some(grading)
                }
                _ if grading.is_brought || self.treatment.is_inherited => {}
                _ => {
                    let allowed = among("the name of a criterion, once", own_names.names());
                    return Err(Error::argument("a name of grades", Quoted(name), &allowed));
                }
            }
        }
        Ok(())
    }
}
