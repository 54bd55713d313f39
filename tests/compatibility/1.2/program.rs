//! A program written against release 1.2. It uses every public name that this added. See program.c
//! for the data.

use capgen::decision::acceptability::Acceptability;
use capgen::decision::score_table::Table;
use capgen::decision::{self, Argument, Constraints, Form, Scores, Sheet, Value};
use capgen::metrics::Assessment;
use capgen::{Result, Sampler, Topic, Warning};

fn is_near(found: f64, wanted: f64) -> bool {
    (found - wanted).abs() < 1e-8
}

#[test]
fn tables() -> Result<()> {
    let (file, mut warnings) = (include_bytes!("offers.csv"), Vec::new());
    assert!(file.len() < decision::MAX_FILE_BYTES);
    let arguments = [
        Argument::new("data", Value::File(file)),
        Argument::new("minimize", Value::Text("cost")),
        Argument::labelled("best", "cost", Value::Number(0.0)),
    ];
    let made = Scores::load(&Scores::new(&arguments, &mut warnings)?.save()?)?;
    let stored = Scores::load(include_bytes!("scores.bin"))?;
    assert_eq!((made.values(), made.criteria()), (stored.values(), stored.criteria()));
    assert!(stored.alternatives()[2] == "s" && stored.report(&[])?.contains("grade"));
    let Sheet { name, row_names, headings, numbers, .. } = stored.part("levels")?;
    assert!(
        name == "levels" && row_names.len() == 2 && headings[1] == "best" && numbers[0] == 10.0
    );
    let within = [Argument::new("within", "both")];
    assert!(is_near(stored.shapley(Form::General, &[0.0, 0.5, 0.1, 1.0], &within)?.row(0)[0], 0.7));

    let cells =
        Table { rows: 2, columns: 2, numbers: &[1.0, 2.0, f64::NAN, 4.0], ..Table::default() };
    let error =
        Scores::new(&[Argument::new("data", Value::Table(&cells))], &mut warnings).unwrap_err();
    assert_eq!((error.topic(), error.place()), (Topic::Table, (Some(1), Some(0))));
    let _ = [Topic::Other, Topic::Argument, Topic::Length, Topic::Columns, Topic::Reading];
    let _ = [Topic::Form, Topic::Order, Topic::Scale];
    Ok(())
}

#[test]
fn statements() -> Result<()> {
    let (said, mut warnings) = (Constraints::load(include_bytes!("constraints.bin"))?, Vec::new());
    assert!(
        is_near(said.greatest_margin()?, 0.6) && said.report()?.contains("p is preferred to q")
    );
    let (mut least, mut greatest, mut shortfalls) = ([0.0; 3], [0.0; 3], [1.0; 3]);
    decision::lead_ranges(&said, said.scores().values(), &mut least, &mut greatest)?;
    said.repair(&mut shortfalls)?;
    assert!(is_near(least[2], 0.2 / 7.0) && is_near(greatest[2], 0.2) && shortfalls == [0.0; 3]);
    let signs = said.analyse("necessary_preferences", &[], &mut warnings)?;
    assert!(signs.summary()?.row(2)[0] == 2.0 && !signs.report(&[])?.is_empty());

    let mut cycle = Constraints::on(said.scores(), Form::TwoAdditive)?;
    let [better, worse] = ["better", "worse"].map(|name| move |one| Argument::new(name, one));
    cycle.state(
        "preference",
        &[better("p"), better("q"), worse("q"), worse("p")],
        &mut warnings,
    )?;
    assert_eq!(Constraints::load(&cycle.save()?)?.collapsed()?, [0, 1]);
    cycle.analyse("shapley_ranges", &[], &mut warnings)?;
    let [Warning { message, topic, statements, .. }] = &warnings[..] else {
        panic!("{warnings:?}")
    };
    assert!(!message.is_empty() && *topic == Topic::Collapsed && *statements == [0, 1]);
    Ok(())
}

#[test]
fn samplers() -> Result<()> {
    let mut warnings = Vec::new();
    let agreeing = Sampler::load(include_bytes!("compatible.bin"), 1, &mut warnings)?;
    let (scores, within) = (agreeing.scores(), [Argument::new("within", "both")]);
    let mut analysis = Acceptability::on(&agreeing, &within, &mut warnings)?;
    analysis.add(&agreeing, 0, 100)?;
    assert!(analysis.deciding_question()?.is_none() && !analysis.report(scores, &[])?.is_empty());

    let n = [Argument::new("n", Value::Scores(scores))];
    let made = Sampler::of_kind("method", None, 7, &n, &mut warnings)?;
    assert!(Sampler::load(&made.save()?, 0, &mut warnings)?.description().contains("grade"));
    let (mut rows, mut assessment) = ([0.0; 400], Assessment::new(2, 4)?);
    made.fill(0, &mut rows)?;
    assessment.add(&rows)?;
    assert_eq!(assessment.summary()?.row_names.len(), 1);
    Ok(())
}
