//! What a set keeps of each statement, beside its condition.

use std::sync::Arc;

use super::Family;
use super::condition::Condition;
use super::grammar::{Definition, Quantity, Shape, whole};
use super::kinds::definition_named;
use super::statement::Statement;
use crate::{Result, memory};

#[derive(Debug)]
pub(super) struct Said {
    pub(super) content: Content,
    pub(super) text: String,
    /// The statement by name, where its numbers alone do not tell whom it is about.
    pub(super) as_named: Option<Arc<Statement>>,
}

/// A statement as numbers.
#[derive(Debug)]
pub(crate) enum Content {
    /// The numbers of its subjects, and then those of its bound.
    Plain(&'static Definition, Vec<f64>),
    /// One about groups: a coefficient for each value of a row, and then the numbers of its bound.
    WrittenOut(&'static Definition, Vec<f64>),
    Family(Family),
}

impl Said {
    pub(super) fn try_clone(&self) -> Result<Self> {
        let content = match &self.content {
            Content::Plain(definition, numbers) => {
                Content::Plain(definition, memory::copy(numbers)?)
            }
            Content::WrittenOut(definition, numbers) => {
                Content::WrittenOut(definition, memory::copy(numbers)?)
            }
            Content::Family(family) => Content::Family(*family),
        };
        let text = memory::string(self.text.chars())?;
        Ok(Self { content, text, as_named: self.as_named.clone() })
    }
}

impl Content {
    /// From the name of a kind and all its numbers. Those of a family are its number, k and level.
    pub(crate) fn new(kind: &str, numbers: &[f64]) -> Result<Self> {
        if let ("family", &[number, k, level]) = (kind, numbers) {
            let number = whole("family", number, 1 << 32, "a whole number")? as u32;
            let k = whole("k", k, 1 << 32, "a whole number")? as u32;
            return Family::from_number(number, k, level).map(Self::Family);
        }
        Ok(Self::Plain(definition_named(kind)?, memory::copy(numbers)?))
    }

    /// Checks its numbers, and gives what they ask of a capacity.
    pub(super) fn condition(&self, shape: Shape) -> Result<Condition> {
        match self {
            Self::Plain(definition, numbers) => definition.meaning(shape, numbers),
            Self::WrittenOut(definition, numbers) => {
                definition.written_out().meaning(shape, numbers)
            }
            Self::Family(family) => {
                family.check(shape.n, shape.form)?;
                Ok(Condition::of_family(*family))
            }
        }
    }

    /// The scores of its alternatives, one after another, if it has any. Its numbers are checked.
    pub(super) fn scores(&self, shape: Shape) -> &[f64] {
        match self {
            Self::Plain(definition, numbers)
                if matches!(definition.quantity(), Quantity::Integral(_)) =>
            {
                &numbers[..definition.sum.len() * shape.n as usize]
            }
            Self::Plain(..) | Self::WrittenOut(..) | Self::Family(_) => &[],
        }
    }
}
