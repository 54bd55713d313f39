//! What an outline cannot be read with. Each error names its line, and the remedy.

use super::headings::{Candidate, Verdict};
use super::line::Line;
use super::outline::Outline;
use super::records::{Quoting, Record};
use super::short_headings;
use crate::table::punctuation::Separator;
use crate::text::Quoted;
use crate::{Error, Result, Topic};

impl<'a> Outline<'a> {
    /// Refuses lines whose cells cannot be told, or whose role cannot.
    pub(super) fn check(&self) -> Result<()> {
        let Outline { shape, title, headings, notes, .. } = self;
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
        if let (Some(found), Verdict::Open) = (headings, self.verdict()) {
            let fault = format!(
                "starts with {} and has numbers, so it may hold headings or an alternative. Give the \
                 argument header, as true for headings and false if there are none. If {} do not \
                 part the cells, give the argument separator",
                Quoted(shape.records.first_filled(found.line.record)),
                shape.records.separator.plural()
            );
            return Err(self.refusal(found.line.record, &fault));
        }
        let width = headings.map_or(shape.width(), |found| width_under(&found.line));
        self.rows.iter().try_for_each(|record| self.check_width(record, width))
    }

    fn check_width(&self, record: &'a Record, width: usize) -> Result<()> {
        let shape = self.shape;
        let cells = shape.records.fields(record).len();
        let remedy = if cells > width {
            "Put quotes around a cell that holds the separator, or give every column a heading"
        } else if (record.width as usize) < width && shape.records.separator == Separator::Space {
            "Spaces cannot show which cell is empty, so write NA in its place. Put quotes around a \
             heading of several words"
        } else {
            return Ok(());
        };
        if shape.excludes(record) {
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
        let separator = self.shape.records.separator.plural();
        match self.headings {
            None => format!(
                "The table was read from line {} on, with {separator} between its cells. If that is \
                 wrong, give the argument skip or separator",
                self.rows[0].line
            ),
            Some(Candidate { line, .. }) => format!(
                "The headings were read from line {}, {}, with {separator} between them. If that is \
                 wrong, give the argument skip, header or separator",
                line.record.line,
                Quoted(line.typed())
            ),
        }
    }

    fn refusal(&self, record: &Record, fault: &str) -> Error {
        Error::invalid(format!("line {} of {} {fault}", record.line, self.file))
            .about(Topic::Table)
            .at(record.line as usize - 1, None)
    }
}

/// The most cells that a row under these headings may have.
fn width_under(line: &Line<'_>) -> usize {
    let lacks_last =
        line.width() + 1 == line.shape.columns.len() && short_headings::start_over_names(line);
    line.width() + usize::from(lacks_last)
}
