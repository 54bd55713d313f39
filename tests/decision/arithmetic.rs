//! The arithmetic against published values, its definitions and its identities.

use capgen::decision::{self, Form};
use capgen::{ErrorKind, Method, Sampler, check_capacities, from_cardinality_order};

use crate::helpers::{assert_close, choquet, expand, interactions, shapley, uniforms};
use crate::support::rows;

fn by_cardinality(mut values: [f64; 8]) -> [f64; 8] {
    from_cardinality_order(3, &mut values).unwrap();
    values
}

fn capacities(n: u32, count: usize) -> Vec<f64> {
    rows(&Sampler::new(n, Method::TwoLayer, 1).unwrap(), 0, count)
}

#[test]
fn matches_the_values_of_other_libraries() {
    // From the tests of RealDecisionMaker.
    let capacity = by_cardinality([0.0, 0.1, 0.5, 0.4, 0.6, 0.5, 0.7, 1.0]);
    assert_close(&choquet(3, Form::General, &capacity, &[4.0, 6.0, 8.0]), &[6.2], 1e-14);

    // The example of Rfmtool's manual, as pyfmtools 5.4.1 computes it.
    let mut row = by_cardinality([0.0, 0.3, 0.5, 0.4, -0.2, 0.1, -0.2, 0.1]);
    decision::from_moebius(3, &mut row).unwrap();
    assert_close(&row, &by_cardinality([0.0, 0.3, 0.5, 0.4, 0.6, 0.8, 0.7, 1.0]), 1e-15);
    assert_close(&choquet(3, Form::General, &row, &[0.2, 0.5, 0.4]), &[0.39], 1e-15);
    assert_close(&shapley(3, Form::General, &row), &[0.28333, 0.33333, 0.38333], 1e-5);
    assert_close(&interactions(3, Form::General, &row), &[-0.15, 0.15, -0.15], 1e-15);
}

#[test]
fn agrees_with_the_formulas_in_moebius_values() {
    let mut uniform = uniforms(1);
    for n in 1..=7 {
        let batch = capacities(n, 3);
        let mut moebius = batch.clone();
        decision::to_moebius(n, &mut moebius).unwrap();
        // Five levels about zero give negative and tied scores.
        let scores: Vec<_> = (0..70 * n).map(|_| (uniform() * 5.0).floor() - 2.0).collect();
        let (mut integrals, mut values, mut indices) = (vec![], vec![], vec![]);
        for row in moebius.chunks(1 << n) {
            let sum = |factor: &dyn Fn(u32) -> f64| -> f64 {
                (1..1 << n).map(|subset| factor(subset) * row[subset as usize]).sum()
            };
            let index = |coalition: u32| {
                sum(&|subset| {
                    f64::from(subset & coalition == coalition)
                        / f64::from((subset & !coalition).count_ones() + 1)
                })
            };
            integrals.extend(scores.chunks(n as usize).map(|scores| {
                sum(&|subset| {
                    let inside = (0..n).filter(|i| subset >> i & 1 == 1);
                    inside.map(|i| scores[i as usize]).fold(f64::INFINITY, f64::min)
                })
            }));
            for i in 0..n {
                values.push(index(1 << i));
                indices.extend((i + 1..n).map(|j| index(1 << i | 1 << j)));
            }
        }
        assert_close(&choquet(n, Form::General, &batch, &scores), &integrals, 1e-12);
        assert_close(&shapley(n, Form::General, &batch), &values, 1e-13);
        assert_close(&interactions(n, Form::General, &batch), &indices, 1e-13);
        decision::from_moebius(n, &mut moebius).unwrap();
        assert_close(&moebius, &batch, 1e-13);
    }
}

#[test]
fn the_conjugate_is_a_capacity_that_mirrors_scores_and_interactions() {
    let original = capacities(5, 10);
    let mut conjugate = original.clone();
    decision::conjugate(5, &mut conjugate).unwrap();
    check_capacities(5, &conjugate, 0.0).unwrap();
    let negated = |values: &[f64]| values.iter().map(|value| -value).collect::<Vec<_>>();
    let scores = [3.0, -1.0, 0.5, 3.0, 2.0];
    let mirrored = negated(&choquet(5, Form::General, &original, &negated(&scores)));
    assert_close(&choquet(5, Form::General, &conjugate, &scores), &mirrored, 1e-14);
    let mirrored = negated(&interactions(5, Form::General, &original));
    assert_close(&interactions(5, Form::General, &conjugate), &mirrored, 1e-14);
}

#[test]
fn compact_rows_give_the_results_of_their_expansions() {
    let mut uniform = uniforms(2);
    for n in [1, 2, 3, 6, 11] {
        let compact = rows(&Sampler::two_additive(n, 3).unwrap(), 0, 5);
        let full = expand(n, &compact);
        let scores: Vec<_> = (0..3 * n).map(|_| uniform() - 0.5).collect();
        let results = |form, rows: &[f64]| {
            [choquet(n, form, rows, &scores), shapley(n, form, rows), interactions(n, form, rows)]
        };
        let expected = results(Form::General, &full).concat();
        assert_close(&results(Form::TwoAdditive, &compact).concat(), &expected, 1e-14);
    }
}

#[test]
fn shapley_values_stay_accurate_at_the_largest_n() {
    let compact = rows(&Sampler::two_additive(20, 4).unwrap(), 0, 1);
    let values = shapley(20, Form::General, &expand(20, &compact));
    assert_close(&values, &shapley(20, Form::TwoAdditive, &compact), 1e-13);
}

#[test]
fn bad_input_is_named_and_leaves_the_output_alone() {
    let mut batch = capacities(2, 2);
    let mut out = [7.0; 4];
    let scores = [1.0, 2.0, f64::NAN, 0.0];
    let error = decision::choquet(2, Form::General, &batch, &scores, &mut out).unwrap_err();
    assert!(error.to_string().starts_with("scores has NaN at alternative 2, criterion 1"));
    let error = decision::shapley(2, Form::General, &batch, &mut out[..3]).unwrap_err();
    assert!(error.to_string().starts_with("out has 3 values"));
    batch[6] = f64::INFINITY;
    let error = decision::shapley(2, Form::General, &batch, &mut out).unwrap_err();
    assert!(error.to_string().starts_with("capacities has inf in row 2, at subset {2}"));
    let before = batch.clone();
    for transform in [decision::to_moebius, decision::from_moebius, decision::conjugate] {
        assert_eq!(transform(2, &mut batch).unwrap_err().kind(), ErrorKind::InvalidArgument);
        assert_eq!(transform(21, &mut batch).unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
    assert_eq!((out, batch), ([7.0; 4], before));
}
