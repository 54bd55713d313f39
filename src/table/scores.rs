//! A score table: alternatives by criteria, with its names, its scale and its groups.

use std::sync::Arc;

use super::arguments::{Argument, Arguments, among, refusal};
use super::cells::Table;
use super::groups::Groups;
use super::levels::Level;
use super::names::{Names, are_numbered, cleaned, numbered, place_of};
use super::sheet::Sheet;
use super::subsets::value_names;
use crate::capacity::Form;
use crate::capacity::two_additive::compact_length;
use crate::text::{Quoted, grid, listed, printable};
use crate::{Error, Result, Topic, memory};

/// A score table. It never changes, so it always is what it says. A copy is cheap.
///
/// Statements are [made on it](crate::decision::Constraints::on), and analyses compare its scale
/// with theirs. One without alternatives just names the criteria.
#[derive(Clone, Debug, PartialEq)]
pub struct Scores {
    pub(super) alternatives: Names,
    /// Whether a user named the alternatives. They are numbered if not.
    pub(super) has_names: bool,
    pub(super) criteria: Names,
    pub(super) values: Arc<Vec<f64>>,
    /// `None` for a table that was given as scores.
    pub(super) levels: Option<Vec<Level>>,
    pub(super) groups: Groups,
    /// The place that each criterion had among the user's columns, which bare bounds have too.
    pub(super) given_order: Vec<usize>,
    /// Whether a host's copy was changed after it was scored.
    pub(super) is_changed: bool,
    /// What was assumed of its file.
    pub(super) assumed: String,
}

impl Scores {
    /// The name of each alternative, or else its number from 1.
    pub fn alternatives(&self) -> &[String] {
        &self.alternatives
    }

    /// The name of each criterion, or else its number from 1.
    pub fn criteria(&self) -> &[String] {
        &self.criteria
    }

    /// The scores of each alternative in turn.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// A part of it, with names.
    ///
    /// `"scores"` has the alternatives by the criteria. `"levels"` has a row for each criterion,
    /// whose name describes it, and the columns "worst" and "best"; a plain table has no such rows.
    /// `"general"` and `"two_additive"` have just headings: the subset of each value of a capacity.
    pub fn part(&self, part: &str) -> Result<Sheet> {
        let parts = ["scores", "levels", "general", "two_additive"];
        let place = Argument::new("part", part).choice(parts.into_iter())?;
        let levels = self.levels.iter().flatten().flat_map(|level| [level.worst, level.best]);
        match place {
            0 => Sheet::new(
                part,
                self.alternatives.iter(),
                self.criteria.iter(),
                memory::copy(&self.values)?,
            ),
            1 => Sheet::new(part, self.level_lines(), ["worst", "best"].iter(), levels.collect()),
            _ => {
                let headings =
                    value_names(&self.criteria, [Form::General, Form::TwoAdditive][place - 2])?;
                Ok(Sheet {
                    name: part.into(),
                    row_names: Vec::new(),
                    headings,
                    numbers: Vec::new(),
                })
            }
        }
    }

    /// What was assumed and done, and then the scores. The arguments are "top" and "digits".
    pub fn report(&self, arguments: &[Argument<'_>]) -> Result<String> {
        let arguments = Arguments::new(arguments, &["top", "digits"])?;
        let (m, digits) = (self.alternatives.len(), arguments.whole("digits", 0, 22)?.unwrap_or(3));
        let shown = arguments.top(100)?.min(m);
        let title = match (&self.levels, self.is_changed) {
            (None, _) => "Scores, as they were given",
            (_, false) => "Scores from 0 to 1",
            (_, true) => "Scores that were changed after they were made on these levels",
        };
        let groups = self.groups.nodes().skip(self.criteria.len()).map(|group| {
            let members = self.groups.members(Some(group)).into_iter().map(|node| self.name(node));
            format!("group {}: {}", Quoted(self.name(group)), listed(members, usize::MAX))
        });
        let lines = [title.to_owned()].into_iter().chain(self.level_lines()).chain(groups);
        let mut text = self.assumed.clone() + if self.assumed.is_empty() { "" } else { "\n" };
        text += &(lines.collect::<Vec<_>>().join("\n  ") + "\n");
        let cell = |row: usize, column: usize| match (row.checked_sub(1), column.checked_sub(1)) {
            (None, None) => String::new(),
            (None, Some(column)) => printable(&self.criteria[column]),
            (Some(row), None) => printable(&self.alternatives[row]),
            (Some(row), Some(column)) => format!("{:.*}", digits as usize, self.row(row)[column]),
        };
        memory::append(&mut text, &grid(shown + 1, self.criteria.len() + 1, cell)?)?;
        if shown < m {
            memory::append(&mut text, &format!("\nand {} more", m - shown))?;
        }
        Ok(text)
    }

    pub(super) fn plain(
        alternatives: Option<Names>,
        criteria: Names,
        values: Vec<f64>,
    ) -> Result<Self> {
        let (n, has_names) = (criteria.len(), alternatives.is_some());
        compact_length(n.try_into().unwrap_or(u32::MAX))?;
        Ok(Self {
            alternatives: alternatives.map_or_else(|| numbered(values.len() / n), Ok)?,
            has_names,
            criteria,
            values: Arc::new(values),
            levels: None,
            groups: Groups::none(n),
            given_order: (0..n).collect(),
            is_changed: false,
            assumed: String::new(),
        })
    }

    /// One that has `n` criteria without names, and nothing else.
    pub(crate) fn of_count(n: u32) -> Result<Self> {
        compact_length(n)?;
        Self::plain(None, numbered(n as usize)?, Vec::new())
    }

    /// Without what describes its file, so that statements on the same table are the same.
    pub(crate) fn without_source(&self) -> Self {
        Self { assumed: String::new(), ..self.clone() }
    }

    /// Its criteria and groups, without alternatives and scale.
    pub(crate) fn names_only(&self) -> Result<Self> {
        Ok(Self {
            groups: self.groups.clone(),
            ..Self::plain(None, self.criteria.clone(), Vec::new())?
        })
    }

    pub(crate) fn row(&self, alternative: usize) -> &[f64] {
        &self.values[alternative * self.criteria.len()..][..self.criteria.len()]
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = &[f64]> + Clone {
        self.values.chunks(self.criteria.len())
    }

    pub(crate) fn levels(&self) -> Option<&[Level]> {
        self.levels.as_deref()
    }

    pub(crate) fn groups(&self) -> &Groups {
        &self.groups
    }

    /// The name of a criterion or a group.
    pub(crate) fn name(&self, node: usize) -> &str {
        self.criteria.get(node).unwrap_or_else(|| &self.groups.names[node - self.criteria.len()])
    }

    /// The criterion or the group that an element names.
    pub(crate) fn node(&self, arguments: &Arguments<'_>, element: &Argument<'_>) -> Result<usize> {
        let nodes: Vec<_> = self.groups.nodes().collect();
        let names = nodes.iter().map(|&node| self.name(node));
        let place = arguments.place(element, names.clone(), self.criteria.len());
        let or_group = if nodes.len() > self.criteria.len() { ", or a group" } else { "" };
        let what = format!("the name or number of a criterion{or_group}");
        place.map(|place| nodes[place]).ok_or_else(|| element.refusal(&among(&what, names)))
    }

    /// The node of the group that "within" names, if that is given.
    pub(crate) fn within(&self, arguments: &Arguments<'_>) -> Result<Option<usize>> {
        let Some(name) = arguments.text("within")? else { return Ok(None) };
        let groups: Vec<_> = self.groups.nodes().skip(self.criteria.len()).collect();
        let names = groups.iter().map(|&node| self.name(node));
        let allowed = match groups[..] {
            [] => "left out, since the table was given no groups".into(),
            _ => among("the name of a group", names.clone()),
        };
        let place = place_of(name, names).map(|place| Some(groups[place]));
        place.ok_or_else(|| refusal("within", &Quoted(name).to_string(), &allowed))
    }

    /// The same table with the columns of `criteria`. They go by position if either has no names.
    pub(crate) fn aligned(&self, title: &str, criteria: &[impl AsRef<str>]) -> Result<Self> {
        let (n, criteria) = (criteria.len(), cleaned(criteria.iter())?);
        let has_headings = !are_numbered(self.criteria.iter());
        let [headings, wanted] = [&self.criteria, &criteria]
            .map(|names| names.iter().map(String::as_str).collect::<Vec<_>>());
        let headings = if has_headings { &headings[..] } else { &[] };
        let columns =
            Table { name: title, columns: self.criteria.len(), headings, ..Table::default() }
                .columns_of(&wanted)?;
        let own = columns.iter().map(|&column| &self.criteria[column]);
        let cell = |cell: usize| self.row(cell / n)[columns[cell % n]];
        Ok(Self {
            criteria: if has_headings { cleaned(own)? } else { criteria.clone() },
            values: Arc::new(memory::collect((0..self.values.len()).map(cell))?),
            levels: self.levels().map(|levels| columns.iter().map(|&at| levels[at]).collect()),
            groups: self.groups.select(&columns),
            given_order: columns.iter().map(|&column| self.given_order[column]).collect(),
            ..self.clone()
        })
    }

    pub(super) fn level_lines(&self) -> impl Iterator<Item = String> {
        let has_names = !are_numbered(self.criteria.iter());
        self.levels.iter().flatten().zip(&*self.criteria).map(move |(level, name)| {
            level.line(&if has_names { Quoted(name).to_string() } else { name.clone() })
        })
    }
}

/// Sets the scores outside a group to 0, which is the worst only if none is negative.
pub(crate) fn restrict(
    title: &str,
    scores: &mut [f64],
    criteria: &[String],
    group: u64,
) -> Result<()> {
    let n = criteria.len();
    for (cell, score) in scores.iter_mut().enumerate() {
        if group >> (cell % n) & 1 == 0 {
            *score = 0.0;
        } else if *score < 0.0 {
            return Err(Error::invalid(format!(
                "{title} has the negative score {score} for {}; within a group, scores must be at \
                 least 0. Choose a worst level that covers it, or shift all scores",
                Quoted(&criteria[cell % n])
            ))
            .about(Topic::Table)
            .at(cell / n, cell % n));
        }
    }
    Ok(())
}
