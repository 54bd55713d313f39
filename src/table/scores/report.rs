//! A score table in words.

use std::fmt;

use super::table::Scores;
use crate::Result;
use crate::table::names::are_numbered;
use crate::text::{Quoted, display, grid, joined_lines, listed};

/// How much of a table is shown.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// The most alternatives.
    pub(crate) top: usize,
    /// The decimals of a score.
    pub(crate) digits: usize,
}

impl Default for Extent {
    fn default() -> Self {
        Self { top: 100, digits: 3 }
    }
}

impl Scores {
    /// What was assumed and done, and then the scores.
    pub(crate) fn text(&self, Extent { top, digits }: Extent) -> Result<String> {
        let mut lines = Vec::new();
        if !self.assumed.is_empty() {
            lines.push(self.assumed.clone());
        }
        lines.push(self.title().to_owned());
        lines.extend(self.level_lines().chain(self.group_lines()).map(|line| format!("  {line}")));
        lines.extend(self.amendments.lines(&self.criteria));

        let shown = &self.alternatives[..top.min(self.alternatives.len())];
        let score = |row: usize, column: usize| format!("{:.digits$}", self.row(row)[column]);
        lines.push(grid(shown, &self.criteria, score)?);
        if shown.len() < self.alternatives.len() {
            lines.push(format!("and {} more", self.alternatives.len() - shown.len()));
        }
        joined_lines(&lines)
    }

    /// A line for each criterion that has levels.
    pub(crate) fn level_lines(&self) -> impl Iterator<Item = String> {
        let has_headings = !are_numbered(self.criteria.iter());
        let criteria = self.criteria.iter().zip(&self.notations);
        self.levels.iter().flatten().zip(criteria).map(move |(level, (name, notation))| {
            let label = if has_headings { Quoted(name).to_string() } else { name.clone() };
            match &notation.grades[..] {
                [] => level.line(&label),
                grades => level.line_of_grades(&label, grades),
            }
        })
    }

    fn title(&self) -> &'static str {
        if self.levels.is_none() {
            "Scores, as they were given"
        } else if self.is_changed {
            "Scores that were changed after they were made on these levels"
        } else {
            "Scores from 0 to 1"
        }
    }

    fn group_lines(&self) -> impl Iterator<Item = String> {
        self.groups.group_nodes().map(|group| {
            let members = self.groups.members(Some(group)).into_iter().map(|node| self.name(node));
            format!("group {}: {}", Quoted(self.name(group)), listed(members, usize::MAX))
        })
    }
}

impl fmt::Display for Scores {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self.text(Extent::default()), formatter)
    }
}
