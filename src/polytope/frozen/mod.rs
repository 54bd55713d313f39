//! The geometry behind `Sampler::constrained`. Every bit of it reaches sequences that seeds name
//! for ever, so nothing here may be improved.
//!
//! The files that it shares with living code say "Frozen in part", and `tests/frozen.rs` names them.

pub(crate) mod convergence;
pub(crate) mod hit_and_run;
pub(crate) mod interior;
pub(crate) mod program;
