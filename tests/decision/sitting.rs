//! Leads, margins, repairs and the deciding question at their edges. `src/decision/tests` has the
//! comparison with another solver.

use capgen::decision::acceptability::Acceptability;
use capgen::decision::{Constraints, Family, Form, lead_ranges, necessary_preferences};
use capgen::{ErrorKind, Sampler};

use crate::helpers::{FORMS, assert_close, choquet, ranked};
use crate::rankings::Ranking;
use crate::support::rows;

fn leads(constraints: &Constraints, scores: &[f64]) -> [Vec<f64>; 2] {
    let mut ends = [(); 2].map(|()| vec![9.0; scores.len() / constraints.criteria() as usize]);
    let [least, greatest] = &mut ends;
    lead_ranges(constraints, scores, least, greatest).unwrap();
    ends
}

fn repair(constraints: &Constraints) -> Vec<f64> {
    let mut shortfalls = vec![9.0; constraints.statement_count()];
    constraints.repair(&mut shortfalls).unwrap();
    shortfalls
}

#[test]
fn an_alternative_can_be_unable_to_win_though_no_rival_always_beats_it() {
    for (form, (unit, shift)) in FORMS.into_iter().flat_map(|form| {
        [(1.0, 0.0), (1e-200, 0.0), (1e299, 0.0), (1e3, -1e6)].map(|scale| (form, scale))
    }) {
        let scores = [1.0, 0.0, 0.0, 1.0, 0.4, 0.4].map(|score| unit * score + shift);
        let mut constraints = Constraints::new(2, form).unwrap();
        constraints.add_family(Family::KAdditive(1)).unwrap();
        let found: Vec<_> =
            leads(&constraints, &scores).concat().iter().map(|one| one / unit).collect();
        assert_close(&found, &[-1.0, -1.0, -0.6, 0.6, 0.6, -0.1], 1e-12);
    }
}

#[test]
fn an_alternative_alone_always_wins_and_equal_ones_tie() {
    for (n, form) in [(1, Form::General), (1, Form::TwoAdditive), (3, Form::TwoAdditive)] {
        let constraints = ranked(n, form, n);
        assert_eq!(leads(&constraints, &vec![2.0; n as usize]), [[f64::INFINITY]; 2]);
        assert_eq!(leads(&constraints, &vec![2.0; 2 * n as usize]), [[0.0; 2]; 2]);
    }
    let (mut said, mut least) = (ranked(2, Form::General, 2), [9.0]);
    let mut kind = |said: &Constraints, scores: &[f64]| {
        lead_ranges(said, scores, &mut least, &mut [9.0]).unwrap_err().kind()
    };
    for scores in [&[][..], &[0.0; 4], &[0.0, f64::NAN]] {
        assert_eq!(kind(&said, scores), ErrorKind::InvalidArgument);
    }
    said.add_importance(1, 0, 0.1).unwrap();
    assert_eq!((kind(&said, &[0.0; 2]), least), (ErrorKind::Infeasible, [9.0]));
}

#[test]
fn the_leads_of_a_large_table_enclose_a_sample_and_agree_with_its_pairs() {
    let (n, form, m) = (8, Form::TwoAdditive, 40);
    let said = Ranking::random(8, form, 16).constraints();
    let scores = Ranking::random(8, form, m).scores;
    let [least, greatest] = leads(&said, &scores);
    let sample = rows(&Sampler::compatible(&said, 1).unwrap(), 0, 100);
    let (integrals, mut signs) = (choquet(8, form, &sample, &scores), vec![9; m * m]);
    necessary_preferences(&said, &scores, &mut signs).unwrap();
    for a in 0..m {
        let rivals = || (0..m).filter(|&b| b != a);
        let pair = |b: usize| [&scores[a * n..][..n], &scores[b * n..][..n]].concat();
        let worst = rivals().map(|b| leads(&said, &pair(b))[0][0]).fold(9.0, f64::min);
        assert_close(&least[a..=a], &[worst], 1e-11);
        assert_eq!(least[a] < 0.0, rivals().any(|b| signs[a * m + b] < 0));
        let lead = |all: &[f64]| rivals().map(|b| all[a] - all[b]).fold(9.0, f64::min);
        assert!(integrals.chunks(m).all(|all| (least[a]..greatest[a]).contains(&lead(all))));
    }
}

#[test]
fn margins_and_shortfalls_are_in_the_unit_of_each_statement() {
    for (form, unit) in
        FORMS.into_iter().flat_map(|form| [1e-100, 1e-9, 1e9, 1e100].map(|unit| (form, unit)))
    {
        let mut said = Constraints::new(3, form).unwrap();
        said.add_importance(0, 1, 0.0).unwrap();
        said.add_preference(&[unit, 0.0, 0.0], &[0.0; 3], 0.5 * unit).unwrap();
        let expected = f64::min(1.0, 0.5 * unit);
        assert_close(&[said.greatest_margin().unwrap() / expected], &[1.0], 1e-12);

        said.add_capacity_interval(0b001, 0.0, 0.25).unwrap();
        assert_close(&[said.greatest_margin().unwrap() / unit], &[-0.25], 1e-12);
        said.add_shapley_interval(2, 0.125, 0.125).unwrap();
        let expected =
            if unit < 1.0 { [0.0, 0.25 * unit, 0.0, 0.0] } else { [0.0, 0.0, 0.25, 0.0] };
        for (found, expected) in repair(&said).into_iter().zip(expected) {
            assert!((found - expected).abs() <= 1e-12 * expected, "{unit}: {found}");
        }
    }
}

#[test]
fn hopeless_and_constant_statements_fall_short_by_all_that_they_ask() {
    for form in FORMS {
        let mut said = Constraints::new(3, form).unwrap();
        assert_eq!((said.greatest_margin().unwrap(), repair(&said)), (f64::INFINITY, vec![]));
        said.add_preference(&[3.0, 4.0, 5.0], &[1.0, 2.0, 3.0], 0.5).unwrap();
        assert_eq!(said.greatest_margin().unwrap(), 1.5);
        said.add_preference(&[1.0, 2.0, 3.0], &[1.0, 2.0, 3.0], 0.25).unwrap();
        assert_eq!((said.greatest_margin().unwrap(), repair(&said)), (-0.25, vec![0.0, 0.25]));
        said.add_importance(0, 1, 1e9).unwrap();
        assert_close(&[said.greatest_margin().unwrap()], &[1.0 - 1e9], 1e-6);
        said.add_capacity_interval(0b011, 1e6, 1e7).unwrap();
        assert_close(&repair(&said), &[0.0, 0.25, 1e9 - 1.0, 1e6 - 1.0], 1e-6);
        assert_eq!(said.greatest_margin().unwrap(), f64::NEG_INFINITY);
    }
}

#[test]
fn a_trace_of_a_contradiction_counts_just_when_it_is_a_conflict() {
    for (form, margin) in
        FORMS.into_iter().flat_map(|form| [1e-13, 1e-11, 1e-9, 1e-7].map(|one| (form, one)))
    {
        let mut said = ranked(4, form, 3);
        said.add_importance(2, 0, margin).unwrap();
        let holds = said.conflict().unwrap().is_empty();
        assert_eq!(holds, margin < 1e-10);
        assert_eq!(
            (repair(&said) == [0.0; 3], said.greatest_margin().unwrap() >= 0.0),
            (holds, holds)
        );
    }
}

#[test]
fn no_repair_mends_families_that_contradict_each_other() {
    let mut said = ranked(3, Form::General, 2);
    said.add_importance(1, 0, 0.1).unwrap();
    said.add_family(Family::Belief).unwrap();
    said.add_family(Family::KTolerant(1)).unwrap();
    assert_eq!(said.repair(&mut [0.0; 4]).unwrap_err().conflict(), [2, 3]);
    assert_eq!(said.repair(&mut [0.0; 3]).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(said.greatest_margin().unwrap(), f64::NEG_INFINITY);
}

#[test]
fn the_deciding_question_is_open_and_about_the_winner() {
    let sampler = Sampler::two_additive(2, 1).unwrap();
    let questions = |scores: &[[f64; 2]]| {
        let mut analysis = Acceptability::new(&sampler, scores.as_flattened()).unwrap();
        assert!(analysis.deciding_question().is_err());
        analysis.add(&sampler, 0, 2_000).unwrap();
        (analysis.next_question().unwrap(), analysis.deciding_question().unwrap())
    };
    let (left, right, high, rare) = ([1.0, 0.0], [0.0, 1.0], [9.0, 2.0], [2.0, 5.0]);
    assert_eq!(questions(&[left, right, high, rare]), (Some((0, 1)), Some((2, 3))));
    assert_eq!(questions(&[left, right, high]), (Some((0, 1)), None));
    assert_eq!(questions(&[high, left, high]).1, None);
    assert_eq!(questions(&[high, high, rare]).1, Some((0, 2)));
    assert_eq!(questions(&[high]).1, None);
}
