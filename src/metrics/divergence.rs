//! The Kullback-Leibler divergence and the entropy of histograms, in nats.

use super::exact_bin_probabilities;
use crate::{Error, Result, memory, progress};

/// D(p ‖ q) = Σ p ln(p / q), for two histograms of counts or probabilities over the same bins.
///
/// Each is first scaled to sum to 1. A bin that is empty in `p` adds nothing. A bin that is empty
/// in `q` alone makes the result infinite. The result is never NaN.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for histograms of unequal length, a bin
/// that is negative or not finite, or a histogram with no positive bin.
pub fn kl_divergence(p: &[f64], q: &[f64]) -> Result<f64> {
    if p.len() != q.len() {
        return Err(Error::invalid(format!(
            "p has {} bins and q has {}; they must have the same number",
            p.len(),
            q.len()
        )));
    }
    if p.is_empty() {
        return Err(Error::invalid("bins is 0; p and q must have at least 1"));
    }
    let (log_p_total, log_q_total) = (log_total("p", p)?, log_total("q", q)?);
    let mut sum = 0.0_f64;
    progress::for_each("comparing the histograms", p.iter().zip(q), 16, |(&p, &q)| {
        if p > 0.0 {
            let (log_p, log_q) = (libm::log(p) - log_p_total, libm::log(q) - log_q_total);
            sum += if q == 0.0 { f64::INFINITY } else { libm::exp(log_p) * (log_p - log_q) };
        }
    })?;
    Ok(sum.max(0.0))
}

/// The logarithm of the sum of the histogram `name`, which cannot overflow.
fn log_total(name: &str, weights: &[f64]) -> Result<f64> {
    if let Some(bin) = weights.iter().position(|weight| !(0.0..f64::INFINITY).contains(weight)) {
        return Err(Error::invalid(format!(
            "bin {} of {name} is {}; it must be finite and at least 0",
            bin + 1,
            weights[bin]
        )));
    }
    let largest = weights.iter().copied().fold(0.0, f64::max);
    if largest == 0.0 {
        return Err(Error::invalid(format!("every bin of {name} is 0; one must be positive")));
    }
    Ok(libm::log(largest) + libm::log(weights.iter().map(|weight| weight / largest).sum()))
}

/// D(sample ‖ exact) for each subset's histogram, and 0 for ∅ and N. It is always finite.
pub(super) fn from_exact_law(n: u32, histograms: &[u64], bins: usize) -> Result<Vec<f64>> {
    let mut divergences = memory::filled(1 << n, 0.0)?;
    for cardinality in 1..n {
        let exact = exact_bin_probabilities(n, cardinality, bins)?;
        for (subset, counts) in histograms.chunks_exact(bins).enumerate() {
            if subset.count_ones() == cardinality {
                divergences[subset] = kl_divergence(&as_doubles(counts)?, &exact)?;
            }
        }
    }
    Ok(divergences)
}

/// −Σ p ln p over the bins that are not empty.
pub(super) fn entropy(counts: &[u64]) -> f64 {
    let filled = || counts.iter().filter(|&&count| count > 0).map(|&count| count as f64);
    let total: f64 = filled().sum();
    filled().map(|count| count / total * libm::log(total / count)).sum()
}

pub(super) fn as_doubles(counts: &[u64]) -> Result<Vec<f64>> {
    memory::collect(counts.iter().map(|&count| count as f64))
}
