//! A set of statements. `kinds.rs` has the functions that add each kind.

use super::grammar::{Kind, Quantity, Shape, whole};
use super::kinds::KINDS;
use super::statement::Statement;
use super::{Family, conflict, wording};
use crate::capacity::Form;
use crate::table::Scores;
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
/// Criteria are indices from 0. Messages number statements from 1, in the order they were added.
/// An infinite bound is no bound.
#[derive(Debug)]
pub struct Constraints {
    shape: Shape,
    scores: Scores,
    /// Each statement as it was said, and below as the samplers take it.
    pub(super) said: Vec<Said>,
    pub(crate) statements: Vec<Statement>,
}

#[derive(Debug)]
pub(super) struct Said {
    pub(super) content: Content,
    pub(super) text: String,
}

#[derive(Debug)]
pub(super) enum Content {
    /// A kind, and all the numbers of its arguments.
    Bound(&'static Kind, Vec<f64>),
    /// One about groups: a coefficient for each value of a row, and the numbers of the bound.
    WrittenOut(&'static Kind, Vec<f64>),
    Family(Family),
}

impl Content {
    pub(super) fn new(kind: &str, arguments: &[f64]) -> Result<Self> {
        if let ("family", &[number, k, level]) = (kind, arguments) {
            let [number, k] = [("family", number), ("k", k)]
                .map(|(name, value)| whole(name, value, 1 << 32, "a whole number"));
            return Family::from_number(number? as u32, k? as u32, level).map(Self::Family);
        }
        Ok(Self::Bound(kind_named(kind)?, memory::copy(arguments)?))
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(match self {
            Self::Bound(kind, arguments) => Self::Bound(kind, memory::copy(arguments)?),
            Self::WrittenOut(kind, arguments) => Self::WrittenOut(kind, memory::copy(arguments)?),
            Self::Family(family) => Self::Family(*family),
        })
    }

    /// `None` for one about groups, which only its own text can name.
    fn text(&self, shape: Shape, names: &[&str]) -> Result<Option<String>> {
        match self {
            Self::Bound(kind, arguments) => wording::text(kind, shape, arguments, names).map(Some),
            Self::WrittenOut(..) => Ok(None),
            Self::Family(family) => Ok(Some(format!("the capacity is {family}"))),
        }
    }
}

impl Constraints {
    /// No statements yet, about capacities on `n` criteria in the given form.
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
            _ => {
                let shape = Shape { n, form, row_length: form.row_length(n)? };
                Ok(Self {
                    shape,
                    scores: Scores::of_count(n)?,
                    said: Vec::new(),
                    statements: Vec::new(),
                })
            }
        }
    }

    /// No statements yet, about the criteria and alternatives of a score table. See [`Self::state`].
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

    /// Adds a statement of any kind: `add("importance", &[0.0, 2.0, 0.1])` is
    /// `add_importance(0, 2, 0.1)`. `arguments` holds all its numbers, one after another.
    pub fn add(&mut self, kind: &str, arguments: &[f64]) -> Result<()> {
        self.push(Content::new(kind, arguments)?, None)
    }

    /// The capacity belongs to `family`. Families combine with each other and with all statements.
    pub fn add_family(&mut self, family: Family) -> Result<()> {
        self.push(Content::Family(family), None)
    }

    /// Removes the statement at `index`. Those after it move up.
    pub fn remove(&mut self, index: usize) -> Result<()> {
        self.said.remove(self.statement_index(index)?);
        self.statements.remove(index);
        Ok(())
    }

    /// A set with the same statements, which changes on its own.
    pub fn try_clone(&self) -> Result<Self> {
        let said = |said: &Said| {
            Ok(Said {
                content: said.content.try_clone()?,
                text: memory::string(said.text.chars())?,
            })
        };
        Ok(Self {
            shape: self.shape,
            scores: self.scores.clone(),
            said: memory::gather(self.said.iter().map(said))?,
            statements: memory::gather(self.statements.iter().map(Statement::try_clone))?,
        })
    }

    /// The statement at `index` in words, such as "price is more important than speed".
    ///
    /// Without `names` it has those that it was stated with. Otherwise `names` has those of the n
    /// criteria, and then of this statement's alternatives. Where one is missing or empty, the text
    /// numbers the criterion from 1, or lists the alternative's scores.
    pub fn text(&self, index: usize, names: &[&str]) -> Result<String> {
        let said = &self.said[self.statement_index(index)?];
        let renamed = if names.is_empty() { None } else { said.content.text(self.shape, names)? };
        Ok(renamed.unwrap_or_else(|| said.text.clone()))
    }

    /// The indices, from 0, of statements that contradict one another, or none if all can hold.
    ///
    /// The set is minimal: without any one of them, the others in it can hold.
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
        self.statements.len()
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

    pub(crate) fn text_of(&self, index: usize) -> &str {
        &self.said[index].text
    }

    /// The scores of each alternative that a statement is about.
    pub(crate) fn stated_scores(&self) -> Vec<&[f64]> {
        let of_alternatives = self.said.iter().filter_map(|said| match &said.content {
            Content::Bound(kind, arguments) if matches!(kind.sum[0].1, Quantity::Integral(_)) => {
                Some(arguments.chunks(self.shape.n as usize).take(kind.sum.len()))
            }
            _ => None,
        });
        of_alternatives.flatten().collect()
    }

    /// Adds a statement whose quantities each take a vector, which must have the right length.
    pub(super) fn add_vectors(
        &mut self,
        kind: &str,
        vectors: &[&[f64]],
        amounts: &[f64],
    ) -> Result<()> {
        let mut arguments = Vec::new();
        for ((_, quantity), vector) in kind_named(kind)?.sum.iter().zip(vectors) {
            let (name, given, length) = (quantity.name(), vector.len(), quantity.width(self.shape));
            if given != length {
                return Err(Error::invalid(format!(
                    "{name} has {given} values; it must have {length}"
                )));
            }
            memory::reserve(&mut arguments, length + amounts.len())?;
            arguments.extend_from_slice(vector);
        }
        arguments.extend_from_slice(amounts);
        self.add(kind, &arguments)
    }

    /// Keeps the statements that `add` makes only if it makes them all.
    pub(super) fn all_or_none(&mut self, add: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let before = self.statement_count();
        add(self).inspect_err(|_| {
            self.said.truncate(before);
            self.statements.truncate(before);
        })
    }

    /// Checks that a ranking of `count` things says something, and fits.
    pub(super) fn require_ranking(&self, count: usize) -> Result<()> {
        if count < 2 {
            return Err(Error::invalid(format!(
                "the ranking has a length of {count}; it must have two or more places"
            )));
        }
        self.require_room(count - 1)
    }

    /// Checks a statement and adds it. Without a `text`, it is worded with the table's criteria.
    pub(super) fn push(&mut self, content: Content, text: Option<String>) -> Result<()> {
        let statement = match &content {
            Content::Bound(kind, arguments) => kind.meaning(self.shape, arguments)?,
            Content::WrittenOut(kind, arguments) => kind.written_out(self.shape, arguments)?,
            Content::Family(family) => {
                family.check(self.criteria(), self.form())?;
                Statement::of_family(*family)
            }
        };
        self.require_room(1)?;
        let names: Vec<_> = self.scores.criteria().iter().map(String::as_str).collect();
        let text = if text.is_some() { text } else { content.text(self.shape, &names)? };
        memory::reserve(&mut self.statements, 1)?;
        memory::push(&mut self.said, Said { content, text: text.unwrap_or_default() })?;
        self.statements.push(statement);
        Ok(())
    }

    pub(super) fn require_room(&self, more: usize) -> Result<()> {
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

pub(super) fn kind_named(name: &str) -> Result<&'static Kind> {
    KINDS.iter().find(|kind| kind.name == name).ok_or_else(|| {
        let known: Vec<_> = KINDS.iter().map(|kind| kind.name).collect();
        Error::invalid(format!(
            "kind is \"{name:.64}\"; it must be one of {}, or family with three numbers",
            known.join(", ")
        ))
    })
}
