//! The notes below a table.

use super::line::Line;
use super::records::Record;
use super::shape::{Column, Shape};
use crate::table::names::words;
use crate::table::spelling::is_among;

const OPENING_WORDS: &[&str] =
    &["source", "sources", "note", "notes", "quelle", "quellen", "fuente", "fonte", "bron"];
const OPENING_SIGNS: [char; 5] = ['#', '*', '†', '©', '`'];
/// A line with more words than these is a sentence, however long the names are.
const MOST_WORDS_OF_NAME: usize = 2;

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

/// The notes that could be alternatives. None could that follows a line such as "Notes:".
pub(super) fn doubtful<'a>(
    shape: &'a Shape<'a>,
    notes: &'a [Record],
) -> impl Iterator<Item = Line<'a>> + Clone {
    let lines = notes.iter().map(|record| shape.line(record));
    let unannounced = lines.take_while(|line| !has_opening_word(line));
    unannounced.filter(|line| could_be_alternative(line) && !line.is_excluded())
}

fn may_be_note(line: &Line<'_>) -> bool {
    if line.is_like_row() {
        line.is_excluded() || line.is_sentence() && opens_as_note(line)
    } else {
        line.is_excluded() || line.has_no_data() || line.is_sentence() || has_opening_word(line)
    }
}

fn could_be_alternative(line: &Line<'_>) -> bool {
    if line.is_sentence() {
        return line.is_like_row() || line.gaps > 0 && line.words == 0;
    }
    if line.cells().filter(|cell| !cell.is_empty()).count() > 1 {
        return !line.is_comment();
    }
    // One cell can be a name whose measurements were never filled in.
    let Column::Texts(most_words) = line.shape.columns[line.shape.corner] else { return false };
    let name = line.corner();
    (1..=most_words.min(MOST_WORDS_OF_NAME)).contains(&words(name).count())
        && !name.contains(':')
        && !opens_as_note(line)
}

fn opens_as_note(line: &Line<'_>) -> bool {
    has_opening_word(line) || first_cell(line).starts_with(OPENING_SIGNS)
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
