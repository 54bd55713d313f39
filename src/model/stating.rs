//! From a statement by name to its numbers and its text.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::grammar::{Definition, Quantity};
use super::kinds::definition_of;
use super::said::{Content, Said};
use super::statement::{Kind, Statement};
use super::within::{Within, opening};
use super::{Constraints, wording};
use crate::table::Subject;
use crate::table::names::borrowed;
use crate::table::scores::directory::Directory;
use crate::table::scores::outsiders::Mention;
use crate::text::Quoted;
use crate::{Error, Result, Warning, memory, progress};

/// A subject of a statement, as it was found in the score table.
#[derive(PartialEq)]
pub(crate) enum Operand {
    Alternative(Mention),
    /// A criterion or a group.
    Node(usize),
    /// Some criteria, as a bit mask.
    Subset(u64),
    Coefficients(Vec<f64>),
}

/// A statement whose names have all been found.
pub(crate) struct Resolved<'a> {
    pub(crate) definition: &'static Definition,
    /// One for each of the subjects of the definition.
    pub(crate) operands: &'a [&'a Operand],
    /// The numbers of its bound.
    pub(crate) amounts: &'a [f64],
    pub(crate) frame: Frame,
}

/// What all the statements of one call share.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    /// The node of a group.
    pub(crate) within: Option<usize>,
    /// Whether margins and tolerances are relative to their group, if that was said.
    pub(crate) relative: Option<bool>,
}

impl Constraints {
    /// Adds a statement about the alternatives, criteria and groups of its table.
    ///
    /// Numbers that seem to be on another scale than they are taken to be add to `warnings`, and so
    /// does a margin within a group that does not say if it is [relative](Statement::relative). An
    /// interval within a group becomes one statement for each finite bound.
    ///
    /// ```
    /// use capgen::decision::{Constraints, Form, Scores, Statement, TableOptions};
    ///
    /// let names = Scores::from_criteria(&TableOptions::default().criteria(["price", "speed"]))?;
    /// let mut said = Constraints::on(&names, Form::General)?;
    /// let answer = Statement::importance("price", "speed", 0.1);
    /// said.say(&answer, &mut Vec::new())?;
    /// assert_eq!(said.statements()?, [answer]);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a subject that is not in the table,
    /// or a field that does not suit the kind. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if
    /// the set is full. Nothing is added then.
    pub fn say(&mut self, statement: &Statement, warnings: &mut Vec<Warning>) -> Result<()> {
        if let Kind::Family(family) = statement.kind {
            if *statement != Statement::family(family) {
                let parts = "a subject, coefficient, bound or group";
                return Err(Error::argument(parts, "given", "left out for a family"));
            }
            return self.add_family(family);
        }
        let definition = definition_of(statement.kind)?;
        let amounts = definition.bound.amounts_of(statement.bound)?;
        let within = self.scores().group(statement.within.as_deref())?;
        let operands = operands(definition, statement, &Directory::new(self.scores())?, warnings)?;
        let operands: Vec<_> = operands.iter().collect();
        let frame = Frame { within, relative: statement.relative };
        let resolved = Resolved { definition, operands: &operands, amounts: &amounts, frame };
        self.add_all_resolved([resolved], frame, warnings)
    }

    /// Adds all the statements of one call, or none.
    pub(crate) fn add_all_resolved<'a>(
        &mut self,
        statements: impl IntoIterator<Item = Resolved<'a>>,
        frame: Frame,
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let first = self.statement_count();
        self.all_or_none(|set| statements.into_iter().try_for_each(|one| set.add_resolved(&one)))?;
        warnings.extend(self.doubt_of_unit(first, frame.relative));
        Ok(())
    }

    /// After a failure, some of the statements that it makes may have been added.
    fn add_resolved(&mut self, resolved: &Resolved<'_>) -> Result<()> {
        progress::checkpoint()?;
        let scores = self.scores();
        if let Some(group) = resolved.frame.within
            && !resolved.definition.takes_within()
        {
            let allowed = "left out for this kind of statement";
            return Err(Error::argument("within", Quoted(scores.name(group)), allowed));
        }
        if let Some(relative) = resolved.frame.relative
            && !resolved.definition.takes_relative()
        {
            let allowed = "left out for this kind of statement";
            return Err(Error::argument("relative", relative, allowed));
        }
        let nodes = resolved.nodes();
        let names_group = nodes.iter().any(|&node| node >= self.criteria() as usize);
        if names_group || !nodes.is_empty() && resolved.frame.within.is_some() {
            return self.add_among_siblings(resolved);
        }

        let mut numbers = resolved.numbers_of_subjects()?;
        if let Some(group) = resolved.frame.within {
            scores.restrict("an alternative", &mut numbers, scores.groups().mask(Some(group)))?;
        }
        memory::reserve(&mut numbers, resolved.amounts.len())?;
        numbers.extend(resolved.amounts);
        self.push_resolved(Content::Plain(resolved.definition, numbers), resolved)
    }

    /// Adds `content`, with the words and the names of the statement that it was made of.
    pub(super) fn push_resolved(
        &mut self,
        content: Content,
        resolved: &Resolved<'_>,
    ) -> Result<()> {
        // The numbers are checked before they are put in words.
        let Frame { within, relative } = resolved.frame;
        let within = within.map(|node| Within::new(self.scores(), node, relative));
        let condition = content.condition(self.shape(), within)?;
        let text = self.text_of_resolved(resolved)?;
        let as_named = self.unless_implied(resolved, &content)?;
        self.push_checked(Said { content, text, within, as_named }, condition)
    }

    fn text_of_resolved(&self, resolved: &Resolved<'_>) -> Result<String> {
        let scores = self.scores();
        let mentions: Vec<_> = resolved.mentions().map(|mention| mention.name.as_str()).collect();
        // The names of the criteria come first, and then those of alternatives or else of groups.
        let mut names: Vec<_> = scores.criteria().iter().map(String::as_str).collect();
        if mentions.is_empty() {
            names.extend((names.len()..scores.groups().node_count()).map(|node| scores.name(node)));
        }
        names.extend(mentions);

        let numbers = [&resolved.numbers_of_subjects()?, resolved.amounts].concat();
        let text = wording::text(resolved.definition, self.shape(), &numbers, &names)?;
        let Some(group) = resolved.frame.within else { return Ok(text) };
        Ok(format!("{}{text}{}", opening(scores.name(group)), resolved.unit_in_group()))
    }
}

impl Resolved<'_> {
    pub(super) fn nodes(&self) -> Vec<usize> {
        let node = |operand: &&Operand| match operand {
            Operand::Node(node) => Some(*node),
            Operand::Alternative(_) | Operand::Subset(_) | Operand::Coefficients(_) => None,
        };
        self.operands.iter().filter_map(node).collect()
    }

    /// The last words of its text. A margin of 0 is the same in both units, and needs none.
    fn unit_in_group(&self) -> &'static str {
        if !self.definition.takes_relative() || self.amounts[0] == 0.0 {
            ""
        } else if self.frame.relative == Some(true) {
            ", relative to the group"
        } else {
            ", not relative to the group"
        }
    }

    fn mentions(&self) -> impl Iterator<Item = &Mention> {
        self.operands.iter().filter_map(|operand| match operand {
            Operand::Alternative(mention) => Some(mention),
            Operand::Node(_) | Operand::Subset(_) | Operand::Coefficients(_) => None,
        })
    }

    fn numbers_of_subjects(&self) -> Result<Vec<f64>> {
        let mut numbers = Vec::new();
        for operand in self.operands {
            let own = match operand {
                Operand::Alternative(mention) => &mention.scores[..],
                Operand::Node(node) => &[*node as f64],
                Operand::Subset(subset) => &[*subset as f64],
                Operand::Coefficients(coefficients) => coefficients,
            };
            memory::reserve(&mut numbers, own.len())?;
            numbers.extend(own);
        }
        Ok(numbers)
    }
}

impl Directory<'_> {
    /// The alternative that a subject is, as the `argument` of a statement.
    pub(crate) fn alternative(
        &self,
        argument: &str,
        subject: &Subject,
        warnings: &mut Vec<Warning>,
    ) -> Result<Operand> {
        let (scores, n) = (self.scores, self.scores.criteria().len());
        let mention = match subject {
            Subject::Name(_) | Subject::Index(_) => match self.row(subject)? {
                Some(row) => scores.mention(row),
                None => return Err(subject.refusal(argument, &self.allowed_alternatives())),
            },
            Subject::Scores(numbers) | Subject::Measurements(numbers) if numbers.len() != n => {
                return Err(Error::length(
                    argument,
                    numbers.len(),
                    &format!("{n}, one for each criterion"),
                ));
            }
            Subject::Scores(numbers) => {
                warnings.extend(scores.doubt_of_bare_scores(argument, numbers));
                scores.mention_by_scores(numbers)
            }
            Subject::Measurements(numbers) => {
                self.mention_of_row(argument, numbers, &[], warnings)?
            }
            Subject::Cells(cells) => {
                let no_numbers = memory::filled(cells.len(), f64::NAN)?;
                self.mention_of_row(argument, &no_numbers, &borrowed(cells)?, warnings)?
            }
        };
        Ok(Operand::Alternative(mention))
    }

    /// The criterion or the group that a subject is, as the `argument` of a statement.
    pub(super) fn criterion(&self, argument: &str, subject: &Subject) -> Result<usize> {
        self.node(subject)?.ok_or_else(|| subject.refusal(argument, &self.allowed_nodes()))
    }
}

fn operands(
    definition: &Definition,
    statement: &Statement,
    directory: &Directory<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Operand>> {
    let Statement { subjects, coefficients, .. } = statement;
    if !coefficients.is_empty() && definition.kind != Kind::Linear {
        return Err(Error::length("coefficients", coefficients.len(), "none for this kind"));
    }
    let require_subjects = |count: usize| {
        if subjects.len() == count {
            return Ok(());
        }
        Err(Error::length("subjects", subjects.len(), &format!("{count} for this kind")))
    };
    let arguments = definition.subjects().map(|(argument, _)| argument).zip(subjects);
    match definition.quantity() {
        Quantity::Integral(_) => {
            require_subjects(definition.subjects().count())?;
            arguments
                .map(|(name, subject)| directory.alternative(name, subject, warnings))
                .collect()
        }
        Quantity::Shapley(_) | Quantity::Interaction(..) => {
            require_subjects(definition.subjects().count())?;
            let node = |(name, subject)| directory.criterion(name, subject).map(Operand::Node);
            arguments.map(node).collect()
        }
        Quantity::Value => {
            let mut subset = 0;
            for member in subjects {
                let node = directory.criterion("a member of subset", member)?;
                subset |= directory.scores.groups().mask(Some(node));
            }
            Ok(vec![Operand::Subset(subset)])
        }
        Quantity::Linear => {
            require_subjects(0)?;
            Ok(vec![Operand::Coefficients(memory::copy(coefficients)?)])
        }
        Quantity::Orness => require_subjects(0).map(|()| Vec::new()),
    }
}
