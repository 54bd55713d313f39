//! The margins, tolerances and bounds of statements. One that has a name goes to the statement about
//! that name, wherever it stands.

use super::argument::Argument;
use super::subjects::Call;
use crate::model::grammar::BoundKind;
use crate::model::stating::Operand;
use crate::table::Scores;
use crate::table::matching::{NameIndex, Named};
use crate::table::subsets::subset_name;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result, Topic, Warning, memory};

/// The operands of one statement.
pub(super) type Operands<'a> = Vec<&'a Operand>;

/// One way to tell the statements apart, with a name for each of them.
struct Key {
    names: Vec<String>,
    named: Named,
}

impl Call<'_> {
    /// The numbers of the bound of each of the `statements`.
    pub(super) fn amounts(
        &self,
        bound: BoundKind,
        statements: &[Operands<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Vec<f64>>> {
        let mut amounts = memory::filled(statements.len(), Vec::new())?;
        for &(name, default) in bound.amounts() {
            let numbers = if self.arguments.has(name) {
                self.numbers_for(name, statements, warnings)?
            } else {
                vec![default; statements.len()]
            };
            amounts.iter_mut().zip(numbers).for_each(|(own, number)| own.push(number));
        }
        Ok(amounts)
    }

    /// What the argument `name` gives each of the statements.
    fn numbers_for(
        &self,
        name: &str,
        statements: &[Operands<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<f64>> {
        let numbers = self.arguments.numbers(name)?;
        let by_position = for_each_statement(name, &numbers, statements.len());
        if !self.arguments.all(name).any(Argument::has_telling_label) {
            return by_position;
        }

        let labels = memory::gather(self.arguments.all(name).map(|element| Ok(element.label)))?;
        let mut readings = Vec::new();
        for key in keys(self.set.scores(), statements) {
            readings.extend(key.read(&labels, &numbers)?);
        }
        let shown = || listed(labels.iter().map(|label| Quoted(label).to_string()), ROOM_FOR_NAMES);
        let Some(first) = readings.first() else {
            let message = format!(
                "{name} has the names {}, which are not those of the subjects of its statements, so \
                 its numbers were taken by position. Name each subject once, or remove the names",
                shown()
            );
            warnings.extend(by_position.is_ok().then(|| Warning::new(Topic::Argument, message)));
            return by_position;
        };
        if by_position.as_ref().is_ok_and(|in_order| readings.contains(in_order)) {
            return by_position;
        }
        if readings.iter().any(|reading| reading != first) {
            let allowed =
                "in the order of the statements, since those names stand on both their sides";
            return Err(Error::argument(name, format!("named {}", shown()), allowed));
        }
        Ok(readings.swap_remove(0))
    }
}

/// One item for each of `count` statements. A single one serves them all.
pub(super) fn for_each_statement<T: Clone>(
    name: &str,
    items: &[T],
    count: usize,
) -> Result<Vec<T>> {
    match items {
        [only] => memory::filled(count, only.clone()),
        _ if items.len() == count => memory::collect(items.iter().cloned()),
        _ => {
            let allowed = format!("one, or one for each of the {count} statements");
            Err(Error::length(name, items.len(), &allowed))
        }
    }
}

impl Key {
    /// The number of each statement, if the labels are just its names: in their order, or each once.
    fn read(&self, labels: &[&str], numbers: &[f64]) -> Result<Option<Vec<f64>>> {
        let mut distinct: Vec<_> = self.names.iter().map(String::as_str).collect();
        distinct.sort_unstable();
        distinct.dedup();
        let index = NameIndex::new(distinct.into_iter(), self.named)?;
        let places = self.names.iter().map(|name| index.exact_place(name));

        let labelled = memory::gather(labels.iter().map(|label| index.place(label)))?;
        if places.clone().eq(labelled) {
            return Ok(Some(numbers.to_vec()));
        }
        let assigned = index.assign(labels.iter().copied().zip(numbers.iter().copied()))?;
        if assigned.stray.is_some() {
            return Ok(None);
        }
        Ok(places.map(|place| assigned.values[place?]).collect())
    }
}

/// The statements go by each of their subjects, and by a pair of criteria as in "{price,speed}".
fn keys(scores: &Scores, statements: &[Operands<'_>]) -> Vec<Key> {
    let Some(first) = statements.first() else { return Vec::new() };
    let are_alternatives = matches!(first.first(), Some(Operand::Alternative(_)));
    let named = if are_alternatives { Named::Alternatives } else { Named::Headings };
    let names_at =
        |place: usize| statements.iter().map(move |operands| name_of(scores, operands[place]));

    let mut keys = Vec::new();
    for place in 0..first.len() {
        keys.push(Key { names: names_at(place).collect(), named });
    }
    if let [Operand::Node(_), Operand::Node(_)] = first[..] {
        for (one, other) in [(0, 1), (1, 0)] {
            let pairs = names_at(one).zip(names_at(other));
            let names = pairs.map(|(one, other)| format!("{{{one},{other}}}")).collect();
            keys.push(Key { names, named });
        }
    }
    keys
}

fn name_of(scores: &Scores, operand: &Operand) -> String {
    match operand {
        Operand::Alternative(mention) => mention.name.clone(),
        Operand::Node(node) => scores.name(*node).to_owned(),
        Operand::Subset(subset) => subset_name(scores.criteria(), *subset),
        Operand::Coefficients(_) => String::new(),
    }
}
