//! What a user says of a table, by name.

use super::groups::Membership;
use crate::text::Quoted;
use crate::{Error, Result};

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
    pub(super) worst: Vec<(String, f64)>,
    pub(super) best: Vec<(String, f64)>,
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

    /// The criteria on which lower is better.
    pub fn minimize(mut self, criteria: impl IntoIterator<Item: Into<String>>) -> Self {
        self.costs.extend(criteria.into_iter().map(Into::into));
        self
    }

    /// The measurement that scores 0 on a criterion.
    pub fn worst(mut self, criterion: impl Into<String>, level: f64) -> Self {
        self.worst.push((criterion.into(), level));
        self
    }

    /// The measurement that scores 1 on a criterion.
    pub fn best(mut self, criterion: impl Into<String>, level: f64) -> Self {
        self.best.push((criterion.into(), level));
        self
    }

    /// Both levels of a criterion. A `best` below the `worst` makes it a cost.
    pub fn levels(self, criterion: &str, worst: f64, best: f64) -> Self {
        self.worst(criterion, worst).best(criterion, best)
    }

    /// A group, whose members are criteria or other groups. It must have at least one.
    pub fn group(mut self, name: &str, members: impl IntoIterator<Item: Into<String>>) -> Self {
        self.groups.push((name.to_owned(), members.into_iter().map(Into::into).collect()));
        self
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
