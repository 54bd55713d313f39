//! Makes any sampler.

use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature, as_choices};
use super::earlier_releases::VERSION;
use super::tables::of_criteria;
use crate::model::Constraints;
use crate::sample::recipe::METHODS;
use crate::table::Scores;
use crate::threads::Threads;
use crate::{ErrorKind, MAX_CRITERIA, Method, Result, Sampler, Topic, Warning, memory};

#[derive(Clone, Copy)]
enum Kind<'a> {
    Method,
    TwoAdditive,
    BlockSymmetric,
    Compatible(&'a Constraints),
    Constrained(&'a Constraints),
}

impl<'a> Kind<'a> {
    fn new(name: &str, statements: Option<&'a Constraints>) -> Result<Self> {
        let kinds: &[(&str, Self)] = match statements {
            Some(set) => {
                &[("compatible", Self::Compatible(set)), ("constrained", Self::Constrained(set))]
            }
            None => &[
                ("method", Self::Method),
                ("two_additive", Self::TwoAdditive),
                ("block_symmetric", Self::BlockSymmetric),
            ],
        };
        let element = Argument::new("kind", name);
        let allowed =
            "method, two_additive or block_symmetric, or with statements compatible or constrained";
        element.choice(kinds).map_err(|_| element.refusal(allowed))
    }

    fn signature(self) -> Signature<'static> {
        Signature::plain(match self {
            Self::Method => &["n", "criteria", "method", "steps", "threads"],
            Self::TwoAdditive => &["n", "criteria", "threads"],
            Self::BlockSymmetric => &["block_sizes", "criteria", "threads"],
            Self::Compatible(_) | Self::Constrained(_) => &["threads", VERSION],
        })
    }
}

impl Sampler {
    /// Any sampler from named arguments, with names for its criteria and a limit on its threads from
    /// the start.
    ///
    /// `kind` is "method", "two_additive", "block_symmetric", or, with `statements`, "compatible" or
    /// "constrained". Statements that collapse are added to `warnings`.
    ///
    /// # Errors
    ///
    /// Those of the constructor that `kind` stands for, and
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an unknown kind or argument.
    pub fn of_kind(
        kind: &str,
        statements: Option<&Constraints>,
        seed: u64,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let kind = Kind::new(kind, statements)?;
        let arguments = Arguments::new(arguments, kind.signature(), warnings)?;
        let threads =
            Threads::new(arguments.whole("threads", 0, u32::MAX.into())?.unwrap_or(0) as u32)?;
        let saved_by = arguments.text(VERSION)?;
        let mut sampler = match kind {
            Kind::Method => by_method(&arguments, seed)?,
            Kind::TwoAdditive => Self::two_additive(criteria_count(&arguments)?, seed)?,
            Kind::BlockSymmetric => Self::block_symmetric(&block_sizes(&arguments)?, seed)?,
            Kind::Constrained(set) => threads.limit(|| Self::constrained(set, seed))?,
            Kind::Compatible(set) => {
                warnings.extend(saved_by.and_then(Self::doubt_of_version));
                Self::compatible_on(set, seed, threads)?
            }
        };
        sampler.threads = threads;
        // One that was saved has told of its collapse before.
        if let (Some(set), Some(collapsed), None) = (statements, sampler.collapsed(), saved_by) {
            warnings.extend(set.collapse_warning(collapsed));
        }
        match names(&arguments)? {
            Some(names) => sampler.with_criteria(&names),
            None => Ok(sampler),
        }
    }
}

fn by_method(arguments: &Arguments<'_>, seed: u64) -> Result<Sampler> {
    let n = criteria_count(arguments)?;
    let method = arguments.choice("method", &as_choices(&METHODS))?.unwrap_or(Method::TwoLayer);
    let Some(steps) = arguments.whole("steps", 0, u64::MAX)? else {
        return Sampler::new(n, method, seed);
    };
    Sampler::with_steps(n, method, steps, seed).map_err(|error| {
        let takes_no_steps = error.kind() == ErrorKind::InvalidArgument && method != Method::Markov;
        if takes_no_steps { error.about(Topic::Argument) } else { error }
    })
}

fn criteria_count(arguments: &Arguments<'_>) -> Result<u32> {
    let n = arguments.required("n", "a number of criteria, or a score table")?;
    if let Value::Scores(scores) = n.value {
        return Ok(scores.criteria().len() as u32);
    }
    match n.whole(1, u32::MAX.into()) {
        Ok(n) => Ok(n as u32),
        Err(_) => Err(n.refusal("a number of criteria: a small whole number, at least 1")),
    }
}

fn block_sizes(arguments: &Arguments<'_>) -> Result<Vec<u32>> {
    // One more than there can be is enough to have them refused.
    let sizes = arguments.all("block_sizes").take(MAX_CRITERIA as usize + 1);
    memory::gather(sizes.zip(1..).map(|(size, block)| {
        let name = format!("block_sizes[{block}]");
        Ok(Argument::new(&name, size.value).whole(0, u32::MAX.into())? as u32)
    }))
}

/// The names that "criteria" gives, or a score table in the place of "n".
fn names(arguments: &Arguments<'_>) -> Result<Option<Scores>> {
    let named = arguments.has("criteria").then(|| of_criteria(arguments)).transpose()?;
    let Some(Value::Scores(table)) = arguments.one("n")?.map(|n| n.value) else { return Ok(named) };
    match named {
        Some(named) => table.aligned("n", named.criteria()).map(Some),
        None => Ok(Some(table.clone())),
    }
}
