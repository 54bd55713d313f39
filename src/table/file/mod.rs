//! A delimited file as cells. It assumes what the file shows, says so, and refuses to guess the rest.

mod encoding;
mod numbers;
mod outline;
mod records;

use self::numbers::{MARKS, Typed, is_currency};
use self::outline::Outline;
use self::records::{Records, SEPARATORS, separator_of};
use super::arguments::Arguments;
use super::names::are_alike;
use super::source::{NO, YES};
use super::spelling::{heads_names, is_among};
use super::{Request, Table, faults};
use crate::text::{Quoted, listed};
use crate::{Error, Result, memory, progress};

/// The most bytes in a file. That is over twenty times a table of 4096 alternatives by 64 criteria.
pub const MAX_FILE_BYTES: usize = 64 << 20;
/// The most rows times columns, which short lines under long headings could make far more than that.
const MAX_CELLS: usize = 1 << 24;
/// As in a spreadsheet.
const MAX_COLUMNS: usize = 1 << 14;

const REMARKS: &[&str] = &["remark", "remarks", "notes", "comment", "comments"];

/// Runs `work` on the cells of a file, and on a line that says what was assumed of it.
pub(super) fn with_cells<T>(
    title: &str,
    bytes: &[u8],
    arguments: &Arguments<'_>,
    request: &Request<'_>,
    work: impl FnOnce(&Table<'_>, String) -> Result<T>,
) -> Result<T> {
    let empty = Table { name: title, ..Table::default() };
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::limit(format!(
            "{title} has over {MAX_FILE_BYTES} bytes; a file may have at most 64 MiB"
        )));
    }
    let (text, encoding) = encoding::text_of(bytes)?.map_err(|kind| {
        empty.refusal(format!("is {kind}; it must be a delimited text file. Open it in a spreadsheet, and save the table as CSV"))
    })?;
    let (text, separator) = separator(&text, arguments)?;
    let records = Records::new(text, separator, usize::MAX)?;
    let outline = Outline::new(&empty, &records, separator, arguments, request)?;
    let (rows, columns) = (outline.rows.len(), outline.columns);
    if columns > MAX_COLUMNS || rows * columns > MAX_CELLS {
        return Err(Error::limit(format!(
            "{title} has {rows} rows and {columns} columns; a file may have at most {MAX_COLUMNS} \
             columns and {MAX_CELLS} cells"
        )));
    }
    let padded = |record| records.fields(record).chain(std::iter::repeat("")).take(columns);
    let mut texts = memory::gather(outline.rows.iter().flat_map(padded).map(Ok))?;
    let mut headings = memory::gather(outline.header.iter().flat_map(padded).map(Ok))?;
    let remarks = blank_remarks(&mut headings, &mut texts, request);
    let table = Table { rows, columns, texts: &texts, headings: &headings, ..empty };

    let mark =
        arguments.one("decimal")?.map(|mark| mark.choice([".", ","].into_iter())).transpose()?;
    let (numbers, of_numbers) = numbers_of(&table, mark, separator)?;
    let plural = faults::SEPARATORS.iter().find(|known| known.0 == char::from(separator));
    let mut assumed = vec![format!("{} between cells", plural.map_or("", |known| known.1))];
    assumed.extend(of_numbers.into_iter().chain(outline.assumed.iter().cloned()).chain(remarks));
    let assumed = format!("Read as {encoding}, with {}", assumed.join("; "));
    work(&Table { numbers: &numbers, ..table }, assumed).map_err(|error| outline.with_line(error))
}

/// Empties the columns of remarks that nobody has asked for, and says which they were.
fn blank_remarks(
    headings: &mut [&str],
    texts: &mut [&str],
    request: &Request<'_>,
) -> Option<String> {
    let (columns, mut blanked) = (headings.len(), Vec::new());
    for (column, heading) in headings.iter_mut().enumerate().skip(1) {
        let mut asked_for = request.criteria.iter().chain([&request.name_column]);
        let mut cells = texts.iter().skip(column).step_by(columns);
        if is_among(heading, REMARKS)
            && !asked_for.any(|name| are_alike(name, heading))
            && cells.all(|text| {
                Typed::of(text).is_none() && !is_among(text, YES) && !is_among(text, NO)
            })
        {
            blanked.push(Quoted(std::mem::take(heading)).to_string());
            texts.iter_mut().skip(column).step_by(columns).for_each(|text| *text = "");
        }
    }
    (!blanked.is_empty()).then(|| format!("remarks in {}", listed(blanked.into_iter(), 400)))
}

/// The text after any line such as "sep=;", and the separator that is given, declared or found.
fn separator<'a>(text: &'a str, arguments: &Arguments<'_>) -> Result<(&'a str, u8)> {
    let first = text.lines().next().unwrap_or("");
    let declared = match first.trim_matches(['"', ' ']).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..]
            if SEPARATORS.contains(separator) =>
        {
            Some(*separator)
        }
        _ => None,
    };
    // The line end stays, so that lines keep their numbers.
    let text = if declared.is_some() { &text[first.len()..] } else { text };
    let given =
        arguments.one("separator")?.map(|one| one.choice(["\t", ";", "|", ","].into_iter()));
    let known = given.transpose()?.map(|place| SEPARATORS[place]).or(declared);
    Ok((text, known.map_or_else(|| separator_of(text), Ok)?))
}

/// The number of each cell or NaN, and what was assumed of marks and units.
///
/// A column's decimal mark is the `given` one, or else the one that its own cells show, or else the
/// one that all other columns of numbers show.
fn numbers_of(
    table: &Table<'_>,
    given: Option<usize>,
    separator: u8,
) -> Result<(Vec<f64>, Vec<String>)> {
    let columns = memory::gather((0..table.columns).map(|column| Column::new(table, column)))?;
    let shows =
        |mark: usize| columns.iter().any(|column| column.is_numeric && column.clues[mark] > 0);
    let shown = (shows(0) != shows(1)).then_some(usize::from(shows(1)));
    let (mut numbers, mut used) = (memory::filled(table.texts.len(), f64::NAN)?, [false; 2]);
    let marks = memory::collect(columns.iter().map(|column| given.or(column.mark()).or(shown)))?;
    for (cell, (number, text)) in numbers.iter_mut().zip(table.texts).enumerate() {
        let (column, mark) = (&columns[cell % table.columns], marks[cell % table.columns]);
        let Some(typed) = Typed::of(text).filter(|typed| typed.unit == column.unit) else {
            continue;
        };
        // A file with commas between its cells has decimal points, unless it shows otherwise.
        let mark = mark.or((separator == b',' && !shows(1) && !text.contains(',')).then_some(0));
        *number = typed.value(mark).unwrap_or(f64::NAN);
        if let Some(mark) = mark.filter(|_| column.is_numeric && text.contains(MARKS)) {
            used[mark] = true;
        }
    }
    let marks = ["a decimal point", "a decimal comma"].into_iter().zip(used).filter(|mark| mark.1);
    let with_units = columns.iter().enumerate().filter(|(_, column)| !column.unit.is_empty());
    let units = with_units
        .map(|(place, column)| format!("{} in {}", Quoted(column.unit), table.column_label(place)));
    let units = Some(listed(units, 400)).filter(|units| !units.is_empty());
    let units = units.map(|units| format!("numbers as typed before or after {units}"));
    Ok((numbers, marks.map(|mark| mark.0.to_owned()).chain(units).collect()))
}

/// What the cells of a column show of how its numbers are written.
struct Column<'a> {
    /// The cells that are numbers under a decimal point alone, and under a comma alone.
    clues: [usize; 2],
    /// Whether all cells that are not blank are numbers, and not names such as "1.2".
    is_numeric: bool,
    /// The one unit that all its numbers have, or "".
    unit: &'a str,
}

impl<'a> Column<'a> {
    fn new(table: &Table<'a>, column: usize) -> Result<Self> {
        progress::checkpoint()?;
        let (mut clues, mut units, mut has_words) = ([0; 2], None, false);
        for text in
            (0..table.rows).map(|row| table.text(row, column)).filter(|text| !text.is_empty())
        {
            let Some(typed) = Typed::of(text) else {
                has_words = true;
                continue;
            };
            typed.clue().into_iter().for_each(|mark| clues[mark] += 1);
            units = Some(units.map_or(Some(typed.unit), |one: Option<&str>| {
                one.filter(|&one| one == typed.unit)
            }));
        }
        // "16 GB" and "32 GB" may well be names.
        let are_names = heads_names(table.heading(column));
        let may_be_names = are_names || (0..column).all(|left| table.text(0, left).is_empty());
        let unit = units.flatten().filter(|unit| is_currency(unit) || !may_be_names).unwrap_or("");
        Ok(Self { clues, is_numeric: !has_words && !are_names && units == Some(Some(unit)), unit })
    }

    /// Where its cells disagree, most of them are right, and the others are refused.
    fn mark(&self) -> Option<usize> {
        (self.clues != [0; 2]).then_some(usize::from(self.clues[1] > self.clues[0]))
    }
}
