//! Finds the alternative, criterion or group that a user means.

use super::table::Scores;
use crate::table::matching::{NameIndex, Named};
use crate::text::{Quoted, ROOM_FOR_NAMES, among, listed, significant};
use crate::{Error, Result};

/// What a statement is about: an alternative, a criterion or a group.
///
/// A text converts to a name, and a `usize` to an index.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Subject {
    /// Its name in the score table.
    Name(String),
    /// Its row or its column in the score table, from 0.
    Index(usize),
    /// An alternative by its scores, which are taken as they are.
    Scores(Vec<f64>),
    /// An alternative by its measurements, which are rescaled as those of the table were.
    Measurements(Vec<f64>),
    /// The same as the cells of a row, each a number or a grade.
    Cells(Vec<String>),
}

impl From<&str> for Subject {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

impl From<&String> for Subject {
    fn from(name: &String) -> Self {
        Self::Name(name.clone())
    }
}

impl From<String> for Subject {
    fn from(name: String) -> Self {
        Self::Name(name)
    }
}

impl From<usize> for Subject {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl Subject {
    /// The error that it must be something else, as the `argument` of a statement.
    pub(crate) fn refusal(&self, argument: &str, allowed: &str) -> Error {
        let shown = match self {
            Self::Name(name) => Quoted(name).to_string(),
            Self::Index(index) => index.to_string(),
            Self::Scores(numbers) | Self::Measurements(numbers) => {
                let numbers = numbers.iter().map(|&number| significant(number, 7));
                format!("({})", listed(numbers, ROOM_FOR_NAMES))
            }
            Self::Cells(cells) => format!("({})", listed(cells.iter(), ROOM_FOR_NAMES)),
        };
        Error::argument(argument, shown, allowed)
    }
}

/// The names of a score table, ready to be looked up.
pub(crate) struct Directory<'a> {
    pub(crate) scores: &'a Scores,
    pub(super) alternatives: NameIndex<'a>,
    /// The criteria and the groups, and the node of each of those names.
    node_names: NameIndex<'a>,
    nodes: Vec<usize>,
}

impl<'a> Directory<'a> {
    pub(crate) fn new(scores: &'a Scores) -> Result<Self> {
        let nodes: Vec<_> = scores.groups.nodes().collect();
        Ok(Self {
            scores,
            alternatives: NameIndex::of(&scores.alternatives, Named::Alternatives)?,
            node_names: NameIndex::new(
                nodes.iter().map(|&node| scores.name(node)),
                Named::Criteria,
            )?,
            nodes,
        })
    }

    /// The row of the alternative that a subject names or numbers.
    pub(crate) fn row(&self, subject: &Subject) -> Result<Option<usize>> {
        match subject {
            Subject::Name(name) => self.alternatives.place(name),
            Subject::Index(row) => Ok((*row < self.scores.alternatives.len()).then_some(*row)),
            Subject::Scores(_) | Subject::Measurements(_) | Subject::Cells(_) => Ok(None),
        }
    }

    /// The node of the criterion or the group that a subject names. Only criteria have numbers.
    pub(crate) fn node(&self, subject: &Subject) -> Result<Option<usize>> {
        match subject {
            Subject::Name(name) => Ok(self.node_names.place(name)?.map(|place| self.nodes[place])),
            Subject::Index(column) => Ok((*column < self.scores.criteria.len()).then_some(*column)),
            Subject::Scores(_) | Subject::Measurements(_) | Subject::Cells(_) => Ok(None),
        }
    }

    /// What may stand for an alternative, in words.
    pub(crate) fn allowed_alternatives(&self) -> String {
        if self.scores.alternatives.is_empty() {
            return "scores, since the statements were given no table".into();
        }
        among("scores, or the name of just one alternative", self.alternatives.names())
    }

    /// What may stand for a criterion, in words.
    pub(crate) fn allowed_nodes(&self) -> String {
        let has_groups = self.nodes.len() > self.scores.criteria.len();
        let or_group = if has_groups { ", or a group" } else { "" };
        among(&format!("the name or number of a criterion{or_group}"), self.node_names.names())
    }
}

impl Scores {
    /// The node of the group that a question is `within`, if it is within one.
    pub(crate) fn group(&self, within: Option<&str>) -> Result<Option<usize>> {
        let Some(name) = within else { return Ok(None) };
        let nodes: Vec<_> = self.groups.group_nodes().collect();
        let names = NameIndex::new(nodes.iter().map(|&node| self.name(node)), Named::Criteria)?;
        if let Some(place) = names.place(name)? {
            return Ok(Some(nodes[place]));
        }
        let allowed = if nodes.is_empty() {
            "left out, since the table was given no groups".into()
        } else {
            among("the name of a group", names.names())
        };
        Err(Error::argument("within", Quoted(name), &allowed))
    }
}
