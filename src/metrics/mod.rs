//! How uniform a sample of capacities is, whichever program made it.

mod centroid;
mod conditional;
mod exact_law;
mod sample;

pub use centroid::{centroid, exact_centroid};
pub use conditional::{ConditionalTest, conditional_test};
pub use sample::TOLERANCE;
