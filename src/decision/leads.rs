//! By how much each alternative can lead or trail the best of the others.

use super::alternatives::{Alternatives, Witness, count_alternatives};
use super::ranges::check_ends;
use crate::model::Constraints;
use crate::polytope::lagrangian::Cuts;
use crate::polytope::simplex::Program;
use crate::polytope::{Affine, nonzero_terms};
use crate::{Result, memory, progress};

/// Writes, for each alternative a, the least and the greatest of its *lead* over the compatible
/// capacities: C(a) minus the greatest C(b) of the other alternatives.
///
/// So a can come first if its greatest lead is not negative, and always wins if its least lead is
/// positive. Minus the least lead is its maximum regret. A lead that is a tie, as for
/// [`necessary_preferences`](super::necessary_preferences), is exactly 0. An alternative with no
/// rival always wins: both its leads are +∞.
///
/// `scores` holds n values for each of 1 to 1,000 alternatives. Fails with
/// [`Infeasible`](crate::ErrorKind::Infeasible) if no capacity is compatible.
pub fn lead_ranges(
    constraints: &Constraints,
    scores: &[f64],
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    ranges(constraints, scores, None, least, greatest)
}

/// [`lead_ranges`] of the values `within` a group of criteria, where its weight is positive.
pub(crate) fn ranges(
    constraints: &Constraints,
    scores: &[f64],
    within: Option<u64>,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let count = count_alternatives(constraints, scores)?;
    check_ends(count, least, greatest)?;
    let alternatives = Alternatives::new(constraints, scores, within)?;
    let mut leads = Leads {
        alternatives: &alternatives,
        least: memory::filled(count, f64::INFINITY)?,
        greatest: memory::filled(
            count,
            if count == 1 { f64::INFINITY } else { f64::NEG_INFINITY },
        )?,
        gaps: memory::filled(count * count, f64::INFINITY)?,
    };
    if count > 1 {
        leads.find_greatest()?;
    }
    leads.find_least()?;
    least.copy_from_slice(&leads.least);
    greatest.copy_from_slice(&leads.greatest);
    Ok(())
}

/// The extremes under the compatible capacities that have been seen.
struct Leads<'a> {
    alternatives: &'a Alternatives,
    least: Vec<f64>,
    greatest: Vec<f64>,
    /// The least C(a) − C(b), at a · m + b. It only decides which program comes first.
    gaps: Vec<f64>,
}

impl Leads<'_> {
    fn see(&mut self, witness: &Witness) {
        let (values, count) = (&witness.values, self.least.len());
        let best = |but: usize| {
            (0..count).filter(|&b| b != but).max_by(|&b, &c| values[b].total_cmp(&values[c]))
        };
        let Some((first, second)) = best(count).and_then(|first| Some((first, best(first)?)))
        else {
            return;
        };
        for (a, gaps) in self.gaps.chunks_exact_mut(count).enumerate() {
            let rival = if a == first { second } else { first };
            let gap = witness.gap(a, rival);
            let lead = if self.alternatives.sign(gap, a, rival) == 0 { 0.0 } else { gap };
            self.least[a] = self.least[a].min(lead);
            self.greatest[a] = self.greatest[a].max(lead);
            gaps.iter_mut().zip(values).for_each(|(gap, other)| *gap = gap.min(values[a] - other));
        }
    }

    /// One program for each alternative, with a further variable that no rival's value exceeds.
    fn find_greatest(&mut self) -> Result<()> {
        let Alternatives { projection, each, weight } = self.alternatives;
        let one = Affine { factors: Vec::new(), constant: 1.0 };
        let origin = each.iter().map(|one| one.low).fold(f64::INFINITY, f64::min);
        let values = memory::gather(
            each.iter().map(|own| own.rise.plus(own.low - origin, weight.as_ref().unwrap_or(&one))),
        )?;
        let unit = values.iter().map(|one| one.size().max(one.constant)).fold(0.0, f64::max);
        let mut program = Program::of(&projection.polytope, &[0.0])?;
        let first_rival = program.bounds().len();
        // What the further variable exceeds a value by is a rival's slack, and minus its own lead.
        let lags = memory::gather(values.into_iter().map(|value| {
            let mut lag = value.times(-1.0 / unit)?;
            memory::push(&mut lag.factors, 1.0)?;
            program.push(&nonzero_terms(lag.factors.iter().copied())?, -lag.constant)?;
            Ok(lag)
        }))?;
        let mut programs = self.alternatives.programs(&program)?;
        for (a, lag) in lags.iter().enumerate() {
            progress::report("finding the greatest leads", a as f64 / lags.len() as f64)?;
            if weight.is_some() {
                self.see(&self.alternatives.witness(&programs)?);
            }
            programs.simplex.set_bound(first_rival + a, f64::NEG_INFINITY);
            programs.minimise(lag, -self.greatest[a] / unit)?;
            programs.simplex.set_bound(first_rival + a, -lag.constant);
            self.see(&self.alternatives.witness(&programs)?);
        }
        Ok(())
    }

    /// The least of the least gaps to each rival. Most rivals are shown not to lower it.
    fn find_least(&mut self) -> Result<()> {
        let (alternatives, count) = (self.alternatives, self.least.len());
        let projection = &alternatives.projection;
        let program = Program::of(&projection.polytope, &[])?;
        let mut programs = alternatives.programs(&program)?;
        let cuts =
            if projection.lies_in_simplex() { Cuts::of(&projection.polytope)? } else { None };
        let mut prover = cuts.as_ref().map(Cuts::prover).transpose()?;
        for a in 0..count {
            let mut rivals = memory::collect(0..count)?;
            let gaps = &self.gaps[a * count..];
            rivals.sort_unstable_by(|&b, &c| gaps[b].total_cmp(&gaps[c]).then(b.cmp(&c)));
            for b in rivals.into_iter().filter(|&b| b != a) {
                progress::report("finding the least leads", a as f64 / count as f64)?;
                // Where a trails, it trails a winner most.
                let is_outdone = self.least[a] <= 0.0 && self.greatest[b] < 0.0;
                if is_outdone || alternatives.gap_by_dominance(a, b) >= self.least[a] {
                    continue;
                }
                let (difference, shift) = alternatives.difference(a, b)?;
                let level = self.least[a] - shift;
                if let Some(prover) = &mut prover
                    && prover.proves(&programs.excess(&difference, level)?)?
                {
                    continue;
                }
                programs.minimise(&difference, level)?;
                self.see(&alternatives.witness(&programs)?);
            }
        }
        Ok(())
    }
}
