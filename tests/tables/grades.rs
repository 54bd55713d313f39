//! Verbal grades, in tables, levels, bounds and statements, and as saved data.

use capgen::Sampler;
use capgen::decision::{
    Constraints, FileOptions, Form, Scores, Source, Statement, Subject, TableOptions,
};

use crate::{assert_reads, assert_refused, state, table, texts, with_bounds};

const FILE: &str = "offer,service,price\nA,good,9\nB, Fair ,5\nC,top,7\n";
const GRADES: &str =
    "grades:service=poor grades:service=fair grades:service=good grades:service=top";

fn graded(settings: &str) -> capgen::Result<Scores> {
    table(FILE, format!("{GRADES} {settings}").trim())
}

fn first_column(scores: &Scores) -> Vec<f64> {
    scores.values().iter().step_by(2).copied().collect()
}

#[test]
fn grades_are_evenly_spaced_whether_they_occur_or_not() {
    assert_refused(table(FILE, ""), "the argument grades");
    let scores = graded("").unwrap();
    assert_eq!(first_column(&scores), [2.0 / 3.0, 1.0 / 3.0, 1.0]);
    let line = "\"service\": from \"poor\" (worst) to \"top\" (best), in even steps of the grades poor, fair";
    assert!(scores.to_string().contains(line), "{scores}");
    assert_eq!(first_column(&graded("worst=0 best=10").unwrap()), first_column(&scores));
}

#[test]
fn levels_may_be_grades() {
    assert_eq!(first_column(&graded("worst:service=fair").unwrap()), [0.5, 0.0, 1.0]);
    let named = graded("worst:service=fair best:service=good clip=true").unwrap();
    assert_eq!(first_column(&named), [1.0, 0.0, 1.0]);
    let options = TableOptions::default().grades("service", ["poor", "fair", "good", "top"]);
    let options = options.grade_levels("service", "fair", "good").clip(true);
    let source = Source::bytes("data", FILE.as_bytes(), FileOptions::default());
    assert_eq!(Scores::from_measurements(&source, &options, &mut Vec::new()), Ok(named));
}

#[test]
fn grades_may_look_like_names_numbers_gaps_or_answers() {
    let grades =
        |all: &str| all.split(' ').map(|grade| format!("grades:g={grade} ")).collect::<String>();
    for (cells, all) in [
        (["b", "a"], "c b a"),
        (["2-", "1"], "3 2- 1"),
        (["-", "+"], "-- - +"),
        (["2.0", "1"], "5 2 1"),
        (["yes", "no"], "never yes no"),
    ] {
        let file = format!("g,p\n{},7\n{},4\n", cells[0], cells[1]);
        assert_reads(&file, &grades(all), "g p / 1 2 7 / 2 3 4");
    }
    assert_reads(
        "good,7\npoor,4\n",
        "header=false grades:1=poor grades:1=good",
        "1 2 / 1 2 7 / 2 1 4",
    );
    assert_reads(
        "service,price,offer\ngood,9,A\n,5,B\n",
        &format!("{GRADES} missing=worst"),
        "service price / A 3 9 / B 1 5",
    );
}

#[test]
fn what_does_not_fit_the_grades_is_refused() {
    assert_refused(
        table(FILE.replace("top", "3"), GRADES),
        "is \"3\"; it must be one of the grades poor",
    );
    assert_refused(graded("minimize=service"), "run from worst to best already");
    assert_refused(graded("best:service=great"), "best of \"service\" is \"great\"");
    assert_refused(graded("best:price=good"), "it must be a number");
    assert_refused(graded("grades:speed=slow grades:speed=fast"), "a name of grades is \"speed\"");
    assert_refused(graded("grades:service=good"), "neither empty nor repeated");
    assert_refused(table(FILE, "grades:service=good"), "at least 2");
    assert_refused(table(FILE, "grades=poor grades=good"), "named by its criterion");
}

#[test]
fn bounds_and_statements_use_the_words() {
    let scores = graded("").unwrap();
    let by_words =
        with_bounds(&scores, "lower", "offer,service,price\nA,poor,9\nB,fair,5\nC,fair,7\n", "");
    let by_places = with_bounds(&scores, "lower", "offer,service,price\nA,1,9\nB,2,5\nC,2,7\n", "");
    assert_eq!(by_words.as_ref().unwrap().0, "");
    assert_eq!(by_words, by_places);
    assert_ne!(by_words, with_bounds(&scores, "lower", FILE, ""));

    let mut said = Constraints::on(&scores, Form::General).unwrap();
    let row = Subject::Cells(vec!["top".into(), "5".into()]);
    said.say(&Statement::preference(row, "B", 0.0), &mut Vec::new()).unwrap();
    state(&mut said, "preference", "better:price=5 better:service=top worse=B").unwrap();
    assert_eq!(texts(&said), ["(top, 5) is preferred to B"; 2]);
    assert_eq!(said.statements().unwrap()[1].subjects[0], Subject::Scores(vec![1.0, 0.0]));
    assert_refused(
        state(&mut said, "preference", "better:price=5 better:service=so worse=B"),
        "one of the grades",
    );
}

#[test]
fn grades_are_saved_as_data_in_tables_statements_and_samplers() {
    let scores = graded("exclude=C").unwrap();
    let bytes = scores.save().unwrap();
    assert!(bytes.starts_with(b"capgen scores 2\n"));
    assert_eq!(Scores::load(&bytes).as_ref(), Ok(&scores));
    assert!(
        table("n,a\nA,1\nB,2\n", "").unwrap().save().unwrap().starts_with(b"capgen scores 1\n")
    );

    let said = Constraints::load(&Constraints::on(&scores, Form::General).unwrap().save().unwrap())
        .unwrap();
    let sampler = Sampler::compatible(&said, 1).unwrap();
    let sampler = Sampler::load(&sampler.save().unwrap(), 1, &mut Vec::new()).unwrap();
    for kept in [said.scores(), sampler.scores()] {
        assert!(kept.to_string().contains("grades poor, fair, good, top\n"));
        assert_eq!(with_bounds(kept, "lower", FILE, "").unwrap().0, "");
    }
}
