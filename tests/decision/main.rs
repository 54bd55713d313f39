//! Capacity arithmetic, the 2-additive family and preference statements.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod awkward;
mod conflicts;
mod helpers;
mod laws;
mod statements;
mod two_additive;
mod vectors;
