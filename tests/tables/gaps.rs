//! Gaps, stray rows, and measurements beyond their levels.

use capgen::decision::{
    Constraints, FileOptions, Form, Missing, Scores, Source, Statement, Subject, TableOptions,
};

use crate::{assert_reads, assert_refused, assert_warns, measured, read, table, with_bounds};

const LANDS: &str =
    "land,cost,speed\nPeru,4,9\nLaos,n/a,20\nChad,8,\nCuba,6,3\nMali,2,5\nWorld,50,90\n";

fn last_lines_above_scores(scores: &Scores) -> Vec<String> {
    let report = scores.to_string();
    let lines = report.lines().skip(2 + scores.criteria().len());
    lines.take_while(|line| line.contains(':')).map(String::from).collect()
}

#[test]
fn a_gap_is_an_error_that_names_the_argument() {
    assert_refused(table(LANDS, ""), "the argument missing");
    assert_refused(table(LANDS, "missing=zero"), "one of \"error\", \"drop\", \"worst\"");
    assert_refused(table(LANDS.replace("n/a", "ask"), "missing=drop"), "is \"ask\"");
}

#[test]
fn rows_are_left_out_before_levels_are_taken() {
    let scores = table(LANDS, "missing=drop exclude=world").unwrap();
    assert_eq!(scores.values(), table("n,a,b\nP,4,9\nC,6,3\nM,2,5\n", "").unwrap().values());
    assert_eq!(
        last_lines_above_scores(&scores),
        ["Excluded: \"World\"", "Dropped for a missing value: \"Laos\", \"Chad\""]
    );
    assert_reads(
        LANDS,
        "missing=drop exclude=World criteria=speed",
        "speed / Peru 9 / Laos 20 / Cuba 3 / Mali 5",
    );
    assert_reads(
        "a,b\n1,2\n,3\n4,5\nTotal,10\n",
        "missing=drop exclude=Total",
        "a b / 1 1 2 / 3 4 5",
    );
    assert_reads("n,a,b\nA,1,2\nSum,1,2\nB,3,4\nSum,3,4\n", "exclude=Sum", "a b / A 1 2 / B 3 4");
}

#[test]
fn exclude_matches_names_by_the_one_rule_on_any_line() {
    for stray in ["Total EU,8,10,rounded", "\nTotal EU,,"] {
        let file = format!("n,a,b\nA,1,2\nB,4,3\n{stray}\n");
        assert_reads(&file, "exclude=total_eu", "a b / A 1 2 / B 4 3");
    }
    assert_reads("A,1,2\nAll,4,3,7\nB,4,3\n", "header=false exclude=All", "1 2 / A 1 2 / B 4 3");
}

#[test]
fn a_row_of_gaps_without_a_name_is_accounted_for() {
    let file = "a,b\n1,2\nNA,NA\n4,5\n";
    assert_warns(file, "", "line 3 of data, \"NA,NA\", has nothing but gaps");
    let dropped = table(file, "missing=drop").unwrap();
    assert_eq!(last_lines_above_scores(&dropped), ["Dropped for a missing value: \"2\""]);
    let filled = read(file, "missing=worst").0.unwrap();
    assert_eq!(measured(&filled), "a b / 1 1 2 / 2 1 2 / 3 4 5");
    let options = TableOptions::default().missing(Missing::Worst).exclude(["2"]);
    let source = Source::bytes("data", file.as_bytes(), FileOptions::default());
    let excluded = Scores::from_measurements(&source, &options, &mut Vec::new()).unwrap();
    assert_eq!(excluded.alternatives(), ["1", "3"]);
    for scores in [dropped, filled, excluded] {
        assert_eq!(with_bounds(&scores, "lower", file, "").unwrap().0, "");
    }
    let gappy = format!("{file}3,\n");
    let source = Source::bytes("data", gappy.as_bytes(), FileOptions::default());
    let scores = Scores::from_measurements(&source, &options, &mut Vec::new()).unwrap();
    assert_eq!(with_bounds(&scores, "lower", &gappy, "").unwrap().0, "");
    assert_reads("n,a,b\nA,1,2\n,NA,NA\nB,4,5\n", "", "a b / A 1 2 / B 4 5");
}

#[test]
fn to_leave_out_nothing_or_everything_is_an_error() {
    assert_refused(
        table(LANDS, "exclude=Earth"),
        "exclude is \"Earth\"; it must be the name of a row: Peru",
    );
    assert_refused(table(LANDS, "exclude=3"), "the name of a row, as a text");
    assert_refused(table("n,a\nA,1\n", "exclude=A"), "no row left");
    assert_refused(table("n,a,b\nA,1,\nB,,2\nC,,3\n", "missing=drop"), "Column \"a\" has the most");
}

#[test]
fn a_gap_can_count_as_the_worst_level() {
    let settings = "missing=worst exclude=World minimize=cost worst:speed=0";
    let expected = "cost speed / Peru 4 9 / Laos 8 20 / Chad 8 0 / Cuba 6 3 / Mali 2 5";
    assert_reads(LANDS, settings, expected);
    assert_eq!(
        last_lines_above_scores(&table(LANDS, settings).unwrap())[1],
        "Missing, and filled with the worst level: \"Laos\" on \"cost\", \"Chad\" on \"speed\""
    );
    assert_reads(
        "n,a,lift\nA,1,yes\nB,2,?\nC,3,no\n",
        "missing=worst",
        "a lift / A 1 1 / B 2 0 / C 3 0",
    );
    assert_refused(table("n,a,b\nA,1,?\nB,2,?\n", "missing=worst"), "no value in column \"b\"");
}

#[test]
fn a_note_is_not_filled_up_in_silence() {
    assert_warns("n,a,b\nA,1,2\nSmall cars\nB,2,1\n", "missing=worst", "without any measurement");
    assert_warns("n,a,b\nA,1,2\nB,2,1\n\nVAT,19\n", "missing=worst", "could be a note");
}

#[test]
fn rows_of_levels_draw_a_warning() {
    let file = "car,p,q\nA,1,2\nB,4,3\n\nworst,9,0\nbest,0,10\n";
    assert_warns(file, "", "row \"worst\" of data looks like levels");
    assert_reads(file, "exclude=worst exclude=best", "p q / A 1 2 / B 4 3");
    assert_reads("n,p,q\nA,1,2\nBest,2,3\nC,4,5\n", "", "p q / A 1 2 / Best 2 3 / C 4 5");
}

#[test]
fn clipping_holds_at_given_levels_and_beside_the_table() {
    let file = "n,cost,speed\nA,1,9\nB,5,3\nC,12,6\n";
    assert_refused(table(file, "worst:cost=10 best:cost=2"), "argument clip");
    let scores = table(file, "worst:cost=10 best:cost=2 clip=true").unwrap();
    assert_eq!(scores.values(), [1.0, 1.0, 0.625, 0.0, 0.0, 0.5]);
    assert_eq!(
        last_lines_above_scores(&scores),
        ["Beyond a level, and clipped to it: \"A\" on \"cost\", \"C\" on \"cost\""]
    );
    assert_eq!(with_bounds(&scores, "upper", file, ""), with_bounds(&scores, "lower", file, ""));

    let mut said = Constraints::on(&scores, Form::General).unwrap();
    let mut state = |row: [f64; 2]| {
        said.say(
            &Statement::preference("A", Subject::Measurements(row.into()), 0.0),
            &mut Vec::new(),
        )
    };
    assert_refused(state([20.0, 99.0]), "is 99");
    state([20.0, 9.0]).unwrap();
    assert_eq!(said.statements().unwrap()[0].subjects[1], Subject::Scores(vec![0.0, 1.0]));
}

#[test]
fn clipping_does_not_hide_scores_in_the_place_of_measurements() {
    let scores = table("n,a,b\nA,30,90\nB,50,40\n", "worst=20 best=80 clip=true").unwrap();
    let (notices, _) = with_bounds(&scores, "lower", "n,a,b\nA,0.1,0.9\nB,0.4,0.3\n", "").unwrap();
    assert!(notices.contains("looks like scores"), "{notices}");
    let (mut said, mut warnings) = (Constraints::on(&scores, Form::General).unwrap(), Vec::new());
    let row = Subject::Measurements(vec![0.2, 0.7]);
    said.say(&Statement::preference("A", row, 0.0), &mut warnings).unwrap();
    assert!(warnings[0].message.contains("looks like scores"));
}

#[test]
fn bounds_may_have_the_rows_and_gaps_of_their_table() {
    for settings in ["missing=drop exclude=World", "missing=worst exclude=World"] {
        let scores = table(LANDS, settings).unwrap();
        assert_eq!(with_bounds(&scores, "lower", LANDS, "").unwrap().0, "");
        assert_refused(
            with_bounds(&scores, "lower", &LANDS.replace("4,9", "4,"), ""),
            "[\"Peru\", \"speed\"]",
        );
    }
}

#[test]
fn minimize_may_name_a_group() {
    let file = "n,rent,tax,view\nA,1,2,3\nB,2,1,4\n";
    let groups = "groups:cost=rent groups:cost=dues groups:dues=tax";
    let by_group = table(file, &format!("{groups} minimize=cost")).unwrap();
    assert_eq!(by_group, table(file, &format!("{groups} minimize=rent minimize=tax")).unwrap());
    assert_eq!(by_group.values(), [1.0, 0.0, 0.0, 0.0, 1.0, 1.0]);
    assert_refused(table(file, &format!("{groups} minimize=fees")), "a criterion or a group");
}

#[test]
fn the_typed_options_are_the_named_ones() {
    let file = format!("Lands,and,more\n{LANDS}");
    let source = Source::bytes("data", file.as_bytes(), FileOptions::default().skip(1));
    let options = TableOptions::default().exclude(["World"]).missing(Missing::Worst);
    let clipped =
        options.clone().best("speed", 10.0).clip(true).group("all", ["cost"]).minimize(["all"]);
    let typed = Scores::from_measurements(&source, &clipped, &mut Vec::new());
    let settings =
        "skip=1 exclude=World missing=worst best:speed=10 clip=true groups:all=cost minimize=all";
    assert_eq!(typed.unwrap(), table(&file, settings).unwrap());

    assert_refused(Scores::from_scores(&source, &options, &mut Vec::new()), "no worst level");
    let plain = Scores::from_scores(&source, &options.missing(Missing::Drop), &mut Vec::new());
    assert_eq!(plain.unwrap().values(), [4.0, 9.0, 6.0, 3.0, 2.0, 5.0]);
}
