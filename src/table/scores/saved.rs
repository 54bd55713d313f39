//! A score table as bytes.
//!
//! The numbers are its criteria, alternatives and scores, whether those have names and were changed,
//! each criterion's levels and given place, the groups, the parent of each node, and what was assumed.
//!
//! Format 2 goes on with the unit and the grades of each criterion, the rows that were excluded and
//! dropped, whether it clips, and the cells that were filled and clipped. A table that has none of
//! these is saved in format 1, which release 1.2 reads too.

use super::amendments::{Amendments, Change};
use super::groups::{Groups, MAX_GROUPS};
use super::levels::{Level, Origin, are_sound};
use super::table::Scores;
use crate::Result;
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::saving::{Format, Reader, Saved, Writer};
use crate::table::values::Notation;

impl Scores {
    /// The table as bytes, which [`Self::load`] reads on any machine and in every later release.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn save(&self) -> Result<Vec<u8>> {
        self.to_bytes()
    }

    /// The table that [`Self::save`] wrote.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for other bytes, damaged ones, or
    /// those of a format that is newer than this release.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        Self::FORMAT.load(bytes, Self::read)
    }

    /// Statements and samplers hold their table in the format that has the number of their own.
    pub(crate) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        // The fields stand in the order in which they were written.
        let mut scores = Self {
            criteria: reader.texts()?.into(),
            alternatives: reader.texts()?.into(),
            values: reader.doubles()?.into(),
            has_names: reader.flag()?,
            is_changed: reader.flag()?,
            levels: Some(reader.list(read_level)?).filter(|levels| !levels.is_empty()),
            given_order: reader.list(read_place)?,
            groups: Groups {
                names: reader.texts()?.into(),
                parents: reader.list(|reader| Ok(read_place(reader)?.checked_sub(1)))?,
            },
            assumed: reader.text()?,
            notations: Vec::new(),
            amendments: Amendments::default(),
        };
        reader.require(scores.is_sound())?;
        if reader.version >= 2 {
            scores.notations = reader.list(read_notation)?;
            scores.amendments = read_amendments(reader)?;
            reader.require(scores.notations.len() == scores.criteria.len())?;
        } else {
            scores.notations = vec![Notation::default(); scores.criteria.len()];
        }
        Ok(scores)
    }

    fn is_sound(&self) -> bool {
        let (n, groups) = (self.criteria.len(), &self.groups);
        (1..=MAX_TWO_ADDITIVE_CRITERIA as usize).contains(&n)
            && self.values.len() == n * self.alternatives.len()
            && self.values.iter().all(|score| score.is_finite())
            && self.levels().is_none_or(|levels| are_sound(levels, n))
            && self.given_order.len() == n
            && groups.names.len() <= MAX_GROUPS
            && groups.parents.len() == n + groups.names.len()
            && groups.is_tree()
    }
}

impl Saved for Scores {
    const FORMAT: Format = Format { name: "scores", newest: 2, noun: "a score table" };

    fn version(&self) -> u32 {
        let has_notation = self.notations.iter().any(|notation| *notation != Notation::default());
        if has_notation || self.amendments != Amendments::default() { 2 } else { 1 }
    }

    fn write(&self, writer: &mut Writer, version: u32) {
        writer.texts(&self.criteria);
        writer.texts(&self.alternatives);
        writer.doubles(&self.values);
        writer.number(self.has_names);
        writer.number(self.is_changed);
        writer.list(self.levels().unwrap_or_default(), write_level);
        writer.list(&self.given_order, |writer, &place| writer.count(place));
        writer.texts(&self.groups.names);
        // Parents count from 1, so that 0 can stand for none.
        writer.list(&self.groups.parents, |writer, parent| {
            writer.count(parent.map_or(0, |at| at + 1))
        });
        writer.text(&self.assumed);
        if version >= 2 {
            writer.list(&self.notations, write_notation);
            write_amendments(writer, &self.amendments);
        }
    }
}

fn write_notation(writer: &mut Writer, notation: &Notation) {
    writer.text(&notation.unit);
    writer.texts(&notation.grades);
}

fn read_notation(reader: &mut Reader<'_>) -> Result<Notation> {
    Ok(Notation { unit: reader.text()?, grades: reader.texts()?.into() })
}

fn write_amendments(writer: &mut Writer, amendments: &Amendments) {
    writer.texts(&amendments.excluded);
    writer.texts(&amendments.dropped);
    writer.number(amendments.clips);
    writer.list(&amendments.changed, |writer, change| {
        writer.text(&change.alternative);
        writer.number(change.filled);
        writer.number(change.clipped);
    });
}

fn read_amendments(reader: &mut Reader<'_>) -> Result<Amendments> {
    let read_change = |reader: &mut Reader<'_>| {
        Ok(Change { alternative: reader.text()?, filled: reader.word()?, clipped: reader.word()? })
    };
    Ok(Amendments {
        excluded: reader.texts()?.into(),
        dropped: reader.texts()?.into(),
        clips: reader.flag()?,
        changed: reader.list(read_change)?.into(),
    })
}

fn write_level(writer: &mut Writer, level: &Level) {
    writer.double(level.worst);
    writer.double(level.best);
    writer.number(level.origin.worst_is_own);
    writer.number(level.origin.best_is_own);
}

fn read_level(reader: &mut Reader<'_>) -> Result<Level> {
    let (worst, best) = (reader.double()?, reader.double()?);
    let origin = Origin { worst_is_own: reader.flag()?, best_is_own: reader.flag()? };
    Ok(Level { worst, best, origin })
}

fn read_place(reader: &mut Reader<'_>) -> Result<usize> {
    Ok(reader.number(u16::MAX.into())? as usize)
}
