//! What the first column holds: row numbers, names, or a criterion.

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::numeral::parse;
use crate::table::spelling::{Spelling, heads_names, is_placeholder};
use crate::table::units::is_familiar;
use crate::{Result, memory};

pub(super) const IF_NAMES: &str = "If this column holds names, give it the heading \"name\"";

/// Whether the first column holds the names.
pub(super) enum First {
    Yes,
    No,
    /// Unless another column does. The warning, if any, is for when none does.
    Perhaps(Option<String>),
}

impl Reader<'_> {
    /// Whether a column holds whole numbers, of which no two are equal.
    pub(super) fn holds_identifiers(&self, column: usize) -> Result<bool> {
        let is_whole = |cell| matches!(cell, Cell::Number(x) if x >= 0.0 && x.fract() == 0.0);
        if !self.cells(column).all(is_whole) {
            return Ok(false);
        }
        let rows = self.found.rows.iter();
        let mut numbers = memory::collect(rows.map(|&row| self.table.number(row, column)))?;
        numbers.sort_unstable_by(f64::total_cmp);
        Ok(numbers.is_sorted_by(|low, high| low < high))
    }

    /// The first number of a column that goes up by 1 in each row.
    pub(super) fn counts_from(&self, column: usize) -> Option<f64> {
        let mut numbers = self.cells(column).map(|cell| match cell {
            Cell::Number(number) => Some(number),
            Cell::Text(text) => parse(text),
            Cell::Blank => None,
        });
        let first = numbers.next()??;
        numbers.zip(1_u32..).all(|(x, step)| x == Some(first + f64::from(step))).then_some(first)
    }

    fn holds_text(&self, column: usize) -> bool {
        self.cells(column).any(|cell| matches!(cell, Cell::Text(_)))
    }

    /// Whether the criteria that are known leave no place for the first column.
    fn first_is_spare(&self) -> bool {
        let (columns, n) = (&self.found.columns, self.request.criteria.len());
        if self.by_name { !self.is_requested(columns[0]) } else { n > 0 && columns.len() > n }
    }

    pub(super) fn starts_with_row_numbers(&mut self) -> Result<bool> {
        let (table, first, second) = (self.table, self.found.columns[0], self.found.columns[1]);
        let may_go = self.request.criteria.is_empty() || self.first_is_spare();
        if !may_go || !self.holds_identifiers(first)? {
            return Ok(false);
        }
        let before_names = self.holds_text(second) && self.is_free(second);
        if !is_placeholder(table.heading(first), table.headings) {
            return Ok(before_names && heads_names(table.heading(first)));
        }
        let counts_rows = matches!(self.counts_from(first), Some(0.0 | 1.0));
        if !(counts_rows || before_names || self.first_is_spare()) {
            self.found.warnings.push(format!(
                "column {} of {} looks like row numbers, and was left out. If it is a criterion, \
                 give it another heading",
                table.column_label(first),
                table.title()
            ));
        }
        Ok(true)
    }

    pub(super) fn starts_with_names(&self, first: usize) -> Result<First> {
        let (table, heading) = (self.table, self.table.heading(first));
        let is_graded = || self.gradings[first].is_some() || self.holds_usual_grades(first);
        // Beside a score table, a row without headings may hold all its numbers as text.
        let is_needed = self.treatment.is_inherited && !self.can_spare_column();
        if self.is_requested(first) || is_needed || self.has_real_row_names() && is_graded() {
            return Ok(First::No);
        }
        let is_headed_so = heads_names(heading) || is_placeholder(heading, table.headings);
        match self.gradings[first] {
            Some(grading) if !grading.is_brought => Ok(First::No),
            Some(_) if self.by_name || is_headed_so => Ok(First::Yes),
            Some(_) if self.tells_rows_apart(first)? => Ok(First::Perhaps(Some(format!(
                "column {} of {} is ordered, and was taken as the names of the alternatives. If it \
                 is one of the criteria, list them in the argument criteria. If not, give its \
                 heading as the argument alternatives",
                table.column_label(first),
                table.title()
            )))),
            Some(_) => Ok(First::No),
            None if self.holds_text(first) => Ok(self.starts_with_text(first, is_headed_so)),
            None => {
                let are_criteria_unknown = self.request.criteria.is_empty();
                let may_go =
                    self.first_is_spare() || are_criteria_unknown && self.request.measurements;
                let are_names = may_go && heads_names(heading) && self.holds_identifiers(first)?;
                Ok(if are_names { First::Yes } else { First::No })
            }
        }
    }

    fn starts_with_text(&self, first: usize, is_headed_so: bool) -> First {
        let table = self.table;
        let spellings = self.cells(first).map(Spelling::of);
        let numbers = spellings.clone().filter(|spelling| spelling.is_numeric()).count();
        let words = spellings.filter(|&spelling| spelling == Spelling::Word).count();
        let is_mostly_text = numbers == 0 || numbers < words;
        if is_headed_so || is_mostly_text || self.counts_from(first).is_some() {
            return First::Yes;
        }
        // It is mostly numbers. So it is a criterion with a bad cell, or names that look like numbers.
        let is_spoilt = words == 0 && self.is_plainly_spoilt(first);
        if self.by_name {
            return if is_spoilt { First::Perhaps(None) } else { First::Yes };
        }
        let is_needed = !self.request.criteria.is_empty();
        if !self.first_is_spare() && (is_needed || is_spoilt) {
            return First::No;
        }
        let is_odd = |&&row: &&usize| Spelling::of(table.cell(row, first)) != Spelling::Number;
        let row = *self.found.rows.iter().find(is_odd).unwrap_or(&self.found.rows[0]);
        First::Perhaps(Some(format!(
            "column {} was taken as the names of the alternatives, since it holds text: {}. If it \
             is a criterion, make every cell a number, or name a row that is no alternative in the \
             argument exclude of score_table. {IF_NAMES}",
            table.column_label(first),
            table.cell_is(row, first, None)
        )))
    }

    /// A first column of text may hold grades, where the rows have other names already.
    pub(super) fn doubt_beside_row_names(&self, first: usize) -> Option<String> {
        let (table, heading) = (self.table, self.table.heading(first));
        let differs = |&row: &usize| table.row_name(row, None) != table.row_name(row, Some(first));
        let is_doubtful = self.has_real_row_names()
            && !self.has_given_names
            && !self.treatment.is_inherited
            && !heads_names(heading)
            && self.found.rows.iter().any(differs);
        is_doubtful.then(|| {
            format!(
                "column {} of {} was taken as the names of the alternatives, in place of the row \
                 names. If that is right, give its heading as the argument alternatives of \
                 score_table. If it is a criterion, give the argument grades",
                table.column_label(first),
                table.title()
            )
        })
    }

    /// "16 GB" and "32 GB" are measurements, but may be names where the rows have no others.
    pub(super) fn doubt_of_first_criterion(&self, first: usize) -> Result<Option<String>> {
        let has_unit = |cell| matches!(Spelling::of(cell), Spelling::Unit(_));
        let is_doubtful = self.file.is_some()
            && self.request.criteria.is_empty()
            && self.is_free(first)
            && self.cells(first).all(has_unit)
            && self.tells_rows_apart(first)?;
        Ok(is_doubtful.then(|| {
            format!(
                "column {} of {} was taken as a criterion, but could hold the names. If it does, \
                 give its heading as the argument alternatives. If not, list the criteria in the \
                 argument criteria",
                self.table.column_label(first),
                self.table.title()
            )
        }))
    }

    /// Whether it has a missing value, a comma or one unit. "1A" and "2A" may well be names, but not "9 g".
    fn is_plainly_spoilt(&self, column: usize) -> bool {
        let spellings = self.cells(column).map(Spelling::of);
        let mut flaws = spellings.filter(|&spelling| spelling != Spelling::Number);
        let first_unit = flaws.clone().find(|flaw| matches!(flaw, Spelling::Unit(_)));
        let Some(Spelling::Unit(unit)) = first_unit else {
            // A host that has names for the rows has no use for more in a column of digits.
            let is_unread = self.treatment.expects_text() && self.has_real_row_names();
            return flaws.next().is_some() || is_unread;
        };
        let is_letter = unit.len() == 1 && unit.starts_with(char::is_alphabetic);
        let is_symbol =
            self.file.is_some() && is_familiar(unit) && unit.starts_with(char::is_lowercase);
        let has_one_unit =
            flaws.all(|flaw| !matches!(flaw, Spelling::Unit(other) if other != unit));
        has_one_unit && (!is_letter || is_symbol)
    }
}
