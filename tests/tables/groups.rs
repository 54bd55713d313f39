//! Statements about groups are the same as those written out from the definitions.

use capgen::Sampler;
use capgen::decision::acceptability::Acceptability;
use capgen::decision::{Constraints, Form, Scores, choquet};

use crate::support::rows;
use crate::{arguments, assert_refused, state, table};

const FILE: &str = "site,a,b,c,d,e,f\nP,9,1,4,7,2,5\nQ,2,8,6,1,9,3\nR,5,5,1,4,4,9\n";
const GROUPS: &str = "groups:G=H groups:G=c groups:G=d groups:H=a groups:H=b groups:K=e";
/// The members of the root and of G.
const TOP: [u64; 3] = [0b00_1111, 0b01_0000, 0b10_0000];
const IN_G: [u64; 3] = [0b0011, 0b0100, 0b1000];

/// The coefficients of the Choquet integral of `scores`, found by integrating each unit row.
fn integral(form: Form, scores: &[f64]) -> Vec<f64> {
    let length = form.row_length(6).unwrap();
    let units: Vec<_> =
        (0..length * length).map(|cell| f64::from(cell / length == cell % length)).collect();
    let mut coefficients = vec![0.0; length];
    choquet(6, form, &units, scores, &mut coefficients).unwrap();
    coefficients
}

/// Those of a sum of values of unions of three `players`, each given by the players that it has.
fn written_out(form: Form, players: [u64; 3], terms: &[(f64, u64)]) -> Vec<f64> {
    let mut sum = vec![0.0; form.row_length(6).unwrap()];
    for &(factor, some) in terms {
        let union: u64 = (0..3).map(|player| (some >> player & 1) * players[player]).sum();
        let indicator: Vec<_> = (0..6).map(|criterion| (union >> criterion & 1) as f64).collect();
        sum.iter_mut()
            .zip(integral(form, &indicator))
            .for_each(|(sum, value)| *sum += factor * value);
    }
    sum
}

const THIRD: f64 = 1.0 / 3.0;
const SIXTH: f64 = 1.0 / 6.0;
const SHAPLEY_OF_FIRST: [(f64, u64); 7] =
    [(THIRD, 1), (SIXTH, 3), (-SIXTH, 2), (SIXTH, 5), (-SIXTH, 4), (THIRD, 7), (-THIRD, 6)];
const FIRST_MINUS_SECOND: [(f64, u64); 4] = [(0.5, 1), (-0.5, 2), (0.5, 5), (-0.5, 6)];
const INTERACTION_OF_FIRST_TWO: [(f64, u64); 7] =
    [(0.5, 3), (-0.5, 1), (-0.5, 2), (0.5, 7), (-0.5, 5), (-0.5, 6), (0.5, 4)];

fn within_g(scores: &Scores) -> Vec<f64> {
    scores
        .values()
        .iter()
        .enumerate()
        .map(|(cell, score)| score * f64::from(cell % 6 < 4))
        .collect()
}

#[test]
fn statements_on_groups_leave_the_same_capacities_as_those_written_out() {
    let scores = table(FILE, GROUPS).unwrap();
    for form in [Form::General, Form::TwoAdditive] {
        let restricted = within_g(&scores);
        let lead =
            integral(form, &restricted[6..12]).into_iter().zip(integral(form, &restricted[..6]));
        let share = [&SHAPLEY_OF_FIRST[..], &[(-0.6, 7)]].concat();
        for (kind, settings, coefficients, [lower, upper]) in [
            (
                "importance",
                "more=G less=K margin=0.3",
                written_out(form, TOP, &FIRST_MINUS_SECOND),
                [0.3, 9.0],
            ),
            (
                "equal_importance",
                "first=H second=c",
                written_out(form, IN_G, &FIRST_MINUS_SECOND),
                [0.0, 0.0],
            ),
            (
                "negative_interaction",
                "first=K second=G margin=0.2",
                written_out(form, TOP, &INTERACTION_OF_FIRST_TWO),
                [-9.0, -0.2],
            ),
            (
                "positive_interaction",
                "first=H second=c margin=0.1",
                written_out(form, IN_G, &INTERACTION_OF_FIRST_TWO),
                [0.1, 9.0],
            ),
            (
                "shapley_interval",
                "criterion=H lower=0.6",
                written_out(form, IN_G, &share),
                [0.0, 9.0],
            ),
            (
                "capacity_interval",
                "subset=H subset=c upper=0.2",
                written_out(form, IN_G, &[(1.0, 3)]),
                [-9.0, 0.2],
            ),
            (
                "preference",
                "better=Q worse=P margin=0.4 within=G",
                lead.map(|(q, p)| q - p).collect(),
                [0.4, 9.0],
            ),
        ] {
            let [mut named, mut linear] = [(); 2].map(|()| Constraints::on(&scores, form).unwrap());
            state(&mut named, kind, settings).unwrap();
            linear.add_linear(&coefficients, lower, upper).unwrap();
            // Each implies the other: the sum stays within its bounds, and no range differs.
            for row in rows(
                &Sampler::compatible(&Constraints::load(&named.save().unwrap()).unwrap(), 1)
                    .unwrap(),
                0,
                64,
            )
            .chunks(coefficients.len())
            {
                let sum: f64 =
                    row.iter().zip(&coefficients).map(|(value, factor)| value * factor).sum();
                assert!((lower - 1e-9..upper + 1e-9).contains(&sum), "{settings}: {sum}");
            }
            for (analysis, within) in
                [("shapley_ranges", ""), ("interaction_ranges", ""), ("lead_ranges", "within=G")]
            {
                let [one, other] = [&named, &linear]
                    .map(|set| set.analyse(analysis, &arguments(within), &mut Vec::new()).unwrap());
                assert!(
                    one.numbers.iter().zip(&other.numbers).all(|(a, b)| (a - b).abs() < 1e-8),
                    "{settings}: {analysis}"
                );
            }
        }
    }
}

#[test]
fn values_within_a_group_follow_the_definitions() {
    let scores = table(FILE, GROUPS).unwrap();
    for (form, sampler) in [
        (Form::General, Sampler::new(6, capgen::Method::Exact, 1)),
        (Form::TwoAdditive, Sampler::two_additive(6, 1)),
    ] {
        let (sampler, mut warnings) = (sampler.unwrap(), Vec::new());
        let row = rows(&sampler, 0, 1);
        let value = |players, terms: &[(f64, u64)]| {
            written_out(form, players, terms).iter().zip(&row).map(|(a, b)| a * b).sum::<f64>()
        };
        let all = scores.shapley(form, &row, &[]).unwrap();
        assert_eq!(all.headings[6..], ["G", "H", "K"]);
        assert!((all.numbers[6] - value(TOP, &SHAPLEY_OF_FIRST)).abs() < 1e-12);
        assert!(
            (all.numbers[7] - value(IN_G, &SHAPLEY_OF_FIRST) / value(IN_G, &[(1.0, 7)])).abs()
                < 1e-12
        );
        let members = scores.shapley(form, &row, &arguments("within=G")).unwrap();
        assert!(
            members.headings == ["c", "d", "H"]
                && (members.numbers.iter().sum::<f64>() - 1.0).abs() < 1e-12
        );

        let given =
            [arguments("within=G"), vec![capgen::decision::Argument::new("scores", &scores)]]
                .concat();
        let analyses = [
            Acceptability::on(&sampler, &given, &mut warnings),
            Acceptability::new(&sampler, &within_g(&scores)),
        ];
        let [named, bare] = analyses.map(|analysis| analysis.unwrap().save().unwrap());
        assert!(named == bare && warnings.is_empty());
    }
}

#[test]
fn a_study_has_25_criteria_and_200_alternatives() {
    let grades = rows(&Sampler::two_additive(25, 1).unwrap(), 0, 16);
    let line = |cells: Vec<String>| cells.join(",") + "\n";
    let grade = |value: &f64| ((value.abs() * 1e6) as u64 % 5).to_string();
    let mut file = line((0..25).map(|criterion| format!("c{criterion}")).collect());
    file.extend(grades.chunks(25).take(200).map(|row| line(row.iter().map(grade).collect())));
    let groups: Vec<_> =
        (0..25).map(|criterion| format!("groups:g{}=c{criterion}", criterion / 5)).collect();
    let mut said =
        Constraints::on(&table(file, &groups.join(" ")).unwrap(), Form::TwoAdditive).unwrap();
    state(&mut said, "importance_ranking", "criteria=g0 criteria:2=g1 criteria:2=g2 criteria=g3")
        .unwrap();
    state(&mut said, "importance", "more=c0 less=c1 margin=0.05 within=g0").unwrap();
    let (within, mut warnings) = (arguments("within=g0"), Vec::new());
    let leads = said.analyse("lead_ranges", &within, &mut warnings).unwrap();
    let sampler = Sampler::compatible(&said, 1).unwrap();
    let mut analysis = Acceptability::on(&sampler, &within, &mut warnings).unwrap();
    analysis.add(&sampler, 0, 256).unwrap();
    let (mut ranks, mut errors) = (vec![0.0; 40_000], vec![0.0; 40_000]);
    analysis.ranks(&mut ranks, &mut errors).unwrap();
    assert!((0..200).all(|a| ranks[200 * a] == 0.0 || leads.row(a)[1] >= 0.0));
    assert!((0..200).any(|a| leads.row(a)[1] < 0.0) && warnings.is_empty());
}

#[test]
fn groups_that_are_no_tree_are_refused() {
    for (settings, words) in [
        ("groups:G=a groups:H=a", "G and H overlap: both have a"),
        ("groups:G=G", "G contains itself"),
        ("groups:G=H groups:H=K groups:K=G", "contains itself"),
        ("groups:a=b", "that of no criterion"),
        ("groups:G=z", "a criterion or a group"),
        ("groups=a", "a group that has a name"),
    ] {
        assert_refused(table(FILE, settings), words);
    }
    let mut said = Constraints::on(&table(FILE, GROUPS).unwrap(), Form::General).unwrap();
    assert_refused(
        state(&mut said, "importance", "more=H less=K"),
        "only siblings can be compared",
    );
    assert_refused(state(&mut said, "importance", "more=G less=G"), "the same criterion");
    assert_refused(state(&mut said, "importance", "more=a less=b within=G"), "a member of G");
}
