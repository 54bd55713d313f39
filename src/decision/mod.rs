//! From capacities to decisions.
//!
//! A sitting starts with a score table, [`Scores`]. What the decision maker says of it is a list of
//! [`Statement`]s, which [`Constraints`] keeps and analyses.
//!
//! The arithmetic takes any number of rows, and any finite set function: it does not check
//! monotonicity, which is the job of [`check_capacities`](crate::check_capacities).

pub mod acceptability;

/// Tables of alternatives by criteria as bare numbers. [`Scores`] keeps their names and scale too.
///
/// ```
/// use capgen::decision::score_table::Table;
///
/// // A price and a grade for each of three offers.
/// let numbers = [300.0, 5.0, 100.0, 1.0, 150.0, 4.0];
/// let table = Table { rows: 3, columns: 2, numbers: &numbers, ..Table::default() };
/// let rescaled = table.score(&[true, false], &[f64::NAN; 2], &[f64::NAN; 2])?;
/// assert_eq!(rescaled.scores, [0.0, 1.0, 1.0, 0.0, 0.75, 0.75]);
/// # Ok::<(), capgen::Error>(())
/// ```
pub mod score_table {
    pub use crate::table::{Layout, Request, ScoreTable, Table};
}

pub(crate) mod alternatives;
mod analyses;
mod band;
mod indices;
mod leads;
mod necessary;
mod ranges;
mod recommendation;
pub(crate) mod results;
mod scope;
#[cfg(test)]
mod tests;
mod ties;
mod within;

pub use self::leads::lead_ranges;
pub use self::necessary::necessary_preferences;
pub use self::ranges::{IndexRange, interaction_ranges, shapley_ranges};
pub use self::results::{
    Chance, Importance, Lead, Leads, NecessaryPreferences, Reason, Recommendation, Relation,
    Repair, SecondOpinion, Shortfall, Verdict,
};
pub use self::scope::Scope;
pub use crate::capacity::choquet::choquet;
pub use crate::capacity::expansion::expand_two_additive;
pub use crate::capacity::form::Form;
pub use crate::capacity::indices::{interactions, shapley};
pub use crate::capacity::orness::orness;
pub use crate::capacity::sugeno::sugeno;
pub use crate::capacity::transforms::{conjugate, from_moebius, to_moebius};
pub use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
pub use crate::model::{Bound, Constraints, Family, Kind, MAX_STATEMENTS, Ranking, Statement};
pub use crate::named::{Argument, Value};
pub use crate::sample::{Diagnostics, Mixing};
pub use crate::table::{
    DecimalMark, Encoding, FileOptions, MAX_FILE_BYTES, Missing, Scores, Separator, Sheet, Source,
    Subject, Table, TableOptions,
};
