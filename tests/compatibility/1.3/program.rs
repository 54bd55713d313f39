//! A program written against release 1.3. It uses the public names that this added. See program.c
//! for the data.

use capgen::decision::acceptability::{Acceptability, Estimate, Prospect, Prospects, Uncertainty};
use capgen::decision::{
    self, Argument, Bound, Chance, Constraints, DecimalMark, Encoding, Family, FileOptions, Form,
    Importance, IndexRange, Kind, Lead, Leads, Missing, NecessaryPreferences, Ranking, Reason,
    Recommendation, Relation, Repair, Scope, Scores, SecondOpinion, Separator, Shortfall, Source,
    Statement, Subject, Table, TableOptions, Value, Verdict,
};
use capgen::{Method, Result, Sampler};

fn is_near(found: f64, wanted: f64) -> bool {
    (found - wanted).abs() < 1e-8
}

fn offers() -> Result<Scores> {
    let written = FileOptions::default().skip(1).encoding(Encoding::Utf8).header(true);
    let written = written.separator(Separator::Semicolon).decimal(DecimalMark::Comma);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compatibility/1.3/offers.csv");
    let options = TableOptions::default()
        .alternatives("offer")
        .criteria(["cost", "service", "speed"])
        .minimize(["cost"])
        .worst("cost", 10.0)
        .best("cost", 0.0)
        .levels("speed", 0.0, 10.0)
        .clip(true)
        .grades("service", ["poor", "fair", "good"])
        .grade_levels("service", "poor", "good")
        .exclude(["Average"])
        .missing(Missing::Worst)
        .group("main", ["cost", "service"]);
    Scores::from_measurements(&Source::file(path, written)?, &options, &mut Vec::new())
}

fn stored_answers() -> Result<Constraints> {
    Constraints::load(include_bytes!("constraints.bin"))
}

#[test]
fn tables() -> Result<()> {
    assert_eq!(offers()?.values(), Scores::load(include_bytes!("scores.bin"))?.values());
    let cells = Table { rows: 1, columns: 2, numbers: &[0.5, 0.25], ..Table::default() };
    let plain =
        Scores::from_scores(&Source::cells(cells), &TableOptions::default(), &mut Vec::new())?;
    assert_eq!(plain.values(), [0.5, 0.25]);
    let options = TableOptions::default().criteria(["x", "y"]).group("both", ["x", "y"]);
    let named = Scores::from_criteria(&options)?;
    let shares = named.shapley_values(Form::General, &[0.0, 0.5, 0.1, 1.0], Some("both"))?;
    assert!(is_near(shares.row(0)[0], 0.7));
    assert!(Sampler::new(2, Method::Exact, 7)?.with_criteria(&named)?.description().contains('y'));

    let _ = [Encoding::Utf16, Encoding::Windows1252];
    let _ = [Separator::Tab, Separator::Bar, Separator::Comma, Separator::Space];
    let _ = (DecimalMark::Point, Missing::Error, Missing::Drop);
    let _ = Argument::new("clip", Value::Flag(true));
    Ok(())
}

#[test]
fn statements() -> Result<()> {
    let answers = [
        Statement::family(Family::KAdditive(1)),
        Statement::importance("cost", "service", 0.2).within("main").relative(true),
        Statement::orness_interval(0.2, 0.6),
    ];
    assert_eq!(stored_answers()?.statements()?, answers);
    let Statement { kind, subjects, coefficients, bound, within, relative, .. } = &answers[1];
    assert!(*kind == Kind::Importance && subjects[0] == Subject::Name("cost".into()));
    assert!(coefficients.is_empty() && *bound == Some(Bound::Margin(0.2)));
    assert!(within.as_deref() == Some("main") && *relative == Some(true));

    let (mut said, mut warnings) = (Constraints::on(&offers()?, Form::TwoAdditive)?, Vec::new());
    let graded = Subject::Cells(["9", "poor", "1"].map(String::from).to_vec());
    for statement in [
        Statement::preference(Subject::Index(2), graded, 0.01),
        Statement::indifference("p", Subject::Scores(vec![0.5; 3]), 0.5),
        Statement::intensity("s", "q", "p", Subject::Measurements(vec![5.0, 2.0, 5.0]), 0.0),
        Statement::equal_importance("cost", "speed", 0.5),
        Statement::shapley_interval("cost", 0.1, 0.9),
        Statement::positive_interaction("cost", "speed", 0.0),
        Statement::negative_interaction("cost", "service", 0.0),
        Statement::higher_interaction("cost", "speed", "cost", "service", 0.0),
        Statement::interaction_interval("cost", "speed", 0.0, 0.5),
        Statement::capacity_interval(["cost", "speed"], 0.1, 1.0),
        Statement::linear(vec![1.0; 6], 0.0, 2.0),
    ] {
        said.say(&statement, &mut warnings)?;
    }
    said.rank(&Ranking::of_alternatives([["s"], ["q"]], 0.0), &mut warnings)?;
    let within = Ranking::of_criteria([["cost"], ["service"]], 0.1).within("main").relative(true);
    said.rank(&within, &mut warnings)?;
    said.add_orness_interval(0.1, 0.9)?;
    assert!(said.statement_count() == 14 && warnings.is_empty() && said.warnings().is_empty());
    let bounds: Vec<_> = said.statements()?.iter().map(|statement| statement.bound).collect();
    assert_eq!(bounds[1], Some(Bound::Tolerance(0.5)));
    assert_eq!(bounds[4], Some(Bound::Between { lower: 0.1, upper: 0.9 }));

    said.say(&Statement::importance("cost", "service", 0.1).within("main"), &mut warnings)?;
    assert!(warnings[0].to_string().contains("relative"));
    Ok(())
}

#[test]
fn analyses() -> Result<()> {
    let (said, scores, mut warnings) = (stored_answers()?, offers()?, Vec::new());
    let leads: Leads = said.leads(Scope::default().scores(&scores), &mut warnings)?;
    let Lead { alternative, least, greatest, .. } = &leads[2];
    assert!(alternative == "s" && is_near(*least, -0.08) && *greatest > 0.0);
    let pairs: NecessaryPreferences =
        said.necessary_preferences(Scope::default().within("main"), &mut warnings)?;
    assert!(pairs.alternatives()[2] == "s" && pairs.is_necessary(2, 1) && pairs.is_possible(0, 2));
    let relations = [(2, 1), (1, 2), (0, 0), (0, 2)].map(|(a, b)| pairs.relation(a, b));
    assert_eq!(relations, [Relation::Above, Relation::Below, Relation::Tied, Relation::Open]);
    let IndexRange { name, least, parent, .. } =
        &said.shapley_ranges(Some("main"), &mut warnings)?[0];
    assert!(name == "cost" && is_near(*least, 0.6) && parent.as_deref() == Some("main"));
    assert_eq!(said.interaction_ranges(&mut warnings)?.len(), 3);
    let repair: Repair = said.shortfalls()?;
    let Shortfall { statement, amount, exceeds_margin, .. } = &repair[1];
    assert!(statement.contains("cost") && *amount == 0.0 && !exceeds_margin);
    assert!(!format!("{leads}{pairs}{repair}").is_empty() && warnings.is_empty());
    Ok(())
}

#[test]
fn recommendations() -> Result<()> {
    let (mut said, mut warnings) = (stored_answers()?, Vec::new());
    let advice: Recommendation = said.recommend(7, Scope::default(), &mut warnings)?;
    assert!(matches!(advice.verdict, Verdict::Open | Verdict::Likely));
    assert!(advice.choice == "s" && advice.rival.as_deref() == Some("p"));
    assert!(advice.question().is_some() && is_near(advice.regret, 0.08));
    let Chance { alternative, can_win, uniform_share, wide_share, .. } = &advice.chances[1];
    assert!(alternative == "q" && !can_win && *uniform_share == 0.0 && *wide_share == Some(0.0));
    let Reason { name, amount, .. } = &advice.reasons[0];
    assert!(name == "cost" && is_near(*amount, 0.2 * advice.capacity[1]));
    let Importance { mean, low, high, allowed, .. } = &advice.importance[0];
    assert!(low < mean && mean < high && allowed.name == "cost");
    assert!(advice.group_reasons.len() == 1 && advice.to_string().contains("cost"));
    let opinions = [SecondOpinion::UnevenCriteria, SecondOpinion::UnevenGroups];
    assert!(opinions.contains(&advice.second_opinion.unwrap()));

    said.say(&Statement::preference("s", "p", 0.0), &mut warnings)?;
    let verdict = said.recommend(7, Scope::default(), &mut warnings)?.verdict;
    assert!(verdict == Verdict::Certain && verdict.to_string() == "certain");
    Ok(())
}

#[test]
fn acceptability() -> Result<()> {
    let mut warnings = Vec::new();
    let agreeing = Sampler::load(include_bytes!("compatible.bin"), 1, &mut warnings)?;
    let lower = Source::bytes("lower.csv", include_bytes!("lower.csv"), FileOptions::default());
    let unsure = Uncertainty::Intervals { lower: Some(lower), upper: None };
    let mut analysis =
        Acceptability::of_table(&agreeing, Scope::default(), &unsure, &mut warnings)?;
    analysis.add(&agreeing, 0, 2000)?;
    let prospects: Prospects = analysis.prospects()?;
    let Prospect { alternative, ranks, beats, expected_rank, central, confidence, .. } =
        &prospects[2];
    let Estimate { value, standard_error, .. } = ranks[0];
    assert!(alternative == "s" && value > standard_error && beats[1].value > 0.5);
    assert!(expected_rank.value > 1.0 && central.len() == 8 && confidence.is_some());
    assert_eq!(prospects.deciding_question(), Some(("p", "s")));
    assert!(!prospects.to_string().is_empty() && analysis.warnings().is_empty());

    let stored = Acceptability::load(include_bytes!("acceptability.bin"))?;
    assert_eq!(stored.next_question()?, Some((0, 2)));
    let _ = [Uncertainty::None, Uncertainty::Draws(Vec::new())];
    Ok(())
}

#[test]
fn arithmetic() -> Result<()> {
    let (capacity, mut value) = ([0.0, 0.5, 0.1, 1.0], [0.0]);
    decision::sugeno(2, Form::General, &capacity, &[0.9, 0.2], &mut value)?;
    assert!(is_near(value[0], 0.5));
    decision::orness(2, Form::General, &capacity, &mut value)?;
    assert!(is_near(value[0], 0.3));
    Ok(())
}
