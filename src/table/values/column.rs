//! The cells of one criterion, in the rows of the alternatives.

use super::{Criterion, Notation};
use crate::table::cells::Cell;
use crate::table::checks::Reader;
use crate::table::grades::{Grading, Places};
use crate::table::numeral::{Numeral, parse};
use crate::table::spelling::{answer, is_gap};
use crate::{Error, Result, Topic, memory};

pub(super) struct Column<'a> {
    pub(super) reader: &'a Reader<'a>,
    pub(super) index: usize,
    grades: Option<(&'a Grading, Places<'a>)>,
}

impl<'a> Column<'a> {
    pub(super) fn new(reader: &'a Reader<'a>, index: usize) -> Result<Self> {
        // Yes counts for more than no, in whatever order a host lists the two.
        let are_answers =
            |grading: &Grading| grading.grades.iter().all(|grade| answer(grade).is_some());
        let grading =
            reader.gradings[index].filter(|grading| !(grading.is_brought && are_answers(grading)));
        let grades = grading.map(|grading| Ok((grading, Places::new(&grading.grades)?)));
        Ok(Self { reader, index, grades: grades.transpose()? })
    }

    /// What is known of it before its cells are read.
    pub(super) fn criterion(&self) -> Criterion {
        let grading = self.grades.as_ref().map(|&(grading, _)| grading);
        let grades = grading.map(|grading| grading.grades.clone()).unwrap_or_default();
        Criterion {
            notation: Notation { unit: String::new(), grades },
            is_ranked: grading.is_some_and(|grading| !grading.is_brought),
            may_be_thousands: false,
            direction: self.reader.file.and_then(|file| file.directions[self.index]),
        }
    }

    pub(super) fn rows(&self) -> impl ExactSizeIterator<Item = usize> + Clone + use<'a> {
        self.reader.found.rows.iter().copied()
    }

    pub(super) fn text(&self, row: usize) -> &'a str {
        self.reader.table.text(row, self.index)
    }

    pub(super) fn label(&self) -> String {
        self.reader.table.column_label(self.index)
    }

    /// A grade such as "-" or "unknown" is no gap.
    pub(super) fn has_gap(&self, row: usize) -> bool {
        let is_grade = |(_, places): &(_, Places<'_>)| places.has(self.text(row));
        is_gap(self.reader.table.cell(row, self.index))
            && !self.grades.as_ref().is_some_and(is_grade)
    }

    /// Puts a value for each of its rows among the `numbers` of the whole table.
    pub(super) fn store(&self, values: &[f64], numbers: &mut [f64]) {
        for (row, &value) in self.rows().zip(values) {
            numbers[row * self.reader.table.columns + self.index] = value;
        }
    }

    /// Its values, if it holds grades or nothing but yes and no.
    pub(super) fn ratings(&self, warnings: &mut Vec<String>) -> Result<Option<Vec<f64>>> {
        if let Some((_, places)) = &self.grades {
            return memory::gather(self.rows().map(|row| self.grade(row, places))).map(Some);
        }
        let mut texts = self.rows().filter(|&row| !self.has_gap(row)).map(|row| self.text(row));
        if texts.clone().next().is_none() || !texts.all(|text| answer(text).is_some()) {
            return Ok(None);
        }
        warnings.extend(self.doubt_of_order());
        let value = |row| answer(self.text(row)).map_or(f64::NAN, f64::from);
        memory::collect(self.rows().map(value)).map(Some)
    }

    fn grade(&self, row: usize, places: &Places<'_>) -> Result<f64> {
        if self.has_gap(row) {
            return Ok(f64::NAN);
        }
        let number = self.reader.table.number(row, self.index);
        let (measurement, number) = match self.text(row) {
            "" => (places.of_number(number), Some(number)),
            text => (places.of_text(text)?, parse(text)),
        };
        // Arrays and vectors of numbers have no other way to give a grade.
        let may_be_place = self.reader.treatment.is_inherited;
        let place = number.filter(|_| may_be_place).and_then(|number| places.as_place(number));
        measurement.or(place).ok_or_else(|| {
            let remedy = "Correct it, or add it to the argument grades of score_table";
            self.refusal(row, &places.allowed(), remedy)
        })
    }

    fn doubt_of_order(&self) -> Option<String> {
        let lowest = self.reader.gradings[self.index]?.grades.first()?;
        (answer(lowest) == Some(true)).then(|| {
            format!(
                "column {} of {} is ordered with yes below no, but yes counts as 1 and no as 0. To \
                 say which is better, give the argument grades",
                self.label(),
                self.reader.table.title()
            )
        })
    }

    /// Its numbers, with those that a host holds as text. Those stay text if "26.000" stands beside
    /// "950", and no cell shows that the point is a decimal mark.
    pub(super) fn plain_numbers(&self) -> Result<Vec<f64>> {
        let own = |row| self.reader.table.number(row, self.index);
        let number = |row| match self.reader.table.cell(row, self.index) {
            Cell::Text(text) => parse(text).unwrap_or(f64::NAN),
            Cell::Number(_) | Cell::Blank => own(row),
        };
        let numerals = self.rows().filter_map(|row| Numeral::of(self.text(row)));
        let is_open = numerals.clone().any(|numeral| numeral.is_open())
            && numerals.clone().any(|numeral| !numeral.is_open())
            && numerals.clone().all(|numeral| numeral.clue().is_none());
        memory::collect(self.rows().map(|row| if is_open { own(row) } else { number(row) }))
    }

    /// As in `data["b", "cost"] is "n/a"`.
    pub(super) fn cell_is(&self, row: usize) -> String {
        self.reader.table.cell_is(row, self.index, self.reader.found.name_column)
    }

    pub(super) fn refusal(&self, row: usize, allowed: &str, remedy: &str) -> Error {
        Error::invalid(format!("{}; it must be {allowed}. {remedy}", self.cell_is(row)))
            .about(Topic::Table)
            .at(row, self.index)
    }
}
