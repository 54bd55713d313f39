//! Makes a score table.

use std::sync::Arc;

use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::copies;
use super::sources::FILE_OPTIONS;
use crate::table::Scores;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{Names, are_numbered, borrowed};
use crate::table::scores::groups::Membership;
use crate::table::scores::making::{Scoring, Selection, by_criterion, costs, criteria_names};
use crate::text::among;
use crate::{Error, Result, Warning, memory};

const OF_MEASUREMENTS: [&str; 8] =
    ["data", "minimize", "worst", "best", "alternatives", "criteria", "names", "groups"];
const OF_SCORES: [&str; 6] = ["scores", "alternatives", "beside", "criteria", "names", "groups"];
const LABELLED: [&str; 4] = ["minimize", "worst", "best", "groups"];

impl Scores {
    /// Makes a score table from named arguments, and adds what is probably a mistake to `warnings`.
    ///
    /// With "data" this is [`Self::from_measurements`], and with "scores" it is [`Self::from_scores`].
    /// With neither, "criteria" names the criteria, or "n" counts them.
    ///
    /// ```
    /// use capgen::decision::{Argument, Scores};
    ///
    /// let file: &[u8] = b"offer;price;grade\nA;300;5\nB;100,0;1\nC;150;4\n";
    /// let arguments = [Argument::new("data", file), Argument::new("minimize", "price")];
    /// let scores = Scores::new(&arguments, &mut Vec::new())?;
    /// assert_eq!(scores.values(), [0.0, 1.0, 1.0, 0.0, 0.75, 0.75]);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    pub fn new(arguments: &[Argument<'_>], warnings: &mut Vec<Warning>) -> Result<Self> {
        let has = |name: &str| arguments.iter().any(|element| element.name == name);
        let (names, make): (&[&str], Make) = if has("data") {
            (&OF_MEASUREMENTS, of_measurements)
        } else if has("scores") {
            (&OF_SCORES, of_scores)
        } else if has("scored") {
            return copies::checked(arguments, warnings);
        } else if has("criteria") {
            (&["criteria", "groups"], |arguments, _| of_criteria(arguments))
        } else {
            (&["n", "groups"], |arguments, _| of_count(arguments))
        };
        let mut names = names.to_vec();
        if arguments.iter().any(Argument::is_file) {
            names.extend(FILE_OPTIONS);
        }
        let signature = Signature { names: &names, labelled: &LABELLED };
        let arguments = Arguments::new(arguments, signature, warnings)?;
        let scores = make(&arguments, warnings)?;
        if !arguments.has("groups") {
            return Ok(scores);
        }
        let memberships = memberships(&arguments, scores.criteria())?;
        scores.with_groups(&memberships)
    }
}

type Make = fn(&Arguments<'_>, &mut Vec<Warning>) -> Result<Scores>;

fn of_measurements(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Scores> {
    let row_names = row_names(arguments)?;
    let source = arguments.source(arguments.required("data", "a table or a file")?)?;
    let source = source.with_row_names(row_names.as_deref());
    let criteria = criteria(arguments)?;
    let found = selection(arguments, &criteria)?.measurements_in(&source, warnings)?;

    let criteria = NameIndex::of(found.criteria(), Named::Criteria)?;
    let levels = |name| for_each_criterion(arguments, name, &criteria, f64::NAN, Argument::number);
    let scoring = Scoring {
        is_cost: minimized(arguments, &criteria, warnings)?,
        worst: levels("worst")?,
        best: levels("best")?,
    };
    Scores::scored(found, &scoring)
}

fn of_scores(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Scores> {
    let element = arguments.required("scores", "a table")?;
    let scores = scores_in(element, arguments, &criteria(arguments)?, warnings)?;
    if let Some(other) = arguments.one("beside")? {
        let Value::Scores(other) = other.value else { return Err(other.refusal("a score table")) };
        warnings.extend(scores.doubt_of_joining(other));
    }
    Ok(scores)
}

/// The table of scores that an element holds, with the columns of `criteria`, or else its own.
pub(super) fn scores_in<'a>(
    element: &Argument<'a>,
    arguments: &Arguments<'a>,
    criteria: &[String],
    warnings: &mut Vec<Warning>,
) -> Result<Scores> {
    let row_names = row_names(arguments)?;
    let Value::Scores(given) = element.value else {
        let source = arguments.source(element)?.with_row_names(row_names.as_deref());
        return selection(arguments, criteria)?.scores_in(&source, warnings);
    };
    if let Some(heading) = arguments.one("alternatives")? {
        return Err(heading.refusal("left out, since a score table has no column of names"));
    }
    let title = if element.label.is_empty() { element.name } else { element.label };
    let scores =
        if criteria.is_empty() { given.clone() } else { given.aligned(title, criteria)? };
    match row_names {
        Some(names) => scores.with_alternatives(&names),
        None => Ok(scores),
    }
}

/// One that has just the names in "criteria", and the groups if those are a score table's.
pub(super) fn of_criteria(arguments: &Arguments<'_>) -> Result<Scores> {
    match table_of_criteria(arguments)? {
        Some(scores) => scores.names_only(),
        None => Scores::of_names(criteria(arguments)?),
    }
}

fn of_count(arguments: &Arguments<'_>) -> Result<Scores> {
    match arguments.whole("n", 1, u32::MAX.into())? {
        Some(n) => Scores::of_count(n as u32),
        None => Err(Error::argument("data", "missing", "a table or a file")),
    }
}

/// The names in "criteria", which may be a score table.
fn criteria(arguments: &Arguments<'_>) -> Result<Names> {
    match table_of_criteria(arguments)? {
        Some(scores) => Ok(Arc::new(scores.criteria().to_vec())),
        None => criteria_names(&arguments.texts("criteria")?),
    }
}

/// The score table that "criteria" holds in place of names.
pub(super) fn table_of_criteria<'a>(arguments: &Arguments<'a>) -> Result<Option<&'a Scores>> {
    let Some(Value::Scores(scores)) = arguments.all("criteria").next().map(|first| first.value)
    else {
        return Ok(None);
    };
    arguments.one("criteria")?;
    Ok(Some(scores))
}

fn selection<'a>(arguments: &Arguments<'a>, criteria: &'a [String]) -> Result<Selection<'a>> {
    Ok(Selection { name_column: arguments.text("alternatives")?.unwrap_or(""), criteria })
}

fn row_names<'a>(arguments: &Arguments<'a>) -> Result<Option<Vec<&'a str>>> {
    arguments.has("names").then(|| arguments.texts("names")).transpose()
}

/// "minimize" has the names of the costs, or flags in the manner of levels.
fn minimized(
    arguments: &Arguments<'_>,
    criteria: &NameIndex<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<bool>> {
    let elements = arguments.all("minimize");
    for element in elements.clone() {
        let is_name = element.label.is_empty() && criteria.has(element.text().unwrap_or(""))?;
        if element.flag().is_ok() && !is_name {
            return for_each_criterion(arguments, "minimize", criteria, false, Argument::flag);
        }
    }
    let name = |element: &Argument<'_>| {
        // A number could count the column of names or not, so only unnamed criteria go by number.
        let is_allowed = element.text().is_ok() || are_numbered(criteria.names());
        let name = name_in(element, arguments, criteria.names()).filter(|_| is_allowed);
        name.ok_or_else(|| element.refusal(&among("the name of a criterion", criteria.names())))
    };
    let names = memory::gather(elements.clone().map(name))?;
    let labelled = elements.clone().find(|element| element.has_telling_label());
    warnings.extend(labelled.map(Argument::unused_label));
    costs(criteria, &borrowed(&names)?)
}

/// From elements that are labelled for some criteria, or are one for each, or one for all.
fn for_each_criterion<'a, T: Copy>(
    arguments: &Arguments<'a>,
    name: &str,
    criteria: &NameIndex<'_>,
    default: T,
    read: impl Fn(&Argument<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    let values = memory::gather(arguments.all(name).map(read))?;
    let labels = arguments.all(name).map(|element| element.label);
    if labels.clone().any(|label| !label.is_empty()) {
        return by_criterion(name, criteria, labels.zip(values), default);
    }
    let n = criteria.names().count();
    match values.len() {
        0 => Ok(vec![default; n]),
        1 => Ok(vec![values[0]; n]),
        count if count == n => Ok(values),
        count => {
            let allowed = among("names, or a value for each of these", criteria.names());
            Err(Error::length(name, count, &allowed))
        }
    }
}

/// Each element of "groups" is a member, labelled with its group.
fn memberships(arguments: &Arguments<'_>, criteria: &[String]) -> Result<Vec<Membership>> {
    memory::gather(arguments.all("groups").map(|element| {
        let Some(member) = name_in(element, arguments, criteria.iter().map(String::as_str)) else {
            let allowed = among("the name of a criterion or a group", criteria.iter());
            return Err(element.refusal(&allowed));
        };
        memory::require(memory::MARGIN)?;
        Ok(Membership { group: element.label.to_owned(), member })
    }))
}

/// The text of an element, or the one of the `names` that it numbers.
fn name_in<'a>(
    element: &Argument<'_>,
    arguments: &Arguments<'_>,
    mut names: impl Iterator<Item = &'a str>,
) -> Option<String> {
    if let Ok(name) = element.text() {
        return Some(name.to_owned());
    }
    let index = arguments.index(element.number().ok()?)?;
    names.nth(index).map(str::to_owned)
}
