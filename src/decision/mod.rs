//! From capacities to decisions.
//!
//! The arithmetic takes any number of rows, and any finite set function: it does not check
//! monotonicity, which is the job of [`check_capacities`](crate::check_capacities).

pub mod acceptability;

mod choquet;
mod expansion;
mod form;
mod indices;
mod preferences;
mod transforms;

pub use crate::sample::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
pub use choquet::choquet;
pub use expansion::expand_two_additive;
pub use form::Form;
pub use indices::{interactions, shapley};
pub use preferences::{Constraints, Diagnostics, MAX_STATEMENTS, Mixing};
pub use transforms::{conjugate, from_moebius, to_moebius};
