//! Which line holds the headings, and how sure that is.

use super::line::{Line, Start};
use super::shape::{SAMPLE, Shape};
use super::short_headings;
use super::subheadings::{could_be_headings, is_like_title, is_plainly_subheading};
use crate::Result;
use crate::table::numeral::Numeral;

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

/// Whether the user has said that the table has headings.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Promise {
    None,
    /// The user may mean a line that was skipped, or passed over as a title.
    OfSomeLine,
    OfThisLine,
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
        let as_typed = shape.line(record);
        let is_short = |next| short_headings::are_in(&as_typed, next, is_asked_for || is_promised);
        let next = shape.records.list.get(index + 1);
        let line = if next.is_some_and(is_short) { as_typed.shifted() } else { as_typed };
        let likeness = likeness(&line, is_promised, is_asked_for);
        Ok(Self { index, line, likeness, is_asked_for: is_asked_for && likeness > Likeness::None })
    }

    /// `above` is the best line so far.
    fn is_better_than(&self, above: Option<&Self>) -> bool {
        let Some(above) = above else { return self.likeness > Likeness::None };
        if self.likeness == Likeness::None || self.is_asked_for != above.is_asked_for {
            return self.is_asked_for;
        }
        let line = &self.line;
        let is_subheading = above.line.is_complete()
            && is_plainly_subheading(line)
            && !(could_be_headings(line) && is_like_title(&above.line));
        let is_first_row = self.may_be_row() && !line.record.follows_blank;
        if is_subheading || is_first_row {
            return false;
        }
        // A line that is as wide as the table is still a title, if headings follow it after a blank.
        let follows_title = line.record.follows_blank && line.is_complete() && line.has_no_data();
        if follows_title && !line.is_comment() {
            return true;
        }
        match (self.likeness, above.likeness) {
            (Likeness::Loose, Likeness::Loose) => is_less_loose(line, &above.line),
            (own, others) => own > others,
        }
    }

    /// Whether it has a value or a gap that nothing explains as a heading.
    fn may_be_row(&self) -> bool {
        let line = &self.line;
        !(line.has_no_data() || self.is_asked_for || line.holds_years() || line.holds_labels())
    }

    /// Whether it can hold the headings although a line above it looks like a row.
    fn starts_afresh(&self) -> bool {
        let line = &self.line;
        let is_marked = line.record.follows_blank || self.is_asked_for || line.heads_names();
        is_marked && self.likeness == Likeness::Plain && line.has_no_data()
    }

    /// Whether it could not be anything but the headings.
    pub(super) fn is_unmistakable(&self) -> bool {
        let line = &self.line;
        let is_worded = line.is_worded() && !self.may_be_row() && !is_plainly_subheading(line);
        self.is_asked_for || line.holds_years() || is_worded
    }

    pub(super) fn verdict(&self, promise: Promise) -> Verdict {
        let line = &self.line;
        let is_promised = promise != Promise::None;
        let is_announced = is_promised || line.heads_names();
        let is_unlike_row = line.is_worded() || line.corner().is_empty();
        // It takes two signs to be sure without a look at its numbers.
        let is_sure = is_announced && is_unlike_row || is_promised && line.heads_names();
        let is_trusted = promise == Promise::OfThisLine || line.surely_heads_names();
        if self.is_asked_for || is_sure {
            Verdict::Sure
        } else if !is_announced && !is_unlike_row && !line.has_other_units() {
            Verdict::Open
        } else if may_be_measured(line, is_trusted) || !is_promised && may_be_title(line) {
            Verdict::Doubtful
        } else {
            Verdict::Sure
        }
    }
}

fn likeness(line: &Line<'_>, is_promised: bool, is_asked_for: bool) -> Likeness {
    let has_cells = line.covered > 1 || line.is_complete();
    let is_of_words = line.is_worded() && !line.is_like_row();
    if !has_cells || line.is_excluded() || line.is_sentence() && !line.is_complete() {
        Likeness::None
    } else if line.is_sentence() || line.is_comment() {
        Likeness::Loose
    } else if is_of_words && line.is_complete() {
        Likeness::Plain
    } else if line.values > 0 && !is_of_words {
        let is_set_off = is_promised && line.record.follows_blank;
        let are_labels = is_asked_for || line.holds_labels() || is_set_off && line.rises();
        if are_labels { Likeness::Labels } else { Likeness::None }
    } else {
        Likeness::Loose
    }
}

/// More headings are better, and so are cells than prose. A comment yields to a line that is as good.
fn is_less_loose(line: &Line<'_>, above: &Line<'_>) -> bool {
    let rank =
        |line: &Line<'_>| (line.covered_with_corner(), !line.is_sentence(), !line.is_comment());
    rank(line) > rank(above) || above.is_comment() && rank(line) == rank(above)
}

/// Whether it has numbers that could be those of an alternative. Less will do for one that `is_trusted`.
fn may_be_measured(line: &Line<'_>, is_trusted: bool) -> bool {
    let numbers = line.numbers().count();
    // Beside a true word, "100m" is a heading too.
    let has_word = numbers < line.values + line.words;
    if numbers == 0 || line.holds_years() {
        false
    } else if has_word {
        line.values > 0
    } else {
        let may_rise = is_trusted || line.values == 0;
        !(line.numbers_are_labels() || may_rise && line.rises())
    }
}

/// Whether it is a sentence or a comment that just happens to have a part for each column.
fn may_be_title(line: &Line<'_>) -> bool {
    let has_number = line.cells().any(|cell| Numeral::of(cell).is_some());
    line.start == Start::AfterHash || line.is_sentence() && (line.is_comment() || has_number)
}
