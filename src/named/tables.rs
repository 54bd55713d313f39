//! Makes a score table.

use std::sync::Arc;

use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::copies;
use super::sources::with_file_options;
use super::treatment::GivenTreatment;
use crate::table::Scores;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{Names, are_numbered, borrowed};
use crate::table::scores::groups::{Groups, Membership};
use crate::table::scores::making::{Selection, by_criterion, costs, criteria_names};
use crate::table::scores::scoring::{GivenLevel, Scoring};
use crate::table::source::Found;
use crate::text::among;
use crate::{Error, Result, Warning, memory};

/// What chooses the rows and columns of any table.
const OF_TABLES: [&str; 6] = ["alternatives", "criteria", "exclude", "missing", "names", "groups"];
const OF_MEASUREMENTS: [&str; 7] =
    ["data", "minimize", "worst", "best", "clip", "grades", "ordered"];
const OF_SCORES: [&str; 2] = ["scores", "beside"];
const LABELLED: [&str; 6] = ["minimize", "worst", "best", "groups", "grades", "ordered"];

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
    ///
    /// # Errors
    ///
    /// Those of the constructor that it stands for, and
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an argument that it does not
    /// take.
    pub fn new(arguments: &[Argument<'_>], warnings: &mut Vec<Warning>) -> Result<Self> {
        let has = |name: &str| arguments.iter().any(|element| element.name == name);
        let (names, make): (Vec<&str>, Make) = if has("data") {
            ([&OF_MEASUREMENTS[..], &OF_TABLES].concat(), of_measurements)
        } else if has("scores") {
            ([&OF_SCORES[..], &OF_TABLES].concat(), of_scores)
        } else if has("scored") {
            return copies::checked(arguments, warnings);
        } else if has("criteria") {
            (vec!["criteria", "groups"], |arguments, _| grouped(of_criteria(arguments)?, arguments))
        } else {
            (vec!["n", "groups"], |arguments, _| grouped(of_count(arguments)?, arguments))
        };
        let signature =
            Signature { names: &with_file_options(&names, arguments), labelled: &LABELLED };
        make(&Arguments::new(arguments, signature, warnings)?, warnings)
    }
}

type Make = fn(&Arguments<'_>, &mut Vec<Warning>) -> Result<Scores>;

fn of_measurements(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Scores> {
    let row_names = row_names(arguments)?;
    let source = arguments.source(arguments.required("data", "a table or a file")?)?;
    let source = source.with_row_names(row_names.as_deref());
    let (criteria, given) = (criteria(arguments)?, GivenTreatment::new(arguments)?);
    let found = selection(arguments, &criteria, &given)?.measurements_in(&source, warnings)?;

    let groups = Groups::new(found.criteria(), &memberships(arguments, found.criteria())?)?;
    let criteria = NameIndex::of(found.criteria(), Named::Criteria)?;
    let scoring = Scoring {
        is_cost: minimized(arguments, &criteria, &groups, warnings)?,
        worst: levels(arguments, "worst", &criteria, &found)?,
        best: levels(arguments, "best", &criteria, &found)?,
        clips: arguments.flag("clip")?.unwrap_or(false),
        groups,
    };
    Scores::scored(found, scoring, warnings)
}

/// With the groups of the arguments in place of its own, if there are any.
fn grouped(scores: Scores, arguments: &Arguments<'_>) -> Result<Scores> {
    if !arguments.has("groups") {
        return Ok(scores);
    }
    let memberships = memberships(arguments, scores.criteria())?;
    scores.with_groups(&memberships)
}

fn of_scores(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Scores> {
    let element = arguments.required("scores", "a table")?;
    let scores = scores_in(element, arguments, &criteria(arguments)?, warnings)?;
    if let Some(other) = arguments.one("beside")? {
        let Value::Scores(other) = other.value else { return Err(other.refusal("a score table")) };
        warnings.extend(scores.doubt_of_joining(other));
    }
    grouped(scores, arguments)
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
        let given = GivenTreatment::new(arguments)?;
        return selection(arguments, criteria, &given)?.scores_in(&source, warnings);
    };
    if let Some(heading) = arguments.one("alternatives")? {
        return Err(heading.refusal("left out, since a score table has no column of names"));
    }
    if let Some(option) = arguments.all("exclude").chain(arguments.all("missing")).next() {
        return Err(option.refusal("left out, since a score table has been read already"));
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
        Some(n) => Scores::of_count(n as u32).cloned(),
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

fn selection<'a>(
    arguments: &Arguments<'a>,
    criteria: &'a [String],
    given: &'a GivenTreatment<'a>,
) -> Result<Selection<'a>> {
    let name_column = arguments.text("alternatives")?.unwrap_or("");
    Ok(Selection { name_column, criteria, treatment: given.treatment() })
}

fn row_names<'a>(arguments: &Arguments<'a>) -> Result<Option<Vec<&'a str>>> {
    arguments.has("names").then(|| arguments.texts("names")).transpose()
}

/// "minimize" has the names of the costs and of their groups, or flags in the manner of levels.
fn minimized(
    arguments: &Arguments<'_>,
    criteria: &NameIndex<'_>,
    groups: &Groups,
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
    costs(criteria, groups, &borrowed(&names)?)
}

/// The levels in the argument `name`. One number for all criteria is not meant for those with grades.
fn levels(
    arguments: &Arguments<'_>,
    name: &str,
    criteria: &NameIndex<'_>,
    found: &Found,
) -> Result<Vec<GivenLevel>> {
    let columns = 0..found.criteria().len();
    let has_grades = columns.clone().any(|column| found.has_grades(column));
    let level = |element: &Argument<'_>| match element.value {
        Value::Text(grade) if has_grades => Ok(GivenLevel::Grade(grade.to_owned())),
        _ => element.number().map(GivenLevel::Number),
    };
    let mut levels = for_each_criterion(arguments, name, criteria, GivenLevel::OWN, level)?;
    let is_for_all = columns.len() > 1 && arguments.all(name).map(|element| element.label).eq([""]);
    for column in columns.filter(|_| is_for_all) {
        if found.has_grades(column) != matches!(levels[column], GivenLevel::Grade(_)) {
            levels[column] = GivenLevel::OWN;
        }
    }
    Ok(levels)
}

/// From elements that are labelled for some criteria, or are one for each, or one for all.
fn for_each_criterion<'a, T: Clone>(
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
        1 => Ok(vec![values[0].clone(); n]),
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
