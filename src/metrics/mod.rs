//! How uniform a sample of capacities is, whichever program made it.
//!
//! An [`Assessment`] gives every measure at once, and takes a long sample in chunks. The functions
//! give single measures of a buffer, and what is known exactly of uniform capacities.
//!
//! ```
//! use capgen::metrics::{Measure, assess};
//! use capgen::{Method, Sampler};
//!
//! let mut samples = vec![0.0; capgen::buffer_length(8, 10_000)?];
//! Sampler::new(8, Method::TwoLayer, 1)?.fill(0, &mut samples)?;
//! assert!(assess(8, &samples, 20)?.measure(Measure::PValue)?[0] < 1e-6);
//! # Ok::<(), capgen::Error>(())
//! ```

mod assessment;
mod centroid;
mod conditional;
mod divergence;
mod exact_law;
mod extension_count;
mod histograms;
mod kolmogorov;
mod measure;
mod quads;
mod report;
mod rounding;
mod sample;
mod saved;
mod summary;
mod symmetry;
mod total_variation;
mod weights;

pub use assessment::{Assessment, assess};
pub use centroid::{centroid, exact_centroid, squared_error};
pub use conditional::{ConditionalTest, LEVEL, conditional_test};
pub use divergence::kl_divergence;
pub use exact_law::{exact_bin_probabilities, exact_cdf, exact_density};
pub use extension_count::extension_count;
pub use histograms::histograms;
pub(crate) use histograms::{check_bins, histograms_length};
pub use measure::Measure;
pub use sample::TOLERANCE;
