//! Each measure, on samples small enough to work out on paper and against plain formulas.

use std::f64::consts::LN_2;

use capgen::ErrorKind::{InvalidArgument, LimitExceeded};
use capgen::Method;
use capgen::metrics::*;

use crate::{assert_close, assert_refused, draw, single};

#[test]
fn two_small_capacities_have_the_measures_worked_out_on_paper() {
    let assessment = assess(2, &[0.0, 0.1, 0.6, 1.0, 0.0, 0.3, 0.9, 1.0], 4).unwrap();
    let expected: [(Measure, &[f64]); 14] = [
        (Measure::Centroid, &[0.0, 0.2, 0.75, 1.0]),
        (Measure::StandardErrors, &[0.0, 0.1, 0.15, 0.0]),
        (Measure::SquaredError, &[0.09 + 0.0625]),
        (Measure::SquaredErrorNoise, &[1.0 / 12.0]),
        (Measure::Histograms, &[2, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 2].map(f64::from)),
        (Measure::KlDivergences, &[0.0, LN_2, LN_2, 0.0]),
        (Measure::CardinalityDistance, &[1.0]),
        (Measure::ComplementDistance, &[0.0]),
        (Measure::CardinalityIndex, &[0.55]),
        (Measure::ComplementIndex, &[0.05]),
        (Measure::TotalVariation, &[0.5]),
        (Measure::TotalVariationNoise, &[0.25]),
        (Measure::WeightHistograms, &[1.0; 8]),
        (Measure::WeightEntropies, &[2.0 * LN_2; 2]),
    ];
    for (measure, values) in expected {
        assert_close(&assessment.measure(measure).unwrap(), values, 1e-11);
        assert_eq!(assessment.length(measure), values.len());
    }
}

#[test]
fn a_symmetric_capacity_breaks_only_the_complement_symmetry() {
    let assessment = assess(3, &[0.0, 0.1, 0.1, 0.4, 0.1, 0.4, 0.4, 1.0], 4).unwrap();
    let expected: [(Measure, &[f64]); 6] = [
        (Measure::CardinalityDistance, &[0.0]),
        (Measure::CardinalityIndex, &[0.0]),
        (Measure::ComplementDistance, &[1.0]),
        (Measure::ComplementIndex, &[0.5]),
        (Measure::WeightHistograms, &[3, 0, 0, 0, 0, 6, 0, 0, 0, 0, 3, 0].map(f64::from)),
        (Measure::WeightEntropies, &[0.0; 3]),
    ];
    for (measure, values) in expected {
        assert_close(&assessment.measure(measure).unwrap(), values, 1e-15);
    }
    assert_eq!(assessment.measure(Measure::StandardErrors).unwrap(), [f64::INFINITY; 8]);
}

#[test]
fn means_errors_and_histograms_agree_with_plain_formulas_across_tiles_and_blocks() {
    for (n, count, bins) in [(1, 3, 1), (3, 8193, 7), (6, 257, 100), (10, 300, 20)] {
        let samples = draw(n, Method::TwoLayer, 5, count);
        let (mut means, mut errors, mut counts) = (vec![], vec![], vec![0; bins << n]);
        for subset in 0..1 << n {
            let values = || samples.iter().skip(subset).step_by(1 << n);
            let mean = values().sum::<f64>() / count as f64;
            let squares: f64 = values().map(|value| (value - mean).powi(2)).sum();
            means.push(mean);
            errors.push((squares / (count * (count - 1)) as f64).sqrt());
            for value in values() {
                counts[subset * bins + ((value * bins as f64) as usize).min(bins - 1)] += 1;
            }
        }
        assert_close(&centroid(n, &samples).unwrap(), &means, 1e-13);
        assert_eq!(histograms(n, &samples, bins).unwrap(), counts);
        let assessment = assess(n, &samples, bins).unwrap();
        assert_close(&assessment.measure(Measure::Centroid).unwrap(), &means, 1e-13);
        assert_close(&assessment.measure(Measure::StandardErrors).unwrap(), &errors, 1e-12);
    }
}

#[test]
fn a_value_on_an_edge_falls_in_the_upper_bin() {
    let samples = [0.0, 0.25, 0.5, 1.0, 0.0, 0.25_f64.next_down(), 0.75, 1.0];
    assert_eq!(histograms(2, &samples, 4).unwrap()[4..12], [1, 1, 0, 0, 0, 0, 1, 1]);
}

#[test]
fn equal_rows_have_no_standard_error() {
    let assessment = assess(2, &[0.0, 0.1, 0.999, 1.0].repeat(1000), 4).unwrap();
    assert_eq!(assessment.measure(Measure::StandardErrors).unwrap(), [0.0; 4]);
}

#[test]
fn the_divergence_has_a_direction_and_a_rule_for_empty_bins() {
    let divergence = |p: &[f64], q: &[f64]| kl_divergence(p, q).unwrap();
    assert_close(&[divergence(&[1.0, 1.0], &[0.25, 0.75])], &[0.5 * (4.0_f64 / 3.0).ln()], 1e-15);
    assert_close(&[divergence(&[5.0, 0.0, 0.0], &[2.0, 2.0, 0.0])], &[LN_2], 1e-15);
    assert_eq!(divergence(&[2.0, 2.0, 0.0], &[5.0, 0.0, 0.0]), f64::INFINITY);
    assert_eq!(divergence(&[f64::MAX, f64::MAX, 1e-320], &[f64::MAX, f64::MAX, 1e-320]), 0.0);
    assert_refused(kl_divergence(&[1.0], &[f64::NAN]), InvalidArgument, "bin 1 of q is NaN");
    assert_refused(kl_divergence(&[1.0, -1.0], &[1.0; 2]), InvalidArgument, "bin 2 of p is -1");
    assert_refused(kl_divergence(&[0.0], &[1.0]), InvalidArgument, "every bin of p is 0");
    assert_refused(kl_divergence(&[1.0], &[1.0; 2]), InvalidArgument, "p has 1 bins and q has 2");
    assert_refused(kl_divergence(&[], &[]), InvalidArgument, "bins is 0");
}

/// Appends one capacity for each way to finish `row`, whose `placed` lowest values are set.
fn every_extension(row: &mut [f64], placed: usize, rows: &mut Vec<f64>) {
    if placed == row.len() {
        return rows.extend(&*row);
    }
    for subset in 1..row.len() {
        if row[subset].is_nan() && (0..subset).all(|low| low & !subset != 0 || !row[low].is_nan()) {
            row[subset] = placed as f64 / (row.len() - 1) as f64;
            every_extension(row, placed + 1, rows);
            row[subset] = f64::NAN;
        }
    }
}

#[test]
fn each_extension_once_is_at_no_distance_from_uniform() {
    for n in [1, 3, 4] {
        let (mut row, mut rows) = (vec![f64::NAN; 1 << n], Vec::new());
        row[0] = 0.0;
        every_extension(&mut row, 1, &mut rows);
        let assessment = assess(n, &rows, 4).unwrap();
        assert_eq!(assessment.count().to_string(), extension_count(n).unwrap());
        assert_eq!(single(&assessment, Measure::TotalVariation), 0.0);
        assert!(single(&assessment, Measure::SquaredError) < 1e-28);
    }
}

#[test]
fn uniform_samples_average_the_stated_noise_and_biased_ones_exceed_it() {
    const SEEDS: u64 = 400;
    let pairs = [
        (Measure::TotalVariation, Measure::TotalVariationNoise),
        (Measure::SquaredError, Measure::SquaredErrorNoise),
    ];
    for (method, uniform) in [(Method::Exact, true), (Method::RandomNode, false)] {
        let assessments: Vec<_> =
            (0..SEEDS).map(|seed| assess(3, &draw(3, method, seed, 500), 4).unwrap()).collect();
        for (measure, noise) in pairs {
            let excess = || assessments.iter().map(|a| single(a, measure) - single(a, noise));
            let z = excess().sum::<f64>() / excess().map(|x| x * x).sum::<f64>().sqrt();
            // 3.9 is the two-sided level 1e-4.
            assert_eq!(z.abs() < 3.9, uniform, "{method:?}, {measure:?}: {z}");
        }
    }
}

#[test]
fn measures_past_their_limit_have_no_values() {
    let assessment = assess(7, &draw(7, Method::TwoLayer, 1, 2), 4).unwrap();
    for (measure, limit) in
        [(Measure::TotalVariation, "up to 4"), (Measure::KlDivergences, "up to 6")]
    {
        assert_eq!(assessment.length(measure), 0);
        assert_refused(assessment.measure(measure), LimitExceeded, limit);
    }
}
