//! Rows that are no alternatives: weights, directions, levels, and summaries of the others.

use super::reader::Reader;
use super::summaries::{ROUNDING, TOTALS, is_named, summary_of};
use crate::table::cells::{Table, range};
use crate::table::names::words;
use crate::table::spelling::is_among;

const WEIGHTS: &[&str] = &["weight", "weights", "weighting", "importance", "priority"];
const DIRECTIONS: &[&str] = &["direction", "directions", "sense", "minmax", "polarity", "impacts"];
const LEVELS: &[&str] = &["worst", "best", "ideal", "antiideal", "nadir"];
const MEANS: &[&str] = &["mean", "means", "average", "avg", "median"];
/// Summaries stand in the first row or in so many last ones. Elsewhere, "Average" and "Max" are names.
const FOOTER_ROWS: usize = 5;
/// The one row in the middle of three is typical by its place alone.
const LEAST_ROWS_AROUND_MEANS: usize = 4;

/// One row of a table, beside all others.
struct Row<'a> {
    table: Table<'a>,
    index: usize,
    rows: &'a [usize],
    columns: &'a [usize],
}

impl Reader<'_> {
    /// What a row looks like, unless that is an alternative.
    pub(super) fn kind_of_row(&self, index: usize) -> Option<&'static str> {
        let row =
            Row { table: self.table, index, rows: &self.found.rows, columns: &self.found.columns };
        // Plain scores have no levels that such a row could be meant for.
        if self.request.measurements && self.holds_levels(&row) {
            return Some("levels, which belong in the arguments worst and best");
        }
        row.kind_by_name(&self.name(index)).or_else(|| row.kind_by_numbers())
    }

    /// A supplier may be called "Best". Levels stand at an end, and in a pair or beyond the others.
    fn holds_levels(&self, row: &Row<'_>) -> bool {
        let rows = self.found.rows.iter();
        let ends = rows.clone().take(FOOTER_ROWS).chain(rows.rev().take(FOOTER_ROWS));
        let mut levels = ends.filter(|&&index| is_named(&self.name(index), LEVELS));
        let is_beyond = || row.everywhere(|own, low, high| own <= low || own >= high);
        is_named(&self.name(row.index), LEVELS)
            && levels.clone().any(|&index| index == row.index)
            && (levels.any(|&index| index != row.index) || is_beyond())
    }
}

impl Row<'_> {
    fn kind_by_name(&self, name: &str) -> Option<&'static str> {
        if is_named(name, WEIGHTS) || words(name).any(|word| is_among(word, &["weights"])) {
            return Some("weights");
        }
        if is_named(name, DIRECTIONS) {
            return Some("directions");
        }
        if is_named(name, TOTALS) && self.may_be_totals() {
            return Some("totals");
        }
        if !self.is_at_end() && !self.is_in_footer() {
            return None;
        }
        let is_least =
            is_named(name, &["min", "minimum"]) && self.everywhere(|own, low, _| own == low);
        let is_most =
            is_named(name, &["max", "maximum"]) && self.everywhere(|own, _, high| own == high);
        if is_least || is_most {
            return Some("the extremes of the others");
        }
        let is_typical = |own, low, high| low == high || low < own && own < high;
        let is_placed_so = self.is_at_end() || self.rows.len() >= LEAST_ROWS_AROUND_MEANS;
        (is_named(name, MEANS) && is_placed_so && self.everywhere(is_typical)).then_some("means")
    }

    fn kind_by_numbers(&self) -> Option<&'static str> {
        if !self.is_at_end() || self.columns.len() < 2 {
            return None;
        }
        let (least, most) = range(self.numbers());
        let (low, high) = range(self.columns.iter().flat_map(|&column| self.others(column)));
        let are_shares = self.adds_up_to(1.0) && low >= 1.0;
        let are_percentages = self.adds_up_to(100.0) && least >= high && most > 2.0 * high;
        if least > 0.0 && (are_shares || are_percentages) {
            return Some("weights");
        }
        let are_both_signs = self.numbers().all(|number| number.abs() == 1.0) && least < most;
        if are_both_signs && low >= 0.0 {
            return Some("directions");
        }
        summary_of(self.columns.iter().map(|&column| (self.number(column), self.others(column))))
    }

    /// A supplier may be called "Total". Totals come last, or are nowhere below their terms.
    fn may_be_totals(&self) -> bool {
        let place = self.rows.partition_point(|&row| row < self.index);
        // A subtotal has at least the row above it among its terms, and a first row has all.
        let terms = if place == 0 { self.rows } else { &self.rows[place - 1..place] };
        let tops = |&column: &usize| {
            let is_topped =
                |&term: &usize| self.number(column).abs() >= self.table.number(term, column).abs();
            terms.iter().all(is_topped)
        };
        self.rows.last() == Some(&self.index) || self.columns.iter().all(tops)
    }

    /// Whether its number, and the least and the greatest of the others, pass a test in each column.
    fn everywhere(&self, holds: impl Fn(f64, f64, f64) -> bool) -> bool {
        self.columns.iter().all(|&column| {
            let (low, high) = range(self.others(column));
            holds(self.number(column), low, high)
        })
    }

    fn adds_up_to(&self, total: f64) -> bool {
        (self.numbers().sum::<f64>() / total - 1.0).abs() < 2.0 * ROUNDING
    }

    fn is_at_end(&self) -> bool {
        self.rows.first() == Some(&self.index) || self.rows.last() == Some(&self.index)
    }

    fn is_in_footer(&self) -> bool {
        self.rows.iter().rev().take(FOOTER_ROWS).any(|&row| row == self.index)
    }

    fn number(&self, column: usize) -> f64 {
        self.table.number(self.index, column)
    }

    fn numbers(&self) -> impl Iterator<Item = f64> {
        self.columns.iter().map(|&column| self.number(column))
    }

    fn others(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        let rows = self.rows.iter().filter(|&&row| row != self.index);
        rows.map(move |&row| self.table.number(row, column))
    }
}
