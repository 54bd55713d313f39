//! What an outline leaves open. Each warning quotes its line, and names the argument that settles it.

use super::headings::{Candidate, Likeness, Verdict};
use super::line::Line;
use super::outline::Outline;
use super::records::Record;
use super::shape::SAMPLE;
use super::subheadings::Role;
use super::{notes, short_headings, subheadings};
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Result, memory, progress};

impl<'a> Outline<'a> {
    /// `fills_gaps` if a gap is to count as the worst level.
    pub(super) fn doubts(&self, fills_gaps: bool) -> Result<Vec<String>> {
        let doubts = [
            self.doubt_of_title()?,
            self.doubt_of_headings(),
            self.doubt_of_line_below_headings(),
            self.doubt_of_quotes(),
            self.doubt_of_notes(),
            if fills_gaps { self.doubt_of_last_row() } else { None },
        ];
        Ok(doubts.into_iter().flatten().collect())
    }

    fn doubt_of_title(&self) -> Result<Option<String>> {
        let Outline { shape, title, headings, .. } = self;
        let are_headings_sure = headings.is_some_and(|found| found.is_unmistakable());
        let mut doubtful = Vec::new();
        for index in 0..title.len() {
            progress::checkpoint()?;
            let candidate = Candidate::new(shape, index, false)?;
            if self.could_be_of_table(&candidate, are_headings_sure) {
                memory::push(&mut doubtful, candidate.line.record)?;
            }
        }
        let Some(first) = doubtful.first() else { return Ok(None) };
        let start = shape.records.list[title.len()].line;
        Ok(Some(format!(
            "{} has a title that was passed over, but could be headings or data: {}. If the table \
             starts at line {start}, give the argument skip as {}. If it starts at line {}, give it \
             as {}",
            self.file,
            self.quoted(doubtful.iter().copied()),
            start - 1,
            first.line,
            first.line - 1
        )))
    }

    /// Whether a line of the title could be headings or data.
    fn could_be_of_table(&self, candidate: &Candidate<'_>, are_headings_sure: bool) -> bool {
        let line = &candidate.line;
        if line.is_comment() {
            return line.is_complete() && !line.is_sentence();
        }
        let could_be_row = line.is_like_row()
            || line.has_numbers_of_row()
            || self.headings.is_none() && line.may_be_empty_row();
        // Above headings that are less than sure, any line of several cells could be the real ones.
        let is_prose = line.is_sentence() && line.shifted().is_sentence();
        let rivals_headings = line.covered > 1 && !is_prose && !are_headings_sure;
        could_be_row || candidate.likeness > Likeness::Loose || rivals_headings
    }

    fn doubt_of_headings(&self) -> Option<String> {
        let line = self.headings?.line;
        if let Some(remedy) = short_headings::doubt(&line) {
            let doubt =
                "has one cell too few, and was taken to lack its first, as R writes headings";
            return Some(format!("{} {doubt}. {remedy}", self.subject(&line)));
        }
        let to_confirm = match self.said.header {
            Some(_) => "correct the argument skip, or name the columns in the argument criteria",
            None => "give it as true",
        };
        (self.verdict() == Verdict::Doubtful).then(|| {
            format!(
                "{} was taken for the headings, but could be a title or an alternative. If the \
                 table has no headings, give the argument header as false. If it has, {to_confirm}",
                self.subject(&line)
            )
        })
    }

    fn doubt_of_line_below_headings(&self) -> Option<String> {
        let Outline { headings, subheadings, rows, .. } = self;
        let above = headings.filter(|_| !self.is_pinned())?.line;
        let (is_complete, is_like_title) =
            (above.is_complete(), subheadings::is_like_title(&above));
        let is_like_headings = |line: &Line<'_>| {
            let may_start_table = subheadings::could_be_headings(line)
                && (line.record.follows_blank || is_like_title);
            let is_unexplained = subheadings::role(line, &above) == Role::Unknown;
            is_complete && line.is_complete() && (may_start_table || is_unexplained)
        };
        let subheading = self.lines(subheadings).find(is_like_headings);
        let mut first_rows = self.lines(rows).take(SAMPLE);
        let (line, role) = match subheading {
            Some(line) => (line, "a subheading"),
            None => (first_rows.find(Line::holds_run_of_years)?, "an alternative"),
        };
        Some(format!(
            "{} was taken for {role}, but could hold the headings. If it does, give the argument skip \
             as {}. If line {} does, give it as {}",
            self.subject(&line),
            line.record.line - 1,
            above.record.line,
            above.record.line - 1
        ))
    }

    /// Two stray quotes, such as ditto marks, make one cell of the lines between them.
    fn doubt_of_quotes(&self) -> Option<String> {
        let shape = self.shape;
        let separator = shape.records.separator.sign();
        let is_row = |text: &str| {
            let cells = text.split(separator).map(str::trim);
            let values = cells.clone().filter(|cell| shape.vocabulary.is_value(cell)).count();
            cells.count() + 1 >= shape.columns.len() && shape.is_most(values)
        };
        let holds_row = |cell: &str| cell.contains(separator) && cell.lines().any(is_row);
        let mut records = shape.records.list.iter().filter(|record| record.has_lines);
        let record = records.find(|record| shape.records.fields(record).any(holds_row))?;
        Some(format!(
            "{} opens a quote that takes in lines which could be alternatives. If they are, close \
             the quote on its own line, or remove it",
            self.subject(&shape.line(record))
        ))
    }

    fn doubt_of_notes(&self) -> Option<String> {
        let mut lines = notes::doubtful(self.shape, self.notes).peekable();
        lines.peek()?;
        Some(format!(
            "{} has notes that were passed over, but could be alternatives: {}. If one is, write \
             it like the other rows. If not, give its first cell as the argument exclude",
            self.file,
            self.quoted(lines.map(|line| line.record))
        ))
    }

    /// A last line that stands apart and has more gaps than values is filled up like any other.
    fn doubt_of_last_row(&self) -> Option<String> {
        let [above @ .., last] = self.rows else { return None };
        let line = self.shape.line(last);
        let stands_apart = last.follows_blank && !above.iter().skip(1).any(|row| row.follows_blank);
        (stands_apart && !line.is_like_row() && !line.is_excluded()).then(|| {
            format!(
                "{} was taken for an alternative, but could be a note. If it is one, give its first \
                 cell as the argument exclude",
                self.subject(&line)
            )
        })
    }

    /// As in `line 2 of data, "car,price",`.
    fn subject(&self, line: &Line<'_>) -> String {
        format!("line {} of {}, {},", line.record.line, self.file, Quoted(line.typed()))
    }

    fn quoted(&self, records: impl Iterator<Item = &'a Record>) -> String {
        let typed = |record| Quoted(self.shape.records.typed(record));
        listed(
            records.map(|record| format!("{} on line {}", typed(record), record.line)),
            ROOM_FOR_NAMES,
        )
    }
}
