//! An analysis as bytes.
//!
//! The numbers are n, the form, the alternatives, the kind of scores, their seed and their bits,
//! the count, the sampler's fingerprint, the runs of rows, and every total. A list starts with its
//! length, and a signed sum s is saved as 2s or, if negative, as −2s − 1.

use super::Acceptability;
use super::analysis::MAX_COUNT;
use super::scores::{Kind, Scores};
use super::table::check_alternatives;
use crate::Result;
use crate::capacity::Form;
use crate::saving::{Format, Numbers};

const FORMAT: Format = Format { signature: b"capgen acceptability 1\n", noun: "an analysis" };
const FORMS: [Form; 2] = [Form::General, Form::TwoAdditive];
const KINDS: [Kind; 3] = [Kind::Fixed, Kind::Intervals, Kind::Draws];
/// One capacity adds less than 2⁶⁴ to a saved sum, even if all alternatives share the first rank.
const SUM_BITS_PER_ROW: u32 = 64;

impl Acceptability {
    /// The analysis as bytes, scores included, which [`Self::load`] reads on any machine.
    pub fn save(&self) -> Result<Vec<u8>> {
        FORMAT.save(|| self.numbers())
    }

    /// The analysis that [`Self::save`] wrote. Other bytes, or damaged ones, are refused.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        let mut numbers = FORMAT.open(bytes)?;
        let (n, form) = (numbers.read(u32::MAX.into())? as u32, FORMS[numbers.read(1)? as usize]);
        let alternatives = numbers.read_length()?;
        check_alternatives(alternatives, form.row_length(n)?)?;
        let (kind, seed) = (KINDS[numbers.read(2)? as usize], numbers.word()?);
        let values = numbers.doubles()?;
        let scores = Scores { kind, n, alternatives, seed, values };
        if kind != Kind::Draws && scores.values.len() != (kind as usize + 1) * scores.cells() {
            return Err(numbers.refusal());
        }
        let mut analysis = Self::of(form, scores)?;
        analysis.read_totals(&mut numbers)?;
        numbers.finish()?;
        Ok(analysis)
    }

    /// The number of bytes that [`Self::save`] gives.
    pub(crate) fn saved_length(&self) -> usize {
        FORMAT.length(self.numbers())
    }

    fn numbers(&self) -> impl Iterator<Item = u128> {
        let (scores, runs, totals) = (&self.table.scores, &self.coverage.runs, &self.totals);
        let form = u64::from(self.table.form != Form::General);
        let (m, length) = (scores.alternatives as u64, scores.values.len() as u64);
        let words = [scores.n.into(), form, m, scores.kind as u64, scores.seed, length]
            .into_iter()
            .chain(scores.values.iter().map(|score| score.to_bits()))
            .chain([self.count, self.coverage.sampler, runs.len() as u64])
            .chain(runs.as_flattened().iter().copied())
            .chain(totals.ranks.iter().chain(totals.wins.as_flattened()).copied());
        let sums = totals.sums.iter().chain([&totals.surplus]).flat_map(|sums| {
            let unsigned = sums.iter().map(|&sum| (sum << 1 ^ sum >> 127) as u128);
            std::iter::once(sums.len() as u128).chain(unsigned)
        });
        words.map(u128::from).chain(sums)
    }

    fn read_totals(&mut self, numbers: &mut Numbers<'_>) -> Result<()> {
        let count = numbers.read(MAX_COUNT.into())?;
        self.count = count as u64;
        self.coverage.sampler = numbers.word()?;
        self.coverage.runs = numbers.list(|numbers| Ok([numbers.word()?, numbers.word()?]))?;
        let totals = &mut self.totals;
        for total in totals.ranks.iter_mut().chain(totals.wins.as_flattened_mut()) {
            *total = numbers.read(count)? as u64;
        }
        for sums in totals.sums.iter_mut().chain([&mut totals.surplus]) {
            *sums = numbers.list(|numbers| {
                let saved = numbers.read(count << SUM_BITS_PER_ROW)? as i128;
                Ok(saved >> 1 ^ -(saved & 1))
            })?;
        }
        let full = 2 * self.row_length();
        let fits =
            |a: usize| self.totals.sums[a].len() == if self.firsts(a) > 0 { full } else { 0 };
        let is_sound = self.coverage.runs.as_flattened().is_sorted()
            && (0..self.alternatives()).all(fits)
            && [0, full].contains(&self.totals.surplus.len());
        numbers.require(is_sound)
    }
}
