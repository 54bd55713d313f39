//! Adds statements to a set.

use super::amounts::{Operands, for_each_statement};
use super::argument::Argument;
use super::arguments::{Arguments, Signature, as_choices};
use super::sources::with_file_options;
use super::subjects::Call;
use super::{earlier_releases, rankings};
use crate::model::family::FAMILIES;
use crate::model::grammar::Definition;
use crate::model::kinds::DEFINITIONS;
use crate::model::ranking::Ranked;
use crate::model::stating::{Operand, Resolved};
use crate::model::{Constraints, Family};
use crate::text::{Quoted, listed, significant};
use crate::{Error, Result, Warning, memory};

/// What one call can state.
#[derive(Clone, Copy)]
enum Stated {
    Each(&'static Definition),
    Ranking(Ranked),
    Family,
}

impl Constraints {
    /// Adds statements from named arguments, as [`Self::say`] and [`Self::rank`] do from types.
    ///
    /// `kind` is the name of a constructor of [`Statement`](crate::decision::Statement), or "ranking"
    /// or "importance_ranking". The arguments have the names of its parameters. One with several
    /// elements makes a statement for each, and one with a single element serves them all. "within"
    /// names a group, and "relative" is a flag. If one statement is refused, none is added.
    ///
    /// ```
    /// use capgen::decision::{Argument, Constraints, Form, Scores};
    ///
    /// let mut warnings = Vec::new();
    /// let criteria = ["price", "speed"].map(|name| Argument::new("criteria", name));
    /// let mut said = Constraints::on(&Scores::new(&criteria, &mut warnings)?, Form::General)?;
    /// let arguments = [Argument::new("more", "price"), Argument::new("less", "speed")];
    /// said.state("importance", &arguments, &mut warnings)?;
    /// assert_eq!(said.text(0, &[])?, "price is more important than speed");
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Self::say`] and [`Self::rank`], and
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an unknown kind, or an argument
    /// that is unknown or missing.
    pub fn state(
        &mut self,
        kind: &str,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        if earlier_releases::is_saved_statement(arguments) {
            return earlier_releases::restate(self, kind, arguments, warnings);
        }
        match stated(kind)? {
            Stated::Each(definition) => state_each(self, definition, arguments, warnings),
            Stated::Ranking(ranked) => rankings::state(self, ranked, arguments, warnings),
            Stated::Family => self.add_family(family(arguments, warnings)?),
        }
    }
}

fn stated(kind: &str) -> Result<Stated> {
    let plain = DEFINITIONS.iter().map(|definition| (definition.name, Stated::Each(definition)));
    let all = plain.chain([
        ("ranking", Stated::Ranking(Ranked::Alternatives)),
        ("importance_ranking", Stated::Ranking(Ranked::Criteria)),
        ("family", Stated::Family),
    ]);
    if let Some((_, stated)) = all.clone().find(|&(name, _)| name == kind) {
        return Ok(stated);
    }
    let known = listed(all.map(|(name, _)| name), usize::MAX);
    Err(Error::invalid(format!("kind is {}; it must be one of {known}", Quoted(kind))))
}

fn state_each(
    set: &mut Constraints,
    definition: &'static Definition,
    arguments: &[Argument<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    let subjects = definition.subjects().map(|(name, _)| name);
    let amounts = definition.bound.amounts().iter().map(|&(name, _)| name);
    let labelled: Vec<_> = subjects.chain(amounts).collect();
    let mut names = labelled.clone();
    if definition.takes_within() {
        names.push("within");
    }
    if definition.takes_relative() {
        names.push("relative");
    }
    let signature = Signature { names: &with_file_options(&names, arguments), labelled: &labelled };
    let call = Call::new(set, Arguments::new(arguments, signature, warnings)?)?;

    let frame = call.frame()?;
    let mut columns = Vec::new();
    for (name, quantity) in definition.subjects() {
        columns.push((name, call.operands(name, quantity, warnings)?));
    }
    let statements = across(&columns)?;
    let amounts = call.amounts(definition.bound, &statements, warnings)?;
    let both = statements.iter().zip(&amounts);
    let resolved =
        both.map(|(operands, amounts)| Resolved { definition, operands, amounts, frame });
    set.add_all_resolved(resolved, frame, warnings)
}

/// The operands of each statement, from those of each argument. An empty argument makes none.
fn across<'a>(columns: &'a [(&str, Vec<Operand>)]) -> Result<Vec<Operands<'a>>> {
    let lengths = columns.iter().map(|(_, column)| column.len());
    let has_empty = lengths.clone().any(|length| length == 0);
    let count = if has_empty { 0 } else { lengths.max().unwrap_or(1) };
    let mut statements = memory::filled(count, Vec::new())?;
    for (name, column) in columns {
        let operands = for_each_statement(name, &memory::collect(column.iter())?, count)?;
        statements.iter_mut().zip(operands).for_each(|(own, operand)| own.push(operand));
    }
    Ok(statements)
}

fn family(arguments: &[Argument<'_>], warnings: &mut Vec<Warning>) -> Result<Family> {
    let arguments =
        Arguments::new(arguments, Signature::plain(&["family", "k", "level"]), warnings)?;
    let member =
        arguments.required("family", "the name of a family")?.choice(&as_choices(&FAMILIES))?;
    let k = arguments.number("k")?.map(number_of_criteria).transpose()?;
    let level = arguments.number("level")?;

    // This refuses a k or a level that the family does not take.
    let number = member(0, 0.0).number() as u32;
    let family = Family::from_number(number, k.unwrap_or(0), level.unwrap_or(0.0))?;
    let (own_k, own_level) = family.parameters();
    if own_level.is_some() && level.is_none() {
        return Err(Error::argument("level", "missing", "from 0 to 1"));
    }
    if own_k.is_some() && k.is_none() {
        return Err(Error::invalid("k is missing; it must be a number of criteria"));
    }
    Ok(family)
}

/// The family knows how large its k may be.
fn number_of_criteria(k: f64) -> Result<u32> {
    if k.fract() != 0.0 || !(1.0..=u32::MAX.into()).contains(&k) {
        let k = significant(k, 15);
        return Err(Error::invalid(format!("k is {k}; it must be a whole number, at least 1")));
    }
    Ok(k as u32)
}
