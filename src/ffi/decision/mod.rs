//! Capacity arithmetic, the 2-additive family and preference statements.

mod arithmetic;
mod two_additive;
