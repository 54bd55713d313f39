//! Statements in words: each by itself, and those that conflict or collapse.

use super::Constraints;
use super::grammar::{BoundKind, Definition, Quantity, Shape, Term};
use super::statement::Bound;
use crate::capacity::Form;
use crate::lattice::members;
use crate::text::{ROOM_FOR_NAMES, listed, printable};
use crate::{Error, Result, Topic, Warning, memory};

/// The bytes that a message spends on a list of statements, so that C can hold all of it.
const ROOM_FOR_LINES: usize = 2500;
/// The bytes that it spends on a list of their numbers.
const ROOM_FOR_NUMBERS: usize = 600;

impl Constraints {
    /// All statements in numbered lines, under one that names the form and the criteria.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn report(&self) -> Result<String> {
        let form = if self.form() == Form::General { "general" } else { "2-additive" };
        let criteria = listed(self.scores().criteria().iter(), usize::MAX);
        let none = if self.said.is_empty() { "\nNone yet" } else { "" };
        let mut text = format!("Statements about {form} capacities on {criteria}{none}");
        (0..self.said.len()).try_for_each(|index| memory::append(&mut text, &self.line(index)))?;
        Ok(text)
    }

    /// The error that the statements of a minimal `conflict` cannot hold together.
    pub(super) fn contradiction(&self, conflict: Vec<usize>) -> Error {
        let capacity =
            if self.form() == Form::General { "capacity" } else { "2-additive capacity" };
        let fault = match conflict[..] {
            [only] => format!("no {capacity} satisfies statement {}", only + 1),
            _ => format!(
                "statements {} contradict one another: no {capacity} satisfies them all, and \
                 dropping any one of them ends this conflict",
                numbers(&conflict)
            ),
        };
        let message = format!(
            "{fault}. {}The function repair finds the least change that ends all conflicts{}",
            self.need_of_weight(&conflict),
            self.lines(&conflict)
        );
        Error::infeasible(message, conflict)
    }

    /// Tells why a capacity that gives their groups no weight does not satisfy these statements.
    fn need_of_weight(&self, statements: &[usize]) -> String {
        let groups = statements.iter().filter_map(|&index| self.said[index].within);
        let mut nodes: Vec<_> = groups.map(|group| group.node).collect();
        nodes.sort_unstable();
        nodes.dedup();
        if nodes.is_empty() {
            return String::new();
        }
        let names = listed(nodes.into_iter().map(|node| self.scores().name(node)), ROOM_FOR_NAMES);
        format!("What is said within a group needs that group to have some weight: {names}. ")
    }

    /// Adds a warning if statements have collapsed.
    pub(crate) fn warn_of_collapse(&self, warnings: &mut Vec<Warning>) -> Result<()> {
        warnings.extend(self.collapse_warning(&self.collapsed()?));
        Ok(())
    }

    pub(crate) fn collapse_warning(&self, collapsed: &[usize]) -> Option<Warning> {
        let message = collapse(collapsed)? + &self.lines(collapsed);
        Some(Warning { statements: collapsed.to_vec(), ..Warning::new(Topic::Collapsed, message) })
    }

    /// A line for each of these statements, as far as a message has room.
    pub(crate) fn lines(&self, indices: &[usize]) -> String {
        let mut text = String::new();
        for (place, &index) in indices.iter().enumerate() {
            if text.len() > ROOM_FOR_LINES {
                return format!("{text}\n     and {} more", indices.len() - place);
            }
            text += &self.line(index);
        }
        text
    }

    fn line(&self, index: usize) -> String {
        format!("\n{:3}. {}", index + 1, self.text_of(index).replace(char::is_control, " "))
    }
}

/// The sentence that these statements have collapsed, if there are any.
pub(crate) fn collapse(collapsed: &[usize]) -> Option<String> {
    let fault = match collapsed {
        [] => return None,
        [one] => format!("Statement {} can hold only as an equality", one + 1),
        _ => format!("Statements {} can hold only as equalities", numbers(collapsed)),
    };
    Some(fault + ", so every compatible capacity has a tie there")
}

/// As in "1, 2 and 4", for two or more indices from 0.
fn numbers(indices: &[usize]) -> String {
    let (last, others) = indices.split_last().unwrap_or((&0, &[]));
    format!(
        "{} and {}",
        listed(others.iter().map(|index| (index + 1).to_string()), ROOM_FOR_NUMBERS),
        last + 1
    )
}

/// The text of a statement whose arguments have been checked. See `Constraints::text` for `names`.
pub(super) fn text(
    definition: &Definition,
    shape: Shape,
    arguments: &[f64],
    names: &[&str],
) -> Result<String> {
    let (terms, amounts) = definition.split(shape, arguments)?;
    let mut parts = definition.text.split("{}");
    let mut text = parts.next().unwrap_or("").to_owned();
    for (place, (term, words)) in terms.into_iter().zip(parts).enumerate() {
        let alternative = names.get(shape.n as usize + place).copied().unwrap_or("");
        text += &subject_text(term, names, alternative);
        text += words;
    }
    Ok(text + &bound_text(definition.bound, amounts))
}

/// `alternative` is the name of the term's alternative, if it has one with a name.
fn subject_text(term: Term<'_>, criteria: &[&str], alternative: &str) -> String {
    let criterion = |index: usize| match criteria.get(index).copied() {
        None | Some("") => (index + 1).to_string(),
        Some(name) => printable(name),
    };
    let numbers = term.arguments.iter().copied();
    match term.quantity {
        Quantity::Integral(_) if alternative.is_empty() => {
            format!("({})", joined(numbers.map(number), ", "))
        }
        Quantity::Integral(_) => printable(alternative),
        Quantity::Shapley(_) | Quantity::Interaction(..) => {
            joined(numbers.map(|index| criterion(index as usize)), " and ")
        }
        Quantity::Value => {
            format!("{{{}}}", joined(members(term.arguments[0] as u64).map(criterion), ","))
        }
        Quantity::Linear | Quantity::Orness => String::new(),
    }
}

fn bound_text(kind: BoundKind, amounts: &[f64]) -> String {
    match kind.with(amounts) {
        Bound::Margin(0.0) | Bound::Tolerance(0.0) => String::new(),
        Bound::Margin(margin) => format!(", with a margin of {}", number(margin)),
        Bound::Tolerance(tolerance) => format!(", with a tolerance of {}", number(tolerance)),
        Bound::Between { lower, upper } if lower == upper => format!(" {}", number(lower)),
        Bound::Between { lower, upper: f64::INFINITY } => format!(" at least {}", number(lower)),
        Bound::Between { lower: f64::NEG_INFINITY, upper } => format!(" at most {}", number(upper)),
        Bound::Between { lower, upper } => format!(" from {} to {}", number(lower), number(upper)),
    }
}

fn joined(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

fn number(value: f64) -> String {
    crate::text::significant(value, 7)
}
