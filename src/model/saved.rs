//! Statements as bytes.
//!
//! The numbers are the form, the score table, and for each statement its kind, whether it is written
//! out, its numbers and its text. Loading makes each statement again, with all its checks.
//!
//! Format 2 has the table in its format 2, and goes on with the statements by name, where their numbers
//! do not tell all of them. A set that needs neither is saved in format 1, which release 1.2 reads too.

use std::sync::Arc;

use super::Constraints;
use super::kinds::definition_named;
use super::said::{Content, Said};
use super::statement::Statement;
use crate::capacity::Form;
use crate::saving::{Format, Reader, Saved, Writer};
use crate::table::{Scores, Subject};
use crate::{ErrorKind, Result};

/// The number that stands before each kind of subject.
const NAME: u8 = 0;
const INDEX: u8 = 1;
const SCORES: u8 = 2;
const MEASUREMENTS: u8 = 3;
const CELLS: u8 = 4;

impl Constraints {
    /// The statements and their table as bytes, which [`Self::load`] reads in every later release.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn save(&self) -> Result<Vec<u8>> {
        self.to_bytes()
    }

    /// The statements that [`Self::save`] wrote.
    ///
    /// ```
    /// use capgen::decision::{Constraints, Form};
    ///
    /// let mut said = Constraints::new(3, Form::General)?;
    /// said.add_importance(0, 1, 0.1)?;
    /// assert_eq!(Constraints::load(&said.save()?)?.report()?, said.report()?);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for other bytes, damaged ones, or
    /// those of a format that is newer than this release.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        Self::FORMAT.load(bytes, Self::read)
    }

    /// A sampler holds its statements in the format that has the number of its own.
    pub(crate) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        // A statement that is refused now can only have been damaged.
        Self::state_again(reader).map_err(|error| {
            if error.kind() == ErrorKind::OutOfMemory { error } else { reader.refusal() }
        })
    }

    fn state_again(reader: &mut Reader<'_>) -> Result<Self> {
        let form = if reader.flag()? { Form::TwoAdditive } else { Form::General };
        let mut set = Self::on(&Scores::read(reader)?, form)?;
        for mut said in reader.list(read_said)? {
            if reader.version >= 2 {
                said.as_named = read_as_named(reader, &said.content)?.map(Arc::new);
            }
            said.within = set.saved_group(&said);
            set.push_said(said)?;
        }
        Ok(set)
    }
}

impl Saved for Constraints {
    const FORMAT: Format = Format { name: "constraints", newest: 2, noun: "a set of statements" };

    fn version(&self) -> u32 {
        if self.said.iter().any(|said| said.as_named.is_some()) {
            2
        } else {
            self.scores().version()
        }
    }

    fn write(&self, writer: &mut Writer, version: u32) {
        writer.number(self.form() == Form::TwoAdditive);
        self.scores().write(writer, version);
        writer.list(&self.said, write_said);
        if version >= 2 {
            for said in &self.said {
                write_as_named(writer, said.as_named.as_deref());
            }
        }
    }
}

fn write_said(writer: &mut Writer, said: &Said) {
    let (kind, is_written_out, numbers) = match &said.content {
        Content::Plain(definition, numbers) => (definition.name, false, &numbers[..]),
        Content::WrittenOut(definition, numbers) => (definition.name, true, &numbers[..]),
        Content::Family(family) => ("family", false, &family.as_numbers()[..]),
    };
    writer.text(kind);
    writer.number(is_written_out);
    writer.doubles(numbers);
    writer.text(&said.text);
}

fn read_said(reader: &mut Reader<'_>) -> Result<Said> {
    let kind = reader.text()?;
    let is_written_out = reader.flag()?;
    let numbers = reader.doubles()?;
    let content = if is_written_out {
        Content::WrittenOut(definition_named(&kind)?, numbers)
    } else {
        Content::new(&kind, &numbers)?
    };
    Ok(Said::new(content, reader.text()?))
}

/// Whether there is one, and then its subjects, the numbers of its bound, its group or "", and whether it
/// is relative, as a list that is empty if that was not said.
fn write_as_named(writer: &mut Writer, statement: Option<&Statement>) {
    writer.number(statement.is_some());
    let Some(statement) = statement else { return };
    writer.list(&statement.subjects, write_subject);
    writer.doubles(&statement.bound.map(|bound| bound.amounts()).unwrap_or_default());
    writer.text(statement.within.as_deref().unwrap_or(""));
    writer.list(statement.relative.as_slice(), |writer, &is_relative| writer.number(is_relative));
}

fn read_as_named(reader: &mut Reader<'_>, content: &Content) -> Result<Option<Statement>> {
    if !reader.flag()? {
        return Ok(None);
    }
    let (Content::Plain(definition, _) | Content::WrittenOut(definition, _)) = content else {
        return Err(reader.refusal());
    };
    let subjects = reader.list(read_subject)?;
    let amounts = reader.doubles()?;
    reader.require(subjects.len() == definition.subjects().count())?;
    reader.require(amounts.len() == definition.bound.amounts().len())?;
    let mut statement = Statement::new(definition.kind, subjects, definition.bound.with(&amounts));
    statement.within = Some(reader.text()?).filter(|group| !group.is_empty());
    statement.relative = reader.list(Reader::flag)?.pop();
    reader.require(statement.relative.is_none() || definition.takes_relative())?;
    Ok(Some(statement))
}

fn write_subject(writer: &mut Writer, subject: &Subject) {
    match subject {
        Subject::Name(name) => {
            writer.number(NAME);
            writer.text(name);
        }
        Subject::Index(index) => {
            writer.number(INDEX);
            writer.count(*index);
        }
        Subject::Scores(numbers) => {
            writer.number(SCORES);
            writer.doubles(numbers);
        }
        Subject::Measurements(numbers) => {
            writer.number(MEASUREMENTS);
            writer.doubles(numbers);
        }
        Subject::Cells(cells) => {
            writer.number(CELLS);
            writer.texts(cells);
        }
    }
}

fn read_subject(reader: &mut Reader<'_>) -> Result<Subject> {
    match reader.number(u8::MAX.into())? as u8 {
        NAME => reader.text().map(Subject::Name),
        INDEX => Ok(Subject::Index(reader.number(u32::MAX.into())? as usize)),
        SCORES => reader.doubles().map(Subject::Scores),
        MEASUREMENTS => reader.doubles().map(Subject::Measurements),
        CELLS => reader.texts().map(Subject::Cells),
        _ => Err(reader.refusal()),
    }
}
