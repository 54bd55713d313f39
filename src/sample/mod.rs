//! Drawing capacities: one module for each method, and one driver for all of them.

mod columns;
pub(crate) mod generator;
mod method;
mod sampler;
pub(crate) mod two_additive;
mod two_layer;

pub use method::Method;
pub use sampler::Sampler;
