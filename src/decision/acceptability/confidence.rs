//! Confidence factors: how often an alternative comes first under its own central capacity, when
//! only the scores vary. They are from SMAA, by Lahdelma, Hokkanen and Salminen.

use std::sync::atomic::{AtomicU64, Ordering};

use super::Acceptability;
use super::estimates::{share, write};
use super::performances::{Kind, Use};
use crate::capacity::choquet::choquet_terms;
use crate::decision::ties::tie_margin;
use crate::sample::spans::spans;
use crate::{Result, memory, progress, threads};

/// The most tables that are drawn from intervals. Standard errors are then below 0.0016.
const MAX_TABLES: u64 = 100_000;
/// The central capacities that are taken together, in vector lanes.
const LANES: usize = 8;
const JOB_NANOSECONDS: f64 = 1e6;

type Lanes = [f64; LANES];

impl Acceptability {
    /// Writes, for each alternative, the share of tables in which it comes first under its central
    /// capacity. That is NaN for one that has none.
    ///
    /// The tables are all the user's draws, or else new ones from the intervals: as many as there
    /// are capacities, up to 100,000. This call does that work, so it takes some time.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn confidence(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let (m, scores) = (self.alternatives(), &self.prepared.scores);
        self.check_outputs(m, out, standard_errors)?;
        let mut winners = memory::collect(0..m)?;
        winners.retain(|&alternative| self.firsts(alternative) > 0);
        let count = match scores.kind {
            Kind::Intervals => self.count.min(MAX_TABLES) as usize,
            Kind::Fixed | Kind::Draws => scores.table_count(),
        };
        let hits = self.first_places(&winners, count)?;
        write(out, standard_errors, |alternative| match winners.binary_search(&alternative) {
            Ok(winner) => share(hits[winner].load(Ordering::Relaxed), count as u64),
            Err(_) => (f64::NAN, f64::NAN),
        });
        Ok(())
    }

    /// For each of the `winners`, in how many of `count` tables it is first under its capacity.
    fn first_places(&self, winners: &[usize], count: usize) -> Result<Vec<AtomicU64>> {
        let (prepared, scores, groups) =
            (&self.prepared, &self.prepared.scores, winners.chunks(LANES));
        let mut capacities = memory::filled(groups.len() * prepared.row_length, [0.0; LANES])?;
        for (group, capacities) in groups.clone().zip(capacities.chunks_mut(prepared.row_length)) {
            for (place, values) in capacities.iter_mut().enumerate() {
                for (value, &winner) in values.iter_mut().zip(group) {
                    *value = self.central_value(winner, place).0;
                }
            }
        }
        let hits = memory::collect(winners.iter().map(|_| AtomicU64::new(0)))?;
        let time =
            prepared.nanoseconds_to_prepare() + (2 * prepared.term_count() * groups.len()) as f64;
        let jobs = spans(0, count, ((JOB_NANOSECONDS / time) as usize).max(1));
        let start = || {
            let terms = memory::filled(prepared.term_count(), (0, 0.0))?;
            let margins = memory::filled(scores.alternatives, 0.0)?;
            let lists = (memory::filled(scores.cells(), 0.0)?, memory::filled(winners.len(), 0)?);
            Ok((terms, margins, lists))
        };
        let threads = self.threads.for_job(count as f64 * time)?;
        threads::run(threads, jobs, start, |(terms, margins, (room, own_hits)), job| {
            progress::report("finding confidence factors", job.0 as f64 / count as f64)?;
            scores.for_each_table(Use::Confidence, job, room, |_, drawn| {
                terms.clear();
                for (margin, scores) in
                    margins.iter_mut().zip(drawn.chunks_exact(scores.n as usize))
                {
                    *margin = tie_margin(scores);
                    choquet_terms(prepared.form, scores, |place, factor| {
                        terms.push((place, factor))
                    });
                }
                let parts = capacities.chunks(prepared.row_length).zip(own_hits.chunks_mut(LANES));
                for (group, (capacities, hits)) in groups.clone().zip(parts) {
                    count_first_places(group, capacities, terms, margins, hits);
                }
            });
            for (total, own) in hits.iter().zip(own_hits) {
                total.fetch_add(std::mem::take(own), Ordering::Relaxed);
            }
            Ok(())
        })?;
        Ok(hits)
    }
}

/// Counts each alternative of `group` that no other beats under the capacity in its lane.
fn count_first_places(
    group: &[usize],
    capacities: &[Lanes],
    terms: &[(usize, f64)],
    margins: &[f64],
    hits: &mut [u64],
) {
    let terms_each = terms.len() / margins.len();
    let integrals = |alternative: usize| {
        let terms = &terms[alternative * terms_each..][..terms_each];
        terms.iter().fold([0.0; LANES], |sums: Lanes, &(place, factor)| {
            let values = &capacities[place];
            std::array::from_fn(|lane| sums[lane] + factor * values[lane])
        })
    };
    let mut to_reach = [f64::NEG_INFINITY; LANES];
    for (alternative, margin) in margins.iter().enumerate() {
        for (highest, integral) in to_reach.iter_mut().zip(integrals(alternative)) {
            *highest = highest.max(integral - margin);
        }
    }
    for (lane, (&winner, hits)) in group.iter().zip(hits).enumerate() {
        *hits += u64::from(integrals(winner)[lane] + margins[winner] >= to_reach[lane]);
    }
}
