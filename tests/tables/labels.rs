//! No argument is ignored or taken for something else.

use std::ops::ControlFlow;
use std::time::Duration;

use capgen::decision::acceptability::Acceptability;
use capgen::decision::{Argument, Constraints, Form, Scores, Table};
use capgen::{ErrorKind, Method, Progress, Result, Sampler, with_progress};

use super::{OFFERS, arguments, assert_refused, offers, state, table, texts};

/// The texts that one call makes, and its warnings.
fn stated(kind: &str, all: &[Argument<'_>]) -> Result<(Vec<String>, Vec<String>)> {
    let (mut said, mut warnings) = (Constraints::on(&offers(), Form::General)?, Vec::new());
    said.state(kind, all, &mut warnings)?;
    Ok((texts(&said), warnings.iter().map(ToString::to_string).collect()))
}

#[track_caller]
fn assert_says(kind: &str, settings: &str, expected: &[&str]) {
    let (texts, warnings) = stated(kind, &arguments(settings)).unwrap();
    assert_eq!(texts, expected);
    assert_eq!(warnings, [""; 0]);
}

#[track_caller]
fn assert_warns(kind: &str, settings: &str, words: &str) {
    let (_, warnings) = stated(kind, &arguments(settings)).unwrap();
    assert!(warnings.len() == 1 && warnings[0].contains(words), "{warnings:?}");
}

#[test]
fn labels_that_are_numbers_are_places() {
    let ranked = ["Oak is preferred to Alder", "Alder is preferred to Elm"];
    assert_says("ranking", "alternatives:3=Elm alternatives:1=Oak alternatives:2=Alder", &ranked);
    assert_says("ranking", "alternatives:10=Elm alternatives:2=Oak alternatives:9=Alder", &ranked);
    let tied = ["Elm is as good as Alder", "Alder is preferred to Oak"];
    assert_says("ranking", "alternatives:1=Elm alternatives:2=Oak alternatives:1=Alder", &tied);
    assert_says("ranking", "alternatives:top=Elm alternatives:top=Alder alternatives=Oak", &tied);
    let criteria = ["service is more important than price"];
    assert_says("importance_ranking", "criteria:2=0 criteria:1=2", &criteria);
}

#[test]
fn places_that_cannot_be_used_draw_a_message() {
    for settings in [
        "alternatives:2=Elm alternatives:1=Oak alternatives=Alder",
        "alternatives:a=Elm alternatives:b=Oak alternatives:a=Alder",
    ] {
        assert_refused(stated("ranking", &arguments(settings)), "with no tie between them");
    }
    assert_warns("ranking", "alternatives:silver=Elm alternatives:gold=Oak", "\"silver\"");
    assert_warns("ranking", "alternatives=Elm alternatives:1=Oak", "\"1\"");
    assert_warns("ranking", "alternatives:2=Elm alternatives:1=Oak places=1 places=2", "\"2\"");
    let ranks = arguments("criteria:price=1 criteria:lifetime=2 criteria:service=0");
    assert_refused(stated("importance_ranking", &ranks), "Numbers are not ranks");
}

#[test]
fn an_amount_goes_to_the_statement_that_its_label_names() {
    assert_says(
        "shapley_interval",
        "criterion=price criterion=service lower:Service=0.1 lower:price=0.4",
        &[
            "the Shapley value of price is at least 0.4",
            "the Shapley value of service is at least 0.1",
        ],
    );
    assert_says(
        "preference",
        "better=Elm worse=Oak worse=Alder margin:Alder=0.1 margin:Oak=0.2",
        &[
            "Elm is preferred to Oak, with a margin of 0.2",
            "Elm is preferred to Alder, with a margin of 0.1",
        ],
    );
    assert_says(
        "ranking",
        "alternatives=Elm alternatives=Oak alternatives=Alder margin:Oak=0.1 margin:Elm=0.2",
        &[
            "Elm is preferred to Oak, with a margin of 0.2",
            "Oak is preferred to Alder, with a margin of 0.1",
        ],
    );
    assert_says(
        "interaction_interval",
        "first=price second=lifetime second=service upper:{price,service}=0 upper:{price,lifetime}=1",
        &[
            "the interaction of price and lifetime is at most 1",
            "the interaction of price and service is at most 0",
        ],
    );
}

#[test]
fn any_other_label_warns_unless_it_repeats_its_element() {
    for (kind, settings, words) in [
        ("shapley_interval", "criterion=price lower:service=0.1", "taken by position"),
        ("shapley_interval", "criterion=price criterion=service lower:price=0.1", "by position"),
        (
            "shapley_interval",
            "criterion=price criterion=service lower:price=0 lower=0",
            "by position",
        ),
        ("orness_interval", "lower:price=0.1", "by position"),
        ("preference", "better:Oak=Elm worse=Alder", "better has an element named \"Oak\""),
        ("importance", "more:service=0 less=1", "more has an element named \"service\""),
        ("capacity_interval", "subset:x=price upper=0.5", "subset has an element named \"x\""),
        ("family", "family=k_additive k:level=2", "k has an element named \"level\""),
    ] {
        assert_warns(kind, settings, words);
    }
    let text = ["price is more important than service, with a margin of 0.1"];
    assert_says("importance", "more:price=0 less:SERVICE=service margin:margin=0.1", &text);
}

#[test]
fn a_label_names_a_new_alternative() {
    let row = Table { rows: 1, columns: 3, numbers: &[50000.0, 9.0, 3.0], ..Table::default() };
    let all = [Argument::labelled("better", "Ash", &row), Argument::new("worse", "Oak")];
    assert_eq!(stated("preference", &all).unwrap().0, ["Ash is preferred to Oak"]);
}

#[test]
fn every_call_tells_of_a_label_or_an_argument_that_it_cannot_use() {
    let warnings_of = |call: &dyn Fn(&mut Vec<_>) -> bool| {
        let mut warnings = Vec::new();
        assert!(call(&mut warnings));
        warnings.len()
    };
    let empty = Table::default();
    let mut strays = arguments("minimize:service=price criteria:cost=price");
    strays.push(Argument::labelled("groups", "cost", &empty));
    for stray in strays {
        let all = [Argument::new("data", OFFERS.as_bytes()), stray];
        assert_eq!(warnings_of(&|warnings| Scores::new(&all, warnings).is_ok()), 1, "{stray:?}");
    }
    let sizes = arguments("block_sizes:a=1 block_sizes:b=2");
    let make =
        |warnings: &mut _| Sampler::of_kind("block_symmetric", None, 1, &sizes, warnings).is_ok();
    assert_eq!(warnings_of(&make), 1);

    let (scores, sampler) = (offers(), Sampler::new(3, Method::Exact, 1).unwrap());
    assert_refused(scores.report(&arguments("top:digits=2")), "top has an element named");
    let given = Argument::new("scores", &scores);
    let all = [given, Argument::new("alternatives", "offer")];
    assert_refused(Scores::new(&all, &mut Vec::new()), "has no column of names");
    let all = [given, Argument::new("draw_count", 2.0)];
    assert_refused(Acceptability::on(&sampler, &all, &mut Vec::new()), "there are no draws");
}

#[test]
fn a_flag_is_a_flag_and_nothing_else() {
    let plain: &[u8] = b"9,3,4\n6,7,5\n2,6,10\n";
    let first_row = |header: bool, minimize: bool| {
        let flags = [Argument::new("header", header), Argument::new("minimize", minimize)];
        let all = [&[Argument::new("data", plain)], &flags[..]].concat();
        Scores::new(&all, &mut Vec::new()).unwrap().values()[..3].to_vec()
    };
    assert_eq!(first_row(false, false), [1.0, 0.0, 0.0]);
    assert_eq!(first_row(false, true), [0.0, 1.0, 1.0]);
    assert_eq!(first_row(true, false), [1.0, 1.0, 0.0]);

    for (kind, name, rest) in [
        ("preference", "better", "worse=Oak"),
        ("importance", "more", "less=service"),
        ("importance", "margin", "more=price less=service"),
        ("capacity_interval", "subset", "upper=1"),
        ("family", "k", "family=k_additive"),
    ] {
        let all = [vec![Argument::new(name, true)], arguments(rest)].concat();
        assert_refused(stated(kind, &all), &format!("{name} is true; it must be"));
    }
}

#[test]
fn a_mistyped_kind_is_told_all_kinds() {
    assert_refused(stated("rankng", &[]), "orness_interval, ranking, importance_ranking, family");
}

#[test]
fn a_long_ranking_is_refused_before_any_name_is_looked_up() {
    let all = vec![Argument::new("alternatives", "nobody"); 2000];
    assert_eq!(stated("ranking", &all).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn matching_many_names_can_be_stopped() {
    let rows: String =
        (0..4000).map(|row| format!("site {row},{},{}\n", row % 11, row % 7)).collect();
    let scores = table(format!("site,a,b\n{rows}"), "").unwrap();
    let mut said = Constraints::on(&scores, Form::General).unwrap();
    let stop = |progress: Progress| {
        assert_eq!(progress.stage, "matching names");
        ControlFlow::Break(())
    };
    let outcome = with_progress(stop, || {
        // The callback is not asked during the first moments of its work.
        std::thread::sleep(Duration::from_millis(200));
        state(&mut said, "preference", "better=SITE_1 worse=SITE_2")
    });
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Interrupted);
    state(&mut said, "preference", "better=SITE_1 worse=SITE_2").unwrap();
    assert_eq!(texts(&said), ["site 1 is preferred to site 2"]);
}
