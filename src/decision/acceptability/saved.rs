//! An analysis as bytes.
//!
//! The numbers are n, the form, the alternatives, the kind of scores, their seed and their bits,
//! the count, the sampler's fingerprint, the runs of rows, and every total. A list starts with its
//! length, and a signed sum s is saved as 2s or, if negative, as −2s − 1.
//!
//! Format 2 goes on with its survey. An analysis whose survey found nothing is saved in format 1.

use super::Acceptability;
use super::analysis::MAX_COUNT;
use super::performances::{Kind, Performances};
use super::prepared::check_alternatives;
use super::repeats::Repeats;
use super::survey::Survey;
use crate::Result;
use crate::capacity::Form;
use crate::decision::results::{NarrowBand, Weighed};
use crate::saving::{Format, Reader, Saved, Writer};

const FORMS: [Form; 2] = [Form::General, Form::TwoAdditive];
const KINDS: [Kind; 3] = [Kind::Fixed, Kind::Intervals, Kind::Draws];
/// One capacity adds less than 2⁶⁴ to a saved sum, even if all alternatives share the first rank.
const SUM_BITS_PER_ROW: u32 = 64;

impl Acceptability {
    /// The analysis as bytes, scores included, which [`Self::load`] reads on any machine.
    ///
    /// The names are not saved, so the alternatives of a loaded analysis are numbered.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn save(&self) -> Result<Vec<u8>> {
        self.to_bytes()
    }

    /// The analysis that [`Self::save`] wrote.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for other bytes, damaged ones, or
    /// those of a format that is newer than this release.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        Self::FORMAT.load(bytes, Self::read)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let n = reader.number(u32::MAX.into())? as u32;
        let form = FORMS[reader.number(1)? as usize];
        let alternatives = reader.count()?;
        check_alternatives(alternatives, form.row_length(n)?)?;
        let kind = KINDS[reader.number(2)? as usize];
        let (seed, values) = (reader.word()?, reader.doubles()?);
        let scores = Performances { kind, n, alternatives, seed, values };
        reader.require(match kind {
            Kind::Fixed => scores.values.len() == scores.cells(),
            Kind::Intervals => scores.values.len() == 2 * scores.cells(),
            Kind::Draws => true,
        })?;
        let mut analysis = Self::of(form, scores)?;
        analysis.read_totals(reader)?;
        if reader.version >= 2 {
            analysis.survey = Some(analysis.read_survey(reader)?);
        }
        analysis.repeats = Repeats::of_loaded(&analysis.coverage, analysis.count)?;
        Ok(analysis)
    }

    fn read_totals(&mut self, reader: &mut Reader<'_>) -> Result<()> {
        let count = reader.number(MAX_COUNT.into())?;
        self.count = count as u64;
        self.coverage.sampler = reader.word()?;
        self.coverage.runs = reader.list(|reader| Ok([reader.word()?, reader.word()?]))?;
        let totals = &mut self.totals;
        for total in totals.ranks.iter_mut().chain(totals.wins.as_flattened_mut()) {
            *total = reader.number(count)? as u64;
        }
        for sums in totals.sums.iter_mut().chain([&mut totals.surplus]) {
            *sums = reader.list(|reader| reader.number(count << SUM_BITS_PER_ROW).map(signed))?;
        }
        let full = 2 * self.row_length();
        let fits =
            |a: usize| self.totals.sums[a].len() == if self.firsts(a) > 0 { full } else { 0 };
        let is_sound = self.coverage.runs.as_flattened().is_sorted()
            && (0..self.alternatives()).all(fits)
            && [0, full].contains(&self.totals.surplus.len());
        reader.require(is_sound)
    }

    fn read_survey(&self, reader: &mut Reader<'_>) -> Result<Survey> {
        let last_criterion = self.prepared.scores.n - 1;
        let mut narrow = reader.list(|reader| {
            let of = if reader.flag()? {
                Weighed::Member(reader.text()?)
            } else {
                Weighed::Criterion(reader.number(last_criterion.into())? as usize)
            };
            Ok(NarrowBand {
                of,
                drawn: [reader.double()?, reader.double()?],
                allowed: [reader.double()?, reader.double()?],
            })
        })?;
        let ordered = reader.list(Reader::flag)?;
        reader
            .require(narrow.len() <= 1 && [0, self.totals.wins.len()].contains(&ordered.len()))?;
        Ok(Survey { narrow: narrow.pop(), ordered })
    }

    fn survey_to_save(&self) -> Option<&Survey> {
        self.survey.as_ref().filter(|survey| !survey.is_empty())
    }
}

impl Saved for Acceptability {
    const FORMAT: Format = Format { name: "acceptability", newest: 2, noun: "an analysis" };

    fn version(&self) -> u32 {
        if self.survey_to_save().is_some() { 2 } else { 1 }
    }

    fn write(&self, writer: &mut Writer, _version: u32) {
        let (scores, totals) = (&self.prepared.scores, &self.totals);
        writer.number(scores.n);
        writer.number(self.prepared.form == Form::TwoAdditive);
        writer.count(scores.alternatives);
        writer.number(scores.kind as u8);
        writer.number(scores.seed);
        writer.doubles(&scores.values);
        writer.number(self.count);
        writer.number(self.coverage.sampler);
        writer.list(&self.coverage.runs, |writer, &[first, last]| {
            writer.number(first);
            writer.number(last);
        });
        for &total in totals.ranks.iter().chain(totals.wins.as_flattened()) {
            writer.number(total);
        }
        for sums in totals.sums.iter().chain([&totals.surplus]) {
            writer.list(sums, |writer, &sum| writer.number(unsigned(sum)));
        }
        if let Some(Survey { narrow, ordered }) = self.survey_to_save() {
            writer.list(narrow.as_slice(), |writer, band| {
                writer.number(matches!(band.of, Weighed::Member(_)));
                match &band.of {
                    Weighed::Criterion(index) => writer.count(*index),
                    Weighed::Member(name) => writer.text(name),
                }
                band.drawn.into_iter().chain(band.allowed).for_each(|end| writer.double(end));
            });
            writer.list(ordered, |writer, &is_ordered| writer.number(is_ordered));
        }
    }
}

fn unsigned(sum: i128) -> u128 {
    (sum << 1 ^ sum >> 127) as u128
}

fn signed(saved: u128) -> i128 {
    let saved = saved as i128;
    saved >> 1 ^ -(saved & 1)
}
