//! Numbers that are headings, such as years, and not measurements.

use super::line::Line;
use super::shape::{Column, is_year};
use crate::table::numeral::Numeral;
use crate::table::spelling::heads_names;
use crate::table::units::are_same;

impl<'a> Line<'a> {
    /// Whether its numbers plainly label the columns, by themselves or after a cell such as "name".
    pub(super) fn holds_labels(&self) -> bool {
        self.heads_names() || self.numbers_are_labels()
    }

    pub(super) fn numbers_are_labels(&self) -> bool {
        let lacks_name = self.corner().is_empty() && (self.holds_years() || self.counts_up());
        lacks_name || self.holds_run_of_years()
    }

    /// "id" is such a heading, but "Shop no" may be a shop.
    pub(super) fn heads_names(&self) -> bool {
        heads_names(self.corner()) && !self.corner().contains(' ')
    }

    /// "ID" and "NO" may be the codes of countries, unless the numbers beside them count the columns.
    pub(super) fn surely_heads_names(&self) -> bool {
        let may_be_country = self.corner().len() == 2;
        self.heads_names() && (!may_be_country || self.counts_up())
    }

    /// Whether all its values are years, in columns that hold other numbers.
    pub(super) fn holds_years(&self) -> bool {
        let holds_others =
            |column| matches!(column, Column::Numbers { are_years: false, .. } | Column::Ratings);
        let years =
            self.beside_columns().filter(|&(cell, column)| is_year(cell) && holds_others(column));
        self.values > 0 && years.count() == self.values
    }

    /// As in "2019, 2020" or "2000, 2005, 2010".
    pub(super) fn holds_run_of_years(&self) -> bool {
        let is_run = |first: f64| match self.steps().count() {
            1 => first.abs() == 1.0,
            _ => first != 0.0 && self.steps().all(|step| step == first),
        };
        self.holds_years() && self.steps().next().is_some_and(is_run)
    }

    /// As in "0, 1, 2" and "1, 2, 3".
    fn counts_up(&self) -> bool {
        matches!(self.numbers().next(), Some(0.0 | 1.0)) && self.steps().all(|step| step == 1.0)
    }

    /// Whether it has several whole numbers that rise, as sizes and ages do.
    pub(super) fn rises(&self) -> bool {
        self.steps().next().is_some()
            && self.steps().all(|step| step > 0.0)
            && self.numbers().all(|number| number.fract() == 0.0)
    }

    /// Whether each of its values has another unit than the rows, as "100m" has over "10.2 s".
    pub(super) fn has_other_units(&self) -> bool {
        let Some(row) = self.shape.typical.last() else { return false };
        let unit = |cell: &'a str| Numeral::of(cell).map_or("", |numeral| numeral.unit);
        let pairs = self.beside_columns().zip(self.shape.records.fields(row));
        let others = pairs.filter(|&((own, column), below)| {
            column.holds_values() && !unit(own).is_empty() && !are_same(unit(own), unit(below))
        });
        self.values > 0 && others.count() >= self.values + self.gaps
    }

    /// The numbers that it has over the values of the rows, with or without a unit.
    pub(super) fn numbers(&self) -> impl Iterator<Item = f64> + use<'a> {
        let cells = self.beside_columns().filter(|(_, column)| column.holds_values());
        cells.filter_map(|(cell, _)| Numeral::of(cell)).map(|numeral| numeral.any_value())
    }

    fn steps(&self) -> impl Iterator<Item = f64> + use<'a> {
        self.numbers().zip(self.numbers().skip(1)).map(|(one, next)| next - one)
    }
}
