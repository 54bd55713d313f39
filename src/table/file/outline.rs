//! The role of each line of a file. From the top they are a title, the headings, subheadings, the rows
//! and notes. So every line has one, and only a title and notes are passed over.

use super::headings::{self, Candidate, Likeness, Promise, Verdict};
use super::line::{Line, Start};
use super::options::FileOptions;
use super::records::Record;
use super::shape::Shape;
use super::{notes, subheadings};
use crate::Result;

pub(super) struct Outline<'a> {
    /// What messages call the file.
    pub(super) file: &'a str,
    pub(super) shape: &'a Shape<'a>,
    pub(super) title: &'a [Record],
    pub(super) headings: Option<Candidate<'a>>,
    pub(super) subheadings: &'a [Record],
    pub(super) rows: &'a [Record],
    pub(super) notes: &'a [Record],
    /// What the user has said of it.
    pub(super) said: FileOptions,
}

impl<'a> Outline<'a> {
    /// The shape must have a record.
    pub(super) fn new(file: &'a str, shape: &'a Shape<'a>, said: FileOptions) -> Result<Self> {
        let (start, headings) = top_of_table(shape, said)?;
        let (title, table) = shape.records.list.split_at(start);
        let body = &table[usize::from(headings.is_some())..];

        let is_subheading = |record: &&Record| {
            headings.is_some() && subheadings::is_subheading(&shape.line(record))
        };
        // The last line is a row in any case, so that an error can name a cell.
        let above_last = &body[..body.len().saturating_sub(1)];
        let (subheadings, body) =
            body.split_at(above_last.iter().take_while(is_subheading).count());

        let (rows, notes) = body.split_at(notes::rows_among(shape, body));
        Ok(Self { file, shape, title, headings, subheadings, rows, notes, said })
    }

    pub(super) fn lines(
        &self,
        records: &'a [Record],
    ) -> impl Iterator<Item = Line<'a>> + Clone + use<'a> {
        let shape = self.shape;
        records.iter().map(|record| shape.line(record))
    }

    /// Whether the table starts right where the user's count has left off.
    pub(super) fn is_pinned(&self) -> bool {
        self.said.skip.is_some() && self.title.is_empty()
    }

    pub(super) fn verdict(&self) -> Verdict {
        let Some(headings) = self.headings else { return Verdict::Sure };
        let has_skipped = self.said.skip.is_some_and(|lines| lines > 0);
        let touches_title = !self.title.is_empty() && !headings.line.record.follows_blank;
        headings.verdict(match self.said.header {
            None => Promise::None,
            Some(_) if has_skipped || touches_title => Promise::OfSomeLine,
            Some(_) => Promise::OfThisLine,
        })
    }

    /// What was found, for the report.
    pub(super) fn assumed(&self) -> Vec<String> {
        let mut assumed = Vec::new();
        if !self.title.is_empty() {
            let first = &self.shape.records.list[self.title.len()];
            assumed.push(format!("a title above line {}", first.line));
        }
        match self.headings {
            None => assumed.push("no headings".into()),
            Some(found) if found.line.start == Start::Shifted => {
                assumed.push("no heading over the first column".into());
            }
            Some(_) => {}
        }
        assumed.extend(self.notes.first().map(|note| format!("notes from line {} on", note.line)));
        assumed
    }
}

/// The record that the table starts at, and its headings if it has any.
fn top_of_table<'a>(
    shape: &'a Shape<'a>,
    said: FileOptions,
) -> Result<(usize, Option<Candidate<'a>>)> {
    let is_promised = said.header == Some(true);
    let first = Candidate::new(shape, 0, is_promised)?;
    let is_pinned =
        said.skip.is_some() && (first.likeness > Likeness::None || holds_data(&first.line));
    if said.header == Some(false) {
        let starts_with_row = is_pinned || said.skip.is_some() && first.line.may_be_empty_row();
        return Ok((if starts_with_row { 0 } else { first_row(shape) }, None));
    }
    let found = if is_pinned { Some(first) } else { headings::find(shape, is_promised)? };
    let found = match found {
        Some(found) => found,
        None => Candidate::new(shape, first_row(shape), is_promised)?,
    };
    Ok((found.index, Some(found)))
}

/// The first line that is like a row, or a line right above it that only has more gaps.
fn first_row(shape: &Shape<'_>) -> usize {
    let records = &shape.records.list;
    let line = |index: usize| shape.line(&records[index]);
    let mut lines = (0..records.len()).map(line);
    let like_row = lines.clone().position(|line| line.is_like_row() && !line.is_sentence());
    let mut first = like_row.or_else(|| lines.position(|line| line.is_complete())).unwrap_or(0);
    while first > 0 && !records[first].follows_blank && holds_data(&line(first - 1)) {
        first -= 1;
    }
    first
}

fn holds_data(line: &Line<'_>) -> bool {
    !line.has_no_data() && !line.is_sentence()
}
