//! Linear value functions: a criterion scores 0 at its worst level, and 1 at its best.

use super::cells::{Table, range, shown};
use super::reader::check_criteria_count;
use crate::{Error, Result, Topic, memory};

/// Differences of measurements this large cannot overflow.
const MAX_MEASUREMENT: f64 = 1e300;
/// Measurements that differ by this share of their size differ by the rounding of some arithmetic.
const ROUNDING: f64 = 1e-13;
/// Whether the worst and the best level are the column's own, and the words for that.
const ORIGINS: [([bool; 2], &str); 4] = [
    ([true, true], "the column's own range"),
    ([true, false], "the column's own worst, and the best as given"),
    ([false, true], "the worst as given, and the column's own best"),
    ([false, false], "as given"),
];

/// Measurements that have become scores, without their names. [`Scores`](super::Scores) has those too.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScoreTable {
    /// A score from 0 to 1 for each cell, row after row.
    pub scores: Vec<f64>,
    /// The measurement that scores 0, for each criterion.
    pub worst: Vec<f64>,
    /// The measurement that scores 1.
    pub best: Vec<f64>,
    /// What was done, in a line for each criterion.
    pub description: String,
}

/// The levels of one criterion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Level {
    pub(crate) worst: f64,
    pub(crate) best: f64,
    /// Whether each is the column's own extreme, for want of a given one.
    pub(super) are_own: [bool; 2],
}

impl Level {
    /// The levels that a line of a description is about.
    pub(super) fn described(worst: f64, best: f64, line: &str) -> Self {
        let origin = ORIGINS.iter().find(|(_, words)| line.ends_with(words));
        Self { worst, best, are_own: origin.map_or([false; 2], |origin| origin.0) }
    }

    pub(crate) fn is_cost(self) -> bool {
        self.best < self.worst
    }

    pub(super) fn is_sound(self) -> bool {
        self.worst != self.best && is_measurement(self.worst) && is_measurement(self.best)
    }

    pub(super) fn agrees_with(self, other: Self) -> bool {
        let is_near =
            |one: f64, other: f64| (self.score(one) - self.score(other)).abs() <= self.noise();
        is_near(self.worst, other.worst) && is_near(self.best, other.best)
    }

    /// A measurement that passes a level by rounding alone scores as that level.
    pub(super) fn score(self, measurement: f64) -> f64 {
        // Adding 0 turns the -0 of a cost's worst level into 0.
        let score = (measurement - self.worst) / (self.best - self.worst) + 0.0;
        let within = score.clamp(0.0, 1.0);
        if (score - within).abs() <= self.noise() { within } else { score }
    }

    pub(crate) fn measurement(self, score: f64) -> f64 {
        self.worst + score * (self.best - self.worst)
    }

    /// What rounding can do to a score. It stays small, however narrow the levels are.
    pub(super) fn noise(self) -> f64 {
        let size = self.worst.abs().max(self.best.abs());
        (ROUNDING * size / (self.best - self.worst).abs()).min(1e-3)
    }

    pub(super) fn line(self, label: &str) -> String {
        let direction = if self.is_cost() { "lower" } else { "higher" };
        let origin = ORIGINS.iter().find(|origin| origin.0 == self.are_own).map_or("", |own| own.1);
        format!("{label}: {direction} is better, {}, {origin}", self.ends())
    }

    fn ends(self) -> String {
        let are_told_apart = self.worst == self.best || shown(self.worst) != shown(self.best);
        let [worst, best] =
            [self.worst, self.best].map(|x| if are_told_apart { shown(x) } else { x.to_string() });
        format!("from {worst} (worst) to {best} (best)")
    }
}

impl Table<'_> {
    /// Turns a table of numbers into scores. Each argument has a value for each column.
    ///
    /// A level that is NaN becomes the column's own least or greatest value, so the scores then
    /// depend on which alternatives are listed. A column is a cost if `minimize` says so, or if its
    /// best level is given below its worst. A measurement beyond the levels is refused.
    pub fn score(&self, minimize: &[bool], worst: &[f64], best: &[f64]) -> Result<ScoreTable> {
        let levels = self.levels(minimize, worst, best)?;
        // In C the levels are written over their input, and a second call must describe the same.
        let line = |(column, level): (usize, &Level)| {
            let (low, high) = self.extremes(column);
            let own = if level.is_cost() { [high, low] } else { [low, high] };
            let are_own = [level.worst == own[0], level.best == own[1]];
            Level { are_own, ..*level }.line(&self.column_label(column))
        };
        Ok(ScoreTable {
            scores: self.scores_on(&levels, false)?,
            worst: levels.iter().map(|level| level.worst).collect(),
            best: levels.iter().map(|level| level.best).collect(),
            description: levels.iter().enumerate().map(line).collect::<Vec<_>>().join("\n"),
        })
    }

    /// The scores of further measurements, on the levels of a [`ScoreTable`], and a warning if they
    /// look like scores already.
    ///
    /// One beyond the levels is refused. If they are `uncertain`, as bounds and draws are, it
    /// scores below 0 or above 1 instead.
    pub fn rescale(
        &self,
        worst: &[f64],
        best: &[f64],
        uncertain: bool,
    ) -> Result<(Vec<f64>, Option<String>)> {
        self.check_measurements(&[("worst", worst.len()), ("best", best.len())])?;
        let levels: Vec<_> =
            worst.iter().zip(best).map(|(&w, &b)| Level::described(w, b, "")).collect();
        Ok((self.scores_on(&levels, uncertain)?, self.looks_scored(&levels, uncertain)))
    }

    pub(super) fn levels(
        &self,
        minimize: &[bool],
        worst: &[f64],
        best: &[f64],
    ) -> Result<Vec<Level>> {
        self.check_measurements(&[
            ("minimize", minimize.len()),
            ("worst", worst.len()),
            ("best", best.len()),
        ])?;
        memory::gather((0..self.columns).map(|column| {
            let given = [worst[column], best[column]];
            let (is_cost, (low, high)) =
                (minimize[column] || given[1] < given[0], self.extremes(column));
            let (own, are_own) =
                (if is_cost { [high, low] } else { [low, high] }, given.map(f64::is_nan));
            let [worst, mut best] =
                [0, 1].map(|end| if are_own[end] { own[end] } else { given[end] });
            if are_own.contains(&true) && differ_by_rounding(worst, best) {
                best = worst;
            }
            let level = Level { worst, best, are_own };
            if worst != best && is_cost != level.is_cost() {
                let (ends, label) = (level.ends(), self.column_label(column));
                let must = if is_cost {
                    "the lower, since it is in minimize"
                } else {
                    "the higher, unless it is in minimize"
                };
                let fault =
                    format!("has levels {ends} for column {label}; the best must be {must}");
                return Err(self.refusal(fault).at(None, column));
            }
            Ok(level)
        }))
    }

    pub(super) fn scores_on(&self, levels: &[Level], uncertain: bool) -> Result<Vec<f64>> {
        self.check_measurements(&[])?;
        if let Some(column) = levels.iter().position(|level| !level.is_sound()) {
            let fault = format!(
                "has levels {} for column {}; they must be finite and differ. Give its worst and \
                 best level, or leave the column out",
                levels[column].ends(),
                self.column_label(column)
            );
            return Err(self.refusal(fault).at(None, column));
        }
        let score = |(cell, &x): (usize, &f64)| levels[cell % self.columns].score(x);
        let scores = memory::collect(self.numbers.iter().enumerate().map(score))?;
        match scores.iter().position(|score| !uncertain && !(0.0..=1.0).contains(score)) {
            None => Ok(scores),
            Some(cell) => Err(self.refusal_of_cell(
                cell,
                format!(
                    "a measurement within the levels of its criterion, {}. Correct it, or give \
                 score_table a worst and a best level that cover it",
                    levels[cell % self.columns].ends()
                ),
            )),
        }
    }

    /// A warning, if all its numbers could be scores and the levels could not.
    pub(super) fn looks_scored(&self, levels: &[Level], uncertain: bool) -> Option<String> {
        let slack = if uncertain { 0.5 } else { 0.0 };
        let is_like_score = |value: f64| (-slack..=1.0 + slack).contains(&value);
        let suspect = self.numbers.iter().copied().all(is_like_score)
            && !levels.iter().flat_map(|level| [level.worst, level.best]).all(is_like_score);
        suspect.then(|| {
            format!(
                "{} looks like scores from 0 to 1, but was rescaled: beside a score table, numbers \
                 are measurements, in the units of its data",
                self.title()
            )
        })
    }

    fn extremes(&self, column: usize) -> (f64, f64) {
        range((0..self.rows).map(|row| self.number(row, column)))
    }

    fn refusal_of_cell(&self, cell: usize, allowed: String) -> Error {
        let (row, column) = (cell / self.columns, cell % self.columns);
        Error::invalid(format!("{}; it must be {allowed}", self.cell_is(row, column, None)))
            .about(Topic::Table)
            .at(row, column)
    }

    fn check_measurements(&self, lengths: &[(&str, usize)]) -> Result<()> {
        self.check_shape()?;
        check_criteria_count(self, self.columns)?;
        if self.numbers.is_empty() {
            return Err(
                self.refusal("is empty; it must have an alternative and a criterion".into())
            );
        }
        if let Some((name, length)) = lengths.iter().find(|(_, length)| *length != self.columns) {
            return Err(Error::invalid(format!(
                "{name} has {length} values; it must have {}",
                self.columns
            )));
        }
        let allowed = || format!("a number from -{MAX_MEASUREMENT:e} to {MAX_MEASUREMENT:e}");
        let beyond = self.numbers.iter().position(|&number| !is_measurement(number));
        beyond.map_or(Ok(()), |cell| Err(self.refusal_of_cell(cell, allowed())))
    }
}

fn is_measurement(number: f64) -> bool {
    number.abs() <= MAX_MEASUREMENT
}

/// Whole numbers are exact. What is left of a sum that should be 0 is tiny and has few bits, where
/// a tiny measurement has all 53.
fn differ_by_rounding(one: f64, other: f64) -> bool {
    let is_residue = |x: f64| x.abs() < 1e-9 && x.to_bits().trailing_zeros() >= 44;
    let is_exact = |x: f64| x.fract() == 0.0 && x.abs() < 2_f64.powi(53);
    is_residue(one) && is_residue(other)
        || (one - other).abs() <= ROUNDING * one.abs().max(other.abs())
            && !(is_exact(one) && is_exact(other))
}
