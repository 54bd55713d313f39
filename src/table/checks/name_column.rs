//! Tells row numbers and the names of the alternatives from criteria.

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::are_numbered;
use crate::table::spelling::{Spelling, heads_names, is_placeholder, parse};
use crate::text::Quoted;
use crate::{Result, memory};

pub(super) const IF_NAMES: &str = "If this column holds names, give it the heading \"name\"";

impl Reader<'_> {
    pub(super) fn find_name_column(&mut self) -> Result<()> {
        let chosen = self.chosen_name_column()?;
        while self.found.columns.len() > 1
            && Some(self.found.columns[0]) != chosen
            && self.starts_with_row_numbers()?
        {
            self.found.columns.remove(0);
        }
        self.found.name_column = if chosen.is_some() {
            chosen
        } else {
            let first = self.starts_with_names()?.then(|| self.found.columns[0]);
            self.column_of_known_names()?.or(first).or_else(|| self.column_headed_as_names())
        };
        self.found.columns.retain(|&column| Some(column) != self.found.name_column);
        Ok(())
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
            None => Err(table
                .refusal(format!("has no column {} to name the alternatives", Quoted(heading)))),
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
                && !self.is_requested(column)
                && spellings.all(|spelling| spelling == Spelling::Word)
        })
    }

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

    fn starts_with_row_numbers(&mut self) -> Result<bool> {
        let (table, first, second) = (self.table, self.found.columns[0], self.found.columns[1]);
        let may_go = self.request.criteria.is_empty() || self.first_is_spare();
        if !may_go || !self.holds_identifiers(first)? {
            return Ok(false);
        }
        let before_names = self.holds_text(second) && !self.is_requested(second);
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

    fn starts_with_names(&mut self) -> Result<bool> {
        let Some(&first) = self.found.columns.first() else { return Ok(false) };
        let (table, heading) = (self.table, self.table.heading(first));
        let are_criteria_unknown = self.request.criteria.is_empty();
        let is_spare = self.first_is_spare();
        if self.is_requested(first) {
            return Ok(false);
        }
        if !self.holds_text(first) {
            let may_go = is_spare || are_criteria_unknown && self.request.measurements;
            return Ok(may_go && heads_names(heading) && self.holds_identifiers(first)?);
        }
        let spellings = self.cells(first).map(Spelling::of);
        let numbers = spellings.clone().filter(|spelling| spelling.is_numeric()).count();
        let words = spellings.filter(|&spelling| spelling == Spelling::Word).count();
        let is_headed_so = heads_names(heading) || is_placeholder(heading, table.headings);
        let is_mostly_text = numbers == 0 || numbers < words;
        if self.by_name || is_headed_so || is_mostly_text || self.counts_from(first).is_some() {
            return Ok(true);
        }
        // It is mostly numbers. So it is a criterion with a bad cell, or names that look like numbers.
        let is_needed = !is_spare && !are_criteria_unknown;
        let is_spoilt = !is_spare && words == 0 && self.is_plainly_spoilt(first);
        if is_needed || is_spoilt {
            return Ok(false);
        }
        let is_odd = |&&row: &&usize| Spelling::of(table.cell(row, first)) != Spelling::Number;
        let row = *self.found.rows.iter().find(is_odd).unwrap_or(&self.found.rows[0]);
        self.found.warnings.push(format!(
            "column {} was taken as the names of the alternatives, since it holds text: {}. If it \
             is a criterion, make every cell a number. {IF_NAMES}",
            table.column_label(first),
            table.cell_is(row, first, None)
        ));
        Ok(true)
    }

    /// Whether it has a missing value, a comma or one unit. "1A" and "2A" may well be names.
    fn is_plainly_spoilt(&self, column: usize) -> bool {
        let spellings = self.cells(column).map(Spelling::of);
        let mut flaws = spellings.filter(|&spelling| spelling != Spelling::Number);
        match flaws.clone().find(|flaw| matches!(flaw, Spelling::Unit(_))) {
            Some(Spelling::Unit(unit)) => {
                let is_letter = unit.len() == 1 && unit.starts_with(char::is_alphabetic);
                !is_letter
                    && flaws.all(|flaw| !matches!(flaw, Spelling::Unit(other) if other != unit))
            }
            // In a file, a plain number is still text only if its decimal mark is open.
            _ => self.is_file || flaws.next().is_some(),
        }
    }
}
