//! Contradictions are named by a minimal set.

use capgen::decision::{Constraints, Form};
use capgen::{ErrorKind, Sampler};

use crate::helpers::{FORMS, ranked, uniforms};

fn message(constraints: &Constraints) -> String {
    let error = Sampler::constrained(constraints, 1).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Infeasible);
    error.to_string()
}

#[test]
fn a_cycle_is_named_without_the_innocent_statements() {
    for form in FORMS {
        let mut constraints = ranked(6, form, 6);
        assert_eq!(constraints.conflict().unwrap(), []);
        constraints.add_importance(3, 1, 1e-6).unwrap();
        constraints.add_positive_interaction(0, 1, 0.0).unwrap();
        assert_eq!(constraints.conflict().unwrap(), [1, 2, 5]);
        assert!(message(&constraints).starts_with("statements 2, 3 and 6 contradict one another"));
    }
}

#[test]
fn a_statement_can_contradict_monotonicity_or_normalisation_alone() {
    for form in FORMS {
        let mut dominated = ranked(3, form, 2);
        dominated.add_preference(&[1.0, 2.0, 3.0], &[1.0, 3.0, 3.0], 0.001).unwrap();
        assert!(message(&dominated).contains("capacity satisfies statement 2."));
        let mut unnormalised = Constraints::new(1, form).unwrap();
        unnormalised.add_capacity_interval(1, 0.5, 0.5).unwrap();
        assert!(message(&unnormalised).contains("capacity satisfies statement 1."));
    }
}

#[test]
fn what_a_general_capacity_can_do_a_2_additive_one_may_not() {
    let conflicts = FORMS.map(|form| {
        let mut constraints = Constraints::new(3, form).unwrap();
        for pair in [0b011, 0b101, 0b110] {
            constraints.add_capacity_interval(pair, 0.0, 0.1).unwrap();
        }
        constraints.conflict().unwrap()
    });
    assert_eq!(conflicts, [vec![], vec![0, 1, 2]]);
}

#[test]
fn the_named_set_conflicts_and_no_part_of_it_does() {
    let mut uniform = uniforms(7);
    for (n, form, count) in [
        (3, Form::General, 20),
        (4, Form::General, 60),
        (4, Form::TwoAdditive, 40),
        (5, Form::TwoAdditive, 1000),
    ] {
        let mut scores = || (0..n).map(|_| uniform()).collect::<Vec<_>>();
        let preferences: Vec<_> = (0..count).map(|_| [scores(), scores()]).collect();
        let conflict_among = |indices: &[usize]| {
            let mut constraints = Constraints::new(n, form).unwrap();
            for [better, worse] in indices.iter().map(|&index| &preferences[index]) {
                constraints.add_preference(better, worse, 0.0).unwrap();
            }
            constraints.conflict().unwrap()
        };
        let named = conflict_among(&(0..count).collect::<Vec<_>>());
        assert!(!named.is_empty());
        assert_eq!(conflict_among(&named).len(), named.len());
        for left_out in 0..named.len() {
            assert_eq!(conflict_among(&[&named[..left_out], &named[left_out + 1..]].concat()), []);
        }
    }
}
