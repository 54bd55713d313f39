//! The values of the criteria: their gaps, grades, yes and no, units and decimal marks.
//!
//! They are read once the criteria and the alternatives are known, so no other cell has a say. A cell
//! that cannot be read stays NaN, and the checks then name it.

mod column;
mod marks;
mod readings;

use self::column::Column;
use self::marks::Marks;
use self::readings::Readings;
use super::checks::Reader;
use super::directions::Direction;
use super::names::{Names, copied};
use super::punctuation::DecimalMark;
use super::treatment::Missing;
use super::units::{are_same, contradict, in_brackets, is_familiar};
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Result, memory, progress};

/// Anything with more bytes describes its column, and is not kept as a unit.
const LONGEST_STATED_UNIT: usize = 32;

/// How the measurements of a criterion are written.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notation {
    /// Its unit or currency, or "".
    pub(crate) unit: String,
    /// Empty if it is measured in numbers.
    pub(crate) grades: Names,
}

impl Notation {
    /// Whether a number can mean the same in both. One without a unit or grades fits any.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        let has_both_units = !self.unit.is_empty() && !other.unit.is_empty();
        let has_both_grades = !self.grades.is_empty() && !other.grades.is_empty();
        (!has_both_units || are_same(&self.unit, &other.unit))
            && (!has_both_grades || self.grades == other.grades)
    }
}

/// What was found out about a criterion.
pub(super) struct Criterion {
    pub(super) notation: Notation,
    /// Whether the user has said that its grades run from worst to best.
    pub(super) is_ranked: bool,
    /// Whether nothing but habit says that its points do not part thousands.
    pub(super) may_be_thousands: bool,
    /// What its file says of it, and on which line.
    pub(super) direction: Option<(Direction, u32)>,
}

pub(super) struct Values {
    /// One for each cell of the table. Only those of the criteria count.
    pub(super) numbers: Vec<f64>,
    pub(super) criteria: Vec<Criterion>,
    /// The alternatives that were left out for a gap.
    pub(super) dropped: Vec<String>,
    /// What was assumed of marks and units.
    pub(super) assumed: Vec<String>,
    pub(super) warnings: Vec<String>,
}

pub(super) fn read(reader: &mut Reader<'_>) -> Result<Values> {
    let dropped =
        if reader.treatment.missing == Missing::Drop { drop_gaps(reader)? } else { Vec::new() };
    let columns = columns_of(reader)?;
    let mut values = Values {
        numbers: memory::copy(reader.table.numbers)?,
        criteria: memory::collect(columns.iter().map(Column::criterion))?,
        dropped,
        assumed: Vec::new(),
        warnings: Vec::new(),
    };

    let mut typed = Vec::new();
    for (place, column) in columns.iter().enumerate() {
        progress::checkpoint()?;
        if let Some(ratings) = column.ratings(&mut values.warnings)? {
            column.store(&ratings, &mut values.numbers);
        } else if reader.file.is_some() {
            memory::push(&mut typed, (place, Readings::new(column)?))?;
        } else if reader.treatment.expects_text() && !reader.table.texts.is_empty() {
            column.store(&column.plain_numbers()?, &mut values.numbers);
        }
    }
    if reader.file.is_some() {
        values.take_numerals(reader, &typed)?;
    }
    for (place, column) in columns.iter().enumerate() {
        values.take_unit_from_above(place, column);
    }
    if reader.treatment.missing == Missing::Worst && !reader.treatment.is_inherited {
        values.warnings.extend(doubt_of_empty_rows(reader, &columns)?);
    }
    Ok(values)
}

impl Values {
    /// `typed` has the criteria of a file that hold numbers, with their places.
    fn take_numerals(
        &mut self,
        reader: &Reader<'_>,
        typed: &[(usize, Readings<'_>)],
    ) -> Result<()> {
        let marks = Marks::new(reader, typed.iter().map(|(_, readings)| readings));
        let mut used_marks = Vec::new();
        let mut units = Vec::new();
        for (place, readings) in typed {
            let choice = marks.choose(readings)?;
            readings.column.store(readings.under(choice.mark), &mut self.numbers);
            self.warnings.extend(choice.doubt.into_iter().chain(readings.doubt_of_dash()));
            self.criteria[*place].may_be_thousands = choice.may_be_thousands;
            self.criteria[*place].notation.unit = readings.unit.to_owned();
            if readings.has_marks && !used_marks.contains(&choice.mark) {
                used_marks.push(choice.mark);
            }
            if !readings.unit.is_empty() {
                units.push(format!("{} in {}", Quoted(readings.unit), readings.column.label()));
            }
        }
        let used_marks = DecimalMark::ALL.into_iter().filter(|mark| used_marks.contains(mark));
        self.assumed.extend(used_marks.map(|mark| mark.description().to_owned()));
        if !units.is_empty() {
            let units = listed(units.iter(), ROOM_FOR_NAMES);
            self.assumed.push(format!("numbers as typed before or after {units}"));
        }
        Ok(())
    }

    /// Bare numbers have the unit that stands under their heading, or else in its brackets.
    fn take_unit_from_above(&mut self, place: usize, column: &Column<'_>) {
        let reader = column.reader;
        let under_heading = reader.file.map(|file| file.units[column.index]);
        let in_heading =
            in_brackets(reader.table.heading(column.index)).filter(|unit| is_familiar(unit));
        let is_fit =
            |unit: &&str| (1..=LONGEST_STATED_UNIT).contains(&unit.len()) && !unit.contains('\0');
        let Some(above) = under_heading.filter(is_fit).or(in_heading.filter(is_fit)) else {
            return;
        };
        let own = &mut self.criteria[place].notation.unit;
        if own.is_empty() {
            above.clone_into(own);
        } else if contradict(own, above) {
            self.warnings.push(format!(
                "column {} of {} is headed with the unit {}, but its numbers are in {}, and were \
                 taken as typed. Correct one of the two",
                column.label(),
                reader.table.title(),
                Quoted(above),
                Quoted(own)
            ));
        }
    }
}

fn columns_of<'a>(reader: &'a Reader<'a>) -> Result<Vec<Column<'a>>> {
    memory::gather(reader.found.columns.iter().map(|&index| Column::new(reader, index)))
}

/// Leaves out the rows that have a gap in any criterion, and gives their names.
fn drop_gaps(reader: &mut Reader<'_>) -> Result<Vec<String>> {
    let columns = columns_of(reader)?;
    let (mut kept, mut dropped) = (Vec::new(), Vec::new());
    for &row in &reader.found.rows {
        if columns.iter().any(|column| column.has_gap(row)) {
            memory::push(&mut dropped, reader.name_or_number(row))?;
        } else {
            memory::push(&mut kept, row)?;
        }
    }
    if kept.is_empty() && !dropped.is_empty() {
        let gaps = |column: &&Column<'_>| column.rows().filter(|&row| column.has_gap(row)).count();
        let worst = columns.iter().max_by_key(gaps).map(Column::label).unwrap_or_default();
        return Err(reader.table.refusal(format!(
            "has a missing value in every row, so dropping them leaves none. Column {worst} has the \
             most: leave it out with the argument criteria"
        )));
    }
    let dropped = copied(&dropped)?;
    reader.found.rows = kept;
    Ok(dropped)
}

/// A note or the title of a section would become the worst of all alternatives.
fn doubt_of_empty_rows(reader: &Reader<'_>, columns: &[Column<'_>]) -> Result<Option<String>> {
    let is_empty = |&&row: &&usize| columns.iter().all(|column| column.has_gap(row));
    let rows = reader.found.rows.iter().filter(is_empty);
    let labels = rows.map(|&row| reader.table.row_label(row, reader.found.name_column));
    let labels = listed(labels, ROOM_FOR_NAMES);
    Ok((!labels.is_empty() && columns.len() > 1).then(|| {
        format!(
            "{} has rows without any measurement, which count as the worst of all: {labels}. If they \
             are no alternatives, name them in the argument exclude",
            reader.table.title()
        )
    }))
}
