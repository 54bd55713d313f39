//! A sampler as bytes.
//!
//! The numbers are the name of its recipe, its seed and its settings, its criteria, and its statements
//! if it has any. Loading sets it up again. Its format has the number of theirs, or of its table's.

use std::borrow::Cow;

use super::Sampler;
use super::recipe::{
    BLOCK_SYMMETRIC, COMPATIBLE, CONSTRAINED, METHOD, METHODS, MINOR_VERSION, TWO_ADDITIVE,
    block_sizes,
};
use crate::model::Constraints;
use crate::saving::{Format, Reader, Saved, Writer};
use crate::table::Scores;
use crate::threads::Threads;
use crate::{Error, Result, Topic, Warning};

/// The numbers of a saved sampler. All are read before any time is spent on setting it up.
struct Contents {
    recipe: String,
    seed: u64,
    settings: Vec<u64>,
    names: Scores,
    statements: Vec<Constraints>,
    /// The error for numbers that make no sampler.
    damage: Error,
}

impl Sampler {
    /// The sampler as bytes, with its names and statements, which [`Self::load`] reads.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn save(&self) -> Result<Vec<u8>> {
        self.to_bytes()
    }

    /// The sampler that [`Self::save`] wrote, set up again on at most so many `threads`, or 0 for
    /// automatic. A compatible one of another minor version adds to `warnings` that its rows may differ.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for other bytes, damaged ones, or
    /// those of a format that is newer than this release. It also has those of the call that made
    /// the sampler.
    pub fn load(bytes: &[u8], threads: u32, warnings: &mut Vec<Warning>) -> Result<Self> {
        let contents = Self::FORMAT.load(bytes, Contents::read)?;
        let threads = Threads::new(threads)?;
        if let Some(version) = contents.recipe.strip_prefix(COMPATIBLE) {
            warnings.extend(Self::doubt_of_version(version));
        }
        let mut sampler = contents.set_up(threads)?;
        if sampler.criteria() as usize != contents.names.criteria().len() {
            return Err(contents.damage);
        }
        sampler.names = Cow::Owned(contents.names);
        sampler.threads = threads;
        Ok(sampler)
    }

    /// A warning, unless the `version` that made a compatible sampler has the sequences of this one.
    pub(crate) fn doubt_of_version(version: &str) -> Option<Warning> {
        let is_same = version.split('.').take(2).eq(MINOR_VERSION.split('.'));
        let message =
            format!("capgen {version:.20} made this sampler; its seed may name other rows now");
        (!is_same).then(|| Warning::new(Topic::Other, message))
    }
}

impl Saved for Sampler {
    const FORMAT: Format = Format { name: "sampler", newest: 2, noun: "a sampler" };

    fn version(&self) -> u32 {
        self.statements().map_or(1, Constraints::version).max(self.names.version())
    }

    fn write(&self, writer: &mut Writer, version: u32) {
        writer.text(&self.recipe.saved_name());
        writer.number(self.seed());
        writer.list(&self.recipe.settings(), |writer, &setting| writer.number(setting));
        self.names.write(writer, version);
        writer.list(self.statements().as_slice(), |writer, set| set.write(writer, version));
    }
}

impl Contents {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(Self {
            recipe: reader.text()?,
            seed: reader.word()?,
            settings: reader.list(Reader::word)?,
            names: Scores::read(reader)?,
            statements: reader.list(Constraints::read)?,
            damage: reader.refusal(),
        })
    }

    fn set_up(&self, threads: Threads) -> Result<Sampler> {
        let (n, seed) = (self.names.criteria().len() as u32, self.seed);
        let method = |number: u64| match METHODS.get(number as usize) {
            Some(&(_, method)) => Ok(method),
            None => Err(self.damage.clone()),
        };
        match (self.recipe.as_str(), &self.settings[..], &self.statements[..]) {
            (METHOD, &[number], []) => Sampler::new(n, method(number)?, seed),
            (METHOD, &[number, steps], []) => Sampler::with_steps(n, method(number)?, steps, seed),
            (TWO_ADDITIVE, [], []) => Sampler::two_additive(n, seed),
            (BLOCK_SYMMETRIC, &[partition], []) => {
                Sampler::block_symmetric(&block_sizes(partition), seed)
            }
            (CONSTRAINED, [], [statements]) => {
                threads.limit(|| Sampler::constrained(statements, seed))
            }
            (recipe, [], [statements]) if recipe.starts_with(COMPATIBLE) => {
                Sampler::compatible_on(statements, seed, threads)
            }
            _ => Err(self.damage.clone()),
        }
    }
}
