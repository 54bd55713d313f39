//! What a user says of a table, by name.

use super::groups::Membership;
use super::scoring::GivenLevel;
use crate::table::grades::Grading;
use crate::table::treatment::Missing;
use crate::text::Quoted;
use crate::{Error, Result, memory};

/// Which columns of a table to use, how they become scores, and how they are grouped.
///
/// By default every column of numbers is a criterion on which higher is better, from its own least
/// value to its greatest. Scores then depend on which alternatives are listed, so give levels where
/// you can. A method that takes several names adds to those of earlier calls.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TableOptions {
    pub(super) name_column: String,
    pub(super) criteria: Vec<String>,
    pub(super) costs: Vec<String>,
    pub(super) worst: Vec<(String, GivenLevel)>,
    pub(super) best: Vec<(String, GivenLevel)>,
    pub(super) clips: bool,
    /// The name of each criterion that has grades, and those.
    pub(super) grades: Vec<(String, Vec<String>)>,
    pub(super) exclude: Vec<String>,
    pub(super) missing: Missing,
    /// The name of each group, and its members.
    pub(super) groups: Vec<(String, Vec<String>)>,
}

impl TableOptions {
    /// The heading of the column that names the alternatives.
    pub fn alternatives(self, heading: impl Into<String>) -> Self {
        Self { name_column: heading.into(), ..self }
    }

    /// The columns to use, in this order.
    pub fn criteria(mut self, headings: impl IntoIterator<Item: Into<String>>) -> Self {
        self.criteria.extend(headings.into_iter().map(Into::into));
        self
    }

    /// The criteria on which lower is better. A group stands for all its criteria.
    pub fn minimize(mut self, criteria: impl IntoIterator<Item: Into<String>>) -> Self {
        self.costs.extend(criteria.into_iter().map(Into::into));
        self
    }

    /// The measurement that scores 0 on a criterion.
    pub fn worst(mut self, criterion: impl Into<String>, level: f64) -> Self {
        self.worst.push((criterion.into(), GivenLevel::Number(level)));
        self
    }

    /// The measurement that scores 1 on a criterion.
    pub fn best(mut self, criterion: impl Into<String>, level: f64) -> Self {
        self.best.push((criterion.into(), GivenLevel::Number(level)));
        self
    }

    /// Both levels of a criterion. A `best` below the `worst` makes it a cost.
    pub fn levels(self, criterion: &str, worst: f64, best: f64) -> Self {
        self.worst(criterion, worst).best(criterion, best)
    }

    /// Whether a measurement beyond a given level counts as that level. By default it is refused.
    pub fn clip(self, clips: bool) -> Self {
        Self { clips, ..self }
    }

    /// The words that a criterion is measured in, from worst to best. They are evenly spaced.
    pub fn grades(
        mut self,
        criterion: &str,
        grades: impl IntoIterator<Item: Into<String>>,
    ) -> Self {
        self.grades.push((criterion.to_owned(), grades.into_iter().map(Into::into).collect()));
        self
    }

    /// Both levels of a criterion that has grades. By default they are its first and its last.
    pub fn grade_levels(mut self, criterion: &str, worst: &str, best: &str) -> Self {
        self.worst.push((criterion.to_owned(), GivenLevel::Grade(worst.to_owned())));
        self.best.push((criterion.to_owned(), GivenLevel::Grade(best.to_owned())));
        self
    }

    /// The names of rows that are no alternatives. They are left out before any level is taken.
    pub fn exclude(mut self, rows: impl IntoIterator<Item: Into<String>>) -> Self {
        self.exclude.extend(rows.into_iter().map(Into::into));
        self
    }

    /// What becomes of an alternative that lacks a measurement.
    pub fn missing(self, missing: Missing) -> Self {
        Self { missing, ..self }
    }

    /// A group, whose members are criteria or other groups. It must have at least one.
    pub fn group(mut self, name: &str, members: impl IntoIterator<Item: Into<String>>) -> Self {
        self.groups.push((name.to_owned(), members.into_iter().map(Into::into).collect()));
        self
    }

    pub(super) fn gradings(&self) -> Result<Vec<Grading>> {
        memory::gather(
            self.grades.iter().map(|(criterion, grades)| Grading::new(criterion, grades)),
        )
    }

    pub(super) fn memberships(&self) -> Result<Vec<Membership>> {
        let mut memberships = Vec::new();
        for (group, members) in &self.groups {
            if members.is_empty() {
                let name = format!("the group {}", Quoted(group));
                return Err(Error::argument(&name, "empty", "given at least one member"));
            }
            for member in members {
                memberships.push(Membership { group: group.clone(), member: member.clone() });
            }
        }
        Ok(memberships)
    }
}
