//! Named arguments, in which C, C++, R and Julia speak to the core. They are decoded here, once, and
//! everything below takes types.
//!
//! Each file holds the calls of one area. A call decodes its list, hands the result to the typed
//! interface, and turns what comes back into a [`Sheet`](crate::decision::Sheet) or a text.
//!
//! Some arguments serve the authors of wrappers alone:
//!
//! - A host whose users can edit a score table passes the numbers as `scored`, with the `worst`,
//!   `best` and `description` that it kept, and the table that they came from as `original`. The
//!   core then decides whether the levels still hold.
//! - A result that was changed is reported with the flag `edited`, and shares of ranks with the
//!   saved analysis as `totals`.
//! - `beside` asks for the warning that two tables have different levels.
//! - `ordered` lists the levels of a column like `grades`, but from low to high. It is ignored if
//!   that column goes unused.
//! - `names` gives the names of the alternatives, and `places` a number for each element of a
//!   ranking.
//! - `worded` and `numbers` restate a statement that an earlier release saved, and `version` names
//!   the release that saved a sampler.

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
