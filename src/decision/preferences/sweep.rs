//! The directions of a sweep, chosen to suit the shape of a region.
//!
//! Axes are cheap and take long steps among the facets of monotonicity, but a slab that is thin and
//! slanted blocks them all. So a sweep also has directions that run along every thin slab, and one
//! across each.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::moves::{Move, Position};
use super::polytope::{Terms, gather, nonzero_terms};
use super::region::Region;
use crate::decision::Form;
use crate::decision::indices::index_coefficients;
use crate::rng::Stream;
use crate::{Result, memory};

/// Passes of reflections after each pass of random steps. They carry a chain further than a random
/// walk gets with the same work.
const REFLECTIONS: u64 = 2;
/// Slacks are updated step by step, and computed afresh this often so that no error builds up.
const SWEEPS_PER_REFRESH: u64 = 32;

/// Steps along each of a list of directions that span a region.
pub(super) struct Sweep(Vec<Move>);

impl Sweep {
    /// Judges what is thin by the slacks at `centre`.
    pub(super) fn new(region: &Region, centre: &[f64]) -> Result<Self> {
        let mut directions = region.basis.directions()?;
        for direction in along_and_across_slabs(region, centre)? {
            if !directions.contains(&direction) {
                memory::push(&mut directions, direction)?;
            }
        }
        let along = |direction| Move::new(&region.facets, centre.len(), direction);
        gather(directions.into_iter().map(along)).map(Self)
    }

    /// The effort of one sweep, in units of about a nanosecond. It is 0 if nothing can move.
    pub(super) fn work(&self) -> u64 {
        (1 + REFLECTIONS) * self.0.iter().map(Move::work).sum::<u64>()
    }

    pub(super) fn run(&self, sweeps: u64, region: &Region, at: &mut Position, stream: &mut Stream) {
        for sweep in 0..sweeps {
            if sweep % SWEEPS_PER_REFRESH == 0 {
                for (slack, facet) in at.slacks.iter_mut().zip(&region.facets) {
                    *slack = facet.slack(&at.point);
                }
            }
            self.0.iter().for_each(|one| one.step(at, stream));
            (0..REFLECTIONS).for_each(|_| self.0.iter().for_each(|one| one.reflect(at)));
        }
    }
}

fn along_and_across_slabs(region: &Region, centre: &[f64]) -> Result<Vec<Terms>> {
    // Half of the step that monotonicity alone would allow.
    let short_step = match region.form {
        Form::General => 0.5 / f64::from(region.n),
        Form::TwoAdditive => 0.5 / region.row_length as f64,
    };
    let slabs = slabs(region, centre)?;
    let mut basis = region.basis.try_clone()?;
    let mut directions = Vec::new();
    // The narrowest slab goes first, or it would block the direction across a wider one. A slab
    // widens as others are held, and then waits again. Positive doubles sort as their bits do.
    let place = |width: f64, number: usize| Reverse((width.to_bits(), number));
    let mut queue = BinaryHeap::from(memory::collect((0..slabs.len()).map(|at| place(0.0, at)))?);
    while let Some(Reverse((expected_width, number))) = queue.pop() {
        let rates = basis.rates(&slabs[number].normal)?;
        let width = slabs[number].room / rates.steepest_rate().abs();
        if width >= short_step {
            continue;
        }
        if width > 1.25 * f64::from_bits(expected_width) {
            queue.push(place(width, number));
        } else {
            memory::push(&mut directions, basis.eliminate(&rates)?)?;
        }
    }
    // An interaction moves far more freely with the Shapley values held than with the m_i held.
    if region.form == Form::TwoAdditive {
        for criterion in 0..region.n as usize {
            let shapley = index_coefficients(region.n, region.form, &[criterion])?;
            let rates = basis.rates(&nonzero_terms(shapley.into_iter())?)?;
            if rates.steepest_rate().abs() > 0.25 {
                memory::push(&mut directions, basis.eliminate(&rates)?)?;
            }
        }
    }
    basis.directions()?.into_iter().try_for_each(|along| memory::push(&mut directions, along))?;
    Ok(directions)
}

/// A linear function, and about how far it can move from its value at the centre.
struct Slab {
    normal: Terms,
    room: f64,
}

fn slabs(region: &Region, centre: &[f64]) -> Result<Vec<Slab>> {
    /// Keeps the rounding error in a rate from passing for a slab.
    const LEAST_ROOM: f64 = 1e-12;
    let mut slabs = Vec::new();
    let mut add =
        |normal, room: f64| memory::push(&mut slabs, Slab { normal, room: room.max(LEAST_ROOM) });
    for facet in &region.facets {
        let room = facet.slack(centre);
        let active =
            facet.kinks.iter().filter(|&&kink| centre[kink] < 0.0).map(|&kink| (kink, 1.0));
        add(gather(facet.linear.terms.iter().copied().chain(active).map(Ok))?, room)?;
        for &kink in &facet.kinks {
            add(memory::filled(1, (kink, 1.0))?, room + centre[kink].abs())?;
        }
    }
    Ok(slabs)
}
