//! What is known exactly, against published figures and closed forms.

use capgen::ErrorKind::{InvalidArgument, LimitExceeded};
use capgen::Method;
use capgen::metrics::*;

use crate::support::{self, chi_square_p};
use crate::{assert_close, assert_refused, draw};

#[test]
fn extension_counts_are_the_papers() {
    let counts = [
        "1",
        "2",
        "48",
        "1680384",
        "14807804035657359360",
        "141377911697227887117195970316200795630205476957716480",
    ];
    for (n, count) in (1..).zip(counts) {
        assert_eq!(extension_count(n).unwrap(), count);
    }
}

#[test]
fn centroids_are_the_known_ones() {
    let known: [&[f64]; 6] = [
        &[0.0, 1.0],
        &[0.0, 0.5, 1.0],
        &[0.0, 0.297619048, 0.702380952, 1.0],
        &[0.0, 0.180994820, 0.5, 0.819005180, 1.0],
        &[0.0, 0.108759127, 0.346514279, 0.653485721, 0.891240873, 1.0],
        &[0.0, 0.064144592, 0.232111082, 0.5, 0.767888918, 0.935855408, 1.0],
    ];
    for (n, means) in (1..).zip(known) {
        let expected: Vec<_> = (0..1_u32 << n).map(|s| means[s.count_ones() as usize]).collect();
        assert_close(&exact_centroid(n).unwrap(), &expected, 1e-9);
    }
}

#[test]
fn two_criteria_have_uniform_values() {
    let points = [f64::NEG_INFINITY, -0.5, 0.0, 0.3, 1.0, 2.0];
    assert_close(&exact_cdf(2, 1, &points).unwrap(), &[0.0, 0.0, 0.0, 0.3, 1.0, 1.0], 1e-15);
    assert_close(&exact_density(2, 1, &points).unwrap(), &[0.0, 0.0, 1.0, 1.0, 1.0, 0.0], 1e-15);
    assert_close(&exact_bin_probabilities(2, 1, 4).unwrap(), &[0.25; 4], 1e-15);
}

#[test]
fn cdf_density_bins_and_centroid_describe_one_law() {
    const BINS: usize = 4000;
    let edges: Vec<_> = (0..=BINS).map(|edge| edge as f64 / BINS as f64).collect();
    let middles: Vec<_> = edges.windows(2).map(|bin| (bin[0] + bin[1]) / 2.0).collect();
    for (n, cardinality) in (3..=6).flat_map(|n| (1..n).map(move |size| (n, size))) {
        let bins = exact_bin_probabilities(n, cardinality, BINS).unwrap();
        let cdf = exact_cdf(n, cardinality, &edges).unwrap();
        assert_close(&bins, &cdf.windows(2).map(|at| at[1] - at[0]).collect::<Vec<_>>(), 1e-13);
        let density = exact_density(n, cardinality, &middles).unwrap();
        assert_close(&bins, &density.iter().map(|d| d / BINS as f64).collect::<Vec<_>>(), 1e-8);
        let mean = bins.iter().zip(&middles).map(|(chance, middle)| chance * middle).sum();
        assert_close(&[mean], &[exact_centroid(n).unwrap()[(1 << cardinality) - 1]], 1e-7);
    }
}

#[test]
fn far_tails_are_positive_and_mirror_those_of_the_complement() {
    let [low, high] = [1, 5].map(|size| exact_bin_probabilities(6, size, 1 << 16).unwrap());
    assert!(high[0] < 1e-100);
    for (own, opposite) in low.iter().zip(high.iter().rev()) {
        assert!((own / opposite - 1.0).abs() < 1e-8, "{own} {opposite}");
    }
}

#[test]
fn exact_samples_follow_the_bin_probabilities_and_two_layer_samples_do_not() {
    for (method, uniform) in [(Method::Exact, true), (Method::TwoLayer, false)] {
        let counts = histograms(5, &draw(5, method, 11, 400_000), 20).unwrap();
        let p =
            chi_square_p(&counts[0b11 * 20..][..20], &exact_bin_probabilities(5, 2, 20).unwrap());
        assert_eq!(p > support::LEVEL, uniform, "{method:?}: {p}");
    }
}

#[test]
fn requests_past_the_limits_are_refused() {
    let past = "n is 7; exact counts and laws are known for n from 1 to 6";
    assert_refused(exact_centroid(7), LimitExceeded, past);
    assert_refused(extension_count(7), LimitExceeded, past);
    assert_refused(exact_cdf(7, 1, &[]), LimitExceeded, past);
    assert_refused(exact_centroid(0), InvalidArgument, "n is 0");
    assert_refused(exact_density(4, 0, &[]), InvalidArgument, "cardinality is 0");
    assert_refused(exact_bin_probabilities(4, 4, 5), InvalidArgument, "cardinality is 4");
    assert_refused(exact_bin_probabilities(4, 1, 0), InvalidArgument, "bins is 0");
    assert_refused(exact_cdf(4, 1, &[0.5, f64::NAN]), InvalidArgument, "point 2 of points is NaN");
}
