//! The ways to make a score table: from measurements, from scores, or from names alone.

use std::sync::Arc;

use super::levels::{Beyond, Level};
use super::options::TableOptions;
use super::table::Scores;
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::table::checks::Request;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{Names, borrowed, cleaned};
use crate::table::source::{Found, Matrix, Source, Wanted};
use crate::text::{Quoted, among};
use crate::{Error, Result, Warning, memory};

/// The columns that are asked for. Either may be empty, and is then found out.
#[derive(Clone, Copy)]
pub(crate) struct Selection<'a> {
    pub(crate) name_column: &'a str,
    pub(crate) criteria: &'a [String],
}

/// How each criterion becomes scores. A level that is NaN is the column's own.
pub(crate) struct Scoring {
    pub(crate) is_cost: Vec<bool>,
    pub(crate) worst: Vec<f64>,
    pub(crate) best: Vec<f64>,
}

impl Scores {
    /// Rescales each criterion from 0 at its worst level to 1 at its best, and adds what is probably a
    /// mistake in the table to `warnings`.
    ///
    /// ```
    /// use capgen::decision::{FileOptions, Scores, Source, TableOptions};
    ///
    /// let file = b"offer;price;grade\nA;300;5\nB;100,0;1\nC;150;4\n";
    /// let source = Source::bytes("offers", file, FileOptions::default());
    /// let options = TableOptions::default().minimize(["price"]);
    /// let scores = Scores::from_measurements(&source, &options, &mut Vec::new())?;
    /// assert_eq!(scores.alternatives(), ["A", "B", "C"]);
    /// assert_eq!(scores.values(), [0.0, 1.0, 1.0, 0.0, 0.75, 0.75]);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a table that cannot be read, an
    /// option that names nothing, or a measurement beyond its levels.
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for over 64 criteria, or too large a file.
    pub fn from_measurements(
        source: &Source<'_>,
        options: &TableOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let criteria = criteria_names(&options.criteria)?;
        let selection = Selection { name_column: &options.name_column, criteria: &criteria };
        let found = selection.measurements_in(source, warnings)?;
        let criteria = NameIndex::of(found.criteria(), Named::Criteria)?;
        let levels = |argument, given: &[(String, f64)]| {
            let labelled = given.iter().map(|(name, level)| (name.as_str(), *level));
            by_criterion(argument, &criteria, labelled, f64::NAN)
        };
        let scoring = Scoring {
            is_cost: costs(&criteria, &borrowed(&options.costs)?)?,
            worst: levels("worst", &options.worst)?,
            best: levels("best", &options.best)?,
        };
        Self::scored(found, &scoring)?.with_groups(&options.memberships()?)
    }

    /// Takes numbers that are scores already: on one scale, where higher is better.
    ///
    /// # Errors
    ///
    /// Those of [`Self::from_measurements`], and it refuses options that give costs or levels.
    pub fn from_scores(
        source: &Source<'_>,
        options: &TableOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        if !(options.costs.is_empty() && options.worst.is_empty() && options.best.is_empty()) {
            let allowed = "left out, since scores are taken as they are";
            return Err(Error::argument("minimize, worst or best", "given", allowed));
        }
        let criteria = criteria_names(&options.criteria)?;
        let selection = Selection { name_column: &options.name_column, criteria: &criteria };
        selection.scores_in(source, warnings)?.with_groups(&options.memberships()?)
    }

    /// One that has the criteria and groups of the `options`, and no alternatives.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if there are no criteria, or options
    /// that need a table.
    pub fn from_criteria(options: &TableOptions) -> Result<Self> {
        let TableOptions { criteria, groups, .. } = options.clone();
        if *options != (TableOptions { criteria, groups, ..TableOptions::default() }) {
            let (names, allowed) =
                ("alternatives, minimize, worst or best", "left out without a table");
            return Err(Error::argument(names, "given", allowed));
        }
        Self::of_names(criteria_names(&options.criteria)?)?.with_groups(&options.memberships()?)
    }

    pub(crate) fn scored(found: Found, scoring: &Scoring) -> Result<Self> {
        let Scoring { is_cost, worst, best } = scoring;
        let levels = found.with_cells(|table| table.levels(is_cost, worst, best))?;
        let numbers = Arc::new(found.scores_on(Some(&levels), Beyond::Refused)?);
        let plain = Self::plain(Matrix { numbers, ..found.matrix })?;
        Ok(Self { levels: Some(levels), assumed: found.assumed, ..plain })
    }
}

impl Selection<'_> {
    pub(crate) fn measurements_in(
        self,
        source: &Source<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        self.find(source, "data", Request { measurements: true, ..Request::default() }, warnings)
    }

    pub(crate) fn scores_in(
        self,
        source: &Source<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Scores> {
        let found = self.find(source, "scores", Request::default(), warnings)?;
        let columns_before = |column| found.columns.iter().filter(|&other| other < column).count();
        let given_order = found.columns.iter().map(columns_before).collect();
        Ok(Scores { given_order, assumed: found.assumed, ..Scores::plain(found.matrix)? })
    }

    fn find(
        self,
        source: &Source<'_>,
        role: &str,
        request: Request<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        let criteria = borrowed(self.criteria)?;
        let request = Request { name_column: self.name_column, criteria: &criteria, ..request };
        source.find(role, Wanted { request, headings: &[] }, warnings)
    }
}

impl Found {
    /// Its numbers as scores. If there are `levels`, they are measurements on those.
    pub(super) fn scores_on(&self, levels: Option<&[Level]>, beyond: Beyond) -> Result<Vec<f64>> {
        match levels {
            Some(levels) if self.matrix.rows() > 0 => {
                self.with_cells(|table| table.scores_on(levels, beyond))
            }
            Some(_) | None => memory::copy(&self.matrix.numbers),
        }
    }
}

/// The names as they are kept. Refuses one that is empty or repeated.
pub(crate) fn criteria_names(given: &[impl AsRef<str>]) -> Result<Names> {
    let names = cleaned(given.iter())?;
    // More names than these are refused for their number.
    for (place, name) in names.iter().enumerate().take(MAX_TWO_ADDITIVE_CRITERIA as usize) {
        if name.is_empty() || names[..place].contains(name) {
            let argument = format!("criteria[{}]", place + 1);
            let allowed = "a name that is neither empty nor repeated";
            return Err(Error::argument(&argument, Quoted(name), allowed));
        }
    }
    Ok(names)
}

/// For each criterion, whether it is among the `names`.
pub(crate) fn costs(criteria: &NameIndex<'_>, names: &[&str]) -> Result<Vec<bool>> {
    let mut is_cost = vec![false; criteria.names().count()];
    for name in names {
        let Some(place) = criteria.place(name)? else {
            let allowed = among("the name of a criterion", criteria.names());
            return Err(Error::argument("minimize", Quoted(name), &allowed));
        };
        is_cost[place] = true;
    }
    Ok(is_cost)
}

/// A value for each criterion, from those that an `argument` has for some of them by name.
pub(crate) fn by_criterion<'a, T: Clone>(
    argument: &str,
    criteria: &NameIndex<'_>,
    labelled: impl Iterator<Item = (&'a str, T)>,
    default: T,
) -> Result<Vec<T>> {
    let allowed = || among("the name of a criterion, once", criteria.names());
    criteria.assign(labelled)?.or_default(default, argument, allowed)
}
