//! Headings that have no cell over the first column, as R's `write.table` leaves them.

use std::ops::RangeInclusive;

use super::line::{Line, Start};
use super::records::{Quoting, Record};
use super::shape::{Column, Shape, is_year};
use crate::table::numeral::Numeral;
use crate::table::punctuation::Separator;
use crate::table::spelling::{heads_names, is_among};

/// Things that people choose among. Such a word is an odd heading over numbers.
const THINGS: &[&str] = &[
    "bid", "brand", "car", "city", "company", "country", "firm", "land", "offer", "person",
    "place", "plan", "project", "site", "student", "supplier", "team", "vendor",
];

/// Whether a line above the record `next` is such a one.
///
/// R puts its headings in quotes unless told otherwise. Without those, a line of one cell is a title
/// unless headings are `expected`, and so is any line above other headings.
pub(super) fn are_in(line: &Line<'_>, next: &Record, expected: bool) -> bool {
    let (shape, record) = (line.shape, line.record);
    if next.width <= record.width || next.follows_blank {
        return false;
    }
    let (shifted, row) = (line.shifted(), shape.line(next));
    if !is_one_short(&shifted, &row) {
        return false;
    }
    if is_quoted(line) {
        return true;
    }
    // A last column that is mostly blank holds side notes, unless the line leaves a cell for it.
    let width = record.width as usize;
    let ends_with_rows = width + 1 == shape.columns.len() || line.cells().count() < width;
    let has_cells = width > 1 || expected && shape.columns.first().is_some_and(Column::holds_texts);
    ends_with_rows
        && has_cells
        && !row.holds_labels()
        && !is_key_and_value(line)
        && !start_over_names(line)
        && !shifted.is_sentence()
}

/// Whether a line stands above a `row`, and has just the cells that the rows fill once it is `shifted`.
fn is_one_short(shifted: &Line<'_>, row: &Line<'_>) -> bool {
    let (shape, width) = (shifted.shape, shifted.width());
    // The first row may be all gaps, but so may a title that was padded.
    let holds_data = !row.has_no_data() || is_quoted(shifted);
    let fills_last = |row: &&Record| shape.records.fields(row).len() == width;
    holds_data
        && !row.is_worded()
        && shape.corner == 0
        && shifted.record.quoting != Quoting::Open
        && shifted.spans_columns()
        && 2 * (shifted.covered + 1) > width
        && shape.typical.iter().any(fills_last)
}

/// As in "Pages,1". Nothing speaks for R there, unless the rows start with names.
fn is_key_and_value(line: &Line<'_>) -> bool {
    let is_amount = |cell: &str| Numeral::of(cell).is_some() && !is_year(cell);
    line.shape.columns.first().is_some_and(Column::holds_values) && line.cells().any(is_amount)
}

/// Whether the user says that their first cell heads the names. They then lack their last.
pub(super) fn start_over_names(line: &Line<'_>) -> bool {
    let chosen = line.shape.vocabulary.name_column;
    names_come_first(line.shape) && !chosen.is_empty() && line.corner().eq_ignore_ascii_case(chosen)
}

/// The remedy, if there is a sign that R has not written them.
pub(super) fn doubt(line: &Line<'_>) -> Option<&'static str> {
    let shape = line.shape;
    if line.start != Start::Shifted || is_quoted(line) {
        return None;
    }
    if has_parted_thousands(shape) {
        return Some(
            "If a number such as 1,250 was parted in two, put quotes around it. If not, give the \
             first column a heading",
        );
    }
    let first = line.cells().nth(1).unwrap_or("");
    let is_over_names = heads_names(first) || is_among(first, THINGS);
    let ends_in_text = shape.columns.last().is_some_and(Column::holds_texts);
    (names_come_first(shape) && (is_over_names || ends_in_text)).then_some(
        "If its first heading stands over the names, give that as the argument alternatives, and put \
         quotes around any cell that holds the separator. If not, give the first column a heading",
    )
}

fn is_quoted(line: &Line<'_>) -> bool {
    line.typed().starts_with('"')
}

fn names_come_first(shape: &Shape<'_>) -> bool {
    matches!(shape.columns[..], [Column::Texts(_), second, ..] if second.holds_values())
}

/// Whether the commas between two columns may all stand between thousands.
fn has_parted_thousands(shape: &Shape<'_>) -> bool {
    let has_digits = |cell: &str, counts: RangeInclusive<usize>| {
        counts.contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    // The first column holds the names.
    let mut is_parted = vec![true; shape.columns.len().saturating_sub(2)];
    for row in &shape.typical {
        let cells = shape.records.fields(row).skip(1);
        let neighbours = cells.clone().zip(cells.skip(1));
        for (is_parted, (left, right)) in is_parted.iter_mut().zip(neighbours) {
            *is_parted &= has_digits(left, 1..=3) && has_digits(right, 3..=3);
        }
    }
    shape.records.separator == Separator::Comma && is_parted.contains(&true)
}
