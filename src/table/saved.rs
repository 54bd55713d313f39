//! A score table as bytes.
//!
//! The numbers are its criteria, alternatives and scores, whether those have names and were changed,
//! each criterion's levels and given place, the groups, the parent of each node, and what was assumed.

use super::Scores;
use super::groups::{Groups, MAX_GROUPS};
use super::levels::Level;
use crate::Result;
use crate::saving::{Format, Numbers, Words};

const FORMAT: Format = Format { signature: b"capgen scores 1\n", noun: "a score table" };

impl Scores {
    /// The table as bytes, which [`Self::load`] reads on any machine and in every later release.
    pub fn save(&self) -> Result<Vec<u8>> {
        let mut words = Words::default();
        self.write(&mut words)?;
        words.saved_as(&FORMAT)
    }

    /// The table that [`Self::save`] wrote. Other bytes, or damaged ones, are refused.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        let mut numbers = FORMAT.open(bytes)?;
        let scores = Self::read(&mut numbers)?;
        numbers.finish().map(|()| scores)
    }

    pub(crate) fn write(&self, words: &mut Words) -> Result<()> {
        let texts =
            |words: &mut Words, all: &[String]| words.list(all, |words, one| words.text(one));
        texts(words, &self.criteria)?;
        texts(words, &self.alternatives)?;
        words.doubles(&self.values)?;
        words.word(self.has_names.into())?;
        words.word(self.is_changed.into())?;
        words.list(self.levels().unwrap_or_default(), |words, level| {
            let [worst, best] = [level.worst, level.best].map(f64::to_bits);
            let all = [worst, best, level.are_own[0].into(), level.are_own[1].into()];
            all.into_iter().try_for_each(|word| words.word(word))
        })?;
        words.list(&self.given_order, |words, &place| words.word(place as u64))?;
        texts(words, &self.groups.names)?;
        words.list(&self.groups.parents, |words, parent| {
            words.word(parent.map_or(0, |at| at as u64 + 1))
        })?;
        words.text(&self.assumed)
    }

    pub(crate) fn read(numbers: &mut Numbers<'_>) -> Result<Self> {
        let (criteria, alternatives) = (numbers.list(Numbers::text)?, numbers.list(Numbers::text)?);
        let (values, has_names, is_changed) =
            (numbers.doubles()?, numbers.flag()?, numbers.flag()?);
        let levels = numbers.list(|numbers| {
            let [worst, best] = [numbers.word()?, numbers.word()?].map(f64::from_bits);
            Ok(Level { worst, best, are_own: [numbers.flag()?, numbers.flag()?] })
        })?;
        let small = |numbers: &mut Numbers<'_>| Ok(numbers.read(u16::MAX.into())? as usize);
        let (given_order, names) = (numbers.list(small)?, numbers.list(Numbers::text)?);
        let parents = numbers.list(|numbers| Ok(small(numbers)?.checked_sub(1)))?;
        let (n, groups) = (criteria.len(), Groups { names: names.into(), parents });
        numbers.require(
            (1..=64).contains(&n)
                && values.len() == n * alternatives.len()
                && values.iter().all(|score| score.is_finite())
                && [0, n].contains(&levels.len())
                && levels.iter().all(|level| level.is_sound())
                && given_order.len() == n
                && groups.names.len() <= MAX_GROUPS
                && groups.parents.len() == n + groups.names.len()
                && groups.is_tree(),
        )?;
        let plain = Self::plain(Some(alternatives.into()), criteria.into(), values)?;
        let (levels, assumed) = (Some(levels).filter(|all| !all.is_empty()), numbers.text()?);
        Ok(Self { has_names, is_changed, levels, given_order, groups, assumed, ..plain })
    }
}
