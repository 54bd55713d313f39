//! What an outline leaves open. Each message quotes its line, and names the argument that settles it.

use super::headings::{self, Candidate, Likeness, Verdict};
use super::outline::Outline;
use super::records::{Quoting, Record};
use super::shape::{Line, SAMPLE};
use super::subheadings::Role;
use super::{notes, subheadings};
use crate::table::punctuation::Separator;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result, Topic, memory, progress};

/// An outline, and what messages call its file.
pub(super) struct Review<'a> {
    pub(super) file: &'a str,
    pub(super) outline: &'a Outline<'a>,
}

impl<'a> Review<'a> {
    /// Refuses lines whose cells cannot be told, or whose role cannot.
    pub(super) fn check(&self) -> Result<()> {
        let Outline { shape, title, headings, notes, .. } = self.outline;
        let all = &shape.records.list;
        let table = &all[title.len()..all.len() - notes.len()];
        if let Some(record) = table.iter().find(|record| record.quoting == Quoting::Open) {
            let mut fault =
                "opens a quote that takes in the lines after it. Close it, or remove it".to_owned();
            if record.line == table[0].line {
                fault += &format!(". If it is a title, give the argument skip as {}", record.line);
            }
            return Err(self.refusal(record, &fault));
        }
        if let (Some(found), Verdict::Open) = (headings, self.outline.verdict()) {
            let fault = format!(
                "starts with {} and has numbers, so it may hold headings or an alternative. Give the \
                 argument header, as true for headings and false if there are none. If {} do not \
                 part the cells, give the argument separator",
                Quoted(shape.records.first_filled(found.line.record)),
                shape.records.separator.plural()
            );
            return Err(self.refusal(found.line.record, &fault));
        }
        self.outline.rows.iter().try_for_each(|record| self.check_width(record))
    }

    fn check_width(&self, record: &'a Record) -> Result<()> {
        let Outline { shape, headings, .. } = self.outline;
        let width = headings.map_or(shape.width(), |found| width_under(&found.line));
        let cells = shape.records.fields(record).len();
        let remedy = if cells > width {
            "Put quotes around a cell that holds the separator, or give every column a heading"
        } else if (record.width as usize) < width && shape.records.separator == Separator::Space {
            "Spaces cannot show which cell is empty, so write NA in its place"
        } else {
            return Ok(());
        };
        if shape.line(record).is_excluded() {
            return Ok(());
        }
        let fault = format!(
            "has {cells} cells, where the table has {width} columns: {}. {remedy}. If the line is no \
             alternative, give its first cell as the argument exclude. {}",
            Quoted(shape.records.typed(record)),
            self.how_it_was_read()
        );
        Err(self.refusal(record, &fault))
    }

    /// The remedy for a fault that may come from a wrong guess.
    pub(super) fn how_it_was_read(&self) -> String {
        let separator = self.outline.shape.records.separator.plural();
        match self.outline.headings {
            None => format!(
                "The table was read from line {} on, with {separator} between its cells. If that is \
                 wrong, give the argument skip or separator",
                self.outline.rows[0].line
            ),
            Some(Candidate { line, .. }) => format!(
                "The headings were read from line {}, {}, with {separator} between them. If that is \
                 wrong, give the argument skip, header or separator",
                line.record.line,
                Quoted(line.typed())
            ),
        }
    }

    pub(super) fn warnings(&self) -> Result<Vec<String>> {
        let doubts = [
            self.doubt_of_title()?,
            self.doubt_of_headings(),
            self.doubt_of_line_below_headings(),
            self.doubt_of_quotes(),
            self.doubt_of_notes(),
        ];
        Ok(doubts.into_iter().flatten().collect())
    }

    fn doubt_of_title(&self) -> Result<Option<String>> {
        let Outline { shape, title, headings, .. } = self.outline;
        // Sure headings leave room for no others. Less sure ones do for any line of several words.
        let are_sure = headings.is_some_and(|found| found.is_unmistakable());
        let mut doubtful = Vec::new();
        for index in 0..title.len() {
            progress::checkpoint()?;
            let Candidate { line, likeness, .. } = Candidate::new(shape, index, false)?;
            let is_prose = line.is_sentence() || line.is_comment() && !line.is_complete();
            let is_commented_out = line.is_comment() && !is_prose;
            let is_plain = likeness > Likeness::Loose || line.is_like_row() && !line.is_comment();
            let is_possible =
                !is_prose && line.covered > 1 || line.is_like_row() && headings.is_none();
            if is_plain || is_commented_out || is_possible && !are_sure {
                memory::push(&mut doubtful, line.record)?;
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

    fn doubt_of_headings(&self) -> Option<String> {
        let line = self.outline.headings?.line;
        if let Some(remedy) = headings::doubt_of_shift(&line) {
            let doubt =
                "has one cell too few, and was taken to lack its first, as R writes headings";
            return Some(format!("{} {doubt}. {remedy}", self.subject(&line)));
        }
        let to_confirm = match self.outline.said.has_headings {
            Some(_) => format!("give the argument skip as {}", line.record.line - 1),
            None => "give it as true".into(),
        };
        (self.outline.verdict() == Verdict::Doubtful).then(|| {
            format!(
                "{} was taken for the headings, but could be a title or an alternative. If the \
                 table has no headings, give the argument header as false. If it has, {to_confirm}",
                self.subject(&line)
            )
        })
    }

    fn doubt_of_line_below_headings(&self) -> Option<String> {
        let Outline { headings, subheadings, rows, .. } = self.outline;
        let above = headings.filter(|_| !self.outline.is_pinned())?.line;
        let is_like_headings = |line: &Line<'_>| {
            line.is_complete()
                && above.is_complete()
                && subheadings::role(line, &above) == Role::Unknown
        };
        let subheading = self.outline.lines(subheadings).find(is_like_headings);
        let mut first_rows = self.outline.lines(rows).take(SAMPLE);
        let (line, role) = match subheading {
            Some(line) => (line, "a subheading"),
            None => (first_rows.find(headings::holds_run_of_years)?, "an alternative"),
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
        let shape = self.outline.shape;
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
        let mut lines = notes::doubtful(self.outline.shape, self.outline.notes).peekable();
        lines.peek()?;
        Some(format!(
            "{} has notes that were passed over, but could be alternatives: {}. If one is, fill in \
             its numbers. If not, give its first cell as the argument exclude",
            self.file,
            self.quoted(lines.map(|line| line.record))
        ))
    }

    /// A last line that stands apart and has more gaps than values is filled up like any other.
    pub(super) fn doubt_of_last_row(&self) -> Option<String> {
        let [above @ .., last] = self.outline.rows else { return None };
        let line = self.outline.shape.line(last);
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
        let typed = |record| Quoted(self.outline.shape.records.typed(record));
        listed(
            records.map(|record| format!("{} on line {}", typed(record), record.line)),
            ROOM_FOR_NAMES,
        )
    }

    fn refusal(&self, record: &Record, fault: &str) -> Error {
        Error::invalid(format!("line {} of {} {fault}", record.line, self.file))
            .about(Topic::Table)
            .at(record.line as usize - 1, None)
    }
}

/// The most cells that a row under these headings may have.
fn width_under(line: &Line<'_>) -> usize {
    let width = line.record.width as usize;
    let lacks_last = width + 1 == line.shape.columns.len() && headings::starts_over_names(line);
    width + usize::from(line.is_shifted || lacks_last)
}
