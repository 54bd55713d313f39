//! The ways to make a score table: from measurements, from scores, or from names alone.

use std::sync::Arc;

use super::Scores;
use super::arguments::{Argument, Arguments, Value, among, refusal, wrong_length};
use super::groups::Groups;
use super::names::{Names, are_numbered, cleaned, place_of};
use super::reader::Request;
use super::source::{Found, Wanted};
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::text::Quoted;
use crate::{Result, Warning, memory};

const OF_EVERY_TABLE: [&str; 3] = ["criteria", "names", "groups"];
const OF_FILES: [&str; 3] = ["separator", "decimal", "header"];

impl Scores {
    /// Makes a score table, and adds what is probably a mistake in it to `warnings`.
    ///
    /// The argument "data" is a file or a table of measurements. Each criterion is rescaled from 0
    /// at its worst level to 1 at its best, as "minimize", "worst" and "best" say. The argument
    /// "scores" is taken as it is instead. With neither, "criteria" names the criteria.
    ///
    /// ```
    /// use capgen::decision::{Argument, Scores};
    ///
    /// let file: &[u8] = b"offer;price;grade\nA;300;5\nB;100,0;1\nC;150;4\n";
    /// let arguments = [Argument::new("data", file), Argument::new("minimize", "price")];
    /// let scores = Scores::new(&arguments, &mut Vec::new())?;
    /// assert_eq!(scores.alternatives(), ["A", "B", "C"]);
    /// assert_eq!(scores.values(), [0.0, 1.0, 1.0, 0.0, 0.75, 0.75]);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    pub fn new(arguments: &[Argument<'_>], warnings: &mut Vec<Warning>) -> Result<Self> {
        let source = |name: &str| arguments.iter().find(|one| one.name == name);
        let known = |own: &[&'static str]| {
            let is_file = source(own[0]).is_some_and(|one| matches!(one.value, Value::File(_)));
            let of_files = if is_file { &OF_FILES[..] } else { &[] };
            Arguments::new(arguments, &[own, &OF_EVERY_TABLE, of_files].concat())
        };
        let (scores, arguments) = if source("data").is_some() {
            let arguments = known(&["data", "minimize", "worst", "best", "alternatives"])?;
            (Self::of_measurements(&arguments, warnings)?, arguments)
        } else if source("scores").is_some() {
            let arguments = known(&["scores", "alternatives", "beside"])?;
            let (source, criteria) =
                (arguments.required("scores", "a table")?, criteria(&arguments)?);
            let scores = Self::of_scores(source, &arguments, &criteria, warnings)?;
            if let Some(other) = arguments.one("beside")? {
                scores.compare_with(other, warnings)?;
            }
            (scores, arguments)
        } else if source("scored").is_some() {
            let known = ["scored", "worst", "best", "description", "original"];
            return Self::of_copy(&Arguments::new(arguments, &known)?, warnings);
        } else {
            let named = if source("criteria").is_some() { "criteria" } else { "n" };
            let arguments = Arguments::new(arguments, &[named, "groups"])?;
            (Self::of_names(&arguments)?, arguments)
        };
        if !arguments.has("groups") {
            return Ok(scores);
        }
        Ok(Self { groups: Groups::new(&scores.criteria, &arguments)?, ..scores })
    }

    /// The table that an element holds, with the columns of `criteria`, or else its own.
    pub(crate) fn of_scores(
        source: &Argument<'_>,
        arguments: &Arguments<'_>,
        criteria: &[String],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        if let Value::Scores(scores) = source.value {
            let title = if source.label.is_empty() { source.name } else { source.label };
            let scores = if criteria.is_empty() {
                scores.clone()
            } else {
                scores.aligned(title, criteria)?
            };
            return scores.renamed(arguments);
        }
        let found = find(source, arguments, criteria, false, warnings)?;
        let rank = |column: &usize| found.columns.iter().filter(|&other| other < column).count();
        let given_order = found.columns.iter().map(rank).collect();
        let Found { alternatives, criteria, numbers, assumed, .. } = found;
        Ok(Self { given_order, assumed, ..Self::plain(alternatives, criteria, numbers)? })
    }

    /// From "criteria", which is a score table or names, or else from their number "n".
    pub(crate) fn of_names(arguments: &Arguments<'_>) -> Result<Self> {
        match arguments.all("criteria").next().map(|first| first.value) {
            Some(Value::Scores(scores)) => scores.names_only(),
            _ if arguments.has("criteria") => Self::plain(None, criteria(arguments)?, Vec::new()),
            _ => {
                let n = arguments.whole("n", 1, u32::MAX.into())?;
                Self::of_count(
                    n.ok_or_else(|| refusal("data", "missing", "a table or a file"))? as u32
                )
            }
        }
    }

    fn of_measurements(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Self> {
        let source = arguments.required("data", "a table or a file")?;
        let found = find(source, arguments, &criteria(arguments)?, true, warnings)?;
        let criteria = &found.criteria;
        let level =
            |name| for_each_criterion(arguments, name, criteria, f64::NAN, Argument::number);
        let (costs, worst, best) = (costs(arguments, criteria)?, level("worst")?, level("best")?);
        let levels = found.as_table(|table| table.levels(&costs, &worst, &best))?;
        let values = found.scores_on(Some(&levels), false)?;
        let scores = Self::plain(found.alternatives, found.criteria, values)?;
        Ok(Self { levels: Some(levels), assumed: found.assumed, ..scores })
    }

    fn renamed(self, arguments: &Arguments<'_>) -> Result<Self> {
        let (names, m) = (arguments.texts("names")?, self.alternatives.len());
        match names.len() {
            _ if !arguments.has("names") => Ok(self),
            count if count != m => {
                Err(wrong_length("alternatives", count, &format!("{m}, one for each row")))
            }
            _ => Ok(Self { alternatives: cleaned(names.iter())?, has_names: true, ..self }),
        }
    }
}

fn find(
    source: &Argument<'_>,
    arguments: &Arguments<'_>,
    criteria: &[String],
    measurements: bool,
    warnings: &mut Vec<Warning>,
) -> Result<Found> {
    let request = Request {
        measurements,
        name_column: arguments.text("alternatives")?.unwrap_or(""),
        criteria: &criteria.iter().map(String::as_str).collect::<Vec<_>>(),
        alternatives: &[],
    };
    Found::new(source, arguments, Wanted { request, headings: &[] }, warnings)
}

/// The names that "criteria" gives, or those of the score table that it holds.
fn criteria(arguments: &Arguments<'_>) -> Result<Names> {
    if let Some(Value::Scores(scores)) = arguments.all("criteria").next().map(|first| first.value) {
        return Ok(Arc::clone(&scores.criteria));
    }
    let names = cleaned(arguments.texts("criteria")?.iter())?;
    let checked = names.iter().enumerate().take(MAX_TWO_ADDITIVE_CRITERIA as usize);
    match checked
        .into_iter()
        .find(|(place, name)| name.is_empty() || names[..*place].contains(name))
    {
        None => Ok(names),
        Some((place, name)) => Err(refusal(
            &format!("criteria[{}]", place + 1),
            &Quoted(name).to_string(),
            "a name that is neither empty nor repeated",
        )),
    }
}

/// "minimize" has the names of the costs, or "true" or "false" in the manner of a level.
fn costs(arguments: &Arguments<'_>, criteria: &[String]) -> Result<Vec<bool>> {
    // A number could count the column of names or not, so only unnamed criteria go by number.
    let numbered = if are_numbered(criteria.iter()) { criteria.len() } else { 0 };
    let place = |cost| arguments.place(cost, criteria.iter(), numbered);
    if arguments.all("minimize").any(|cost| cost.flag().is_some() && place(cost).is_none()) {
        let flag = |cost: &Argument<'_>| cost.flag().ok_or_else(|| cost.refusal("true or false"));
        return for_each_criterion(arguments, "minimize", criteria, false, flag);
    }
    let mut costs = vec![false; criteria.len()];
    for cost in arguments.all("minimize") {
        let allowed = || among("the name of a criterion", criteria.iter());
        costs[place(cost).ok_or_else(|| cost.refusal(&allowed()))?] = true;
    }
    Ok(costs)
}

/// From elements that are labelled for some criteria, or are one for each, or one for all.
fn for_each_criterion<'a, T: Copy>(
    arguments: &Arguments<'a>,
    name: &str,
    criteria: &[String],
    default: T,
    read: impl Fn(&Argument<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    let given = memory::gather(arguments.all(name).map(&read))?;
    if arguments.all(name).all(|element| element.label.is_empty()) {
        return match given[..] {
            [] => Ok(vec![default; criteria.len()]),
            [one] => Ok(vec![one; criteria.len()]),
            _ if given.len() == criteria.len() => Ok(given),
            _ => Err(wrong_length(
                name,
                given.len(),
                &among("names, or a value for each of these", criteria.iter()),
            )),
        };
    }
    let mut values = vec![None; criteria.len()];
    for (element, value) in arguments.all(name).zip(given) {
        let place =
            place_of(element.label, criteria.iter()).filter(|&place| values[place].is_none());
        let place = place.ok_or_else(|| {
            let allowed = among("the name of a criterion, once", criteria.iter());
            refusal(&format!("a name of {name}"), &Quoted(element.label).to_string(), &allowed)
        })?;
        values[place] = Some(value);
    }
    Ok(values.into_iter().map(|value| value.unwrap_or(default)).collect())
}
