//! What the metrics accept, and what they say of the rest.

use capgen::ErrorKind::{InvalidArgument, LimitExceeded, NotACapacity};
use capgen::metrics::*;
use capgen::{Method, check_capacities, to_cardinality_order};
use proptest::prelude::*;

use crate::{assert_refused, draw};

#[test]
fn every_metric_names_the_row_and_subset_at_fault() {
    let faults = [
        (0b010, f64::NAN, "mu({2}) = NaN is not in [0, 1]"),
        (0b101, f64::INFINITY, "mu({1,3}) = inf is not in [0, 1]"),
        (0b001, -0.25, "mu({1}) = -0.25 is not in [0, 1]"),
        (0b000, 0.01, "mu({}) = 0.01 must be 0"),
        (0b111, 0.99, "mu({1,2,3}) = 0.99 must be 1"),
        (0b110, 0.25, "mu({3}) = 0.3 exceeds mu({2,3}) = 0.25"),
    ];
    for (subset, value, fault) in faults {
        let mut samples = [0.0, 0.1, 0.2, 0.4, 0.3, 0.5, 0.6, 1.0].repeat(1000);
        samples[699 * 8 + subset] = value;
        let message = format!("row 700 of 1000 is not a capacity: {fault}");
        assert_refused(centroid(3, &samples), NotACapacity, &message);
        assert_refused(histograms(3, &samples, 5), NotACapacity, &message);
        assert_refused(conditional_test(3, &samples), NotACapacity, &message);
        assert_refused(assess(3, &samples, 5), NotACapacity, &message);
    }
}

#[test]
fn cardinality_order_is_suggested_only_where_it_would_help() {
    let mut samples = draw(4, Method::TwoLayer, 1, 100);
    to_cardinality_order(4, &mut samples).unwrap();
    assert_refused(centroid(4, &samples), NotACapacity, "would be valid in cardinality order");
    samples[99 * 16 + 1] = 1.0;
    assert!(!centroid(4, &samples).unwrap_err().to_string().contains("cardinality"));
}

#[test]
fn empty_samples_and_impossible_sizes_are_refused() {
    let row = [0.0, 1.0];
    assert_refused(centroid(3, &[]), InvalidArgument, "the sample is empty");
    assert_refused(assess(3, &[], 5), InvalidArgument, "the sample is empty");
    let empty = Assessment::new(3, 5).unwrap();
    assert_refused(empty.measure(Measure::PValue), InvalidArgument, "the sample is empty");
    assert_refused(centroid(3, &row), InvalidArgument, "samples has 2 values");
    assert_refused(histograms(1, &row, 0), InvalidArgument, "bins is 0");
    assert_refused(assess(1, &row, usize::MAX), LimitExceeded, "it must be from 1 to 65536");
    assert_refused(Assessment::new(20, 33), LimitExceeded, "for n = 20 it must be at most 32");
    assert_refused(Assessment::new(21, 1), LimitExceeded, "n is 21");
    assert_refused(squared_error(1, &[0.0, f64::NAN]), InvalidArgument, "centroid is NaN at {1}");
}

#[test]
fn small_faults_cannot_add_up_along_a_chain() {
    let sinking = |subset: u32| match subset.count_ones() {
        0 => 0.0,
        5 => 1.0,
        size => 0.5 - f64::from(size) / 16.0,
    };
    let row: Vec<_> = (0..32).map(sinking).collect();
    let message = "mu({3}) = 0.4375 exceeds mu({1,2,3}) = 0.3125";
    assert_refused(check_capacities(5, &row, 0.1), NotACapacity, message);
    check_capacities(5, &row, 0.2).unwrap();
}

#[test]
fn faults_within_the_tolerance_break_no_measure() {
    let small = 0.9 * TOLERANCE;
    let row = [-small, -small, 0.5 + small, 0.5, 1.0 + small, 1.0, 1.0 + small, 1.0];
    let assessment = assess(3, &row, 2).unwrap();
    let counts = [1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1];
    assert_eq!(histograms(3, &row, 2).unwrap(), counts);
    assert!(centroid(3, &row).unwrap().iter().all(|mean| (0.0..=1.0).contains(mean)));
    assert_eq!(assessment.measure(Measure::TotalVariation).unwrap(), [47.0 / 48.0]);
    assert!(assessment.measure(Measure::PValues).unwrap().iter().all(|p| (0.0..=1.0).contains(p)));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn the_check_agrees_with_its_definition(
        n in 1_u32..=7,
        seed: u64,
        changes in prop::collection::vec((any::<usize>(), -0.3..0.3), 0..3),
        tolerance in prop::sample::select(vec![0.0, 0.01, 0.1]),
    ) {
        let mut rows = draw(n, Method::TwoLayer, seed, 3);
        for (index, change) in changes {
            rows[index % (3 << n)] += change;
        }
        let full = (1 << n) - 1;
        let is_capacity = |row: &[f64]| {
            let in_order = |low: usize, high: usize| low & !high != 0 || row[low] <= row[high] + tolerance;
            row[0].abs() <= tolerance
                && (row[full] - 1.0).abs() <= tolerance
                && row.iter().all(|value| (-tolerance..=1.0 + tolerance).contains(value))
                && (0..=full).all(|high| (0..high).all(|low| in_order(low, high)))
        };
        prop_assert_eq!(check_capacities(n, &rows, tolerance).is_ok(), rows.chunks(1 << n).all(is_capacity));
    }
}
