//! A hierarchy of criteria, as in Angilella, Corrente, Greco and Słowiński, "Robust ordinal
//! regression and stochastic multiobjective acceptability analysis in multiple criteria hierarchy
//! process for the Choquet integral preference model".

use crate::table::matching::{NameIndex, Named};
use crate::table::names::{Names, cleaned};
use crate::text::{Quoted, among, printable};
use crate::{Error, Result, Topic};

pub(super) const MAX_GROUPS: usize = 128;

/// That a criterion or a group is a member of a group, both by name.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Membership {
    pub(crate) group: String,
    pub(crate) member: String,
}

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

    pub(crate) fn new(criteria: &[String], memberships: &[Membership]) -> Result<Self> {
        let names = group_names(criteria, memberships)?;
        let all: Vec<_> =
            criteria.iter().map(String::as_str).chain(names.iter().copied()).collect();
        let nodes = NameIndex::new(all.iter().copied(), Named::Criteria)?;
        let node_of = |name: &str| {
            nodes.place(name)?.ok_or_else(|| {
                let allowed = among("the name of a criterion or a group", all.iter());
                Error::argument("groups", Quoted(name), &allowed)
            })
        };
        let mut groups = Self { names: cleaned(names.iter())?, parents: vec![None; all.len()] };
        for Membership { group, member } in memberships {
            groups.adopt(node_of(group)?, node_of(member)?, &all)?;
        }
        Ok(groups)
    }

    /// Makes a node a member of a group, if the groups then still form a tree.
    fn adopt(&mut self, group: usize, node: usize, names: &[&str]) -> Result<()> {
        let name = |node: usize| printable(names[node]);
        let refusal = |fault: String| Err(Error::invalid(fault).about(Topic::Argument));
        if self.is_within(group, node) {
            return refusal(format!(
                "the group {} contains itself, through {}",
                name(node),
                name(group)
            ));
        }
        if let Some(other) = self.parents[node].filter(|&other| other != group) {
            return refusal(format!(
                "the groups {} and {} overlap: both have {}. Give it to one, or make one group a \
                 member of the other",
                name(other),
                name(group),
                name(node)
            ));
        }
        self.parents[node] = Some(group);
        Ok(())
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

    /// The nodes that are groups.
    pub(crate) fn group_nodes(&self) -> impl Iterator<Item = usize> + Clone {
        self.nodes().skip(self.criteria())
    }

    /// The members of a group, or of the root.
    pub(crate) fn members(&self, parent: Option<usize>) -> Vec<usize> {
        self.nodes().filter(|&node| self.parents[node] == parent).collect()
    }

    /// The members of `parent` as the players of a game: the criteria of each, as a bit mask.
    pub(crate) fn players(&self, parent: Option<usize>) -> Vec<u64> {
        self.members(parent).into_iter().map(|member| self.mask(Some(member))).collect()
    }

    /// The place of a node among the members of its parent.
    pub(crate) fn place_among_siblings(&self, node: usize) -> usize {
        self.members(self.parents[node]).partition_point(|&sibling| sibling < node)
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

/// Each name of a group once, in the order of their first members.
fn group_names<'a>(criteria: &[String], memberships: &'a [Membership]) -> Result<Vec<&'a str>> {
    let criteria = NameIndex::of(criteria, Named::Criteria)?;
    let mut names = Vec::new();
    for Membership { group, member } in memberships {
        let name = group.trim();
        if name.is_empty() {
            return Err(Error::argument(
                "groups",
                Quoted(member),
                "a member of a group that has a name",
            ));
        }
        if criteria.place(name)?.is_some() {
            return Err(Error::argument(
                "the name of a group",
                Quoted(group),
                "that of no criterion",
            ));
        }
        if !names.contains(&name) {
            names.push(name);
        }
        if names.len() > MAX_GROUPS {
            return Err(Error::limit(format!("groups must have at most {MAX_GROUPS} groups")));
        }
    }
    Ok(names)
}
