//! Starts an acceptability analysis of a score table, and reports on it.

use super::analyses::GivenScope;
use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::reports::page;
use super::sources::with_file_options;
use crate::decision::acceptability::{Acceptability, Uncertainty};
use crate::table::{Scores, Source, Table};
use crate::{Error, Result, Sampler, Warning, memory};

const NAMES: &[&str] = &["scores", "within", "lower", "upper", "draws", "draw_count"];
/// As many as an analysis takes rows.
const MAX_DRAWS: u64 = 1 << 40;

impl Acceptability {
    /// [`Self::of_table`], from named arguments.
    ///
    /// "scores" is by default the table of the statements, and "within" names a group. The tables or
    /// files "lower" and "upper", or "draws", make the scores uncertain.
    ///
    /// # Errors
    ///
    /// Those of [`Self::of_table`], and [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for
    /// an argument that it does not take.
    pub fn on(
        sampler: &Sampler,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let names = with_file_options(NAMES, arguments);
        let arguments = Arguments::new(arguments, Signature::plain(&names), warnings)?;
        let given = GivenScope::new(&arguments, sampler.scores(), warnings)?;
        Self::of_table(sampler, given.scope(), &uncertainty(&arguments)?, warnings)
    }

    /// What displaying its [`prospects`](Self::prospects) gives, under the names of `scores`.
    ///
    /// That must be the table that was analysed. The arguments are "top", "width" and "within".
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for another table, an argument that
    /// it does not take, or if no capacity has been added.
    pub fn report(&self, scores: &Scores, arguments: &[Argument<'_>]) -> Result<String> {
        self.report_under(Some(scores), arguments)
    }

    /// The same, where no table stands for its own.
    pub(crate) fn report_under(
        &self,
        scores: Option<&Scores>,
        arguments: &[Argument<'_>],
    ) -> Result<String> {
        let arguments =
            Arguments::strict(arguments, Signature::plain(&["top", "width", "within"]))?;
        let page = page(&arguments)?;
        let naming = self.naming(scores, arguments.text("within")?)?;
        self.rank_shares(naming)?.report(page)
    }
}

fn uncertainty<'a>(arguments: &Arguments<'a>) -> Result<Uncertainty<'a>> {
    let has_bounds = arguments.has("lower") || arguments.has("upper");
    if arguments.has("draws") {
        if has_bounds {
            let allowed = "left out if there is a lower or an upper bound";
            return Err(Error::argument("draws", "given", allowed));
        }
        return draws(arguments).map(Uncertainty::Draws);
    }
    if let Some(count) = arguments.one("draw_count")? {
        return Err(count.refusal("left out, since there are no draws"));
    }
    if !has_bounds {
        return Ok(Uncertainty::None);
    }
    let bound =
        |name| arguments.one(name)?.map(|element| measurements(arguments, element)).transpose();
    Ok(Uncertainty::Intervals { lower: bound("lower")?, upper: bound("upper")? })
}

fn measurements<'a>(arguments: &Arguments<'a>, element: &Argument<'a>) -> Result<Source<'a>> {
    if matches!(element.value, Value::Scores(scores) if scores.levels().is_some()) {
        return Err(element.refusal("a plain table, in the units of the data of scores"));
    }
    arguments.source(element)
}

/// Each element is one table, unless "draw_count" says how many stand one below another in it.
fn draws<'a>(arguments: &Arguments<'a>) -> Result<Vec<Source<'a>>> {
    let count = arguments.whole("draw_count", 1, MAX_DRAWS)?.unwrap_or(1) as usize;
    let mut sources = Vec::new();
    for element in arguments.all("draws") {
        let unstackable =
            || element.refusal(&format!("{count} tables with the same number of rows"));
        let Value::Table(stack) = element.value else {
            if count > 1 {
                return Err(unstackable());
            }
            memory::push(&mut sources, measurements(arguments, element)?)?;
            continue;
        };
        stack.check_shape()?;
        if count > 1 && (stack.numbers.is_empty() || !stack.rows.is_multiple_of(count)) {
            return Err(unstackable());
        }
        memory::reserve(&mut sources, count)?;
        // One without a label is called by its number, which tells more than the name of all.
        let stack = Table { name: element.label, ..*stack };
        sources.extend((0..count).map(|draw| Source::cells(one_of(&stack, count, draw))));
    }
    Ok(sources)
}

/// One of the `count` tables in a stack.
fn one_of<'a>(stack: &Table<'a>, count: usize, draw: usize) -> Table<'a> {
    fn share<T>(all: &[T], count: usize, draw: usize) -> &[T] {
        let length = all.len() / count;
        &all[draw * length..][..length]
    }
    Table {
        rows: stack.rows / count,
        numbers: share(stack.numbers, count, draw),
        texts: share(stack.texts, count, draw),
        row_names: share(stack.row_names, count, draw),
        ..*stack
    }
}
