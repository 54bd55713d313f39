//! Random capacities, and measures of how uniform they are.
//!
//! A *capacity* on n criteria is a monotone set function with mu(∅) = 0 and mu(N) = 1. It is stored
//! as 2^n doubles indexed by bit mask, where bit i stands for criterion i + 1. Several capacities
//! follow one another in one slice.
//!
//! ```
//! use capgen::{Method, Sampler};
//!
//! let sampler = Sampler::new(3, Method::TwoLayer, 42)?;
//! let mut capacities = vec![0.0; capgen::buffer_length(3, 100)?];
//! sampler.fill(0, &mut capacities)?;
//! assert!(capacities[0b001] <= capacities[0b011]);
//! # Ok::<(), capgen::Error>(())
//! ```
//!
//! [`decision`] goes from a table of alternatives to a choice, and [`metrics`] judges a sample.
//!
//! # Errors
//!
//! Each function lists the kinds of [`Error`] that are its own. These can come of any:
//!
//! - [`ErrorKind::OutOfMemory`], and [`ErrorKind::Interrupted`] under [`with_progress`].
//! - [`ErrorKind::InvalidArgument`] for n = 0, and [`ErrorKind::LimitExceeded`] for an n past the
//!   limit of its [`Form`](decision::Form).
//! - [`ErrorKind::InvalidArgument`] if `CAPGEN_NUM_THREADS` or `CAPGEN_SIMD` makes no sense.

mod capacity;
mod error;
mod ffi;
mod lattice;
mod memory;
mod model;
mod named;
mod polytope;
mod progress;
mod rng;
mod sample;
mod saving;
mod simd;
mod sorting;
#[cfg(test)]
#[allow(dead_code, reason = "shared with the other suites")]
#[path = "../tests/support/statistics.rs"]
mod statistics;
mod table;
mod text;
mod threads;

pub mod decision;
pub mod metrics;

pub use capacity::check::check_capacities;
pub use error::{Error, ErrorKind, Result, Topic, Warning};
pub use lattice::{
    MAX_CRITERIA, buffer_length, cardinality_order, from_cardinality_order, to_cardinality_order,
};
pub use progress::{Progress, with_progress};
pub use sample::{Method, Sampler};
