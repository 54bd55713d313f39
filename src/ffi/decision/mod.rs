//! Capacity arithmetic, the 2-additive family and preference statements.

mod arithmetic;
mod constrained;
mod constraints;
mod two_additive;
