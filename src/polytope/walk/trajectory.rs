//! A point in straight flight, as the rates of its linear forms and their values at a horizon.
//!
//! A slack is concave in time, so only a facet that is negative at the horizon can be met before. That
//! leaves a few suspects to divide for.

use std::hint::select_unpredictable;

use fearless_simd::prelude::*;
use fearless_simd::{f64x4, f64x8};

use super::forms::{GATHERED, LinearForms};
use crate::Result;
use crate::lattice::members;
use crate::polytope::matrix::{Matrix, WIDTH};

/// The facet that a flight meets first, if any.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub(super) time: f64,
    /// The form of the facet, or of its linear part.
    pub(super) facet: Option<usize>,
    /// The rate of its slack, which is negative.
    pub(super) rate: f64,
    /// The set of its hinges that are negative where it is met.
    pub(super) active: u64,
}

pub(super) struct Trajectory<'a> {
    forms: &'a LinearForms,
    /// The values and then the rates, with zeros to read past the last form.
    state: Matrix,
    /// How far ahead the values are: those of the flat facets, and those of the other forms. Between
    /// flights, both are 0.
    horizons: [f64; 2],
}

impl<'a> Trajectory<'a> {
    pub(super) fn new(forms: &'a LinearForms) -> Result<Self> {
        let state = Matrix::zeros(2, 2 * forms.len() - forms.first_hinged + 2 * WIDTH)?;
        Ok(Self { forms, state, horizons: [0.0; 2] })
    }

    #[inline(always)]
    pub(super) fn values(&self) -> &[f64] {
        &self.state.row(0)[..self.forms.len()]
    }

    /// Goes back to the [`values`](Self::values) that it had between flights.
    pub(super) fn restore(&mut self, values: &[f64]) {
        self.state.row_mut(0)[..values.len()].copy_from_slice(values);
        self.horizons = [0.0; 2];
    }

    #[inline(always)]
    pub(super) fn rates(&mut self) -> &mut [f64] {
        self.state.row_mut(1)
    }

    #[inline(always)]
    pub(super) fn set_point(&mut self, point: &[f64]) {
        let values = self.state.row_mut(0);
        self.forms.functions.write_values(point, values);
        values.iter_mut().zip(&self.forms.bounds).for_each(|(value, bound)| *value -= bound);
    }

    #[inline(always)]
    pub(super) fn write_point(&self, point: &mut [f64]) {
        let values = self.state.row(0);
        point.iter_mut().zip(&self.forms.places).for_each(|(value, &place)| *value = values[place]);
    }

    /// Flies for `time`, adds `amount` of `turn` to the rates, and gives the first hit after that,
    /// or no facet if none comes within `horizon`.
    #[inline(always)]
    pub(super) fn advance<S: Simd>(
        &mut self,
        simd: S,
        time: f64,
        (amount, turn): (f64, &[f64]),
        horizon: f64,
    ) -> Hit {
        let LinearForms { flat, hinged, .. } = *self.forms;
        let (values, rates) = self.state.first_two_rows_mut();
        let (mut soonest, mut facet) = (horizon.to_bits(), usize::MAX);
        for start in (0..flat).step_by(64) {
            let (span, mut suspects) = (start..flat.min(start + 64), 0);
            let vectors = vectors(&mut values[span.clone()], &mut rates[span], &turn[start..]);
            for (number, vector) in vectors.enumerate() {
                let slacks = step(simd, vector, [time - self.horizons[0], amount, horizon]);
                suspects |= slacks.simd_lt(0.0).to_bitmask() << (number * WIDTH);
            }
            for suspect in members(suspects).map(|lane| start + lane) {
                let own = time_to_zero(values[suspect] - rates[suspect] * horizon, rates[suspect]);
                facet = select_unpredictable(own < soonest, suspect, facet);
                soonest = soonest.min(own);
            }
        }
        let mut hit = Hit {
            time: f64::from_bits(soonest),
            facet: (facet != usize::MAX).then_some(facet),
            rate: rates[select_unpredictable(facet < flat, facet, 0)],
            active: 0,
        };

        for vector in vectors(&mut values[flat..], &mut rates[flat..], &turn[flat..]) {
            step(simd, vector, [time - self.horizons[1], amount, hit.time]);
        }
        self.horizons = [horizon, hit.time];
        for start in (0..hinged).step_by(64) {
            let (count, mut suspects) = ((hinged - start).min(64), 0);
            for first in (0..count).step_by(WIDTH) {
                suspects |=
                    self.slacks_ahead(simd, start + first).simd_lt(0.0).to_bitmask() << first;
            }
            for lane in members(suspects & u64::MAX >> (64 - count)) {
                self.meet_hinged(simd, start + lane, &mut hit);
            }
        }
        hit
    }

    /// The slacks at the horizon of a vector of facets with hinges. Lanes past the last are of no use.
    #[inline(always)]
    fn slacks_ahead<S: Simd>(&self, simd: S, first: usize) -> f64x8<S> {
        let LinearForms { hinged, first_hinged, .. } = *self.forms;
        let (ahead, places) =
            (&self.state.row(0)[first_hinged + first..], self.forms.len() - first_hinged);
        let mut slacks = f64x8::from_slice(simd, &ahead[..WIDTH]);
        let (mut one, mut other) = (hinged, hinged + 1);
        while one < places {
            let some = f64x8::from_slice(simd, &ahead[one..one + WIDTH]);
            let more = f64x8::from_slice(simd, &ahead[other..other + WIDTH]);
            slacks += some.min(0.0) + more.min(0.0);
            (one, other) = (one + hinged, other + hinged + 1);
        }
        slacks
    }

    /// Newton's method, back from the hit so far. On a concave function of straight pieces it never
    /// overshoots, and it ends.
    #[inline(always)]
    fn meet_hinged<S: Simd>(&self, simd: S, hinged: usize, hit: &mut Hit) {
        let (facet, values, rates) =
            (self.forms.first_hinged + hinged, self.state.row(0), self.state.row(1));
        let (zero, horizon) = (f64x4::splat(simd, 0.0), self.horizons[1]);
        loop {
            let (mut slacks, mut slopes, mut active) = (zero, zero, 0);
            for (number, places) in self.forms.hinges[hinged].iter().enumerate() {
                let (value, rate) = (gather(simd, values, places), gather(simd, rates, places));
                let is_active = (value + rate * (hit.time - horizon)).simd_lt(0.0);
                slacks += is_active.select(value, zero);
                slopes += is_active.select(rate, zero);
                active |= is_active.to_bitmask() << (number * GATHERED);
            }
            if hit.facet == Some(facet) && hit.active == active {
                return;
            }
            let rate = rates[facet] + total(slopes);
            let time = time_to_zero(values[facet] + total(slacks) - rate * horizon, rate);
            if time >= hit.time.to_bits() {
                return;
            }
            *hit = Hit { time: f64::from_bits(time), facet: Some(facet), rate, active };
        }
    }
}

/// The values, rates and turns of eight forms.
type Vector<'a> = ((&'a mut [f64; WIDTH], &'a mut [f64; WIDTH]), &'a [f64; WIDTH]);

#[inline(always)]
fn vectors<'a>(
    values: &'a mut [f64],
    rates: &'a mut [f64],
    turn: &'a [f64],
) -> impl Iterator<Item = Vector<'a>> {
    values.as_chunks_mut().0.iter_mut().zip(rates.as_chunks_mut().0).zip(turn.as_chunks().0)
}

/// Goes `back` from the last horizon to the hit, turns, and gives the values at the new horizon.
#[inline(always)]
fn step<S: Simd>(
    simd: S,
    ((values, rates), turn): Vector,
    [back, amount, horizon]: [f64; 3],
) -> f64x8<S> {
    let rate = f64x8::load_array_ref(simd, rates);
    let turned = rate + f64x8::load_array_ref(simd, turn) * amount;
    let value = f64x8::load_array_ref(simd, values) + rate * back + turned * horizon;
    value.store_array(values);
    turned.store_array(rates);
    value
}

/// The bits of the time at which a slack runs out. They sort as times do, and last if it does not fall.
#[inline(always)]
fn time_to_zero(slack: f64, rate: f64) -> u64 {
    // Rounding can leave a point just outside a facet.
    (if slack > 0.0 { slack } else { 0.0 } / -rate).to_bits()
}

#[inline(always)]
pub(super) fn gather<S: Simd>(simd: S, row: &[f64], places: &[u32; GATHERED]) -> f64x4<S> {
    let [a, b, c, d] = *places;
    f64x4::load_array(simd, [row[a as usize], row[b as usize], row[c as usize], row[d as usize]])
}

/// The sum of the lanes, in one order on every CPU.
#[inline(always)]
pub(super) fn total<S: Simd>(lanes: f64x4<S>) -> f64 {
    (lanes[0] + lanes[2]) + (lanes[1] + lanes[3])
}
