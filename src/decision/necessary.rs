//! What holds for every compatible capacity: robust ordinal regression, as in Angilella, Greco and
//! Matarazzo, "Non-additive robust ordinal regression".
//!
//! Each sign is a program, and most are never solved. Dominance bounds a gap from below, and so does
//! transitivity through the pairs that are settled. The optimum of each program is an extreme
//! compatible capacity, which bounds all gaps from above. A pair whose bounds have one sign is settled.

use super::alternatives::{Alternatives, Witness, count_alternatives};
use crate::model::Constraints;
use crate::polytope::fractional::Fractional;
use crate::polytope::matrix::add_multiple;
use crate::polytope::simplex::Program;
use crate::{Error, Result, memory, progress, sorting};

/// The worst and the best case of so many alternatives are the first sample of capacities.
const SAMPLED_ALTERNATIVES: usize = 4;

/// Writes, at a · m + b, the sign of the least C(a) − C(b) over the compatible capacities.
///
/// That is 1 if alternative a always beats b, 0 if it never loses but may tie, and −1 if it can lose.
/// So a is *necessarily* at least as good as b where the sign is not −1, and *possibly* so where that
/// of b and a is not 1. Ties are those of an [acceptability analysis](super::acceptability).
///
/// `scores` holds n values for each of m alternatives, from 1 to 1,000.
///
/// # Errors
///
/// [`Infeasible`](crate::ErrorKind::Infeasible) if no capacity is compatible.
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length or a
/// score that is not finite, and [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for too many
/// alternatives.
pub fn necessary_preferences(
    constraints: &Constraints,
    scores: &[f64],
    out: &mut [i8],
) -> Result<()> {
    signs(constraints, scores, None, out)
}

/// [`necessary_preferences`] by the values `within` a group of criteria, where its weight is positive.
pub(crate) fn signs(
    constraints: &Constraints,
    scores: &[f64],
    within: Option<u64>,
    out: &mut [i8],
) -> Result<()> {
    let count = count_alternatives(constraints, scores)?;
    if out.len() != count * count {
        return Err(Error::invalid(format!(
            "out has {} values; it must have {}",
            out.len(),
            count * count
        )));
    }
    let alternatives = Alternatives::new(constraints, scores, within)?;
    let mut gaps = Gaps::by_dominance(&alternatives)?;
    let program = Program::of(&alternatives.projection.polytope, &[])?;
    let mut programs = alternatives.programs(&program)?;

    // Each alternative meets those just below it first, whose results then settle those further down.
    let order = rough_order(&mut gaps, &mut programs)?;
    for (place, &a) in order.iter().enumerate() {
        progress::report("comparing alternatives", place as f64 / count as f64)?;
        for &b in order[..place].iter().rev().chain(&order[place + 1..]) {
            if !gaps.is_settled(a, b) {
                let (difference, shift) = alternatives.difference(a, b)?;
                programs.minimise(&difference, gaps.upper[a * count + b] - shift)?;
                gaps.see(&alternatives.witness(&programs)?);
                gaps.prove(a, b);
            }
        }
    }
    for (at, sign) in out.iter_mut().enumerate() {
        *sign = alternatives.sign(gaps.lower[at], at / count, at % count);
    }
    Ok(())
}

/// The alternatives from the worst up, under a first sample of extreme capacities, which `gaps` sees too.
fn rough_order(gaps: &mut Gaps<'_>, programs: &mut Fractional<'_>) -> Result<Vec<usize>> {
    let alternatives = gaps.alternatives;
    let mut totals = memory::filled(alternatives.each.len(), 0.0)?;
    for alternative in alternatives.each.iter().take(SAMPLED_ALTERNATIVES) {
        for sign in [1.0, -1.0] {
            programs.minimise(&alternative.rise.times(sign)?, f64::INFINITY)?;
            let witness = alternatives.witness(programs)?;
            gaps.see(&witness);
            add_multiple(&mut totals, 1.0, &witness.values);
        }
    }
    sorting::order(totals.len(), &|a, b| totals[a].total_cmp(&totals[b]))
}

/// Bounds on the least C(a) − C(b), at a · m + b. A pair is settled once both have one sign.
struct Gaps<'a> {
    alternatives: &'a Alternatives,
    lower: Vec<f64>,
    upper: Vec<f64>,
}

impl<'a> Gaps<'a> {
    fn by_dominance(alternatives: &'a Alternatives) -> Result<Self> {
        let count = alternatives.each.len();
        let least = |at: usize| alternatives.gap_by_dominance(at / count, at % count);
        let lower = memory::collect((0..count * count).map(least))?;
        Ok(Self { alternatives, lower, upper: memory::filled(count * count, f64::INFINITY)? })
    }

    fn is_settled(&self, a: usize, b: usize) -> bool {
        let at = a * self.alternatives.each.len() + b;
        self.alternatives.sign(self.lower[at], a, b) >= self.alternatives.sign(self.upper[at], a, b)
    }

    /// Lowers the upper bounds to the gaps under one compatible capacity.
    fn see(&mut self, witness: &Witness) {
        for (a, gaps) in self.upper.chunks_exact_mut(witness.values.len()).enumerate() {
            gaps.iter_mut().enumerate().for_each(|(b, gap)| *gap = gap.min(witness.gap(a, b)));
        }
    }

    /// Takes the upper bound of a pair to be its least gap, and passes that on by transitivity.
    fn prove(&mut self, a: usize, b: usize) {
        let count = self.alternatives.each.len();
        let gap = self.upper[a * count + b];
        self.lower[a * count + b] = gap;
        if self.alternatives.sign(gap, a, b) < 0 {
            return;
        }
        for above in 0..count {
            let to_a = self.lower[above * count + a];
            if self.alternatives.sign(to_a, above, a) < 0 {
                continue;
            }
            for below in 0..count {
                let through_both = to_a + gap + self.lower[b * count + below];
                let bound = &mut self.lower[above * count + below];
                *bound = bound.max(through_both);
            }
        }
    }
}
