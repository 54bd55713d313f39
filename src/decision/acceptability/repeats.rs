//! Rows that were added to an analysis more than once. They add no evidence, but shrink its errors.

use std::collections::HashMap;

use super::Acceptability;
use super::coverage::{Coverage, SEVERAL};
use crate::text::with_commas;
use crate::{Error, Result, Topic, Warning};

#[derive(Default)]
pub(super) struct Repeats {
    pub(super) count: u64,
    /// The rows that were seen, by the fingerprint of their sampler.
    seen: HashMap<u64, Coverage>,
}

impl Repeats {
    /// Those of a saved analysis of `count` rows. Saving does not keep several samplers apart.
    pub(super) fn of_loaded(coverage: &Coverage, count: u64) -> Result<Self> {
        let mut repeats = Self::default();
        if coverage.sampler != SEVERAL {
            repeats.reserve(coverage)?;
            repeats.add(coverage);
            repeats.count = count.saturating_sub(coverage.length());
        }
        Ok(repeats)
    }

    /// Makes room, so that [`Self::add`] cannot fail.
    pub(super) fn reserve(&mut self, rows: &Coverage) -> Result<()> {
        self.seen.try_reserve(1).map_err(|_| Error::OUT_OF_MEMORY)?;
        self.seen.entry(rows.sampler).or_default().reserve(rows)
    }

    pub(super) fn add(&mut self, rows: &Coverage) {
        let seen = self.seen.entry(rows.sampler).or_default();
        self.count = self.count.saturating_add(seen.overlap(rows));
        seen.add(rows);
    }
}

impl Acceptability {
    /// How many of its rows had been added before.
    pub(crate) fn repeated_rows(&self) -> u64 {
        self.repeats.count
    }

    pub(crate) fn doubt_of_repeats(&self) -> Option<Warning> {
        if self.repeats.count == 0 {
            return None;
        }
        let message = format!(
            "{} of the {} capacities are rows that had been added before, so the standard errors are \
             too small. Give each call to add a first row after those of the last",
            with_commas(self.repeats.count),
            with_commas(self.count)
        );
        Some(Warning::new(Topic::Argument, message))
    }
}
