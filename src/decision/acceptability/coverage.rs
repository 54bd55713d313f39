//! Which rows of which sampler an analysis has seen, so that a merge counts none twice.

use crate::{Error, Result, memory};

/// Stands for the fingerprints of several samplers. Plain scores allow that, but then no merge.
pub(super) const SEVERAL: u64 = 0;

#[derive(Default)]
pub(super) struct Coverage {
    /// The fingerprint of the sampler, once there are rows.
    pub(super) sampler: u64,
    /// The first and the last row of each run, in order. No two runs touch.
    pub(super) runs: Vec<[u64; 2]>,
}

impl Coverage {
    /// Refuses the rows of another sampler, and rows that are here already.
    pub(super) fn check_new(&self, other: &Self) -> Result<()> {
        if self.runs.is_empty() || other.runs.is_empty() {
            return Ok(());
        }
        if self.sampler != other.sampler || self.sampler == SEVERAL {
            return Err(Error::invalid(
                "the parts of the analysis come from different samplers; they must have the same \
                 method, statements and seed, and differ only in their first row and count",
            ));
        }
        for &[first, last] in &other.runs {
            let next = self.runs.get(self.runs.partition_point(|run| run[1] < first));
            if let Some(run) = next.filter(|run| run[0] <= last) {
                return Err(Error::invalid(format!(
                    "the parts of the analysis overlap: both hold the {} rows from first = {} on; \
                     each must start where another ends",
                    last.min(run[1]) - first.max(run[0]) + 1,
                    first.max(run[0])
                )));
            }
        }
        Ok(())
    }

    /// How many rows it has.
    pub(super) fn length(&self) -> u64 {
        let lengths = self.runs.iter().map(|&[first, last]| (last - first).saturating_add(1));
        lengths.fold(0, u64::saturating_add)
    }

    /// How many rows of `other` are here too.
    pub(super) fn overlap(&self, other: &Self) -> u64 {
        let mut rows = 0;
        for &[first, last] in &other.runs {
            let later = &self.runs[self.runs.partition_point(|run| run[1] < first)..];
            for run in later.iter().take_while(|run| run[0] <= last) {
                rows += last.min(run[1]) - first.max(run[0]) + 1;
            }
        }
        rows
    }

    /// Makes room, so that [`Self::add`] cannot fail.
    pub(super) fn reserve(&mut self, other: &Self) -> Result<()> {
        memory::reserve(&mut self.runs, other.runs.len())
    }

    pub(super) fn add(&mut self, other: &Self) {
        for &[first, last] in &other.runs {
            let is_same = self.runs.is_empty() || self.sampler == other.sampler;
            self.sampler = if is_same { other.sampler } else { SEVERAL };
            let start = self.runs.partition_point(|run| run[1].saturating_add(1) < first);
            let end = self.runs.partition_point(|run| run[0] <= last.saturating_add(1));
            let touching = self.runs.drain(start..end);
            let joined =
                touching.fold([first, last], |all, run| [all[0].min(run[0]), all[1].max(run[1])]);
            self.runs.insert(start, joined);
        }
    }
}
