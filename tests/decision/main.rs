//! Capacity arithmetic, the 2-additive family and preference statements.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod helpers;
mod two_additive;
