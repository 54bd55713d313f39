//! A sampler as data: made from named arguments, described, saved and loaded.
//!
//! The saved numbers are the kind, the seed and the settings that name its sequence, its criteria,
//! and its statements if it has any. Loading sets it up again.

use std::ffi::CStr;

use super::{Method, Sampler};
use crate::model::Constraints;
use crate::saving::{Format, Words};
use crate::table::arguments::{Arguments, refusal};
use crate::table::{Argument, Scores, Value};
use crate::text::{Quoted, criteria_line, listed};
use crate::threads::Threads;
use crate::{ErrorKind, MAX_CRITERIA, Result, Topic, Warning, memory};

const FORMAT: Format = Format { signature: b"capgen sampler 1\n", noun: "a sampler" };
const MINOR_VERSION: &str =
    concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"));

/// In the order of their numbers, which are saved and never change.
pub(crate) const METHODS: [(&CStr, Method); 8] = [
    (c"two_layer", Method::TwoLayer),
    (c"exact", Method::Exact),
    (c"markov", Method::Markov),
    (c"random_node", Method::RandomNode),
    (c"minimals", Method::Minimals),
    (c"minimals_plus", Method::MinimalsPlus),
    (c"bubley_dyer", Method::BubleyDyer),
    (c"insertion", Method::Insertion),
];

/// What a sampler was made from, beside its seed.
pub(super) struct Recipe {
    /// These two are what [`Sampler::named`] was given. Statements take the place of settings.
    pub(super) kind: String,
    pub(super) settings: Vec<u64>,
    pub(super) statements: Option<Constraints>,
    pub(super) names: Scores,
}

impl Sampler {
    /// Any sampler, with names for its criteria and a limit on its threads from the start.
    ///
    /// `kind` is "method", "two_additive", "block_symmetric", or, with `statements`, "compatible" or
    /// "constrained". Statements that collapse are added to `warnings`.
    pub fn of_kind(
        kind: &str,
        statements: Option<&Constraints>,
        seed: u64,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let known: &[&str] = match (kind, statements) {
            ("method", None) => &["n", "criteria", "method", "steps", "threads"],
            ("two_additive", None) => &["n", "criteria", "threads"],
            ("block_symmetric", None) => &["block_sizes", "criteria", "threads"],
            ("compatible" | "constrained", Some(_)) => &["threads", "version"],
            _ => return Err(Argument::new("kind", kind).refusal(
                "method, two_additive or block_symmetric, or with statements compatible or constrained",
            )),
        };
        let arguments = Arguments::new(arguments, known)?;
        let threads =
            Threads::new(arguments.whole("threads", 0, u32::MAX.into())?.unwrap_or(0) as u32)?;
        let Some(statements) = statements else {
            let mut sampler = Self::without_statements(kind, seed, &arguments)?;
            (sampler.recipe.names, sampler.threads) =
                (names(&arguments, sampler.criteria())?, threads);
            return Ok(sampler);
        };
        // R and Julia saved the version that made a sampler of release 1.1, and not its bytes.
        let (is_compatible, version) = (kind == "compatible", arguments.text("version")?);
        let sampler = Self::under(
            statements,
            is_compatible.then(|| version.unwrap_or(MINOR_VERSION)),
            seed,
            threads,
            warnings,
        )?;
        warnings.extend(
            sampler
                .collapsed()
                .filter(|_| version.is_none())
                .and_then(|all| statements.collapse_warning(all)),
        );
        Ok(sampler)
    }

    /// The sampler as bytes, with its names and statements, which [`Self::load`] reads.
    pub fn save(&self) -> Result<Vec<u8>> {
        let (mut words, recipe) = (Words::default(), &self.recipe);
        words.text(&recipe.kind)?;
        words.word(self.seed())?;
        words.list(&recipe.settings, |words, &setting| words.word(setting))?;
        recipe.names.write(&mut words)?;
        words.list(recipe.statements.as_slice(), |words, statements| statements.write(words))?;
        words.saved_as(&FORMAT)
    }

    /// The sampler that [`Self::save`] wrote, set up again on at most so many `threads`, or 0 for
    /// automatic. A compatible one of another minor version adds to `warnings` that its rows may differ.
    pub fn load(bytes: &[u8], threads: u32, warnings: &mut Vec<Warning>) -> Result<Self> {
        let (mut numbers, threads) = (FORMAT.open(bytes)?, Threads::new(threads)?);
        let (kind, seed, settings) =
            (numbers.text()?, numbers.word()?, numbers.list(|numbers| numbers.word())?);
        let (names, statements) = (Scores::read(&mut numbers)?, numbers.list(Constraints::read)?);
        let (n, damage) = (names.criteria().len() as u32, numbers.refusal());
        numbers.finish()?;
        let method =
            |number: u64| METHODS.get(number as usize).map(|method| method.1).ok_or(damage.clone());
        let mut sampler = match (&*kind, &settings[..], &statements[..]) {
            ("method", &[number], []) => Self::new(n, method(number)?, seed),
            ("method", &[number, steps], []) => Self::with_steps(n, method(number)?, steps, seed),
            ("2-additive", [], []) => Self::two_additive(n, seed),
            ("block-symmetric", &[partition], []) => {
                Self::block_symmetric(&block_sizes(partition), seed)
            }
            ("constrained", [], [statements]) => {
                Self::under(statements, None, seed, threads, warnings)
            }
            (_, [], [statements]) if kind.starts_with("compatible ") => Self::under(
                statements,
                kind.split_once(' ').map(|parts| parts.1),
                seed,
                threads,
                warnings,
            ),
            _ => Err(damage.clone()),
        }?;
        if sampler.criteria() != n {
            return Err(damage);
        }
        (sampler.recipe.names, sampler.threads) = (names, threads);
        Ok(sampler)
    }

    /// The score table of its statements, or else one that just names its criteria.
    pub fn scores(&self) -> &Scores {
        self.statements().map_or(&self.recipe.names, Constraints::scores)
    }

    /// What it draws, its seed and its criteria, and then its [`report`](Self::report) if it has one.
    pub fn description(&self) -> String {
        let Recipe { kind, settings, statements, .. } = &self.recipe;
        let label = match (statements, &**kind) {
            (Some(set), _) => format!(
                "{}under {} statement{}",
                if set.form() == crate::capacity::Form::General { "" } else { "2-additive, " },
                set.statement_count(),
                if set.statement_count() == 1 { "" } else { "s" }
            ),
            (None, "method") => {
                format!("method {}", METHODS[settings[0] as usize].0.to_string_lossy())
            }
            (None, "block-symmetric") => {
                format!(
                    "symmetric in blocks of {}",
                    listed(block_sizes(settings[0]).iter().map(u32::to_string), usize::MAX)
                )
            }
            (None, _) => kind.clone(),
        };
        let collapsed = statements.as_ref().zip(self.collapsed()).map(|(set, all)| set.lines(all));
        let report =
            self.report().map(|report| format!("\n{report}{}", collapsed.unwrap_or_default()));
        let criteria = criteria_line(self.scores().criteria(), None);
        format!(
            "Sampler of capacities: {label}, seed {}\n{criteria}{}",
            self.seed(),
            report.unwrap_or_default()
        )
    }

    pub(crate) fn statements(&self) -> Option<&Constraints> {
        self.recipe.statements.as_ref()
    }

    /// Every constructor under statements ends with this.
    pub(super) fn with_statements(mut self, statements: &Constraints) -> Result<Self> {
        (self.recipe.settings, self.recipe.statements) =
            (Vec::new(), Some(statements.try_clone()?));
        Ok(self)
    }

    /// A compatible sampler that this `version` made, or without one a constrained sampler.
    fn under(
        statements: &Constraints,
        version: Option<&str>,
        seed: u64,
        threads: Threads,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let Some(version) = version else {
            let mut sampler = threads.limit(|| Self::constrained(statements, seed))?;
            sampler.threads = threads;
            return Ok(sampler);
        };
        if !version.split('.').take(2).eq(MINOR_VERSION.split('.')) {
            let message =
                format!("capgen {version:.20} made this sampler; its seed may name other rows now");
            warnings.push(Warning::new(Topic::Other, message));
        }
        Self::compatible_on(statements, seed, threads)
    }

    fn without_statements(kind: &str, seed: u64, arguments: &Arguments<'_>) -> Result<Self> {
        if kind == "block_symmetric" {
            let sizes = arguments.all("block_sizes").take(MAX_CRITERIA as usize + 1);
            let size = |(size, block): (&Argument<'_>, usize)| {
                let name = format!("block_sizes[{block}]");
                Ok(Argument::new(&name, size.value).whole(0, u32::MAX.into())? as u32)
            };
            let sizes = memory::gather(sizes.zip(1..).map(size))?;
            return Self::block_symmetric(&sizes, seed);
        }
        let n = arguments.required("n", "a number of criteria, or a score table")?;
        let n = match n.value {
            Value::Scores(scores) => scores.criteria().len() as u64,
            _ => n
                .whole(1, u32::MAX.into())
                .map_err(|_| n.refusal("a number of criteria: a small whole number, at least 1"))?,
        } as u32;
        if kind == "two_additive" {
            return Self::two_additive(n, seed);
        }
        let names = METHODS.iter().map(|method| method.0.to_str().unwrap_or(""));
        let method =
            METHODS[arguments.one("method")?.map_or(Ok(0), |method| method.choice(names))?].1;
        match arguments.whole("steps", 0, u64::MAX)? {
            None => Self::new(n, method, seed),
            Some(steps) => Self::with_steps(n, method, steps, seed).map_err(|error| {
                let takes_none =
                    error.kind() == ErrorKind::InvalidArgument && method != Method::Markov;
                if takes_none { error.about(Topic::Argument) } else { error }
            }),
        }
    }
}

/// The names that "criteria" gives, or a score table in the place of "n".
fn names(arguments: &Arguments<'_>, n: u32) -> Result<Scores> {
    let named = arguments.has("criteria").then(|| Scores::of_names(arguments)).transpose()?;
    match (arguments.one("n")?.map(|n| n.value), named) {
        (Some(Value::Scores(scores)), Some(named)) => {
            scores.aligned("n", named.criteria())?.names_only()
        }
        (Some(Value::Scores(scores)), None) => scores.names_only(),
        (_, None) => Scores::of_count(n),
        (_, Some(named)) if named.criteria().len() == n as usize => Ok(named),
        (_, Some(named)) => {
            let given = listed(named.criteria().iter().map(|name| Quoted(name).to_string()), 400);
            Err(refusal("criteria", &given, &format!("{n} names")))
        }
    }
}

/// From a bit at the end of each block.
fn block_sizes(mut partition: u64) -> Vec<u32> {
    let next = || {
        let size = (partition != 0).then(|| partition.trailing_zeros() + 1)?;
        partition = partition.checked_shr(size).unwrap_or(0);
        Some(size)
    };
    std::iter::from_fn(next).collect()
}
