//! What the tests of both walks share.

use super::{Schedule, Walk};
use crate::capacity::Form;
use crate::model::Constraints;
use crate::model::polytope::Model;
use crate::polytope::interior::Interior;
use crate::polytope::{Hinge, Polytope, Region};
use crate::rng::{Key, Purpose};

/// The simplex Σ x_i = 1, x_i ≥ 0 with x₀ ≥ x₁ ≥ …, and a point inside it.
///
/// If `hinged`, there are further variables y_k ≤ 1, and x₀ and x₁ are at least Σ max(0, −y_k).
pub(super) fn slanted_simplex(size: usize, hinged: bool) -> (Region, Vec<f64>) {
    let hinges = if hinged { 3 } else { 0 };
    let mut polytope = Polytope::new(vec![0.0; size + 2 * hinges]);
    polytope.equal((0..size).map(|at| (at, 1.0)), 1.0).unwrap();
    let epigraphs = size + hinges..size + 2 * hinges;
    for at in [0, 1] {
        polytope.at_least(epigraphs.clone().map(|q| (q, -1.0)).chain([(at, 1.0)]), 0.0).unwrap();
    }
    (1..size).for_each(|at| polytope.at_least([(at - 1, 1.0), (at, -1.0)], 0.0).unwrap());
    polytope.at_least([(size - 1, 1.0)], 0.0).unwrap();
    for (argument, epigraph) in (size..).zip(epigraphs) {
        let next = polytope.inequalities.len();
        polytope.hinges.push(Hinge { epigraph, argument, floors: [next, next + 1], users: [0, 1] });
        polytope.at_least([(epigraph, 1.0)], 0.0).unwrap();
        polytope.at_least([(argument, 1.0), (epigraph, 1.0)], 0.0).unwrap();
        polytope.at_least([(argument, -1.0)], -0.2).unwrap();
    }
    region_and_point(&polytope)
}

/// The 2-additive capacities, where every two facets share a hinge, and a point inside.
pub(super) fn two_additive(n: u32) -> (Region, Vec<f64>) {
    region_and_point(
        &Model::new(&Constraints::new(n, Form::TwoAdditive).unwrap()).unwrap().polytope,
    )
}

fn region_and_point(polytope: &Polytope) -> (Region, Vec<f64>) {
    let interior = Interior::of(polytope).unwrap();
    let region = interior.region().unwrap();
    let point = region.settle(interior.point()).unwrap();
    (region, point)
}

/// The first `count` steps of each chain in turn, on the streams of seed 1.
pub(super) fn draws(walk: &dyn Walk, start: &[f64], count: usize) -> Vec<Vec<f64>> {
    let mut points = vec![Vec::new(); walk.chains() * count];
    let (streams, schedule) = (
        Key::new(1, Purpose::Walk, 0).streams(0),
        Schedule { burn_in: 0, spacing: 1, draws: count },
    );
    let mut record =
        |chain: usize, draw: usize, point: &[f64]| points[chain * count + draw] = point.to_vec();
    walk.run(&vec![start; walk.chains()], streams, schedule, &mut record).unwrap();
    points
}
