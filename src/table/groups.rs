//! A hierarchy of criteria, as in Angilella, Corrente, Greco and Słowiński, "Robust ordinal
//! regression and stochastic multiobjective acceptability analysis in multiple criteria hierarchy
//! process for the Choquet integral preference model".

use super::arguments::{Arguments, among, refusal};
use super::names::{Names, cleaned, place_of};
use crate::text::{Quoted, printable};
use crate::{Error, Result, Topic};

pub(super) const MAX_GROUPS: usize = 128;

/// A tree whose *nodes* are the n criteria, and then the groups.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Groups {
    pub(super) names: Names,
    /// The node that each node is a member of.
    pub(super) parents: Vec<Option<usize>>,
}

impl Groups {
    pub(super) fn none(n: usize) -> Self {
        Self { names: Names::default(), parents: vec![None; n] }
    }

    /// Each element of "groups" is a member, labelled with its group.
    pub(super) fn new(criteria: &[String], arguments: &Arguments<'_>) -> Result<Self> {
        let (n, mut labels) = (criteria.len(), Vec::new());
        for member in arguments.all("groups") {
            if member.label.trim().is_empty() {
                return Err(member.refusal("a member of a group that has a name"));
            }
            if place_of(member.label, criteria.iter()).is_some() {
                let label = Quoted(member.label).to_string();
                return Err(refusal("the name of a group", &label, "that of no criterion"));
            }
            if !labels.contains(&member.label.trim()) {
                labels.push(member.label.trim());
            }
            if labels.len() > MAX_GROUPS {
                return Err(Error::limit(format!("groups must have at most {MAX_GROUPS} groups")));
            }
        }
        let mut groups =
            Self { names: cleaned(labels.iter())?, parents: vec![None; n + labels.len()] };
        let names = criteria.iter().map(String::as_str).chain(labels.iter().copied());
        let name = |node: usize| printable(names.clone().nth(node).unwrap_or(""));
        for member in arguments.all("groups") {
            let node = arguments.place(member, names.clone(), n).ok_or_else(|| {
                member.refusal(&among("the name of a criterion or a group", names.clone()))
            })?;
            let group = n + labels.iter().position(|&own| own == member.label.trim()).unwrap_or(0);
            let fault = match groups.parents[node] {
                _ if groups.is_within(group, node) => {
                    format!("the group {} contains itself, through {}", name(node), name(group))
                }
                Some(other) if other != group => format!(
                    "the groups {} and {} overlap: both have {}. Give it to one, or make one \
                     group a member of the other",
                    name(other),
                    name(group),
                    name(node)
                ),
                _ => {
                    groups.parents[node] = Some(group);
                    continue;
                }
            };
            return Err(Error::invalid(fault).about(Topic::Argument));
        }
        Ok(groups)
    }

    pub(crate) fn criteria(&self) -> usize {
        self.parents.len() - self.names.len()
    }

    pub(crate) fn node_count(&self) -> usize {
        self.parents.len()
    }

    pub(crate) fn parent(&self, node: usize) -> Option<usize> {
        self.parents[node]
    }

    /// The criteria at or under a node, as a bit mask. `None` stands for the root.
    pub(crate) fn mask(&self, node: Option<usize>) -> u64 {
        let is_under = |&criterion: &usize| node.is_none_or(|node| self.is_within(criterion, node));
        (0..self.criteria()).filter(is_under).fold(0, |mask, criterion| mask | 1 << criterion)
    }

    /// All nodes, but for groups whose criteria were all left out of the table.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.parents.len()).filter(|&node| node < self.criteria() || self.mask(Some(node)) != 0)
    }

    pub(crate) fn members(&self, parent: Option<usize>) -> Vec<usize> {
        self.nodes().filter(|&node| self.parents[node] == parent).collect()
    }

    /// The same groups, of these criteria in this order.
    pub(super) fn select(&self, columns: &[usize]) -> Self {
        let n = self.criteria();
        let nodes = columns.iter().copied().chain(n..self.parents.len());
        let parents = nodes.map(|node| self.parents[node].map(|parent| parent - n + columns.len()));
        Self { names: self.names.clone(), parents: parents.collect() }
    }

    /// Whether every parent is a group, and no group contains itself.
    pub(super) fn is_tree(&self) -> bool {
        let (n, count) = (self.criteria(), self.parents.len());
        self.parents.iter().flatten().all(|parent| (n..count).contains(parent))
            && (0..count).all(|node| self.ancestry(node).nth(count).is_none())
    }

    fn is_within(&self, node: usize, group: usize) -> bool {
        self.ancestry(node).any(|above| above == group)
    }

    fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.parents[node])
    }
}
