//! What was said of a capacity, and the polytope that it makes.

pub(crate) mod collapse;
pub(crate) mod conflict;
mod constraints;
pub(crate) mod coordinates;
mod family;
mod grammar;
mod kinds;
mod margin;
pub(crate) mod polytope;
pub(crate) mod projection;
mod repair;
pub(crate) mod statement;
pub(crate) mod walks;
mod wording;

pub use constraints::{Constraints, MAX_STATEMENTS};
pub use family::Family;
