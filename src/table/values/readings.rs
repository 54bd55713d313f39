//! The numbers of one criterion of a file, under each decimal mark.

use super::column::Column;
use crate::table::numeral::{Dash, MARKS, Numeral};
use crate::table::punctuation::DecimalMark;
use crate::table::units::{are_same, is_money};
use crate::{Result, memory};

pub(super) struct Readings<'a> {
    pub(super) column: &'a Column<'a>,
    /// A value for each of its rows, or NaN.
    with_point: Vec<f64>,
    with_comma: Vec<f64>,
    /// The one unit that all its numbers have, or "".
    pub(super) unit: &'a str,
    pub(super) has_marks: bool,
    pub(super) clues: Clues,
    /// The first row whose minus may be none.
    doubtful_dash: Option<usize>,
}

/// What some cells show of their decimal mark.
#[derive(Clone, Copy, Default)]
pub(super) struct Clues {
    /// How many are numbers under a decimal point alone, and under a comma alone.
    points: usize,
    commas: usize,
    /// The mark before a dash for no cents. People write "120.-" beside "149,90", so it counts last.
    before_dash: Option<DecimalMark>,
}

impl<'a> Readings<'a> {
    pub(super) fn new(column: &'a Column<'a>) -> Result<Self> {
        let numerals = memory::collect(column.rows().map(|row| Numeral::of(column.text(row))))?;
        let all = numerals.iter().flatten();
        let first_unit = all.clone().next().map_or("", |numeral| numeral.unit);
        let has_one_unit = all.clone().all(|numeral| are_same(numeral.unit, first_unit));
        let clues = Clues::of(all.copied());

        // A number in one unit among several is no measurement, under any mark.
        let under = |mark| {
            memory::collect(numerals.iter().map(|numeral| match numeral {
                Some(numeral) if has_one_unit => numeral.value(mark).unwrap_or(f64::NAN),
                Some(numeral @ Numeral { unit: "", .. }) => numeral.any_value(),
                Some(_) | None => f64::NAN,
            }))
        };
        let is_doubtful = |numeral: &Numeral<'_>| match numeral.dash {
            Dash::AfterWhole => true,
            Dash::BeforeCents => is_money(numeral.unit) || clues.before_dash.is_some(),
            Dash::Plain | Dash::NoCents(_) => false,
        };
        let mut rows = column.rows().zip(&numerals);
        Ok(Self {
            column,
            with_point: under(DecimalMark::Point)?,
            with_comma: under(DecimalMark::Comma)?,
            unit: if has_one_unit { first_unit } else { "" },
            has_marks: rows
                .clone()
                .any(|(row, numeral)| numeral.is_some() && column.text(row).contains(MARKS)),
            clues,
            doubtful_dash: rows
                .find(|(_, numeral)| numeral.as_ref().is_some_and(is_doubtful))
                .map(|(row, _)| row),
        })
    }

    pub(super) fn under(&self, mark: DecimalMark) -> &[f64] {
        match mark {
            DecimalMark::Point => &self.with_point,
            DecimalMark::Comma => &self.with_comma,
        }
    }

    /// Each row, with its value under `mark` and under the other one.
    pub(super) fn cells(
        &self,
        mark: DecimalMark,
    ) -> impl Iterator<Item = (usize, f64, f64)> + Clone {
        let values = self.under(mark).iter().zip(self.under(mark.other()));
        self.column.rows().zip(values).map(|(row, (&own, &other))| (row, own, other))
    }

    /// Those that are a number under each mark, and not the same one.
    pub(super) fn open_cells(
        &self,
        mark: DecimalMark,
    ) -> impl Iterator<Item = (usize, f64, f64)> + Clone {
        self.cells(mark).filter(|&(_, own, other)| (own - other).abs() > 0.0)
    }

    pub(super) fn doubt_of_dash(&self) -> Option<String> {
        Some(format!(
            "{}, and was read as a negative number. If it is one, write it like -2 or -0.5. If it \
             is a price, write it like 120.00 or 0.50. If it is a grade, give the argument grades",
            self.column.cell_is(self.doubtful_dash?)
        ))
    }
}

impl Clues {
    pub(super) fn of<'n>(numerals: impl Iterator<Item = Numeral<'n>>) -> Self {
        let mut clues = Self::default();
        for numeral in numerals {
            match numeral.clue() {
                Some(DecimalMark::Point) => clues.points += 1,
                Some(DecimalMark::Comma) => clues.commas += 1,
                None => {}
            }
            if let Dash::NoCents(mark) = numeral.dash {
                clues.before_dash = Some(mark);
            }
        }
        clues
    }

    /// Where cells disagree, most of them are right, and the others are refused.
    pub(super) fn mark(self) -> Option<DecimalMark> {
        if self.commas > self.points {
            Some(DecimalMark::Comma)
        } else if self.points > 0 {
            Some(DecimalMark::Point)
        } else {
            self.before_dash
        }
    }
}
