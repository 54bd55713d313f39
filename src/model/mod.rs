//! What was said of a capacity, and the polytope that it makes.

pub(crate) mod collapse;
pub(crate) mod conflict;
mod constraints;
pub(crate) mod coordinates;
pub(crate) mod family;
mod grammar;
mod kinds;
mod margin;
mod naming;
pub(crate) mod polytope;
pub(crate) mod projection;
mod repair;
mod saved;
pub(crate) mod statement;
pub(crate) mod walks;
pub(crate) mod wording;

pub use constraints::{Constraints, MAX_STATEMENTS};
pub use family::Family;
