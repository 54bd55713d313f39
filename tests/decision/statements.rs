//! Each kind of statement means what it says, and bad ones are refused.

use capgen::decision::{Constraints, Diagnostics, Family, Form};
use capgen::{ErrorKind, Result, Sampler};

use crate::helpers::{
    FORMS, assert_close, checked_rows, choquet, exact, expand, interactions, ranked, shapley,
};
use crate::support::rows;

const A: [f64; 4] = [3.0, -1.0, 2.0, 2.0];
const B: [f64; 4] = [0.0, 4.0, 1.0, 2.5];
const C: [f64; 4] = [1.0, 0.0, 0.5, 2.0];
const D: [f64; 4] = [2.0, 1.0, 0.0, 0.5];

type Add = fn(&mut Constraints) -> Result<()>;
type Measure = fn(&[f64]) -> f64;

#[test]
fn samples_fill_the_stated_interval_and_no_more() {
    const G: Form = Form::General;
    let lead: Measure = |row| choquet(4, G, row, &A)[0] - choquet(4, G, row, &B)[0];
    let importance: Measure = |row| shapley(4, G, row)[3] - shapley(4, G, row)[1];
    let interaction: Measure = |row| interactions(4, G, row)[4];
    let synergy: Measure = |row| interactions(4, G, row)[4] - interactions(4, G, row)[0];
    let intensity: Measure = |row| {
        let [a, b, c, d] = [A, B, C, D].map(|scores| choquet(4, G, row, &scores)[0]);
        (a - b) - (c - d)
    };
    let inf = f64::INFINITY;
    let cases: [(Add, Measure, f64, f64); 12] = [
        (|set| set.add_equal_importance(3, 1, 0.05), importance, -0.05, 0.05),
        (|set| set.add_higher_interaction(1, 3, 0, 1, 0.02), synergy, 0.02, inf),
        (|set| set.add_intensity(&A, &B, &C, &D, 0.25), intensity, 0.25, inf),
        (|set| set.add_preference(&A, &B, 0.25), lead, 0.25, inf),
        (|set| set.add_indifference(&A, &B, 0.1), lead, -0.1, 0.1),
        (|set| set.add_indifference(&A, &B, 0.0), lead, 0.0, 0.0),
        (|set| set.add_importance(3, 1, 0.05), importance, 0.05, inf),
        (|set| set.add_shapley_interval(2, 0.2, 0.3), |row| shapley(4, G, row)[2], 0.2, 0.3),
        (|set| set.add_positive_interaction(1, 3, 0.02), interaction, 0.02, inf),
        (|set| set.add_negative_interaction(3, 1, 0.02), interaction, -inf, -0.02),
        (|set| set.add_interaction_interval(1, 3, -0.1, 0.05), interaction, -0.1, 0.05),
        (|set| set.add_capacity_interval(0b1101, 0.6, 0.7), |row| row[0b1101], 0.6, 0.7),
    ];
    for form in FORMS {
        for (add, measure, lower, upper) in cases {
            let mut constraints = Constraints::new(4, form).unwrap();
            add(&mut constraints).unwrap();
            let way = if lower == upper { "chain" } else { "rejection" };
            let sample = checked_rows(Sampler::constrained, &constraints, way, 3000);
            let sample = if form == G { sample } else { expand(4, &sample) };
            let values: Vec<_> = sample.chunks(16).map(measure).collect();
            assert!(values.iter().all(|value| (lower - 1e-12..=upper + 1e-12).contains(value)));
            for bound in [lower, upper].into_iter().filter(|bound| bound.is_finite()) {
                assert!(values.iter().any(|value| (value - bound).abs() < 0.005), "{bound}");
            }
        }
    }
}

#[test]
fn the_acceptance_rate_is_the_share_of_the_volume() {
    for (count, share) in [(1, 1.0), (2, 0.5), (4, 1.0 / 24.0)] {
        let sampler = Sampler::constrained(&ranked(4, Form::General, count), 1).unwrap();
        let Some(Diagnostics::Rejection { acceptance_rate }) = sampler.diagnostics() else {
            panic!("{:?}", sampler.diagnostics());
        };
        assert_close(&[acceptance_rate], &[share], 4.0 * (share * (1.0 - share) / 8192.0).sqrt());
    }
    assert_eq!(exact(4, Form::General, 1).diagnostics(), None);
}

#[test]
fn statements_that_always_hold_exclude_nothing() {
    let scores = [0.1, 0.7, 0.3, 1.1];
    for form in FORMS {
        let mut constraints = Constraints::new(4, form).unwrap();
        // Rounding makes the differences of these scores slightly unequal.
        constraints.add_preference(&scores.map(|score| score + 0.2), &scores, 0.2).unwrap();
        constraints.add_indifference(&scores, &scores, 0.0).unwrap();
        constraints.add_capacity_interval(0b1111, 1.0, 1.0).unwrap();
        constraints.add_capacity_interval(0, 0.0, 0.0).unwrap();
        constraints.add_shapley_interval(0, -1e308, f64::INFINITY).unwrap();
        let diagnostics = Sampler::constrained(&constraints, 1).unwrap().diagnostics();
        assert_eq!(diagnostics, Some(Diagnostics::Rejection { acceptance_rate: 1.0 }));
    }
}

#[test]
fn the_unit_of_the_scores_does_not_matter() {
    for (form, tolerance) in FORMS.into_iter().flat_map(|form| [(form, 0.0), (form, 0.5)]) {
        let sample = |unit: f64| {
            let mut constraints = Constraints::new(4, form).unwrap();
            let [a, b] = [A, B].map(|scores| scores.map(|score| score * unit));
            constraints.add_indifference(&a, &b, tolerance * unit).unwrap();
            rows(&Sampler::constrained(&constraints, 1).unwrap(), 0, 10)
        };
        for exponent in [-900, -40, 40, 900] {
            assert_eq!(sample(2.0_f64.powi(exponent)), sample(1.0));
        }
    }
}

#[test]
fn bad_statements_are_named_and_not_added() {
    let cases: [(Add, &str); 25] = [
        (|set| set.add_family(Family::KAdditive(5)), "k is 5"),
        (|set| set.add("family", &[3.0, 2.0, 0.0]), "k is 2; to be a belief function takes no k"),
        (|set| set.add("family", &[0.0, 1.5, 0.0]), "k is 1.5"),
        (|set| set.add_higher_interaction(0, 1, 1, 0, 0.0), "first and second are the same pair"),
        (|set| set.add_intensity(&A, &B, &C, &D[1..], 0.0), "other_worse has 3 values"),
        (|set| set.add_ranking(&A, 0.0), "alternatives is of length 1"),
        (|set| set.add_ranking(&[0.0; 9], 0.0), "scores has 9 values"),
        (|set| set.add_ranking(&[A, B, [f64::NAN; 4]].concat(), 0.0), "scores has NaN"),
        (|set| set.add_importance_ranking(&[0, 1, 0], 0.0), "criteria repeats itself at place 3"),
        (|set| set.add_importance_ranking(&[0, 1, 4], 0.0), "criteria is 4"),
        (|set| set.add("other", &[]), "kind is \"other\"; it must be one of linear, preference"),
        (|set| set.add("importance", &[0.0, 1.0]), "a statement of kind importance with 2 numbers"),
        (|set| set.add("importance", &[0.5, 1.0, 0.0]), "more is 0.5"),
        (|set| set.add_linear(&[0.0; 15], 0.0, 1.0), "coefficients has 15 values"),
        (|set| set.add_linear(&[f64::NAN; 16], 0.0, 1.0), "coefficients has NaN at subset {}"),
        (|set| set.add_preference(&A, &[0.0, f64::NAN, 0.0, 0.0], 0.0), "worse has NaN at crit"),
        (|set| set.add_preference(&A[..3], &B, 0.0), "better has 3 values"),
        (|set| set.add_preference(&A, &B, -1.0), "margin is -1"),
        (|set| set.add_indifference(&A, &B, f64::NAN), "tolerance is NaN"),
        (|set| set.add_importance(0, 4, 0.0), "less is 4"),
        (|set| set.add_positive_interaction(2, 2, 0.0), "first and second are the same"),
        (|set| set.add_shapley_interval(0, 0.5, 0.4), "lower is 0.5 and upper is 0.4"),
        (|set| set.add_shapley_interval(0, f64::NAN, 1.0), "lower is NaN"),
        (|set| set.add_shapley_interval(0, f64::INFINITY, f64::INFINITY), "lower is inf"),
        (|set| set.add_capacity_interval(16, 0.0, 1.0), "subset is 16"),
    ];
    let mut constraints = Constraints::new(4, Form::General).unwrap();
    for (add, start) in cases {
        let error = add(&mut constraints).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert!(error.to_string().starts_with(start), "{error}");
    }
    constraints.add_shapley_interval(0, 2.0, 3.0).unwrap();
    assert_eq!(constraints.conflict().unwrap(), [0]);
}

#[test]
fn a_statement_given_as_data_has_its_text() {
    let inf = f64::INFINITY;
    let cases: [(&str, &[f64], &str); 12] = [
        ("family", &[0.0, 1.0, 0.0], "the capacity is additive"),
        ("equal_importance", &[0.0, 1.0, 0.0], "{} is as important as 2"),
        (
            "intensity",
            &[1.0, 0.0, 0.0, 1.0, 2.0, 0.0, 0.0, 2.0, 0.0],
            "x is preferred to (0, 1) by more than (2, 0) is to (0, 2)",
        ),
        ("linear", &[0.0, 1.0, 0.0, 0.0, -inf, 0.5], "a linear function is at most 0.5"),
        ("preference", &[1.0, 0.0, 0.5, 1.0 / 3.0, 0.0], "x is preferred to (0.5, 0.3333333)"),
        (
            "indifference",
            &[1.0, 0.0, 0.0, 1.0, 0.1],
            "x is as good as (0, 1), with a tolerance of 0.1",
        ),
        ("importance", &[1.0, 0.0, 0.05], "2 is more important than {}, with a margin of 0.05"),
        ("shapley_interval", &[0.0, 0.2, inf], "the Shapley value of {} is at least 0.2"),
        ("positive_interaction", &[0.0, 1.0, 0.0], "{} and 2 interact positively"),
        ("negative_interaction", &[1.0, 0.0, 0.0], "2 and {} interact negatively"),
        ("interaction_interval", &[0.0, 1.0, 0.1, 0.1], "the interaction of {} and 2 is 0.1"),
        ("capacity_interval", &[3.0, 0.5, 1.0], "the value of {{},2} is from 0.5 to 1"),
    ];
    let mut constraints = Constraints::new(2, Form::General).unwrap();
    for (index, (kind, arguments, text)) in cases.into_iter().enumerate() {
        constraints.add(kind, arguments).unwrap();
        // A name may look like a slot of the template.
        assert_eq!(constraints.text(index, &["{}", "", "x"]).unwrap(), text);
    }
    assert!(constraints.text(12, &[]).unwrap_err().to_string().starts_with("index is 12"));
}

#[test]
fn a_ranking_is_its_steps_and_a_copy_changes_on_its_own() {
    let sample = |set: &Constraints| rows(&Sampler::constrained(set, 1).unwrap(), 0, 5);
    let [mut whole, mut steps] = [(); 2].map(|()| Constraints::new(4, Form::General).unwrap());
    whole.add_ranking(&[A, B, C].concat(), 0.1).unwrap();
    whole.add_importance_ranking(&[2, 0, 3], 0.01).unwrap();
    steps.add_preference(&A, &B, 0.1).unwrap();
    steps.add_preference(&B, &C, 0.1).unwrap();
    steps.add_importance(2, 0, 0.01).unwrap();
    steps.add_importance(3, 2, 0.0).unwrap();
    steps.add_importance(0, 3, 0.01).unwrap();

    let mut settled = steps.try_clone().unwrap();
    settled.remove(3).unwrap();
    assert_eq!(steps.conflict().unwrap(), [2, 3, 4]);
    assert_eq!(sample(&settled), sample(&whole));
    assert_eq!(settled.text(3, &[]), whole.text(3, &[]));
    assert_eq!(settled.remove(4).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(
        whole.add_ranking(&A.repeat(998), 0.0).unwrap_err().kind(),
        ErrorKind::LimitExceeded
    );
    assert_eq!((whole.statement_count(), whole.statement_limit()), (4, 1000));
}

#[test]
fn limits_are_refused_at_once() {
    for (form, n, most) in [(Form::General, 10, 256), (Form::TwoAdditive, 30, 563)] {
        assert_eq!(Constraints::new(0, form).unwrap_err().kind(), ErrorKind::InvalidArgument);
        assert_eq!(Constraints::new(n + 1, form).unwrap_err().kind(), ErrorKind::LimitExceeded);
        for (n, most) in [(n, most), (3, 1000)] {
            let mut constraints = Constraints::new(n, form).unwrap();
            (0..most).for_each(|_| constraints.add_importance(0, 1, 0.0).unwrap());
            let error = constraints.add_importance(0, 1, 0.0).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::LimitExceeded);
            assert!(error.to_string().ends_with(&format!("at most {most}")), "{error}");
        }
    }
}
