//! The weight mu(G) of a group of criteria, which divides every value within that group.

use crate::capacity::Form;
use crate::capacity::choquet::choquet_terms;
use crate::polytope::fractional::Fractional;
use crate::polytope::tolerances::AMPLE_MARGIN;
use crate::polytope::{Affine, Terms};
use crate::{Error, Result, memory};

/// The terms of the Choquet integral of `scores`, without those that are 0.
pub(super) fn integral_terms(form: Form, scores: &[f64]) -> Result<Terms> {
    let mut terms = Vec::new();
    memory::reserve(&mut terms, scores.len() * scores.len())?;
    choquet_terms(form, scores, |place, factor| terms.push((place, factor)));
    terms.retain(|term| term.1 != 0.0);
    Ok(terms)
}

/// The terms of mu(`group`).
pub(super) fn weight_terms(n: u32, form: Form, group: u64) -> Result<Terms> {
    let members = (0..n).map(|criterion| (group >> criterion & 1) as f64);
    integral_terms(form, &memory::collect(members)?)
}

/// Divides by a weight from now on. Fails if the statements leave too little of it for that.
pub(super) fn divide<'a>(programs: &mut Fractional<'a>, weight: Option<&'a Affine>) -> Result<()> {
    programs.divide_by(weight)?;
    if programs.divisor() < AMPLE_MARGIN {
        return Err(Error::invalid(format!(
            "the statements leave the group no weight: its value is below {AMPLE_MARGIN} for every \
             compatible capacity, so nothing can be compared within it. Remove or relax the \
             statements that make its criteria irrelevant"
        )));
    }
    Ok(())
}
