//! From capacities to decisions.
//!
//! The arithmetic takes any number of rows, and any finite set function: it does not check
//! monotonicity, which is the job of [`check_capacities`](crate::check_capacities).

pub mod acceptability;
pub mod score_table;

mod alternatives;
pub(crate) mod leads;
pub(crate) mod necessary;
pub(crate) mod ranges;
#[cfg(test)]
mod tests;
mod ties;
mod within;

pub use self::leads::lead_ranges;
pub use self::necessary::necessary_preferences;
pub use self::ranges::{interaction_ranges, shapley_ranges};
pub use crate::capacity::choquet::choquet;
pub use crate::capacity::expansion::expand_two_additive;
pub use crate::capacity::form::Form;
pub use crate::capacity::indices::{interactions, shapley};
pub use crate::capacity::transforms::{conjugate, from_moebius, to_moebius};
pub use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
pub use crate::model::{Constraints, Family, MAX_STATEMENTS};
pub use crate::sample::{Diagnostics, Mixing};
