//! The driver: checks a request, cuts it into jobs and hands them to threads.

use std::borrow::Cow;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::Diagnostics;
use super::generator::{Generator, Worker};
use super::recipe::Recipe;
use super::spans::{parts, spans};
use crate::capacity::Form;
use crate::lattice::row_count;
use crate::model::Constraints;
use crate::table::Scores;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::threads::{self, CHUNK_NANOSECONDS, Threads};
use crate::{Error, Result, memory, progress};

/// Short enough to keep threads evenly loaded, long enough to hide the queue.
const JOB_NANOSECONDS: f64 = 200_000.0;

/// An endless sequence of random capacities, named by a seed.
///
/// Row i is the same, bit for bit, for every count, chunking, thread count and CPU.
pub struct Sampler {
    n: u32,
    form: Form,
    row_length: usize,
    pub(crate) threads: Threads,
    pub(super) collapsed: Option<Vec<usize>>,
    generator: Box<dyn Generator>,
    seed: u64,
    fingerprint: u64,
    pub(super) recipe: Recipe,
    /// The names of its criteria, unless its statements have them.
    pub(super) names: Cow<'static, Scores>,
}

impl Sampler {
    pub(super) fn from_generator(
        n: u32,
        generator: Box<dyn Generator>,
        recipe: Recipe,
        seed: u64,
    ) -> Result<Self> {
        let form = recipe.form();
        let row_length = form.row_length(n)?;
        Ok(Self {
            n,
            form,
            row_length,
            threads: Threads::default(),
            collapsed: None,
            generator,
            seed,
            fingerprint: recipe.fingerprint(n, row_length, seed),
            recipe,
            names: Cow::Borrowed(Scores::of_count(n)?),
        })
    }

    /// The same sampler with the names of the criteria of `scores`, so that the columns of a table are
    /// matched to them by name.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for another number of criteria, and for a
    /// sampler under statements, which has their names.
    pub fn with_criteria(self, scores: &Scores) -> Result<Self> {
        let names = scores.criteria().iter().map(|name| Quoted(name).to_string());
        let refusal = |allowed| Error::argument("criteria", listed(names, ROOM_FOR_NAMES), allowed);
        if self.statements().is_some() {
            return Err(refusal("left out, since the statements have their own"));
        }
        if scores.criteria().len() != self.n as usize {
            return Err(refusal(&format!("{} names", self.n)));
        }
        Ok(Self { names: Cow::Owned(scores.names_only()?), ..self })
    }

    /// The score table of its statements, or else one that just names its criteria.
    pub fn scores(&self) -> &Scores {
        self.statements().map_or(&self.names, Constraints::scores)
    }

    pub(crate) fn statements(&self) -> Option<&Constraints> {
        self.recipe.statements()
    }

    pub(crate) fn seed(&self) -> u64 {
        self.seed
    }

    /// A hash that tells this sequence from others, on every machine.
    pub(crate) fn fingerprint(&self) -> u64 {
        self.fingerprint
    }

    /// The number of criteria.
    pub fn criteria(&self) -> u32 {
        self.n
    }

    /// How a row stores a capacity.
    pub fn form(&self) -> Form {
        self.form
    }

    /// How a sampler under statements draws. `None` for any other.
    pub fn diagnostics(&self) -> Option<Diagnostics> {
        self.generator.diagnostics()
    }

    /// The number of values in a row: 2^n, unless the sampler was made for a compact form.
    pub fn row_length(&self) -> usize {
        self.row_length
    }

    /// Limits the threads of later calls.
    ///
    /// The default, 0, means `CAPGEN_NUM_THREADS`, read at each call, or else the cores available.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 1,024 threads.
    pub fn set_threads(&mut self, threads: u32) -> Result<()> {
        self.threads = Threads::new(threads)?;
        Ok(())
    }

    /// A count that keeps all threads busy for a fraction of a second.
    ///
    /// Fill in chunks of this many rows to keep your buffer small without losing speed.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if `CAPGEN_NUM_THREADS` holds no
    /// number of threads.
    pub fn chunk_length(&self) -> Result<usize> {
        Ok(self.rows_in(CHUNK_NANOSECONDS) * self.threads.for_job(f64::INFINITY)?)
    }

    /// Fills `out` with rows `first`, `first + 1`, and so on.
    ///
    /// Of the rows before `first`, only those in its own batch of at most 512 may have to be drawn.
    ///
    /// ```
    /// let sampler = capgen::Sampler::new(3, capgen::Method::Exact, 42)?;
    /// let (mut whole, mut last_two) = ([0.0; 8 * 5], [0.0; 8 * 2]);
    /// sampler.fill(0, &mut whole)?;
    /// sampler.fill(3, &mut last_two)?;
    /// assert_eq!(whole[8 * 3..], last_two);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) unless `out` holds whole rows, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past row 2⁶⁴.
    pub fn fill(&self, first: u64, out: &mut [f64]) -> Result<()> {
        let count = row_count("out", out, self.row_length)?;
        let jobs = parts(first, out, self.row_length, self.rows_in(JOB_NANOSECONDS));
        self.run(first, count, jobs, |worker, (first, rows)| worker(first, rows))
    }

    /// Fills `out` with the linear extensions of rows `first`, `first + 1`, and so on.
    ///
    /// Each is the 2^n − 2 masks other than ∅ and N, by rising value, and by mask where values tie.
    ///
    /// # Errors
    ///
    /// Those of [`Self::fill`], and it refuses a sampler of compact rows.
    pub fn fill_extensions(&self, first: u64, out: &mut [u32]) -> Result<()> {
        let length = self.extension_length()?;
        let count = row_count("out", out, length)?;
        let jobs = parts(first, out, length, self.rows_in(JOB_NANOSECONDS));
        self.run(first, count, jobs, |worker, (first, extensions)| {
            let mut rows = memory::filled(extensions.len() / length * self.row_length, 0.0)?;
            worker(first, &mut rows)?;
            for (extension, row) in
                extensions.chunks_exact_mut(length).zip(rows.chunks_exact(self.row_length))
            {
                extension.iter_mut().zip(1..).for_each(|(slot, mask)| *slot = mask);
                // The bits of values from +0 on are in the order of the values.
                extension.sort_unstable_by_key(|&mask| (row[mask as usize].abs().to_bits(), mask));
            }
            Ok(())
        })
    }

    /// The number of masks in a linear extension.
    pub(crate) fn extension_length(&self) -> Result<usize> {
        if self.form != Form::General {
            return Err(Error::invalid(
                "sampler gives a compact form; linear extensions need one that gives all 2^n values",
            ));
        }
        Ok(self.row_length - 2)
    }

    pub(super) fn into_generator(self) -> Box<dyn Generator> {
        self.generator
    }

    pub(crate) fn generator(&self) -> &dyn Generator {
        &*self.generator
    }

    /// Runs `work` on jobs that together draw `count` rows from `first` on.
    fn run<Job>(
        &self,
        first: u64,
        count: usize,
        jobs: impl Iterator<Item = Job> + Send,
        work: impl Fn(&mut Worker<'_>, Job) -> Result<()> + Sync,
    ) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        let threads = self.threads.for_job(count as f64 * self.generator.nanoseconds_per_row())?;
        let threads = spans(first, count, self.rows_in(JOB_NANOSECONDS)).take(threads).count();
        self.run_on(threads, (first, count), jobs, || Ok(()), |worker, (), job| work(worker, job))
    }

    /// The same on so many `threads`, each with a state from `start`. `count` is at least 1.
    pub(super) fn run_on<Job, State>(
        &self,
        threads: usize,
        (first, count): (u64, usize),
        jobs: impl Iterator<Item = Job> + Send,
        start: impl Fn() -> Result<State> + Sync,
        work: impl Fn(&mut Worker<'_>, &mut State, Job) -> Result<()> + Sync,
    ) -> Result<()> {
        if first.checked_add(count as u64 - 1).is_none() {
            return Err(Error::limit(format!(
                "first is {first} and count is {count}; first + count must be at most 2^64"
            )));
        }
        let drawn = AtomicUsize::new(0);
        let start = || Ok((self.reporting_worker(&drawn, count)?, start()?));
        threads::run(threads, jobs, start, |(worker, state), job| work(worker, state, job))
    }

    /// A worker that reports what share of `count` rows the workers of a call have `drawn`.
    fn reporting_worker<'a>(&'a self, drawn: &'a AtomicUsize, count: usize) -> Result<Worker<'a>> {
        let mut worker = self.generator.worker()?;
        Ok(Box::new(move |first, out| {
            let before = drawn.fetch_add(out.len() / self.row_length, Relaxed);
            progress::report("drawing", before as f64 / count as f64)?;
            worker(first, out)
        }))
    }

    /// The whole batches that take about `nanoseconds`, as a number of rows.
    fn rows_in(&self, nanoseconds: f64) -> usize {
        let rows = (nanoseconds / self.generator.nanoseconds_per_row()) as usize;
        rows.max(1).next_multiple_of(self.generator.batch_length())
    }
}

impl std::fmt::Debug for Sampler {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Sampler").field("n", &self.n).finish_non_exhaustive()
    }
}
