//! Named arguments, in which C, C++, R and Julia speak to the core. They are decoded here, once, and
//! everything below takes types.
//!
//! Each file holds the calls of one area. A call decodes its list, hands the result to the typed
//! interface, and turns what comes back into a [`Sheet`](crate::decision::Sheet) or a text.

mod argument;
mod arguments;

mod acceptability;
mod amounts;
mod analyses;
pub(crate) mod columns;
mod copies;
mod earlier_releases;
mod elements;
mod parts;
mod rankings;
mod recommendation;
mod reports;
mod samplers;
mod sources;
mod statements;
mod subjects;
mod tables;
mod treatment;

pub use argument::{Argument, Value};
