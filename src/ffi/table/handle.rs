//! The handle of a score table, which an argument can hold.

use crate::table::Scores;

/// A score table: alternatives by criteria, with its names, its scale and its groups. It never
/// changes, and several threads may use it at once.
pub struct capgen_scores(pub(in crate::ffi) Scores);
