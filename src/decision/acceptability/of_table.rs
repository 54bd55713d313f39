//! An analysis of a score table, whose scores may be uncertain.

use super::{Acceptability, check_alternatives};
use crate::decision::scope::{Scope, Setting};
use crate::table::Source;
use crate::table::scores::uncertain::UncertainScores;
use crate::{Error, Result, Sampler, Topic, Warning, memory, progress};

/// Thousands of draws may all have the same doubt, so only the first few get their warnings shown.
const MOST_DOUBTFUL_DRAWS: usize = 3;

/// How sure the scores of a table are. Bounds and draws have its rows and columns, in the units of
/// its data, and may go beyond its levels.
#[derive(Debug, Default)]
#[non_exhaustive]
#[allow(
    clippy::large_enum_variant,
    reason = "an analysis takes just one, and a box would burden its caller"
)]
pub enum Uncertainty<'a> {
    /// The scores are what the table says.
    #[default]
    None,
    /// Each capacity meets scores that are independent and uniform between two bounds.
    Intervals {
        /// One that is left out equals the table.
        lower: Option<Source<'a>>,
        /// The same.
        upper: Option<Source<'a>>,
    },
    /// Row i of the sampler meets table i.
    Draws(Vec<Source<'a>>),
}

impl Acceptability {
    /// An empty analysis of a score table, for the rows of `sampler`. It keeps the table's names.
    ///
    /// A table or bounds that seem to be on another scale are added to `warnings`, and so are
    /// statements about alternatives whose scores are uncertain.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a scope that has no alternatives, or
    /// whose group is unknown or can have no weight, and for bounds or draws that do not fit the table.
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past 4,096 alternatives.
    pub fn of_table(
        sampler: &Sampler,
        scope: Scope<'_>,
        uncertainty: &Uncertainty<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let setting = scope.settle(sampler.scores(), sampler.statements(), warnings)?;
        let m = setting.scores.alternatives().len();
        check_alternatives(m, sampler.row_length())?;
        if let Some(statements) = sampler.statements() {
            setting.require_weight(statements)?;
        }
        let analysis = match uncertainty {
            Uncertainty::None => Self::new(sampler, &setting.values()?)?,
            Uncertainty::Intervals { lower, upper } => {
                let (lower, upper) = bounds(&setting, lower.as_ref(), upper.as_ref(), warnings)?;
                Self::with_intervals(sampler, &lower, &upper)?
            }
            Uncertainty::Draws(sources) => {
                Self::with_draws(sampler, m, &draws(&setting, sources, warnings)?)?
            }
        };
        // The scale of a table has been checked, more closely than that of bare scores can be.
        let analysis = Self { setting: Some(setting), doubts: Vec::new(), ..analysis };
        warnings.extend(analysis.doubt_of_placeholders(sampler)?);
        Ok(analysis)
    }
}

fn bounds(
    setting: &Setting,
    lower: Option<&Source<'_>>,
    upper: Option<&Source<'_>>,
    warnings: &mut Vec<Warning>,
) -> Result<(Vec<f64>, Vec<f64>)> {
    let mut uncertain = UncertainScores::new(&setting.scores)?;
    let mut bound = |role, source| match source {
        Some(source) => uncertain.read(role, source, warnings),
        None => memory::copy(setting.scores.values()),
    };
    let (mut lower, mut upper) = (bound("lower", lower)?, bound("upper", upper)?);
    setting.scores.order_bounds(&mut lower, &mut upper)?;
    Ok((setting.restricted("a bound", lower)?, setting.restricted("a bound", upper)?))
}

/// The scores of all draws, one after another.
fn draws(
    setting: &Setting,
    sources: &[Source<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<Vec<f64>> {
    if sources.is_empty() {
        let allowed = "tables, or an array of alternatives by criteria by draws";
        return Err(Error::argument("draws", "empty", allowed));
    }
    let mut uncertain = UncertainScores::new(&setting.scores)?;
    let mut values = Vec::new();
    let mut doubtful_draws = 0;
    for (number, source) in (1_usize..).zip(sources) {
        progress::checkpoint()?;
        let earlier = warnings.len();
        let draw = uncertain.read(&format!("draw {number}"), source, warnings)?;
        doubtful_draws += usize::from(warnings.len() > earlier);
        if doubtful_draws > MOST_DOUBTFUL_DRAWS {
            warnings.truncate(earlier);
        }
        memory::reserve(&mut values, draw.len())?;
        values.extend(draw);
    }
    if doubtful_draws > MOST_DOUBTFUL_DRAWS {
        let message = format!(
            "{doubtful_draws} draws have warnings, and only those of the first \
             {MOST_DOUBTFUL_DRAWS} are shown. Settle those to see the others"
        );
        warnings.push(Warning::new(Topic::Table, message));
    }
    setting.restricted("draws", values)
}
