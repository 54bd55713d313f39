//! Linear value functions: a criterion scores 0 at its worst level, and 1 at its best.

use std::ops::RangeInclusive;

use crate::table::cells::{Table, range, shown};
use crate::table::grades::grade_at;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result, memory};

/// Differences of measurements this large cannot overflow.
const MAX_MEASUREMENT: f64 = 1e300;
/// Measurements that differ by this share of their size differ by the rounding of some arithmetic.
const ROUNDING: f64 = 1e-13;
/// The most that is put down to rounding in a score, however narrow its levels are.
const MAX_NOISE: f64 = 1e-3;
/// A score that passes a level by more than the whole range of the levels is not meant as one.
pub(super) const NEAR_LEVELS: RangeInclusive<f64> = -1.0..=2.0;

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
    pub(crate) origin: Origin,
}

/// Which levels are the column's own extremes, for want of given ones.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Origin {
    pub(crate) worst_is_own: bool,
    pub(crate) best_is_own: bool,
}

/// What becomes of a measurement beyond the levels.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Beyond {
    Refused,
    /// It scores below 0 or above 1, as bounds and draws may.
    Allowed,
}

impl Level {
    pub(crate) fn given(worst: f64, best: f64) -> Self {
        Self { worst, best, origin: Origin::default() }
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

    /// The given level that a measurement lies beyond, if it does.
    pub(super) fn passed_by(self, measurement: f64) -> Option<f64> {
        let score = self.score(measurement);
        if score < 0.0 && !self.origin.worst_is_own {
            Some(self.worst)
        } else {
            (score > 1.0 && !self.origin.best_is_own).then_some(self.best)
        }
    }

    pub(super) fn is_near(self, measurement: f64) -> bool {
        NEAR_LEVELS.contains(&self.score(measurement))
    }

    pub(crate) fn measurement(self, score: f64) -> f64 {
        self.worst + score * (self.best - self.worst)
    }

    /// What rounding can do to a score.
    pub(super) fn noise(self) -> f64 {
        let size = self.worst.abs().max(self.best.abs());
        (ROUNDING * size / (self.best - self.worst).abs()).min(MAX_NOISE)
    }

    pub(super) fn line(self, label: &str) -> String {
        let direction = if self.is_cost() { "lower" } else { "higher" };
        let origin = match (self.origin.worst_is_own, self.origin.best_is_own) {
            (true, true) => "the column's own range",
            (true, false) => "the column's own worst, and the best as given",
            (false, true) => "the worst as given, and the column's own best",
            (false, false) => "as given",
        };
        format!("{label}: {direction} is better, {}, {origin}", self.ends())
    }

    /// The same for a criterion that is measured by the places of its `grades`.
    pub(super) fn line_of_grades(self, label: &str, grades: &[String]) -> String {
        let [worst, best] = [self.worst, self.best].map(|level| match grade_at(grades, level) {
            Some(grade) => Quoted(grade).to_string(),
            None => shown(level),
        });
        let all = listed(grades.iter(), ROOM_FOR_NAMES);
        format!("{label}: from {worst} (worst) to {best} (best), in even steps of the grades {all}")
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
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an argument of the wrong length,
    /// a cell that is not finite, levels that are equal, or a measurement beyond them.
    pub fn score(&self, minimize: &[bool], worst: &[f64], best: &[f64]) -> Result<ScoreTable> {
        let levels = self.levels(minimize, worst, best)?;
        // In C the levels are written over their input, and a second call must describe the same.
        let line = |(column, level): (usize, &Level)| {
            let own = self.own_levels(column, level.is_cost());
            let origin = Origin {
                worst_is_own: level.worst == own.worst,
                best_is_own: level.best == own.best,
            };
            Level { origin, ..*level }.line(&self.column_label(column))
        };
        Ok(ScoreTable {
            scores: self.scores_on(&levels, Beyond::Refused)?,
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
    ///
    /// # Errors
    ///
    /// Those of [`Self::score`].
    pub fn rescale(
        &self,
        worst: &[f64],
        best: &[f64],
        uncertain: bool,
    ) -> Result<(Vec<f64>, Option<String>)> {
        self.check_measurements(&[("worst", worst.len()), ("best", best.len())])?;
        let levels: Vec<_> =
            worst.iter().zip(best).map(|(&worst, &best)| Level::given(worst, best)).collect();
        let beyond = if uncertain { Beyond::Allowed } else { Beyond::Refused };
        Ok((self.scores_on(&levels, beyond)?, self.looks_scored(&levels, beyond)))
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
        let level = |column| self.level(column, minimize[column], worst[column], best[column]);
        memory::gather((0..self.columns).map(level))
    }

    /// A level that is NaN is the column's own.
    fn level(&self, column: usize, minimize: bool, worst: f64, best: f64) -> Result<Level> {
        let is_cost = minimize || best < worst;
        let own = self.own_levels(column, is_cost);
        let origin = Origin { worst_is_own: worst.is_nan(), best_is_own: best.is_nan() };
        let mut level = Level {
            worst: if origin.worst_is_own { own.worst } else { worst },
            best: if origin.best_is_own { own.best } else { best },
            origin,
        };
        let has_own = origin.worst_is_own || origin.best_is_own;
        if has_own && differ_by_rounding(level.worst, level.best) {
            // Equal levels are refused when the column is scored.
            level.best = level.worst;
        }
        if level.worst != level.best && is_cost != level.is_cost() {
            let must = if is_cost {
                "the lower, since it is in minimize"
            } else {
                "the higher, unless it is in minimize"
            };
            let (ends, label) = (level.ends(), self.column_label(column));
            let fault = format!("has levels {ends} for column {label}; the best must be {must}");
            return Err(self.refusal(fault).at(None, column));
        }
        Ok(level)
    }

    pub(super) fn scores_on(&self, levels: &[Level], beyond: Beyond) -> Result<Vec<f64>> {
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
        if beyond == Beyond::Refused
            && let Some(cell) = scores.iter().position(|score| !(0.0..=1.0).contains(score))
        {
            let allowed = format!(
                "a measurement within the levels of its criterion, {}. Correct it, or give \
                 score_table a worst and a best level that cover it. With its argument clip, one \
                 beyond a given level counts as that level",
                levels[cell % self.columns].ends()
            );
            return Err(self.refusal_of_cell(cell, &allowed));
        }
        Ok(scores)
    }

    /// A warning, if all its numbers could be scores and the levels could not.
    pub(super) fn looks_scored(&self, levels: &[Level], beyond: Beyond) -> Option<String> {
        let slack = match beyond {
            Beyond::Refused => 0.0,
            Beyond::Allowed => 0.5,
        };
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

    fn own_levels(&self, column: usize, is_cost: bool) -> Level {
        let (low, high) = range((0..self.rows).map(|row| self.number(row, column)));
        if is_cost { Level::given(high, low) } else { Level::given(low, high) }
    }

    fn check_measurements(&self, lengths: &[(&str, usize)]) -> Result<()> {
        self.check_shape()?;
        self.check_criteria_count(self.columns)?;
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
        beyond.map_or(Ok(()), |cell| Err(self.refusal_of_cell(cell, &allowed())))
    }
}

fn is_measurement(number: f64) -> bool {
    number.abs() <= MAX_MEASUREMENT
}

/// Whole numbers are exact. What is left of a sum that should be 0 is tiny and has few bits, where
/// a tiny measurement has all 53.
fn differ_by_rounding(one: f64, other: f64) -> bool {
    const LARGEST_RESIDUE: f64 = 1e-9;
    const EMPTY_BITS_OF_RESIDUE: u32 = 44;
    let is_residue =
        |x: f64| x.abs() < LARGEST_RESIDUE && x.to_bits().trailing_zeros() >= EMPTY_BITS_OF_RESIDUE;
    let is_exact = |x: f64| x.fract() == 0.0 && x.abs() < 2_f64.powi(53);
    let are_close = (one - other).abs() <= ROUNDING * one.abs().max(other.abs());
    let are_exact = is_exact(one) && is_exact(other);
    is_residue(one) && is_residue(other) || are_close && !are_exact
}

/// Whether they can be the levels of a table of `n` criteria.
pub(super) fn are_sound(levels: &[Level], n: usize) -> bool {
    levels.len() == n && levels.iter().all(|level| level.is_sound())
}
