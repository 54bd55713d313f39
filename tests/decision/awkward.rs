//! Regions that are flat, thin, badly scaled or a single point.

use capgen::Sampler;
use capgen::decision::{Constraints, Form, to_moebius};

use crate::helpers::{
    FORMS, MAKERS, assert_capacities, assert_close, checked_rows, choquet, exact, interactions,
    makers_and_forms, pairs, ranked, shapley, uniforms,
};
use crate::rankings::Ranking;
use crate::support::rows;

#[test]
fn a_single_point_is_reported_and_repeated() {
    for make in MAKERS {
        let mut dictator = Constraints::new(3, Form::General).unwrap();
        dictator.add_shapley_interval(1, 1.0, f64::INFINITY).unwrap();
        let expected = [0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0].repeat(70);
        assert_close(&checked_rows(make, &dictator, "single_point", 70), &expected, 1e-14);

        let mut stated = Constraints::new(2, Form::TwoAdditive).unwrap();
        stated.add_capacity_interval(0b01, 0.75, 0.75).unwrap();
        stated.add_interaction_interval(0, 1, -0.25, -0.25).unwrap();
        assert_eq!(checked_rows(make, &stated, "single_point", 2), [0.75, 0.5, -0.25].repeat(2));
    }
}

#[test]
fn a_cycle_of_inequalities_makes_all_its_members_equal() {
    for (make, form) in makers_and_forms() {
        let mut constraints = ranked(5, form, 5);
        constraints.add_importance(4, 0, 0.0).unwrap();
        let sample = checked_rows(make, &constraints, "chain", 200);
        assert_close(&shapley(5, form, &sample), &[0.2; 1000], 1e-13);
    }
}

#[test]
fn one_equality_can_pin_a_whole_face_of_the_lattice() {
    for make in MAKERS {
        let mut constraints = Constraints::new(4, Form::General).unwrap();
        constraints.add_capacity_interval(0b0111, 0.0, 0.0).unwrap();
        let mut sample = checked_rows(make, &constraints, "chain", 200);
        to_moebius(4, &mut sample).unwrap();
        assert!(sample.chunks(16).all(|row| row[..8] == [0.0; 8] && row[8] > 0.0));
    }
}

type Quantity = Box<dyn Fn(&[f64]) -> f64>;

/// Adds a random statement that `truth` satisfies, often only just, and gives its test.
fn add_true_statement(
    constraints: &mut Constraints,
    truth: &[f64],
    pick: &mut dyn FnMut(usize) -> usize,
) -> impl Fn(&[f64]) -> bool + use<> {
    let (n, form) = (constraints.criteria(), constraints.form());
    let widths = [0.0, 0.0, 1e-12, 1e-9, 1e-8, 1e-6, 1e-3, 0.1, f64::INFINITY, f64::INFINITY];
    let (below, above) = (widths[pick(widths.len())], widths[pick(widths.len())]);
    let (kind, criterion) = (pick(3), pick(n as usize));
    let pair = pick(pairs(n).count());
    // One criterion may be on a scale a million times that of the others.
    let unit = [1.0, 1.0, 1e-6][pick(3)];
    let mut scores = || -> Vec<f64> {
        (0..n).map(|i| pick(11) as f64 / 10.0 * if i == 0 { 1.0 } else { unit }).collect()
    };
    let (mut a, mut b) = (scores(), scores());
    if choquet(n, form, truth, &a) < choquet(n, form, truth, &b) {
        (a, b) = (b, a);
    }
    let both = [&a[..], &b[..]].concat();
    let quantity: Quantity = match kind {
        0 => Box::new(move |row| shapley(n, form, row)[criterion]),
        1 => Box::new(move |row| interactions(n, form, row)[pair]),
        _ => Box::new(move |row| {
            choquet(n, form, row, &both).into_iter().rev().fold(0.0, |d, c| c - d)
        }),
    };
    let (mut lower, mut upper) = (quantity(truth) - below, quantity(truth) + above);
    let (i, j) = pairs(n).nth(pair).unwrap();
    let added = match kind {
        0 => constraints.add_shapley_interval(criterion as u32, lower, upper),
        1 => constraints.add_interaction_interval(i as u32, j as u32, lower, upper),
        _ => {
            (lower, upper) = (lower.max(0.0), f64::INFINITY);
            constraints.add_preference(&a, &b, lower)
        }
    };
    added.unwrap();
    move |row| (lower - 1e-7..=upper + 1e-7).contains(&quantity(row))
}

#[test]
fn statements_true_of_some_capacity_are_met() {
    for make in MAKERS {
        let mut uniform = uniforms(8);
        let mut pick = |bound: usize| (uniform() * bound as f64) as usize;
        for case in 0..200 {
            let (n, form) = (2 + pick(4) as u32, FORMS[pick(2)]);
            let mut truth = rows(&exact(n, form, case), 0, 1);
            if form == Form::General && pick(2) == 0 {
                // Coarse values tie, which puts the capacity on many facets at once.
                truth.iter_mut().for_each(|value| *value = (*value * 2.0).round() / 2.0);
            } else if pick(2) == 0 && form == Form::TwoAdditive {
                truth.fill(0.0);
                (truth[0], truth[1], truth[n as usize]) = (1.0, 0.5, -0.5);
            }
            let mut constraints = Constraints::new(n, form).unwrap();
            let tests: Vec<_> = (0..=pick(8))
                .map(|_| add_true_statement(&mut constraints, &truth, &mut pick))
                .collect();
            let sampler = make(&constraints, case).unwrap();
            let sample = rows(&sampler, 0, 20);
            assert_capacities(n, form, &sample);
            for row in sample.chunks(truth.len()) {
                assert!(tests.iter().all(|holds| holds(row)), "case {case}");
            }
        }
    }
}

#[test]
fn a_region_that_is_tiny_in_most_directions_is_still_walked() {
    let mut constraints = Constraints::new(6, Form::TwoAdditive).unwrap();
    constraints.add_interaction_interval(0, 1, -0.500001, -0.5).unwrap();
    constraints.add_capacity_interval(0b111100, -1e-8, 1e-7).unwrap();
    let (better, worse) = ([0.6, 0.0, 0.3, 0.1, 0.1, 0.7], [0.3, 0.3, 0.0, 0.8, 0.1, 1.0]);
    constraints.add_preference(&better, &worse, 0.2999999).unwrap();
    let sample = checked_rows(Sampler::compatible, &constraints, "chain", 2_000);
    let integrals = choquet(6, Form::TwoAdditive, &sample, &[better, worse].concat());
    assert!(integrals.chunks(2).all(|pair| pair[0] - pair[1] >= 0.2999999 - 1e-12));

    // The second statement varies along the one direction, but by less than rounding.
    let mut sliver = Constraints::new(2, Form::General).unwrap();
    sliver.add_capacity_interval(0b01, 0.5, 0.5).unwrap();
    sliver.add_linear(&[0.0, 1.0, 2e-9, 0.0], 0.0, 1.0).unwrap();
    sliver.add_capacity_interval(0b10, 0.3, 0.3 + 1e-8).unwrap();
    let sample = checked_rows(Sampler::compatible, &sliver, "chain", 100);
    assert!(sample[2] != sample[6] && sample.chunks(4).all(|row| (row[2] - 0.3).abs() < 1.1e-8));
}

/// Gaps on both sides of those at which a region starts to count as flat.
const GAPS: [f64; 6] = [1e-5, 1e-7, 1e-8, 1e-9, 1e-12, 0.0];

#[test]
fn a_thin_corner_is_sampled_whatever_its_gap() {
    for (n, form) in [(4, Form::General), (10, Form::TwoAdditive), (12, Form::TwoAdditive)] {
        for gap in GAPS {
            let mut constraints = Constraints::new(n, form).unwrap();
            constraints.add_shapley_interval(0, 1.0 - gap, 1.0).unwrap();
            let sample = rows(&Sampler::compatible(&constraints, 1).unwrap(), 0, 10);
            assert_capacities(n, form, &sample);
            let values = shapley(n, form, &sample);
            assert!(values.iter().step_by(n as usize).all(|&one| one >= 1.0 - gap - 1e-9), "{gap}");
        }
    }
}

#[test]
fn a_thin_region_keeps_its_wide_directions() {
    for gap in GAPS {
        let mut constraints = Constraints::new(10, Form::TwoAdditive).unwrap();
        constraints.add_capacity_interval(0b11_1111_1100, 0.0, gap).unwrap();
        let sample = rows(&Sampler::compatible(&constraints, 1).unwrap(), 0, 200);
        // The first two criteria may still interact either way.
        let values = || sample.iter().skip(10).step_by(55);
        assert!(values().any(|&one| one < -0.02) && values().any(|&one| one > 0.02), "{gap}");
    }
}

#[test]
fn the_greatest_margin_can_be_typed_in_exactly_or_rounded_down() {
    for (n, form) in [(4, Form::General), (10, Form::TwoAdditive)] {
        let scores = Ranking::random(n, form, 2 * n as usize).scores;
        let with_margin = |margin: f64| {
            let mut constraints = Constraints::new(n, form).unwrap();
            constraints.add_ranking(&scores, margin).unwrap();
            constraints
        };
        let greatest = with_margin(0.0).greatest_margin().unwrap();
        assert_ne!(with_margin(greatest + 1e-8).conflict().unwrap(), []);
        let rounded = [1e5, 1e7, 1e8, 1e9].map(|scale| (greatest * scale).floor() / scale);
        for margin in [greatest, greatest - 1e-9].into_iter().chain(rounded) {
            let row = rows(&Sampler::compatible(&with_margin(margin), 1).unwrap(), 0, 1);
            let integrals = choquet(n, form, &row, &scores);
            assert!(
                integrals.windows(2).all(|pair| pair[0] - pair[1] >= margin - 1e-9),
                "{margin}"
            );
        }
    }
}
