//! The set that a walk stays in: an affine hull, and the facets that bound it there.
//!
//! A walk that moved epigraph variables freely would favour points that leave them much room. So
//! one that no equality fixes is held at 0, and its hinge goes into the facets that use it.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::basis::Basis;
use super::{Linear, Polytope, unresolved};
use crate::{Result, memory};

/// The least affine space that holds a polytope.
pub(crate) struct AffineHull {
    /// The point of the hull at which every variable with a direction of its own is 0.
    pub(crate) origin: Vec<f64>,
    pub(crate) basis: Basis,
    /// Whether each inequality of the polytope varies on the hull.
    pub(crate) varies: Vec<bool>,
}

/// A concave function that is not negative in the region.
pub(crate) struct Facet {
    pub(crate) linear: Linear,
    /// The variables that are added to the linear part where they are negative. Each is in one
    /// other facet too.
    pub(crate) hinges: Vec<usize>,
}

impl Facet {
    pub(crate) fn slack(&self, point: &[f64]) -> f64 {
        let add = |sum, &hinge: &usize| sum + negative_part(point[hinge]);
        self.hinges.iter().fold(self.linear.slack(point), add)
    }
}

#[inline]
pub(crate) fn negative_part(value: f64) -> f64 {
    if value < 0.0 { value } else { 0.0 }
}

pub(crate) struct Region {
    origin: Vec<f64>,
    pub(crate) basis: Basis,
    pub(crate) facets: Vec<Facet>,
}

impl Region {
    pub(crate) fn new(polytope: &Polytope, hull: AffineHull) -> Result<Self> {
        let AffineHull { origin, mut basis, varies: mut is_facet } = hull;
        let unbent =
            |linear: &Linear| Ok(Facet { linear: linear.try_clone()?, hinges: Vec::new() });
        let mut facets = memory::gather(polytope.inequalities.iter().map(unbent))?;
        for hinge in &polytope.hinges {
            if hinge.floors.iter().all(|&floor| is_facet[floor]) {
                for (floor, user) in hinge.floors.into_iter().zip(hinge.users) {
                    // One that is always tight fixes the epigraph variable, unless rounding has misled.
                    if !is_facet[user] {
                        return Err(unresolved());
                    }
                    is_facet[floor] = false;
                    facets[user].linear.terms.retain(|&(variable, _)| variable != hinge.epigraph);
                    memory::push(&mut facets[user].hinges, hinge.argument)?;
                }
                basis.remove_axis(hinge.epigraph);
            }
        }
        let mut is_facet = is_facet.into_iter();
        facets.retain(|_| is_facet.next() == Some(true));
        Ok(Self { origin, basis, facets })
    }

    pub(crate) fn variables(&self) -> usize {
        self.origin.len()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.basis.owners().count()
    }

    pub(crate) fn has_hinges(&self) -> bool {
        self.facets.iter().any(|facet| !facet.hinges.is_empty())
    }

    /// Whether a point of the affine hull is inside, or less than `tolerance` outside.
    pub(crate) fn contains(&self, point: &[f64], tolerance: f64) -> bool {
        self.facets.iter().all(|facet| facet.slack(point) > -tolerance)
    }

    /// Puts a point that rounding has moved exactly on the affine hull.
    pub(crate) fn settle(&self, point: &[f64]) -> Result<Vec<f64>> {
        self.basis.point(&self.origin, point)
    }
}
