//! The Choquet integral, which for given scores is linear in the capacity.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Form;
use super::form::{check_output, first_beyond};
use crate::capacity::two_additive::pairs;
use crate::lattice::row_count;
use crate::{Error, Result, memory, progress};

/// Differences of scores this large cannot overflow.
const MAX_SCORE: f64 = 1e300;
/// The terms of this many alternatives stay in cache while the capacities pass by.
const ALTERNATIVES_AT_ONCE: usize = 32;

/// Writes the Choquet integral of each alternative under each capacity.
///
/// `scores` holds n values for each alternative; they may be negative or tied. `out` gets the
/// integrals of all alternatives under the first capacity, then under the second, and so on.
///
/// ```
/// use capgen::decision::{Form, choquet};
///
/// // Neither criterion counts without the other, so the integral is the lesser score.
/// let mut integrals = [0.0; 2];
/// choquet(2, Form::General, &[0.0, 0.0, 0.0, 1.0], &[0.25, 1.0, 0.75, 0.5], &mut integrals)?;
/// assert_eq!(integrals, [0.25, 0.5]);
/// # Ok::<(), capgen::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, a value
/// that is not finite, or a score beyond ±10³⁰⁰.
pub fn choquet(
    n: u32,
    form: Form,
    capacities: &[f64],
    scores: &[f64],
    out: &mut [f64],
) -> Result<()> {
    let length = form.row_length(n)?;
    let count = form.finite_rows(n, "capacities", capacities)?;
    let alternatives = check_scores(n, "scores", scores)?;
    check_output(out, count, alternatives)?;
    let n = n as usize;
    let terms_each = if form == Form::General { n } else { length };
    let mut terms = Vec::new();
    memory::reserve(&mut terms, terms_each * alternatives.min(ALTERNATIVES_AT_ONCE))?;
    for (group, scores) in scores.chunks(n * ALTERNATIVES_AT_ONCE).enumerate() {
        terms.clear();
        for scores in scores.chunks_exact(n) {
            choquet_terms(form, scores, |index, factor| terms.push((index, factor)));
        }
        let rows = capacities.chunks_exact(length).zip(out.chunks_exact_mut(alternatives));
        progress::checkpoint()?;
        progress::for_each("integrating", rows, terms.len(), |(row, out)| {
            let out = &mut out[group * ALTERNATIVES_AT_ONCE..];
            for (integral, terms) in out.iter_mut().zip(terms.chunks_exact(terms_each)) {
                *integral = terms.iter().map(|&(index, factor)| factor * row[index]).sum();
            }
        })?;
    }
    Ok(())
}

/// The number of alternatives in the argument `name`, whose scores must be finite.
pub(crate) fn check_scores(n: u32, name: &str, scores: &[f64]) -> Result<usize> {
    let n = n as usize;
    let alternatives = row_count(name, scores, n)?;
    let Some(index) = first_beyond(scores, MAX_SCORE) else { return Ok(alternatives) };
    let alternative =
        if alternatives > 1 { format!("alternative {}, ", index / n + 1) } else { String::new() };
    Err(Error::invalid(format!(
        "{name} has {:e} at {alternative}criterion {}; a score must be from -{MAX_SCORE:e} to \
         {MAX_SCORE:e}",
        scores[index],
        index % n + 1
    )))
}

/// Calls `term(index, factor)` so that the integral of one alternative is Σ factor · row\[index\].
///
/// The general form has n terms, and the 2-additive form has one for each place in the row.
pub(crate) fn choquet_terms(form: Form, scores: &[f64], mut term: impl FnMut(usize, f64)) {
    let n = scores.len();
    match form {
        Form::General => {
            let mut order: [usize; crate::MAX_CRITERIA as usize] = std::array::from_fn(|i| i);
            order[..n].sort_unstable_by(|&i, &j| scores[i].total_cmp(&scores[j]).then(i.cmp(&j)));
            let (mut at_least_as_high, mut level) = ((1 << n) - 1, 0.0);
            for &criterion in &order[..n] {
                term(at_least_as_high, scores[criterion] - level);
                at_least_as_high ^= 1 << criterion;
                level = scores[criterion];
            }
        }
        Form::TwoAdditive => {
            let minima = pairs(n).map(|(i, j)| scores[i].min(scores[j]));
            scores.iter().copied().chain(minima).enumerate().for_each(|(at, low)| term(at, low));
        }
    }
}
