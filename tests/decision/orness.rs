//! The orness and the Sugeno integral, against their definitions.

use capgen::decision::{self, Constraints, Family, Form};
use capgen::{ErrorKind, Method, Sampler};

use super::helpers::{assert_close, expand, uniforms};
use super::support::rows;

fn orness(n: u32, form: Form, rows: &[f64]) -> Vec<f64> {
    let mut out = vec![f64::NAN; rows.len() / form.row_length(n).unwrap()];
    decision::orness(n, form, rows, &mut out).unwrap();
    out
}

fn sugeno(n: u32, form: Form, rows: &[f64], scores: &[f64]) -> Vec<f64> {
    let count = rows.len() / form.row_length(n).unwrap();
    let mut out = vec![f64::NAN; count * scores.len() / n as usize];
    decision::sugeno(n, form, rows, scores, &mut out).unwrap();
    out
}

fn orness_by_definition(n: u32, capacity: &[f64]) -> f64 {
    let mean_of_size = |size: u32| {
        let subsets = (0..capacity.len()).filter(|subset| subset.count_ones() == size);
        subsets.clone().map(|subset| capacity[subset]).sum::<f64>() / subsets.count() as f64
    };
    (1..n).map(mean_of_size).sum::<f64>() / f64::from(n - 1)
}

fn sugeno_by_definition(capacity: &[f64], scores: &[f64]) -> f64 {
    let least_in = |subset: usize| {
        let members = (0..scores.len()).filter(|member| subset >> member & 1 == 1);
        members.map(|member| scores[member]).fold(1.0, f64::min)
    };
    (1..capacity.len()).map(|subset| capacity[subset].min(least_in(subset))).fold(0.0, f64::max)
}

#[test]
fn the_orness_runs_from_the_minimum_over_a_mean_to_the_maximum() {
    let minimum = [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0];
    let mean = [0.0, 0.7, 0.2, 0.9, 0.1, 0.8, 0.3, 1.0];
    let maximum = [0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0];
    let all = [minimum, mean, maximum].concat();
    assert_close(&orness(3, Form::General, &all), &[0.0, 0.5, 1.0], 1e-15);
}

#[test]
fn both_are_their_definitions_in_both_forms() {
    let mut uniform = uniforms(1);
    for n in 2..=7 {
        // Coarse scores have ties, and reach both ends.
        let scores: Vec<_> = (0..5 * n).map(|_| (uniform() * 5.0).floor() / 4.0).collect();
        let compact = rows(&Sampler::two_additive(n, 1).unwrap(), 0, 20);
        let general = rows(&Sampler::new(n, Method::RandomNode, 1).unwrap(), 0, 20);
        for (form, given, whole) in [
            (Form::TwoAdditive, &compact, &expand(n, &compact)),
            (Form::General, &general, &general),
        ] {
            let capacities = whole.chunks(1 << n);
            let expected: Vec<_> =
                capacities.clone().map(|mu| orness_by_definition(n, mu)).collect();
            assert_close(&orness(n, form, given), &expected, 1e-12);
            let integrals =
                |mu| scores.chunks(n as usize).map(move |x| sugeno_by_definition(mu, x));
            let expected: Vec<_> = capacities.flat_map(integrals).collect();
            assert_close(&sugeno(n, form, given, &scores), &expected, 1e-12);
        }
    }
}

#[test]
fn what_has_no_meaning_is_refused() {
    let (capacity, out) = ([0.0, 0.3, 0.4, 1.0], &mut [0.0]);
    for (outcome, words) in [
        (decision::orness(1, Form::General, &[0.0, 1.0], out), "at least 2 criteria"),
        (decision::sugeno(2, Form::General, &capacity, &[0.5, 7.0], out), "from 0 to 1"),
        (decision::sugeno(2, Form::General, &capacity, &[f64::NAN, 0.0], out), "has NaN"),
        (Constraints::new(1, Form::General).unwrap().add_orness_interval(0.0, 1.0), "at least 2"),
    ] {
        let message = outcome.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn an_interval_holds_every_row_and_leaves_room_at_both_ends() {
    for form in [Form::General, Form::TwoAdditive] {
        let mut said = Constraints::new(3, form).unwrap();
        said.add_orness_interval(0.2, 0.3).unwrap();
        assert_eq!(said.text(0, &[]).unwrap(), "the orness is from 0.2 to 0.3");
        for sampler in [Sampler::compatible(&said, 1), Sampler::constrained(&said, 1)] {
            let mut values = orness(3, form, &rows(&sampler.unwrap(), 0, 5000));
            values.sort_by(f64::total_cmp);
            assert!((0.2..0.21).contains(&values[0]) && (0.29..=0.3).contains(&values[4999]));
        }
        // Every weighted mean has the orness 1/2.
        said.add_family(Family::KAdditive(1)).unwrap();
        assert_eq!(Sampler::compatible(&said, 1).unwrap_err().kind(), ErrorKind::Infeasible);
    }
}
