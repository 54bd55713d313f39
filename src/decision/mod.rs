//! From capacities to decisions.

pub mod acceptability;
