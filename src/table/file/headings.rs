//! Which line holds the headings, and how sure that is.

use super::records::{Quoting, Record};
use super::shape::{Column, Line, SAMPLE, Shape, is_year};
use super::subheadings::is_plainly_subheading;
use crate::Result;
use crate::table::numeral::Numeral;
use crate::table::punctuation::Separator;
use crate::table::spelling::heads_names;

/// How much a line is like headings, from the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    None,
    /// Words, but a comment or a sentence, or with a heading missing.
    Loose,
    /// Numbers that label their columns, such as years.
    Labels,
    /// Words over all columns.
    Plain,
}

/// A line that may hold the headings.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    /// Its place among the records.
    pub(super) index: usize,
    pub(super) line: Line<'a>,
    pub(super) likeness: Likeness,
    /// Whether it has the name of a column that the user asks for.
    is_asked_for: bool,
}

/// What is known of a line that was picked for the headings.
#[derive(PartialEq)]
pub(super) enum Verdict {
    Sure,
    /// It is taken for the headings, but could be a title or an alternative.
    Doubtful,
    /// Nothing shows which it is.
    Open,
}

/// The best line above the rows, if any will do. `is_promised` if the user says that there are headings.
pub(super) fn find<'a>(shape: &'a Shape<'a>, is_promised: bool) -> Result<Option<Candidate<'a>>> {
    let mut best: Option<Candidate<'a>> = None;
    let mut is_below_row = false;
    for index in 0..shape.records.list.len() {
        let candidate = Candidate::new(shape, index, is_promised)?;
        let may_count = !is_below_row || candidate.starts_afresh();
        if may_count && candidate.is_better_than(best.as_ref()) {
            best = Some(candidate);
            is_below_row = false;
        }
        is_below_row |= candidate.line.is_like_row() && !candidate.line.is_sentence();
        let is_settled =
            best.is_some_and(|best| best.is_asked_for || best.likeness > Likeness::Loose);
        if is_below_row && is_settled || index >= SAMPLE {
            break;
        }
    }
    Ok(best)
}

impl<'a> Candidate<'a> {
    pub(super) fn new(shape: &'a Shape<'a>, index: usize, is_promised: bool) -> Result<Self> {
        let record = &shape.records.list[index];
        let mut is_asked_for = false;
        for cell in shape.records.fields(record).take(shape.columns.len()) {
            is_asked_for |= shape.vocabulary.asks_for(cell)?;
        }
        let line = if is_written_by_r(shape, index, is_asked_for || is_promised) {
            shape.shifted_line(record)
        } else {
            shape.line(record)
        };
        let likeness = likeness(&line, is_promised, is_asked_for);
        Ok(Self { index, line, likeness, is_asked_for: is_asked_for && likeness > Likeness::None })
    }

    fn is_better_than(&self, other: Option<&Self>) -> bool {
        let Some(other) = other else { return self.likeness > Likeness::None };
        let line = &self.line;
        if self.likeness == Likeness::None || self.is_asked_for != other.is_asked_for {
            return self.is_asked_for;
        }
        if other.line.is_complete() && is_plainly_subheading(line) {
            return false;
        }
        // A line that is as wide as the table is still a title, if headings follow it after a blank.
        let follows_title = line.record.follows_blank && line.is_complete() && line.has_no_data();
        if follows_title && !line.is_comment() {
            return true;
        }
        match (self.likeness, other.likeness) {
            (Likeness::Loose, Likeness::Loose) => {
                let rank =
                    |line: &Line<'_>| (line.covered, !line.is_sentence() && !line.is_comment());
                // Of a comment and a sentence, the one that is nearer to the rows is the likelier.
                let has_comment = line.is_comment() || other.line.is_comment();
                rank(line) > rank(&other.line) || has_comment && rank(line) == rank(&other.line)
            }
            (own, others) => own > others,
        }
    }

    /// Whether it can hold the headings although a line above it looks like a row.
    fn starts_afresh(&self) -> bool {
        let is_marked =
            self.line.record.follows_blank || self.is_asked_for || heads_its_names(&self.line);
        is_marked && self.likeness == Likeness::Plain && self.line.has_no_data()
    }

    /// Whether it could not be anything but the headings.
    pub(super) fn is_unmistakable(&self) -> bool {
        let line = &self.line;
        let is_worded = self.likeness == Likeness::Plain || line.is_worded() && line.has_no_data();
        self.is_asked_for || holds_labels(line) || is_worded && !is_plainly_subheading(line)
    }

    /// `is_promised` if the user says that there are headings, and `is_pinned` if the user has counted
    /// the lines above them.
    pub(super) fn verdict(&self, is_promised: bool, is_pinned: bool) -> Verdict {
        let line = &self.line;
        let is_named = self.is_asked_for || heads_its_names(line);
        let is_no_alternative = line.is_worded() || line.corner().is_empty();
        if is_named || is_promised && (is_pinned || is_no_alternative) {
            return Verdict::Sure;
        }
        if !is_promised && !is_no_alternative {
            return Verdict::Open;
        }
        let has_number = line.cells().any(|cell| Numeral::of(cell).is_some());
        if line.is_sentence() && (line.is_comment() || has_number) && !is_promised {
            return Verdict::Doubtful;
        }
        let numbers = numbers_of(line);
        let has_true_word = numbers.len() < line.values + line.words;
        let are_labels = if has_true_word {
            line.values == 0 || are_years(line)
        } else {
            let are_in_order = numbers.len() > 1 && are_rising_wholes(&numbers);
            let is_innocent = is_promised || line.values == 0;
            numbers.is_empty()
                || are_years(line)
                || count_up(&numbers)
                || are_in_order && is_innocent
        };
        if are_labels { Verdict::Sure } else { Verdict::Doubtful }
    }
}

fn likeness(line: &Line<'_>, is_promised: bool, is_asked_for: bool) -> Likeness {
    let has_cells = line.covered > 1 || line.is_complete();
    if !has_cells || line.is_excluded() || line.is_sentence() && !line.is_complete() {
        Likeness::None
    } else if line.is_sentence() || line.is_comment() {
        Likeness::Loose
    } else if line.is_like_row() {
        let is_set_off = is_promised && line.record.follows_blank;
        let are_labels = is_asked_for
            || holds_labels(line)
            || is_set_off && are_rising_wholes(&numbers_of(line));
        if are_labels { Likeness::Labels } else { Likeness::None }
    } else if line.is_complete() && line.is_worded() {
        Likeness::Plain
    } else if line.is_worded() || line.values == 0 {
        Likeness::Loose
    } else {
        Likeness::None
    }
}

/// Whether its numbers plainly label the columns.
fn holds_labels(line: &Line<'_>) -> bool {
    let numbers = numbers_of(line);
    let lacks_name = line.corner().is_empty() && (are_years(line) || count_up(&numbers));
    heads_its_names(line) || lacks_name || holds_run_of_years(line)
}

/// As in "2019, 2020" or "2000, 2005, 2010".
pub(super) fn holds_run_of_years(line: &Line<'_>) -> bool {
    let years = numbers_of(line);
    let steps: Vec<f64> = years.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let is_run = match steps[..] {
        [] => false,
        [step] => step.abs() == 1.0,
        [first, ..] => first != 0.0 && steps.iter().all(|&step| step == first),
    };
    is_run && are_years(line)
}

/// Whether all its values are years, in columns that hold other numbers.
fn are_years(line: &Line<'_>) -> bool {
    let years = line.beside_columns().filter(|&(cell, column)| {
        is_year(cell)
            && matches!(column, Column::Numbers { are_years: false, .. } | Column::Ratings)
    });
    line.values > 0 && years.count() == line.values
}

/// As sizes and ages do.
fn are_rising_wholes(numbers: &[f64]) -> bool {
    numbers.iter().all(|number| number.fract() == 0.0)
        && numbers.is_sorted_by(|low, high| low < high)
}

/// As in "0, 1, 2" and "1, 2, 3".
fn count_up(numbers: &[f64]) -> bool {
    matches!(numbers.first(), Some(0.0 | 1.0))
        && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
}

/// The numbers that it has over the values of the rows, with or without a unit.
fn numbers_of(line: &Line<'_>) -> Vec<f64> {
    let cells = line.beside_columns().filter(|(_, column)| column.holds_values());
    cells.filter_map(|(cell, _)| Numeral::of(cell)).map(|numeral| numeral.any_value()).collect()
}

/// "id" is such a heading, but "Shop no" may be a shop.
fn heads_its_names(line: &Line<'_>) -> bool {
    heads_names(line.corner()) && !line.corner().contains(' ')
}

/// Whether a line has one cell too few and stands right above a row, as R writes its headings.
///
/// R puts them in quotes unless told otherwise. Without those, a line of one cell is a title unless it
/// `is_expected`, and so is any line above other headings.
fn is_written_by_r(shape: &Shape<'_>, index: usize, is_expected: bool) -> bool {
    let [record, next, ..] = &shape.records.list[index..] else { return false };
    let (line, next) = (shape.line(record), shape.line(next));
    let is_row_next = next.record.width > record.width
        && !next.record.follows_blank
        && !next.has_no_data()
        && !next.is_worded();
    if !is_row_next || shape.corner > 0 || record.quoting == Quoting::Open {
        return false;
    }
    let (shifted, width) = (shape.shifted_line(record), record.width as usize + 1);
    let covers_most = 2 * (shifted.covered + 1) > width;
    let fills_last = |row: &&Record| shape.records.fields(row).len() == width;
    if !covers_most || width < shape.columns.len() || !shape.typical.iter().any(fills_last) {
        return false;
    }
    if line.typed().starts_with('"') {
        return true;
    }
    // A last column that is mostly blank holds side notes, unless the line leaves a heading for it.
    let ends_with_rows =
        width == shape.columns.len() || line.cells().count() < record.width as usize;
    let has_cells = record.width > 1 || is_expected && matches!(shape.columns[0], Column::Texts(_));
    ends_with_rows
        && has_cells
        && !holds_labels(&next)
        && !starts_over_names(&line)
        && !shifted.is_sentence()
}

/// Whether the user says that its first cell heads the names, and it can only do so unshifted.
pub(super) fn starts_over_names(line: &Line<'_>) -> bool {
    let chosen = line.shape.vocabulary.name_column;
    names_come_first(line.shape) && line.corner().eq_ignore_ascii_case(chosen)
}

fn names_come_first(shape: &Shape<'_>) -> bool {
    matches!(shape.columns[..], [Column::Texts(_), second, ..] if second.holds_values())
}

/// Why shifted headings may rather lack their last cell than their first.
pub(super) fn doubt_of_shift(line: &Line<'_>) -> Option<&'static str> {
    let shape = line.shape;
    if !line.is_shifted || line.typed().starts_with('"') {
        return None;
    }
    let first = line.cells().nth(1).unwrap_or("");
    let ends_in_text = matches!(shape.columns.last(), Some(Column::Texts(_)));
    if names_come_first(shape) && (ends_in_text || heads_names(first)) {
        return Some(
            "If its first heading stands over the names, give that as the argument alternatives. If \
             not, give the first column a heading",
        );
    }
    has_parted_thousands(shape).then_some(
        "If a number such as 1,250 was parted in two, put quotes around it. If not, give the first \
         column a heading",
    )
}

/// Whether the commas of some column may all stand between thousands.
fn has_parted_thousands(shape: &Shape<'_>) -> bool {
    if shape.records.separator != Separator::Comma {
        return false;
    }
    let has_digits = |cell: &str, counts: std::ops::RangeInclusive<usize>| {
        counts.contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    let mut is_parted = vec![true; shape.columns.len() - 1];
    for row in &shape.typical {
        let cells = shape.records.fields(row);
        for (is_parted, (left, right)) in is_parted.iter_mut().zip(cells.clone().zip(cells.skip(1)))
        {
            *is_parted &= has_digits(left, 1..=3) && has_digits(right, 3..=3);
        }
    }
    is_parted[1..].contains(&true)
}
