//! The decimal mark of each criterion of a file. Only the criteria settle it in silence.

use std::cell::OnceCell;

use super::readings::{Clues, Readings};
use crate::table::cells::{range, shown};
use crate::table::checks::Reader;
use crate::table::numeral::Numeral;
use crate::table::punctuation::{DecimalMark, Separator};
use crate::{Error, Result, memory};

/// Against other cells that show the mark, a reading is plausible if it brings the largest and the
/// smallest number of its column so many times closer. One stray cell is off by about 1000.
const MUCH_CLOSER: f64 = 100.0;

/// What speaks for a mark, from the strongest.
#[derive(Clone, Copy, PartialEq)]
enum Ground {
    Given,
    OwnCells,
    OtherCriteria,
    /// Columns that are no criteria. They may hold dates or item numbers, so this always warns.
    OtherColumns,
    /// Programs that put commas or spaces between cells write decimal points.
    Habit,
}

/// What some columns show together.
#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Nothing,
    One(DecimalMark),
    Both,
}

pub(super) struct Marks<'a> {
    reader: &'a Reader<'a>,
    by_criteria: Shown,
    by_other_columns: OnceCell<Shown>,
}

pub(super) struct Choice {
    pub(super) mark: DecimalMark,
    pub(super) doubt: Option<String>,
    /// Whether only habit speaks for it, and no doubt says so.
    pub(super) may_be_thousands: bool,
}

impl<'a> Marks<'a> {
    pub(super) fn new(
        reader: &'a Reader<'a>,
        criteria: impl Iterator<Item = &'a Readings<'a>>,
    ) -> Self {
        let by_criteria = Shown::by(criteria.map(|readings| readings.clues));
        Self { reader, by_criteria, by_other_columns: OnceCell::new() }
    }

    /// Refuses a cell that has no reading under the mark of its column, or two with nothing to choose.
    pub(super) fn choose(&self, readings: &Readings<'_>) -> Result<Choice> {
        let first_open = readings.open_cells(DecimalMark::Point).next().map(|(row, ..)| row);
        let (mark, ground) = match (self.best_ground(readings), first_open) {
            (Some(found), _) => found,
            (None, None) => (DecimalMark::Point, Ground::Habit),
            (None, Some(row)) => return Err(refusal_of_open_cell(readings, row)),
        };
        check_cells(readings, mark, ground)?;
        let Some(row) = first_open else {
            return Ok(Choice { mark, doubt: None, may_be_thousands: false });
        };

        let (own_spread, other_spread) = spreads(readings, mark);
        let is_much_closer = MUCH_CLOSER * other_spread <= own_spread;
        let is_doubtful = match ground {
            Ground::Given => false,
            Ground::OwnCells => is_much_closer && changes_order(readings, mark)?,
            Ground::OtherCriteria => {
                (is_much_closer || keeps_needless_zero(readings, mark))
                    && changes_order(readings, mark)?
            }
            Ground::OtherColumns if other_spread < own_spread && changes_order(readings, mark)? => {
                return Err(refusal_of_open_cell(readings, row));
            }
            Ground::OtherColumns => true,
            Ground::Habit => keeps_needless_zero(readings, mark) || changes_order(readings, mark)?,
        };
        Ok(Choice {
            mark,
            doubt: is_doubtful.then(|| doubt(readings, mark, ground)).flatten(),
            may_be_thousands: ground == Ground::Habit && !is_doubtful,
        })
    }

    fn best_ground(&self, readings: &Readings<'_>) -> Option<(DecimalMark, Ground)> {
        let file = self.reader.file?;
        if let Some(mark) = file.decimal {
            return Some((mark, Ground::Given));
        }
        if let Some(mark) = readings.clues.mark() {
            return Some((mark, Ground::OwnCells));
        }
        match self.by_criteria {
            Shown::One(mark) => return Some((mark, Ground::OtherCriteria)),
            Shown::Both => return None,
            Shown::Nothing => {}
        }
        let mut open_cells = readings.open_cells(DecimalMark::Point).peekable();
        // Without an open cell the mark does not matter, and nothing is guessed.
        open_cells.peek()?;

        let has_habit = matches!(file.separator, Separator::Comma | Separator::Space)
            && open_cells.all(|(_, with_point, with_comma)| with_point.abs() < with_comma.abs());
        match *self.by_other_columns.get_or_init(|| self.shown_by_other_columns()) {
            Shown::Nothing | Shown::One(DecimalMark::Point) if has_habit => {
                Some((DecimalMark::Point, Ground::Habit))
            }
            Shown::One(mark) => Some((mark, Ground::OtherColumns)),
            Shown::Nothing | Shown::Both => None,
        }
    }

    fn shown_by_other_columns(&self) -> Shown {
        let Reader { table, found, .. } = self.reader;
        let is_other =
            |column: &usize| found.name_column != Some(*column) && !found.columns.contains(column);
        let clues = (0..table.columns).filter(is_other).filter_map(|column| {
            let texts = found.rows.iter().map(move |&row| table.text(row, column));
            let numerals = texts.filter(|text| !text.is_empty()).map(Numeral::of);
            numerals.clone().all(|numeral| numeral.is_some()).then(|| Clues::of(numerals.flatten()))
        });
        Shown::by(clues)
    }
}

impl Shown {
    fn by(columns: impl Iterator<Item = Clues>) -> Self {
        columns.filter_map(Clues::mark).fold(Self::Nothing, |shown, mark| match shown {
            Self::Nothing => Self::One(mark),
            Self::One(earlier) if earlier == mark => shown,
            Self::One(_) | Self::Both => Self::Both,
        })
    }
}

/// Refuses a cell that is a number only under the other mark.
fn check_cells(readings: &Readings<'_>, mark: DecimalMark, ground: Ground) -> Result<()> {
    let mut cells = readings.cells(mark);
    let Some((row, ..)) = cells.find(|(_, own, other)| own.is_nan() && !other.is_nan()) else {
        return Ok(());
    };
    let remedy = if ground == Ground::Given {
        "Correct it, or the argument decimal"
    } else {
        "Other cells of its column have that, so correct it or them"
    };
    Err(readings.column.refusal(row, &format!("a number with {}", mark.description()), remedy))
}

fn refusal_of_open_cell(readings: &Readings<'_>, row: usize) -> Error {
    let remedy = "The criteria do not show whether this is a decimal mark or parts thousands. Give \
                  the decimal mark as the argument decimal";
    readings.column.refusal(row, "a number with one reading", remedy)
}

/// Each value under `mark`, and the same with all open cells read the other way.
fn both_ways(
    readings: &Readings<'_>,
    mark: DecimalMark,
) -> impl Iterator<Item = (f64, f64)> + Clone {
    let cells = readings.cells(mark).filter(|(_, own, _)| !own.is_nan());
    cells.map(|(_, own, other)| (own, if other.is_nan() { own } else { other }))
}

/// How many times the largest number is the smallest, in each of those two ways.
fn spreads(readings: &Readings<'_>, mark: DecimalMark) -> (f64, f64) {
    let pairs = both_ways(readings, mark).filter(|&(own, _)| own != 0.0);
    let (own_low, own_high) = range(pairs.clone().map(|(own, _)| own.abs()));
    let (other_low, other_high) = range(pairs.map(|(_, other)| other.abs()));
    (own_high / own_low, other_high / other_low)
}

fn changes_order(readings: &Readings<'_>, mark: DecimalMark) -> Result<bool> {
    let mut pairs = memory::gather(both_ways(readings, mark).map(Ok))?;
    pairs.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    let agree = |pair: &[(f64, f64)]| {
        pair[0].0.partial_cmp(&pair[1].0) == pair[0].1.partial_cmp(&pair[1].1)
    };
    Ok(!pairs.windows(2).all(agree))
}

/// Whoever writes 950 without decimals does not write 26 as 26.000.
fn keeps_needless_zero(readings: &Readings<'_>, mark: DecimalMark) -> bool {
    let ends_in_zero =
        |(_, own, other): (usize, f64, f64)| own.abs() < other.abs() && other % 10.0 == 0.0;
    let is_bare = |(_, own, other): (usize, f64, f64)| own == other && own != 0.0;
    readings.open_cells(mark).any(ends_in_zero) && readings.cells(mark).any(is_bare)
}

fn doubt(readings: &Readings<'_>, mark: DecimalMark, ground: Ground) -> Option<String> {
    let (row, own, other) = readings.open_cells(mark).next()?;
    let (own, other) = (shown(own), shown(other));
    let reason = match ground {
        Ground::OtherColumns => "No criterion shows the decimal mark",
        _ => "That would give other scores",
    };
    let remedy = match ground {
        Ground::OwnCells | Ground::OtherCriteria => {
            format!(
                "If {other} is meant, correct the cell. If not, give the argument decimal as \"{}\"",
                mark.text()
            )
        }
        _ => "Give the decimal mark as the argument decimal".into(),
    };
    let cell = readings.column.cell_is(row);
    Some(format!("{cell}, and was read as {own}, but could be {other}. {reason}. {remedy}"))
}
