//! Tells row numbers and the names of the alternatives from criteria.

use super::reader::Reader;
use crate::table::cells::Cell;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{are_numbered, first_unfit};
use crate::table::numeral::parse;
use crate::table::spelling::{
    Spelling, answer, heads_names, heads_remarks, is_gap, is_placeholder, is_usual_grade,
};
use crate::table::units::is_familiar;
use crate::text::Quoted;
use crate::{Result, memory};

pub(super) const IF_NAMES: &str = "If this column holds names, give it the heading \"name\"";

/// Whether the first column holds the names.
enum First {
    Yes,
    No,
    /// Unless another column does. The warning, if any, is for when none does.
    Perhaps(Option<String>),
}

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
        if let Some(column) = self.column_headed_as_names().or(self.only_column_of_text()?) {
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
    fn can_spare_column(&self) -> bool {
        self.by_name || self.found.columns.len() > self.request.criteria.len().max(1)
    }

    /// Whether nothing says that it is a criterion.
    fn is_free(&self, column: usize) -> bool {
        !self.is_requested(column) && self.gradings[column].is_none()
    }

    fn is_mostly_words(&self, column: usize) -> bool {
        let is_word = |&cell: &Cell<'_>| match cell {
            Cell::Text(text) => Spelling::of(cell) == Spelling::Word && answer(text).is_none(),
            Cell::Number(_) | Cell::Blank => false,
        };
        2 * self.cells(column).filter(is_word).count() > self.found.rows.len()
    }

    fn holds_usual_grades(&self, column: usize) -> bool {
        let is_grade = |cell| matches!(cell, Cell::Text(text) if is_usual_grade(text));
        self.cells(column).any(is_grade)
            && self.cells(column).all(|cell| is_grade(cell) || is_gap(cell))
    }

    fn tells_rows_apart(&self, column: usize) -> Result<bool> {
        let rows = self.found.rows.iter().copied();
        Ok(first_unfit(rows, |row| self.table.text(row, column))?.is_none())
    }

    fn has_real_row_names(&self) -> bool {
        self.found.rows.iter().any(|&row| self.has_real_row_name(row))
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

    fn starts_with_names(&self, first: usize) -> Result<First> {
        let (table, heading) = (self.table, self.table.heading(first));
        let is_graded = self.gradings[first].is_some() || self.holds_usual_grades(first);
        // Beside a score table, a row without headings may hold all its numbers as text.
        let is_needed = self.treatment.is_inherited && !self.can_spare_column();
        if self.is_requested(first) || is_needed || is_graded && self.has_real_row_names() {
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
    fn doubt_beside_row_names(&self, first: usize) -> Option<String> {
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
    fn doubt_of_first_criterion(&self, first: usize) -> Result<Option<String>> {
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

    /// Whether it has a missing value, a comma or one unit. "1A" and "2A" may well be names.
    fn is_plainly_spoilt(&self, column: usize) -> bool {
        let spellings = self.cells(column).map(Spelling::of);
        let mut flaws = spellings.filter(|&spelling| spelling != Spelling::Number);
        match flaws.clone().find(|flaw| matches!(flaw, Spelling::Unit(_))) {
            Some(Spelling::Unit(unit)) => {
                let is_letter = unit.len() == 1 && unit.starts_with(char::is_alphabetic);
                (!is_letter
                    || self.file.is_some() && is_familiar(unit) && unit != unit.to_uppercase())
                    && flaws.all(|flaw| !matches!(flaw, Spelling::Unit(other) if other != unit))
            }
            _ => {
                flaws.next().is_some() || self.treatment.expects_text() && self.has_real_row_names()
            }
        }
    }
}
