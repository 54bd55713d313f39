//! The set that a chain walks in: a flat, and the facets that bound it there.
//!
//! A chain that moved the losses of a 2-additive polytope freely would favour rows that leave them
//! much room. So a loss that no equality fixes is held at 0, and its true value max(0, −m_ij)
//! becomes a *kink* in two facets.

use super::basis::Basis;
use super::lp::unresolved;
use super::polytope::{Linear, Polytope, gather};
use super::{Constraints, interior};
use crate::decision::Form;
use crate::decision::expansion::least_gain;
use crate::decision::transforms::absorb_rounding;
use crate::sample::two_additive::{moebius_from_signed_weights, weights_from_running_sums};
use crate::{Result, memory};

/// How far a point of the region may be from satisfying a scaled statement.
const TOLERANCE: f64 = 1e-7;

/// A concave function that is not negative in the region.
pub(super) struct Facet {
    pub(super) linear: Linear,
    /// The variables that are added to the linear part where they are negative.
    pub(super) kinks: Vec<usize>,
}

impl Facet {
    pub(super) fn slack(&self, point: &[f64]) -> f64 {
        self.kinks
            .iter()
            .fold(self.linear.slack(point), |sum, &kink| sum + negative_part(point[kink]))
    }
}

#[inline]
pub(super) fn negative_part(value: f64) -> f64 {
    if value < 0.0 { value } else { 0.0 }
}

pub(super) struct Region {
    pub(super) n: u32,
    pub(super) form: Form,
    pub(super) row_length: usize,
    origin: Vec<f64>,
    pub(super) basis: Basis,
    pub(super) facets: Vec<Facet>,
    /// Points inside that lie far apart.
    pub(super) corners: Vec<Vec<f64>>,
}

impl Region {
    /// The region of statements that do not contradict one another.
    pub(super) fn new(constraints: &Constraints) -> Result<Self> {
        let polytope = Polytope::new(constraints, &constraints.statements)?;
        let (flat, corners) = interior::find(&polytope)?;
        let interior::Flat { origin, mut basis, varies: mut is_facet, .. } = flat;
        let unbent = |linear| Facet { linear, kinks: Vec::new() };
        let mut facets = memory::collect(polytope.inequalities.into_iter().map(unbent))?;
        for loss in &polytope.losses {
            if loss.floors.iter().all(|&floor| is_facet[floor]) {
                for (floor, gain) in loss.floors.into_iter().zip(loss.gains) {
                    // A gain that is always tight fixes the loss, unless rounding has misled.
                    if !is_facet[gain] {
                        return Err(unresolved());
                    }
                    is_facet[floor] = false;
                    facets[gain].linear.terms.retain(|&(variable, _)| variable != loss.variable);
                    memory::push(&mut facets[gain].kinks, loss.pair)?;
                }
                basis.remove_axis(loss.variable);
            }
        }
        let mut is_facet = is_facet.into_iter();
        facets.retain(|_| is_facet.next() == Some(true));
        let (n, form, row_length) =
            (constraints.criteria(), constraints.form(), constraints.row_length());
        let mut region = Self { n, form, row_length, origin, basis, facets, corners: Vec::new() };
        region.corners = gather(corners.iter().map(|corner| region.settle(constraints, corner)))?;
        Ok(region)
    }

    /// Puts a point exactly on the flat, and makes sure that its row satisfies the statements.
    pub(super) fn settle(&self, constraints: &Constraints, point: &[f64]) -> Result<Vec<f64>> {
        let point = self.basis.point(&self.origin, point)?;
        let mut row = memory::filled(self.row_length, 0.0)?;
        self.write_row(&point, &mut row);
        if !constraints.statements.iter().all(|statement| statement.holds(&row, TOLERANCE)) {
            return Err(unresolved());
        }
        Ok(point)
    }

    /// Writes the row of a point, free of the rounding that would keep it from being a capacity.
    pub(super) fn write_row(&self, point: &[f64], row: &mut [f64]) {
        let n = self.n as usize;
        match self.form {
            Form::General => {
                row.copy_from_slice(&point[..self.row_length]);
                absorb_rounding(row);
            }
            Form::TwoAdditive => {
                let mut sum = 0.0;
                for (index, slot) in row.iter_mut().enumerate() {
                    let weight =
                        if index < n { least_gain(n, point, index) } else { point[index].abs() };
                    sum += weight - negative_part(weight);
                    *slot = sum;
                }
                weights_from_running_sums(row);
                for (weight, _) in row.iter_mut().zip(point).skip(n).filter(|(_, m)| **m < 0.0) {
                    *weight = 0.0 - *weight;
                }
                moebius_from_signed_weights(n, row);
            }
        }
    }
}
