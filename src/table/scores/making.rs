//! The ways to make a score table: from measurements, from scores, or from names alone.

use super::groups::Groups;
use super::options::TableOptions;
use super::scoring::{GivenLevel, Scoring};
use super::table::Scores;
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::table::checks::Request;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{Names, borrowed, cleaned};
use crate::table::source::{Found, Source, Wanted};
use crate::table::treatment::{Missing, Treatment};
use crate::text::{Quoted, among};
use crate::{Error, Result, Warning};

/// The columns and rows that are asked for. The name and the criteria may be empty, and are then found out.
#[derive(Clone, Copy)]
pub(crate) struct Selection<'a> {
    pub(crate) name_column: &'a str,
    pub(crate) criteria: &'a [String],
    pub(crate) treatment: Treatment<'a>,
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
        let found = options.select(|selection| selection.measurements_in(source, warnings))?;
        let groups = Groups::new(found.criteria(), &options.memberships()?)?;
        let criteria = NameIndex::of(found.criteria(), Named::Criteria)?;
        let levels = |argument, given: &[(String, GivenLevel)]| {
            let labelled = given.iter().map(|(name, level)| (name.as_str(), level.clone()));
            by_criterion(argument, &criteria, labelled, GivenLevel::OWN)
        };
        let scoring = Scoring {
            is_cost: costs(&criteria, &groups, &borrowed(&options.costs)?)?,
            worst: levels("worst", &options.worst)?,
            best: levels("best", &options.best)?,
            clips: options.clips,
            groups,
        };
        Self::scored(found, scoring, warnings)
    }

    /// Takes numbers that are scores already: on one scale, where higher is better.
    ///
    /// # Errors
    ///
    /// Those of [`Self::from_measurements`], and it refuses options that give or need levels.
    pub fn from_scores(
        source: &Source<'_>,
        options: &TableOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let has_levels =
            !(options.worst.is_empty() && options.best.is_empty() && options.grades.is_empty());
        if has_levels || !options.costs.is_empty() || options.clips {
            let allowed = "left out, since scores are taken as they are";
            return Err(Error::argument("minimize, worst, best, grades or clip", "given", allowed));
        }
        options
            .select(|selection| selection.scores_in(source, warnings))?
            .with_groups(&options.memberships()?)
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
            let name = "an option other than criteria and groups";
            return Err(Error::argument(name, "given", "left out without a table"));
        }
        Self::of_names(criteria_names(&options.criteria)?)?.with_groups(&options.memberships()?)
    }
}

impl TableOptions {
    fn select<T>(&self, work: impl FnOnce(Selection<'_>) -> Result<T>) -> Result<T> {
        let treatment = Treatment {
            exclude: &borrowed(&self.exclude)?,
            missing: self.missing,
            gradings: &self.gradings()?,
            is_inherited: false,
        };
        let criteria = criteria_names(&self.criteria)?;
        work(Selection { name_column: &self.name_column, criteria: &criteria, treatment })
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
        if self.treatment.missing == Missing::Worst {
            let allowed = "\"drop\" or \"error\", since plain scores have no worst level";
            return Err(Error::argument("missing", Quoted("worst"), allowed));
        }
        let found = self.find(source, "scores", Request::default(), warnings)?;
        let columns_before = |column| found.columns.iter().filter(|&other| other < column).count();
        let given_order = found.columns.iter().map(columns_before).collect();
        Ok(Scores { given_order, ..Scores::as_found(found)? })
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
        source.find(role, Wanted { request, treatment: self.treatment, headings: &[] }, warnings)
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

/// For each criterion, whether it is among the `names`, or in a group that is.
pub(crate) fn costs(
    criteria: &NameIndex<'_>,
    groups: &Groups,
    names: &[&str],
) -> Result<Vec<bool>> {
    let n = groups.criteria();
    let group_names = NameIndex::of(&groups.names, Named::Criteria)?;
    let mut mask = 0;
    for name in names {
        let group = group_names.place(name)?.map(|place| n + place);
        let Some(node) = criteria.place(name)?.or(group) else {
            let or_group = if groups.names.is_empty() { "" } else { " or a group" };
            let what = format!("the name of a criterion{or_group}");
            let allowed = among(&what, criteria.names().chain(group_names.names()));
            return Err(Error::argument("minimize", Quoted(name), &allowed));
        };
        mask |= groups.mask(Some(node));
    }
    Ok((0..n).map(|criterion| mask >> criterion & 1 == 1).collect())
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
