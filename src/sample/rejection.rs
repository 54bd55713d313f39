//! Rejection from an exact sampler: each batch of rows has a sequence of candidates of its own.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::Diagnostics;
use super::batches::batches;
use super::families::ExactLaw;
use crate::memory::gather;
use crate::model::Constraints;
use crate::model::condition::Condition;
use crate::polytope::tolerances::frozen::ACCEPTED_MISS;
use crate::rng::{Key, Purpose};
use crate::sample::generator::{Generator, Worker};
use crate::threads::{self, Threads};
use crate::{Error, ErrorKind, Result, memory, progress};

/// Rejection is affordable if this many of the pilot's candidates pass.
pub(super) const LEAST_ACCEPTED: usize = 32;
/// A row gives up after this many pilots' worth of misses, which has a chance of about e⁻⁵¹².
const PILOTS_PER_ROW: usize = 16;

pub(super) struct Rejection {
    law: ExactLaw,
    row_length: usize,
    conditions: Vec<Condition>,
    key: Key,
    pilot_length: usize,
    rows_per_batch: usize,
    acceptance_rate: f64,
    nanoseconds_per_candidate: f64,
}

impl Rejection {
    /// `None` if too few of `pilot_length` candidates satisfy the statements.
    pub(super) fn if_affordable(
        constraints: &Constraints,
        law: ExactLaw,
        (pilot_length, rows_per_batch): (usize, usize),
        seed: u64,
    ) -> Result<Option<Self>> {
        progress::report("trying rejection", f64::NAN)?;
        let n = constraints.criteria();
        let mut rejection = Self {
            law,
            row_length: constraints.row_length(),
            conditions: gather(constraints.conditions.iter().map(Condition::try_clone))?,
            key: Key::new(seed, Purpose::Rejection, n),
            pilot_length,
            rows_per_batch,
            acceptance_rate: 0.0,
            nanoseconds_per_candidate: 0.0,
        };
        let source = rejection.source(Key::new(0, Purpose::Pilot, n), 0)?;
        let accepted = rejection.accepted_in_pilot(&*source)?;
        rejection.acceptance_rate = accepted as f64 / pilot_length as f64;
        rejection.nanoseconds_per_candidate = source.nanoseconds_per_row();
        Ok((accepted >= LEAST_ACCEPTED).then_some(rejection))
    }

    /// How many of the first `pilot_length` rows of `source` satisfy the statements.
    fn accepted_in_pilot(&self, source: &dyn Generator) -> Result<usize> {
        let (count, accepted) = (candidates_at_once(source), AtomicUsize::new(0));
        let nanoseconds = self.pilot_length as f64 * source.nanoseconds_per_row();
        threads::run(
            Threads::current().for_job(nanoseconds)?,
            (0..self.pilot_length).step_by(count),
            || Ok((source.worker()?, memory::filled(count * self.row_length, 0.0)?)),
            |(worker, candidates), first| {
                worker(first as u64, candidates)?;
                let rows = candidates.chunks_exact(self.row_length).take(self.pilot_length - first);
                accepted.fetch_add(rows.filter(|row| self.accepts(row)).count(), Relaxed);
                Ok(())
            },
        )?;
        Ok(accepted.into_inner())
    }

    fn accepts(&self, candidate: &[f64]) -> bool {
        self.conditions.iter().all(|statement| statement.holds(candidate, ACCEPTED_MISS))
    }

    /// The candidates of one batch.
    fn source(&self, key: Key, batch: u64) -> Result<Box<dyn Generator>> {
        self.law.generator(key.streams(batch).next_stream().word())
    }

    /// Shows the rows of `source` to `wants_more` in order, until it declines.
    fn for_each_candidate(
        &self,
        source: &dyn Generator,
        mut wants_more: impl FnMut(&[f64]) -> bool,
    ) -> Result<()> {
        let count = candidates_at_once(source);
        let mut candidates = memory::filled(count * self.row_length, 0.0)?;
        let mut worker = source.worker()?;
        for first in (0..).step_by(count) {
            progress::checkpoint()?;
            worker(first, &mut candidates)?;
            if !candidates.chunks_exact(self.row_length).all(&mut wants_more) {
                break;
            }
        }
        Ok(())
    }

    /// Fills `out` with the rows of one batch that follow its first `skipped`.
    fn run(&self, batch: u64, skipped: usize, out: &mut [f64]) -> Result<()> {
        let wanted = skipped + out.len() / self.row_length;
        let most_misses = PILOTS_PER_ROW * self.pilot_length;
        let (mut accepted, mut misses) = (0_usize, 0);
        self.for_each_candidate(&*self.source(self.key, batch)?, |candidate| {
            misses += 1;
            if self.accepts(candidate) {
                if let Some(row) = accepted.checked_sub(skipped) {
                    out[row * self.row_length..][..self.row_length].copy_from_slice(candidate);
                }
                (accepted, misses) = (accepted + 1, 0);
            }
            accepted < wanted && misses < most_misses
        })?;
        if accepted < wanted {
            return Err(Error::new(
                ErrorKind::NotMixed,
                format!("rejection gave up after {misses} candidates in a row broke a statement"),
            ));
        }
        Ok(())
    }
}

fn candidates_at_once(source: &dyn Generator) -> usize {
    32_usize.next_multiple_of(source.batch_length())
}

impl Generator for Rejection {
    fn batch_length(&self) -> usize {
        self.rows_per_batch
    }

    fn nanoseconds_per_row(&self) -> f64 {
        self.nanoseconds_per_candidate / self.acceptance_rate
    }

    fn diagnostics(&self) -> Option<Diagnostics> {
        Some(Diagnostics::Rejection { acceptance_rate: self.acceptance_rate })
    }

    fn worker(&self) -> Result<Worker<'_>> {
        Ok(Box::new(|first, out| {
            batches(first, self.rows_per_batch, self.row_length, out)
                .try_for_each(|(batch, skipped, rows)| self.run(batch, skipped, rows))
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::capacity::Form;
    use crate::threads::MOST_USED;

    #[test]
    fn the_pilot_counts_each_of_its_candidates_once_on_any_number_of_threads() {
        // The last job is a short one.
        const LENGTH: usize = 10_017;
        let mut said = Constraints::new(5, Form::General).unwrap();
        said.add_importance(0, 1, 0.0).unwrap();
        for limit in [1, 3] {
            let law = ExactLaw::of(&said).unwrap().unwrap();
            let pilot = || Rejection::if_affordable(&said, law, (LENGTH, 256), 1);
            let rejection = Threads::new(limit).unwrap().limit(pilot).unwrap().unwrap();
            assert_eq!(MOST_USED.replace(1), limit as usize);

            let source = rejection.source(Key::new(0, Purpose::Pilot, 5), 0).unwrap();
            let mut rows = vec![0.0; LENGTH * said.row_length()];
            source.worker().unwrap()(0, &mut rows).unwrap();
            let accepted = rows.chunks(said.row_length()).filter(|row| rejection.accepts(row));
            assert_eq!(rejection.acceptance_rate, accepted.count() as f64 / LENGTH as f64);
        }
    }
}
