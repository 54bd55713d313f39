//! The lattice of subsets: sizes, orders, and what makes a set function a capacity.

mod check;
pub(crate) mod down_sets;
mod order;
mod renaming;
mod subsets;

pub use check::check_capacities;
pub use order::{cardinality_order, from_cardinality_order, to_cardinality_order};
pub use subsets::{MAX_CRITERIA, buffer_length};
pub(crate) use subsets::{SubsetName, checked_length, members, row_count, subset_count};
