//! The notes below a table.

use super::line::Line;
use super::records::Record;
use super::shape::Shape;
use crate::table::spelling::is_among;

const OPENING_WORDS: &[&str] =
    &["source", "sources", "note", "notes", "quelle", "quellen", "fuente", "fonte", "bron"];
const OPENING_SIGNS: [char; 5] = ['#', '*', '†', '©', '`'];

/// How many of the `records` come before the notes. Those hold no data, and are set off from the rows.
pub(super) fn rows_among(shape: &Shape<'_>, records: &[Record]) -> usize {
    if shape.has_one_column() {
        return records.len();
    }
    let last_lines = records.iter().rev().take_while(|record| may_be_note(&shape.line(record)));
    let earliest = (records.len() - last_lines.count()).max(1);
    let is_set_off = |record: &Record| record.follows_blank || opens_as_note(&shape.line(record));
    (earliest..records.len()).find(|&index| is_set_off(&records[index])).unwrap_or(records.len())
}

/// The notes that could be alternatives. Below a line such as "Notes:", only numbers make one so.
pub(super) fn doubtful<'a>(
    shape: &'a Shape<'a>,
    notes: &'a [Record],
) -> impl Iterator<Item = Line<'a>> {
    let mut is_announced = false;
    notes.iter().map(|record| shape.line(record)).filter(move |line| {
        is_announced |= has_opening_word(line);
        let has_numbers = line.has_numbers_of_row() && !opens_as_note(line);
        (has_numbers || !is_announced && could_be_alternative(line)) && !line.is_excluded()
    })
}

fn may_be_note(line: &Line<'_>) -> bool {
    if line.is_like_row() {
        let is_too_wide = line.width() > line.shape.width();
        line.is_excluded() || line.is_sentence() && (opens_as_note(line) || is_too_wide)
    } else {
        line.is_excluded() || line.has_no_data() || line.is_sentence() || has_opening_word(line)
    }
}

fn could_be_alternative(line: &Line<'_>) -> bool {
    if line.is_sentence() {
        let has_data = line.gaps > 0 || line.values > 0 && line.spans_columns();
        line.is_like_row() || has_data && line.words == 0
    } else if line.cells().filter(|cell| !cell.is_empty()).count() > 1 {
        !line.is_comment()
    } else {
        line.is_lone_name() && !opens_as_note(line)
    }
}

/// A mark opens no note where the names have one too, as "#1" and "#2" do.
fn opens_as_note(line: &Line<'_>) -> bool {
    let shape = line.shape;
    let name = shape.middle_row().map_or("", |row| shape.records.first_filled(row));
    has_opening_word(line) || is_marked(first_cell(line)) && !is_marked(name)
}

/// As "* estimated", "(1) estimated" and "a) list price" are.
fn is_marked(cell: &str) -> bool {
    let first_word = cell.split(' ').next().unwrap_or("");
    let is_footnote = first_word.len() <= "(12)".len() && first_word.ends_with([')', ']']);
    cell.starts_with(OPENING_SIGNS) || is_footnote && first_word != cell
}

/// As in "Source: our own", or "Notes" alone. A car with numbers may be called "Note".
fn has_opening_word(line: &Line<'_>) -> bool {
    match first_cell(line).split_once(':') {
        Some((word, _)) => is_among(word.trim(), OPENING_WORDS),
        None => is_among(first_cell(line), OPENING_WORDS) && line.has_no_data(),
    }
}

fn first_cell<'a>(line: &Line<'a>) -> &'a str {
    line.shape.records.first_filled(line.record)
}
