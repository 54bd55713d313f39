//! Rounding, names and scales.

use capgen::decision::acceptability::Acceptability;
use capgen::decision::score_table::Table;
use capgen::decision::{Argument, Constraints, Form};
use capgen::{Sampler, Topic};

use crate::{arguments, assert_refused, state, table};

#[test]
fn rounding_is_no_range_and_a_narrow_range_is_one() {
    let scores = |numbers: [f64; 2], worst: f64| {
        let table = Table { rows: 2, columns: 1, numbers: &numbers, ..Table::default() };
        table.score(&[false], &[worst], &[f64::NAN]).map(|made| made.scores)
    };
    for noise in [[3.3, 1.1 + 2.2], [0.0, 0.1 + 0.2 - 0.3], [3.3, 1000.1 - 996.8]] {
        assert_refused(scores(noise, f64::NAN), "must be finite and differ");
    }
    for real in [[1.0, 1.0 + 1e-11], [1e15, 1e15 + 1.0], [0.0, 3e-17], [1e-30, 2e-30]] {
        assert_eq!(scores(real, f64::NAN).unwrap(), [0.0, 1.0]);
    }
    assert_eq!(scores([0.3, 1.0], 0.1 + 0.2).unwrap(), [0.0, 1.0]);
    assert_refused(scores([0.3, 1.0], 0.3 + 1e-9), "within the levels");
}

#[test]
fn levels_that_a_first_call_has_written_are_described_as_before() {
    let table = Table { rows: 2, columns: 2, numbers: &[1.0, 5.0, 3.0, 2.0], ..Table::default() };
    let first = table.score(&[true, false], &[f64::NAN, 0.0], &[f64::NAN; 2]).unwrap();
    assert_eq!(table.score(&[true, false], &first.worst, &first.best).unwrap(), first);
    assert!(first.description.contains("own range\n") && first.description.ends_with("own best"));
}

#[test]
fn analyses_compare_the_scale_and_match_columns_by_name() {
    let file = "site,noise,view\nA,1,2\nB,5,5\nC,3,3\n";
    let mut said = Constraints::on(&table(file, "minimize=noise").unwrap(), Form::General).unwrap();
    state(&mut said, "preference", "better=A worse=1").unwrap();
    let sampler = Sampler::compatible(&said, 1).unwrap();
    let expected = said.analyse("lead_ranges", &[], &mut Vec::new()).unwrap();
    for (settings, topics) in
        [("minimize=noise criteria=view criteria=noise", vec![]), ("", vec![Topic::Scale; 2])]
    {
        let (scores, mut warnings) = (table(file, settings).unwrap(), Vec::new());
        let given = [Argument::new("scores", &scores)];
        let leads = said.analyse("lead_ranges", &given, &mut warnings).unwrap();
        Acceptability::on(&sampler, &given, &mut warnings).unwrap();
        assert_eq!(warnings.iter().map(|warning| warning.topic).collect::<Vec<_>>(), topics);
        assert_eq!(leads == expected, topics.is_empty());
    }
}

#[test]
fn no_argument_is_ignored_and_a_refused_call_adds_nothing() {
    let scores = table("name,a,b\nA+,1,2\nB,2,1\ntwin,2,1\n", "").unwrap();
    let mut said = Constraints::on(&scores, Form::General).unwrap();
    for (kind, settings, words) in [
        ("preference", "better=A+ worse=B tolerance=1", "\"tolerance\" has no use here"),
        ("preference", "better=A+", "worse is missing"),
        ("preference", "better=A+ better=A- worse=B", "better is \"A-\""),
        ("preference", "better=3 worse=B", "better is 3"),
        ("preference", "better=A+ worse=B within=a", "no groups"),
        ("ranking", "alternatives=B alternatives=A+ alternatives=1", "repeats itself at place 3"),
    ] {
        assert_refused(state(&mut said, kind, settings), words);
    }
    assert_refused(
        said.add_ranking(&[1.0, 0.0, 0.0, 1.0, 1.0, 0.0], 0.0),
        "repeats itself at place 3",
    );
    assert_refused(said.analyse("repair", &arguments("top=1"), &mut Vec::new()), "takes none");
    assert_eq!(said.statement_count(), 0);
    state(&mut said, "ranking", "alternatives:1=B alternatives:1=twin alternatives=A+").unwrap();
    assert!(
        said.report().unwrap().ends_with("1. B is as good as twin\n  2. twin is preferred to A+")
    );
}
