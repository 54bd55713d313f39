//! The affine hull of a polytope, and points inside it that lie far apart.
//!
//! A linear program gives all inequalities as much slack as they can have at once: the *margin*. If
//! that is nothing, its multipliers name inequalities that can hold only as equalities. If it is
//! little, they name those that hold it down. Either kind then leaves the contest, and the next
//! program raises the margin of the others.

use super::basis::Basis;
use super::matrix::add_multiple;
use super::region::AffineHull;
use super::simplex::{Program, Simplex};
use super::solver::{Solver, point_of};
use super::tolerances::{
    AMPLE_MARGIN, LEAST_MARGIN, LEAST_RATE, LEAST_SLACK, OPTIMUM_ERROR, RESOLUTION,
};
use super::{Linear, Polytope, Region};
use crate::rng::{Key, Purpose};
use crate::{ErrorKind, Result, memory, progress, threads};

const CORNERS: usize = 4;
/// A corner must be far out, but need not be the farthest. Among supermodular capacities, most pivots
/// only turn about one degenerate vertex, so the search for a corner ends after this many idle ones.
const PATIENCE: usize = 1000;
/// A good margin is this share of the greatest that a simplex of as many variables has.
const GOOD_MARGIN: f64 = 0.25;

/// A polytope that is not empty, with what it takes to start walks in it.
pub(crate) struct Interior<'a> {
    polytope: &'a Polytope,
    basis: Basis,
    /// Independent equalities that make the affine hull.
    equalities: Vec<&'a Linear>,
    varies: Vec<bool>,
    point: Vec<f64>,
}

impl<'a> Interior<'a> {
    /// That of a polytope that has this [`roomy_point`].
    pub(crate) fn around(polytope: &'a Polytope, point: Vec<f64>) -> Result<Self> {
        let mut interior = Self { point, ..Self::on_stated_equalities(polytope)? };
        interior.straighten_hinges()?;
        Ok(interior)
    }

    pub(crate) fn of(polytope: &'a Polytope) -> Result<Self> {
        let mut interior = Self::on_stated_equalities(polytope)?;
        let count = polytope.inequalities.len();
        let program = margin_program(polytope)?;
        let mut simplex = Simplex::new(&program)?;
        let mut objective = memory::filled(polytope.variables + 1, 0.0)?;
        objective[polytope.variables] = -1.0;
        // An inequality stands in the program twice: as it is, and later with the margin.
        let first_twin = program.bounds().len() - count;
        let mut contends = memory::filled(count, true)?;
        (0..count).for_each(|at| simplex.set_bound(at, f64::NEG_INFINITY));
        let mut retire = |simplex: &mut Simplex, at: usize, slack: f64| {
            if std::mem::take(&mut contends[at]) {
                simplex.set_bound(first_twin + at, f64::NEG_INFINITY);
                simplex.set_bound(at, program.bounds()[at] + slack);
            }
        };
        loop {
            (0..count)
                .filter(|&at| !interior.varies[at])
                .for_each(|at| retire(&mut simplex, at, 0.0));
            let margin = -simplex.minimise(&objective)?;
            if margin >= AMPLE_MARGIN {
                interior.point = memory::copy(&simplex.point()[..polytope.variables])?;
                interior.straighten_hinges()?;
                return Ok(interior);
            }
            let limiting = limiting(&simplex, first_twin, margin)?;
            if margin < LEAST_MARGIN {
                limiting.iter().for_each(|&at| interior.varies[at] = false);
                interior.hold(limiting.iter().map(|&at| &polytope.inequalities[at]))?;
            } else {
                limiting.into_iter().for_each(|at| retire(&mut simplex, at, margin / 2.0));
            }
        }
    }

    /// It has no point yet.
    fn on_stated_equalities(polytope: &'a Polytope) -> Result<Self> {
        progress::report("finding the compatible region", f64::NAN)?;
        let mut interior = Self {
            polytope,
            basis: Basis::axes(polytope.variables)?,
            equalities: Vec::new(),
            varies: memory::filled(polytope.inequalities.len(), true)?,
            point: Vec::new(),
        };
        interior.hold(polytope.equalities.iter())?;
        Ok(interior)
    }

    /// Takes the directions that change `equalities` out of the hull.
    fn hold(&mut self, equalities: impl Iterator<Item = &'a Linear>) -> Result<()> {
        for equality in equalities {
            progress::checkpoint()?;
            let rates = self.basis.rates(&equality.terms)?;
            if rates.steepest_rate().abs() >= LEAST_RATE {
                self.basis.eliminate(&rates)?;
                memory::push(&mut self.equalities, equality)?;
            }
        }
        let Polytope { inequalities, variables, .. } = self.polytope;
        let nanoseconds = (2 * inequalities.len() * variables) as f64;
        let jobs = inequalities.iter().zip(&self.varies);
        self.varies = threads::map(nanoseconds, jobs, |(inequality, &varies)| {
            Ok(varies && self.basis.rates(&inequality.terms)?.steepest_rate().abs() >= LEAST_RATE)
        })?;
        Ok(())
    }

    /// An inequality without slack presses its epigraph variables down, so one floor of each hinge has
    /// none either. In a polytope that is only nearly flat, that floor may be just too thick to count.
    fn straighten_hinges(&mut self) -> Result<()> {
        let Polytope { hinges, inequalities, .. } = self.polytope;
        while let Some(hinge) = hinges.iter().find(|hinge| {
            hinge.floors.iter().all(|&at| self.varies[at])
                && hinge.users.iter().any(|&at| !self.varies[at])
        }) {
            let [one, other] = hinge.floors.map(|at| inequalities[at].slack(&self.point));
            let floor = hinge.floors[usize::from(other < one)];
            self.varies[floor] = false;
            self.hold(std::iter::once(&inequalities[floor]))?;
        }
        Ok(())
    }

    /// Whether an inequality can hold only as an equality.
    pub(crate) fn is_tight(&self, inequality: usize) -> bool {
        !self.varies[inequality]
            && self.polytope.inequalities[inequality].slack(&self.point) < LEAST_SLACK
    }

    pub(crate) fn point(&self) -> &[f64] {
        &self.point
    }

    /// The region to walk in. An equality that the point misses by a trace is moved to it.
    pub(crate) fn region(&self) -> Result<Region> {
        let (mut basis, mut point) = (Basis::axes(self.point.len())?, memory::copy(&self.point)?);
        for equality in &self.equalities {
            progress::checkpoint()?;
            let rates = basis.rates(&equality.terms)?;
            let distance = -equality.slack(&point) / rates.steepest_rate();
            let direction = basis.eliminate(&rates)?;
            if distance.abs() < RESOLUTION {
                direction.into_iter().for_each(|(at, amount)| point[at] += distance * amount);
            }
        }
        let origin = basis.point(&point, &memory::collect(point.iter().map(|value| -value))?)?;
        Region::new(
            self.polytope,
            AffineHull { origin, basis, varies: memory::copy(&self.varies)? },
        )
    }

    /// Points inside, most of the way to the `vertices`.
    pub(crate) fn corners(
        &self,
        region: &Region,
        vertices: Vec<Vec<f64>>,
    ) -> Result<Vec<Vec<f64>>> {
        let mut corners = vertices;
        let mut mean = memory::copy(&self.point)?;
        corners.iter().for_each(|corner| add_multiple(&mut mean, 1.0, corner));
        for corner in &mut corners {
            for (value, sum) in corner.iter_mut().zip(&mean) {
                *value = 0.75 * *value + 0.25 * sum / (CORNERS + 1) as f64;
            }
            *corner = region.settle(corner)?;
            // A vertex is on the hull only to within its thickness, which a thin facet may not have.
            if !region.contains(corner, 0.0) {
                *corner = region.settle(&self.point)?;
            }
        }
        Ok(corners)
    }
}

/// A point at which all inequalities have a good margin, if there is one, as there mostly is. To find any
/// such point is far quicker than to find the best. The polytope may be empty.
pub(crate) fn roomy_point(polytope: &Polytope) -> Result<Option<Vec<f64>>> {
    progress::report("finding the compatible region", f64::NAN)?;
    let mut program = Program::of(polytope, &[])?;
    program.raise_bounds(polytope.inequalities.len(), GOOD_MARGIN / polytope.variables as f64);
    match point_of(&program) {
        Ok(point) => Ok(Some(point)),
        Err(error) if error.kind() == ErrorKind::LimitExceeded => Ok(None),
        Err(error) => Err(error),
    }
}

/// Vertices that lie far apart: a high one and a low one, and two along an arbitrary line.
pub(crate) fn opposite_vertices(polytope: &Polytope, start: &[f64]) -> Result<Vec<Vec<f64>>> {
    progress::report("finding points to start from", f64::NAN)?;
    let program = Program::of(polytope, &[])?;
    let objectives: [(f64, f64); CORNERS] = [(0.5, 1.0), (0.5, -1.0), (-0.5, 1.0), (-0.5, -1.0)];
    threads::map(program.nanoseconds(), objectives.into_iter(), |(least, sign)| {
        let mut stream = Key::new(0, Purpose::Pilot, 0).streams(0).next_stream();
        let objective = memory::collect(start.iter().map(|_| sign * (least + stream.unit())))?;
        let mut solver = Solver::from(&program, start)?;
        solver.descend(&objective, PATIENCE)?;
        memory::copy(solver.point())
    })
}

/// The polytope, a cap on the margin, and each inequality again with the margin as its least slack.
fn margin_program(polytope: &Polytope) -> Result<Program> {
    let (mut program, margin) = (Program::of(polytope, &[-1.0])?, (polytope.variables, -1.0));
    program.push(&[margin], -1.0)?;
    for inequality in &polytope.inequalities {
        let mut terms = memory::copy(&inequality.terms)?;
        memory::push(&mut terms, margin)?;
        program.push(&terms, inequality.bound)?;
    }
    Ok(program)
}

/// The inequalities that hold the margin down. None has more slack than it over its multiplier.
fn limiting(simplex: &Simplex, first_twin: usize, margin: f64) -> Result<Vec<usize>> {
    let twins = simplex
        .multipliers()
        .filter_map(|(at, weight)| Some((at.checked_sub(first_twin)?, weight)));
    let heaviest = twins.clone().fold(0.0, |heaviest, (_, weight)| weight.max(heaviest));
    if heaviest <= 0.0 {
        return Err(super::unresolved());
    }
    let least = if margin < LEAST_MARGIN {
        margin.max(OPTIMUM_ERROR) / LEAST_SLACK
    } else {
        heaviest / 100.0
    };
    memory::gather(twins.filter(|&(_, weight)| weight >= least.min(heaviest)).map(|(at, _)| Ok(at)))
}
