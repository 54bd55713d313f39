//! The numbers of a file, column by column: each has one decimal mark and one unit.

use super::numbers::{MARKS, Typed, is_currency};
use crate::table::cells::Table;
use crate::table::punctuation::{DecimalMark, Separator};
use crate::table::spelling::heads_names;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Result, memory, progress};

pub(super) struct Numbers {
    /// The number of each cell, or NaN.
    pub(super) values: Vec<f64>,
    /// What was assumed of marks and units.
    pub(super) assumed: Vec<String>,
}

/// A column's decimal mark is the `given` one, or else the one that its own cells show, or else the
/// one that all other columns of numbers show.
pub(super) fn numbers_of(
    table: &Table<'_>,
    given: Option<DecimalMark>,
    separator: Separator,
) -> Result<Numbers> {
    let columns = memory::gather((0..table.columns).map(|column| Column::new(table, column)))?;
    let shows = |mark| columns.iter().any(|column| column.is_numeric && column.shows(mark));
    let shows_comma = shows(DecimalMark::Comma);
    let common_mark = match (shows(DecimalMark::Point), shows_comma) {
        (true, false) => Some(DecimalMark::Point),
        (false, true) => Some(DecimalMark::Comma),
        (true, true) | (false, false) => None,
    };
    // A file with commas between its cells has decimal points, unless it shows otherwise.
    let presumes_point = separator == Separator::Comma && !shows_comma;

    let mut values = memory::filled(table.texts.len(), f64::NAN)?;
    let mut used_marks = Vec::new();
    for (cell, text) in table.texts.iter().enumerate() {
        let column = &columns[cell % table.columns];
        let Some(typed) = Typed::of(text).filter(|typed| typed.unit == column.unit) else {
            continue;
        };
        let presumed = (presumes_point && !text.contains(',')).then_some(DecimalMark::Point);
        let mark = given.or(column.mark()).or(common_mark).or(presumed);
        values[cell] = typed.value(mark).unwrap_or(f64::NAN);
        if column.is_numeric && text.contains(MARKS) && !used_marks.contains(&mark) {
            used_marks.push(mark);
        }
    }

    let used_marks = DecimalMark::ALL.into_iter().filter(|&mark| used_marks.contains(&Some(mark)));
    let mut assumed: Vec<_> = used_marks.map(|mark| mark.description().to_owned()).collect();
    assumed.extend(note_of_units(table, &columns));
    Ok(Numbers { values, assumed })
}

fn note_of_units(table: &Table<'_>, columns: &[Column<'_>]) -> Option<String> {
    let with_units = columns.iter().enumerate().filter(|(_, column)| !column.unit.is_empty());
    let units = with_units
        .map(|(place, column)| format!("{} in {}", Quoted(column.unit), table.column_label(place)));
    let units = listed(units, ROOM_FOR_NAMES);
    (!units.is_empty()).then(|| format!("numbers as typed before or after {units}"))
}

/// What the cells of a column show of how its numbers are written.
struct Column<'a> {
    /// How many cells are numbers under a decimal point alone, and under a comma alone.
    points: usize,
    commas: usize,
    /// Whether all cells that are not blank are numbers, and not names such as "1.2".
    is_numeric: bool,
    /// The one unit that all its numbers have, or "".
    unit: &'a str,
}

impl<'a> Column<'a> {
    fn new(table: &Table<'a>, column: usize) -> Result<Self> {
        progress::checkpoint()?;
        let (mut points, mut commas) = (0, 0);
        let mut first_unit = None;
        let (mut has_words, mut has_other_units) = (false, false);
        let texts = (0..table.rows).map(|row| table.text(row, column));
        for text in texts.filter(|text| !text.is_empty()) {
            let Some(typed) = Typed::of(text) else {
                has_words = true;
                continue;
            };
            match typed.clue() {
                Some(DecimalMark::Point) => points += 1,
                Some(DecimalMark::Comma) => commas += 1,
                None => {}
            }
            has_other_units |= *first_unit.get_or_insert(typed.unit) != typed.unit;
        }

        let common_unit = if has_other_units { None } else { first_unit };
        // "16 GB" and "32 GB" may well be names.
        let are_names = heads_names(table.heading(column));
        let may_be_names = are_names || (0..column).all(|left| table.text(0, left).is_empty());
        let unit = common_unit.filter(|unit| is_currency(unit) || !may_be_names).unwrap_or("");
        let is_numeric = !has_words && !are_names && common_unit == Some(unit);
        Ok(Self { points, commas, is_numeric, unit })
    }

    fn shows(&self, mark: DecimalMark) -> bool {
        match mark {
            DecimalMark::Point => self.points > 0,
            DecimalMark::Comma => self.commas > 0,
        }
    }

    /// Where its cells disagree, most of them are right, and the others are refused.
    fn mark(&self) -> Option<DecimalMark> {
        if self.commas > self.points {
            Some(DecimalMark::Comma)
        } else {
            (self.points > 0).then_some(DecimalMark::Point)
        }
    }
}
