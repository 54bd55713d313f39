//! A set of statements.

use super::condition::Condition;
use super::grammar::Shape;
use super::said::{Content, Said};
use super::{Family, conflict, wording};
use crate::capacity::Form;
use crate::lattice::members;
use crate::table::Scores;
use crate::table::names::borrowed;
use crate::{Error, Result, Topic, memory};

/// The most statements in one set. Long rows allow fewer: see [`Constraints`].
pub const MAX_STATEMENTS: usize = 1000;
/// The most statements times the length of a row, which bounds the size of a linear program.
const MAX_COEFFICIENTS: usize = 1 << 18;
const MAX_GENERAL_CRITERIA: u32 = 10;
const MAX_COMPACT_CRITERIA: u32 = 30;

/// What a decision maker has said about a capacity.
///
/// General capacities take n up to 10, and 2-additive ones n up to 30. A set holds at most 1,000
/// statements, and at most 262,144 divided by the length of a row.
///
/// [`say`](Self::say) and [`rank`](Self::rank) take names. For the `add_` methods, a criterion is its
/// index from 0, and an alternative is its n scores, which are never rescaled. An infinite bound is no
/// bound. Messages number statements from 1, in the order they were added.
#[derive(Debug)]
pub struct Constraints {
    shape: Shape,
    scores: Scores,
    /// Each statement as it was said, and below as the samplers take it.
    pub(super) said: Vec<Said>,
    pub(crate) conditions: Vec<Condition>,
}

impl Constraints {
    /// No statements yet, about capacities on `n` criteria in the given form.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 10 criteria, or 30 in the 2-additive
    /// form.
    pub fn new(n: u32, form: Form) -> Result<Self> {
        let (most, family) = match form {
            Form::General => (MAX_GENERAL_CRITERIA, "general"),
            Form::TwoAdditive => (MAX_COMPACT_CRITERIA, "2-additive"),
        };
        let refusal =
            || format!("n is {n}; statements on {family} capacities need it from 1 to {most}");
        match n {
            0 => Err(Error::invalid(refusal())),
            _ if n > MAX_COMPACT_CRITERIA => Err(Error::limit(refusal())),
            _ if n > most => {
                let remedy =
                    format!(". The form two_additive takes up to {MAX_COMPACT_CRITERIA} criteria");
                Err(Error::limit(refusal() + &remedy).about(Topic::Form))
            }
            _ => Ok(Self {
                shape: Shape::new(n, form)?,
                scores: Scores::of_count(n)?.clone(),
                said: Vec::new(),
                conditions: Vec::new(),
            }),
        }
    }

    /// No statements yet, about the criteria and alternatives of a score table. See [`Self::say`].
    ///
    /// # Errors
    ///
    /// Those of [`Self::new`].
    pub fn on(scores: &Scores, form: Form) -> Result<Self> {
        Ok(Self {
            scores: scores.without_source(),
            ..Self::new(scores.criteria().len() as u32, form)?
        })
    }

    /// The table that the statements are on. Without one it has numbered criteria, and no rows.
    pub fn scores(&self) -> &Scores {
        &self.scores
    }

    /// The capacity belongs to `family`. Families combine with each other and with all statements.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a k or a level outside its range,
    /// or a family that the form cannot hold. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if
    /// the set is full.
    pub fn add_family(&mut self, family: Family) -> Result<()> {
        self.push(Content::Family(family))
    }

    /// Removes the statement at `index`. Those after it move up.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if there is no such statement.
    pub fn remove(&mut self, index: usize) -> Result<()> {
        self.said.remove(self.statement_index(index)?);
        self.conditions.remove(index);
        Ok(())
    }

    /// A set with the same statements, which changes on its own.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            shape: self.shape,
            scores: self.scores.clone(),
            said: memory::gather(self.said.iter().map(Said::try_clone))?,
            conditions: memory::gather(self.conditions.iter().map(Condition::try_clone))?,
        })
    }

    /// The statement at `index` in words, such as "price is more important than speed".
    ///
    /// Without `names` it has those that it was stated with. Otherwise `names` has those of the n
    /// criteria, and then of this statement's alternatives. Where one is missing or empty, the text
    /// numbers the criterion from 1, or lists the alternative's scores.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if there is no such statement.
    pub fn text(&self, index: usize, names: &[&str]) -> Result<String> {
        let said = &self.said[self.statement_index(index)?];
        match &said.content {
            Content::Plain(definition, numbers) if !names.is_empty() => {
                wording::text(definition, self.shape, numbers, names)
            }
            // Only its own text names the subjects of one that is written out.
            Content::Plain(..) | Content::WrittenOut(..) | Content::Family(_) => {
                Ok(said.text.clone())
            }
        }
    }

    /// The indices, from 0, of statements that contradict one another, or none if all can hold.
    ///
    /// The set is minimal: without any one of them, the others in it can hold.
    ///
    /// ```
    /// use capgen::decision::{Constraints, Form};
    ///
    /// let mut said = Constraints::new(3, Form::General)?;
    /// said.add_importance(0, 1, 0.1)?;
    /// said.add_importance(0, 2, 0.1)?;
    /// said.add_importance(1, 0, 0.1)?;
    /// assert_eq!(said.conflict()?, [0, 2]);
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for statements that double precision
    /// cannot settle.
    pub fn conflict(&self) -> Result<Vec<usize>> {
        conflict::minimal_set(self)
    }

    /// The number of criteria.
    pub fn criteria(&self) -> u32 {
        self.shape.n
    }

    /// The form of the rows that the statements are about.
    pub fn form(&self) -> Form {
        self.shape.form
    }

    /// The number of statements.
    pub fn statement_count(&self) -> usize {
        self.conditions.len()
    }

    /// The most statements that this set can hold.
    pub fn statement_limit(&self) -> usize {
        MAX_STATEMENTS.min(MAX_COEFFICIENTS / self.row_length())
    }

    pub(crate) fn row_length(&self) -> usize {
        self.shape.row_length
    }

    pub(super) fn shape(&self) -> Shape {
        self.shape
    }

    pub(crate) fn families(&self) -> impl Iterator<Item = Family> + Clone {
        self.conditions.iter().filter_map(|condition| condition.family)
    }

    pub(super) fn is_family(&self, index: usize) -> bool {
        self.conditions[index].family.is_some()
    }

    /// Each side of each condition.
    pub(crate) fn sides(&self) -> impl Iterator<Item = &Condition> + Clone {
        self.conditions.iter().flat_map(Condition::sides)
    }

    pub(crate) fn text_of(&self, index: usize) -> &str {
        &self.said[index].text
    }

    /// The scores of each alternative that a statement is about.
    pub(crate) fn stated_scores(&self) -> Vec<&[f64]> {
        let all = self.said.iter().map(|said| said.content.scores(self.shape));
        all.flat_map(|scores| scores.chunks(self.shape.n as usize)).collect()
    }

    /// Whether the statement at `index` is about the alternative with these `scores`, and reads any of
    /// the `criteria` in a bit mask.
    pub(crate) fn reads(&self, index: usize, scores: &[f64], criteria: u64) -> bool {
        let said = &self.said[index];
        let read = said.within.map_or((1 << self.shape.n) - 1, |group| group.mask);
        let mut stated = said.content.scores(self.shape).chunks(scores.len());
        read & criteria != 0 && stated.any(|own| members(read).all(|at| own[at] == scores[at]))
    }

    /// Keeps the statements that `add` makes only if it makes them all.
    pub(super) fn all_or_none(&mut self, add: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let before = self.statement_count();
        add(self).inspect_err(|_| {
            self.said.truncate(before);
            self.conditions.truncate(before);
        })
    }

    /// Checks a statement, and adds it in words that name the criteria of the table.
    pub(super) fn push(&mut self, content: Content) -> Result<()> {
        let condition = content.condition(self.shape, None)?;
        let criteria = borrowed(self.scores.criteria())?;
        let text = match &content {
            Content::Plain(definition, numbers) => {
                wording::text(definition, self.shape, numbers, &criteria)?
            }
            Content::WrittenOut(definition, numbers) => {
                wording::text(&definition.written_out(), self.shape, numbers, &criteria)?
            }
            Content::Family(family) => format!("the capacity is {family}"),
        };
        self.push_checked(Said::new(content, text), condition)
    }

    /// Checks a statement, and adds it in the words that it was saved with.
    pub(crate) fn push_worded(&mut self, content: Content, text: String) -> Result<()> {
        self.push_said(Said::new(content, text))
    }

    pub(super) fn push_said(&mut self, said: Said) -> Result<()> {
        let condition = said.content.condition(self.shape, said.within)?;
        self.push_checked(said, condition)
    }

    pub(super) fn push_checked(&mut self, said: Said, condition: Condition) -> Result<()> {
        self.require_room(1)?;
        memory::reserve(&mut self.conditions, 1)?;
        memory::push(&mut self.said, said)?;
        self.conditions.push(condition);
        Ok(())
    }

    pub(crate) fn require_room(&self, more: usize) -> Result<()> {
        let most = self.statement_limit();
        if more > most - self.statement_count() {
            return Err(Error::limit(format!(
                "this would be statement {}; with n = {} there can be at most {most}",
                most + 1,
                self.criteria()
            )));
        }
        Ok(())
    }

    fn statement_index(&self, index: usize) -> Result<usize> {
        let count = self.statement_count();
        if index >= count {
            return Err(Error::invalid(format!(
                "index is {index}; it must be less than {count}, the number of statements"
            )));
        }
        Ok(index)
    }
}
