//! Drawing capacities: one module for each method, and one driver for all of them.

mod block_symmetric;
mod columns;
mod counting;
mod coupling;
pub(crate) mod generator;
mod markov;
mod method;
mod random_node;
mod ranked;
mod sampler;
pub(crate) mod spans;
pub(crate) mod two_additive;
mod two_layer;

pub use method::Method;
pub use sampler::Sampler;
