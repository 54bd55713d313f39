//! Streams the rows of a sampler through the blocks of several threads.

use std::sync::{Mutex, PoisonError};

use fearless_simd::Level;

use super::block::{Block, LANES};
use super::coverage::Coverage;
use super::performances::{Kind, Performances, joined};
use super::prepared::{Prepared, check_alternatives};
use super::repeats::Repeats;
use super::survey::Survey;
use super::tally::{BATCH_ROWS, Batch, Totals};
use crate::capacity::Form;
use crate::decision::scope::Setting;
use crate::sample::tiles::Tiling;
use crate::simd::dispatch;
use crate::threads::{CHUNK_NANOSECONDS, Threads};
use crate::{Error, Result, Sampler, Warning, simd};

pub(super) const MAX_COUNT: u64 = 1 << 40;
/// A thread holds a whole block of rows, unless that is more values than this.
const MAX_TILE_VALUES: usize = 1 << 21;
/// Each call makes and merges tallies, so a chunk gets longer with their size.
const CHUNK_NANOSECONDS_PER_PAIR: f64 = 100.0;

/// An acceptability analysis of one table of scores, to which capacities are added.
///
/// Its memory does not grow with their number, and its results are the same, bit for bit, for
/// every chunking, thread count and CPU.
///
/// **Ties.** One alternative beats another if its Choquet integral is higher by more than 10⁻¹¹
/// times the sum of their largest scores, by size. The rank of an alternative is 1 plus the number
/// that beat it, so tied alternatives share the better rank.
pub struct Acceptability {
    pub(super) prepared: Prepared,
    pub(super) totals: Totals,
    pub(super) count: u64,
    pub(super) coverage: Coverage,
    /// The limit of the sampler that was last added.
    pub(super) threads: Threads,
    /// The score table and the group that it was made on. Bare scores have none, and none is saved.
    pub(super) setting: Option<Setting>,
    pub(super) repeats: Repeats,
    /// What is in doubt of its bare scores.
    pub(super) doubts: Vec<Warning>,
    /// That of the sampler that was first added.
    pub(super) survey: Option<Survey>,
}

impl Acceptability {
    /// An empty analysis, for samplers with the same criteria and form as `sampler`.
    ///
    /// `scores` holds n values for each of 1 to 4096 alternatives. Higher is better.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for scores that are not whole rows,
    /// not finite, or none at all. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for too many
    /// alternatives.
    pub fn new(sampler: &Sampler, scores: &[f64]) -> Result<Self> {
        let alternatives = scores.len().div_ceil(sampler.criteria() as usize);
        Self::empty(sampler, Kind::Fixed, alternatives, &[scores])
    }

    /// An empty analysis in which each score is uniform from its `lower` to its `upper` bound.
    ///
    /// Each capacity gets independent scores of its own, which the seed of `sampler` names.
    ///
    /// # Errors
    ///
    /// Those of [`Self::new`], and it refuses bounds of unequal length, or a lower one above its
    /// upper.
    pub fn with_intervals(sampler: &Sampler, lower: &[f64], upper: &[f64]) -> Result<Self> {
        if lower.len() != upper.len() {
            return Err(Error::invalid(format!(
                "upper has {} values; it must have {}, like lower",
                upper.len(),
                lower.len()
            )));
        }
        let alternatives = lower.len().div_ceil(sampler.criteria() as usize);
        Self::empty(sampler, Kind::Intervals, alternatives, &[lower, upper])
    }

    /// An empty analysis in which row i of a sampler meets table i of `draws`, both from 0.
    ///
    /// `draws` holds whole tables of so many `alternatives`, one after another, and is copied.
    ///
    /// # Errors
    ///
    /// Those of [`Self::new`], and it refuses draws that are not whole tables.
    pub fn with_draws(sampler: &Sampler, alternatives: usize, draws: &[f64]) -> Result<Self> {
        Self::empty(sampler, Kind::Draws, alternatives, &[draws])
    }

    fn empty(
        sampler: &Sampler,
        kind: Kind,
        alternatives: usize,
        tables: &[&[f64]],
    ) -> Result<Self> {
        check_alternatives(alternatives, sampler.row_length())?;
        let seed = if kind == Kind::Intervals { sampler.seed() } else { 0 };
        let (n, values) = (sampler.criteria(), joined(tables)?);
        let analysis =
            Self::of(sampler.form(), Performances { kind, n, alternatives, seed, values })?;
        let of_scale =
            sampler.scores().doubt_of_bare_scores("scores", &analysis.prepared.scores.values);
        let doubts = of_scale.into_iter().chain(analysis.doubt_of_placeholders(sampler)?).collect();
        Ok(Self { doubts, ..analysis })
    }

    pub(super) fn of(form: Form, scores: Performances) -> Result<Self> {
        let prepared = Prepared::new(form, scores)?;
        Ok(Self {
            totals: Totals::new(prepared.alternatives())?,
            prepared,
            count: 0,
            coverage: Coverage::default(),
            threads: Threads::default(),
            setting: None,
            repeats: Repeats::default(),
            doubts: Vec::new(),
            survey: None,
        })
    }

    /// What is probably a mistake in it: bare scores that look like measurements of the statements'
    /// table, statements about uncertain scores, and rows that were added again.
    ///
    /// The methods that can cause these have no list to add a warning to, so ask here afterwards.
    pub fn warnings(&self) -> Vec<Warning> {
        self.doubts.iter().cloned().chain(self.doubt_of_repeats()).collect()
    }

    /// Adds what `other` has counted, with the same bits as if its rows had been added here.
    ///
    /// Both must have the same scores, and separate rows of the same sampler. After a failure this
    /// analysis is as it was before.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if the parts have different scores or
    /// samplers, or share a row. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 2⁴⁰ rows.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        self.coverage.check_new(&other.coverage)?;
        if (self.prepared.form, &self.prepared.scores)
            != (other.prepared.form, &other.prepared.scores)
        {
            return Err(Error::invalid(
                "the parts of the analysis have different scores; they must have the same table, \
                 and the same bounds or draws",
            ));
        }
        if self.count + other.count > MAX_COUNT {
            return Err(Error::limit("the parts have over 2^40 rows; an analysis takes no more"));
        }
        self.check_names_of_part(other)?;
        let survey = other.survey.as_ref().map(Survey::try_clone).transpose()?;
        self.take_in(&other.totals, &other.coverage, other.count)?;
        self.survey = self.survey.take().or(survey);
        self.repeats.count += other.repeats.count;
        if self.setting.is_none() {
            self.setting.clone_from(&other.setting);
        }
        Ok(())
    }

    /// Adds rows `first` to `first + count - 1` of `sampler`, on its threads.
    ///
    /// An analysis takes at most 2⁴⁰ rows. With uncertain scores it takes each row once, and all
    /// from one sampler. With plain scores, a row that is added again gives a
    /// [warning](Self::warnings). After a failure it is as it was before.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a sampler of another shape, or
    /// for rows that uncertain scores do not allow or have no draws for.
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 2⁴⁰ rows.
    pub fn add(&mut self, sampler: &Sampler, first: u64, count: usize) -> Result<()> {
        self.add_at(simd::level()?, sampler, first, count)
    }

    /// A count for [`add`](Self::add) that keeps all threads busy for a fraction of a second.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a sampler of another shape.
    pub fn chunk_length(&self, sampler: &Sampler) -> Result<usize> {
        self.check_sampler(sampler)?;
        let time = CHUNK_NANOSECONDS + CHUNK_NANOSECONDS_PER_PAIR * self.totals.wins.len() as f64;
        let rows = ((time / self.nanoseconds_per_row(sampler)) as usize).max(1);
        let rows = rows.next_multiple_of(sampler.generator().batch_length());
        Ok(rows * sampler.threads.for_job(f64::INFINITY)?)
    }

    pub(super) fn add_at(
        &mut self,
        level: Level,
        sampler: &Sampler,
        first: u64,
        count: usize,
    ) -> Result<()> {
        self.check_sampler(sampler)?;
        self.check_range(first, count)?;
        if count == 0 {
            return Ok(());
        }
        let runs = vec![[first, first + (count as u64 - 1)]];
        let coverage = Coverage { sampler: sampler.fingerprint(), runs };
        if self.prepared.scores.kind != Kind::Fixed {
            self.coverage.check_new(&coverage)?;
        }
        let added = self.tally(level, sampler, first, count)?;
        let survey = self.survey.is_none().then(|| self.survey_of(sampler)).transpose()?;
        self.threads = sampler.threads;
        self.take_in(&added, &coverage, count as u64)?;
        self.survey = self.survey.take().or(survey);
        Ok(())
    }

    fn take_in(&mut self, totals: &Totals, coverage: &Coverage, count: u64) -> Result<()> {
        self.coverage.reserve(coverage)?;
        self.repeats.reserve(coverage)?;
        self.totals.add(totals)?;
        self.repeats.add(coverage);
        self.coverage.add(coverage);
        self.count += count;
        Ok(())
    }

    fn tally(&self, level: Level, sampler: &Sampler, first: u64, count: usize) -> Result<Totals> {
        let prepared = &self.prepared;
        let tile_rows = (MAX_TILE_VALUES / prepared.row_length).clamp(1, LANES);
        let time = self.nanoseconds_per_row(sampler);
        let tiling = Tiling::new(sampler, (first, count), tile_rows..=tile_rows, BATCH_ROWS, time)?;

        let totals = Mutex::new(Totals::new(prepared.alternatives())?);
        let hand_in = |batch: &mut Batch| {
            totals.lock().unwrap_or_else(PoisonError::into_inner).add(batch).map(|()| batch.clear())
        };
        let start = || Ok((Block::new(prepared)?, Batch::new(prepared.alternatives())?));
        tiling.run(tiling.jobs(), start, |(block, batch), tiles, job| {
            let mut room = BATCH_ROWS / LANES;
            tiles.for_each(job, |first, tile| {
                for (index, rows) in tile.chunks(LANES * prepared.row_length).enumerate() {
                    if room == 0 {
                        hand_in(batch)?;
                        room = BATCH_ROWS / LANES;
                    }
                    let first = first + (index * LANES) as u64;
                    dispatch!(level, simd => block.count(simd, first, rows, batch))?;
                    room -= 1;
                }
                Ok(())
            })?;
            hand_in(batch)
        })?;
        Ok(totals.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    /// A rough time to draw and count one row.
    fn nanoseconds_per_row(&self, sampler: &Sampler) -> f64 {
        let is_fixed = self.prepared.scores.kind == Kind::Fixed;
        sampler.generator().nanoseconds_per_row()
            + if is_fixed { 0.0 } else { self.prepared.nanoseconds_to_prepare() }
            + 0.5 * self.prepared.row_length as f64
            + 0.2 * self.prepared.terms.len() as f64
            + 0.1 * self.totals.wins.len() as f64
    }

    fn check_sampler(&self, sampler: &Sampler) -> Result<()> {
        let (n, row_length) = (sampler.criteria(), sampler.row_length());
        if (n, row_length) != (self.prepared.scores.n, self.prepared.row_length) {
            return Err(Error::invalid(format!(
                "sampler has {n} criteria and rows of {row_length} values; this analysis needs \
                 {} and {}",
                self.prepared.scores.n, self.prepared.row_length
            )));
        }
        Ok(())
    }

    fn check_range(&self, first: u64, count: usize) -> Result<()> {
        let most = u128::from(MAX_COUNT - self.count).min((1 << 64) - u128::from(first));
        if count as u128 > most {
            return Err(Error::limit(format!(
                "count is {count} and first is {first}; count must be at most {most}, since an \
                 analysis takes 2^40 rows in all, and first + count is at most 2^64"
            )));
        }
        let draws = self.prepared.scores.table_count();
        if self.prepared.scores.kind == Kind::Draws
            && first.saturating_add(count as u64) > draws as u64
        {
            return Err(Error::invalid(format!(
                "draws has {draws} tables, but first is {first} and count is {count}; each \
                 capacity takes the table of its own row, so first + count must be at most {draws}"
            )));
        }
        Ok(())
    }
}

impl std::fmt::Debug for Acceptability {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Acceptability");
        fields
            .field("n", &self.prepared.scores.n)
            .field("count", &self.count)
            .finish_non_exhaustive()
    }
}
