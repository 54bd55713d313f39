//! A result keeps its own names, and claims no more than it has counted.

use capgen::decision::acceptability::{Acceptability, Uncertainty};
use capgen::decision::{Constraints, Form, Scope, Scores, Statement, Subject};
use capgen::{Method, Sampler, Topic};

use super::{arguments, assert_refused, offers, state, table};

const RESORTED: &str =
    "offer,price,lifetime,service\nOak,57000,8,4\nElm,52000,12,2\nAlder,42000,6,3\n";

fn sampler() -> Sampler {
    Sampler::new(3, Method::Exact, 1).unwrap()
}

fn analysis_of(scores: &Scores) -> Acceptability {
    let scope = Scope::default().scores(scores);
    let mut analysis =
        Acceptability::of_table(&sampler(), scope, &Uncertainty::None, &mut Vec::new()).unwrap();
    analysis.add(&sampler(), 0, 100).unwrap();
    analysis
}

#[test]
fn a_report_refuses_another_table() {
    let (scores, resorted) = (offers(), table(RESORTED, "minimize=price").unwrap());
    let swapped = super::OFFERS.replace("Alder", "?").replace("Oak", "Alder").replace('?', "Oak");
    let swapped = table(swapped, "minimize=price").unwrap();
    let analysis = analysis_of(&scores);
    let own = analysis.prospects().unwrap().to_string();
    assert_eq!(analysis.report(&scores, &[]).unwrap(), own);
    assert_refused(analysis.report(&resorted, &[]), "scores is another table");
    assert_refused(analysis.report(&swapped, &[]), "scores is another table");
    assert_refused(analysis.report(&scores, &arguments("within=cost")), "within is \"cost\"");

    // Its names are not saved, but its scores are.
    let loaded = Acceptability::load(&analysis.save().unwrap()).unwrap();
    assert_eq!(loaded.report(&scores, &[]).unwrap(), own);
    assert_refused(loaded.report(&resorted, &[]), "scores is another table");
}

#[test]
fn an_edited_sheet_gets_no_verdict() {
    let file = "car,p,q\nA,0.9,0.5\nB,0.897,0.497\n";
    let mut said = Constraints::on(&table(file, "worst=0 best=1").unwrap(), Form::General).unwrap();
    let leads = said.analyse("lead_ranges", &[], &mut Vec::new()).unwrap();
    state(&mut said, "preference", "better=B worse=A").unwrap();
    let repair = said.analyse("repair", &[], &mut Vec::new()).unwrap();
    for (mut sheet, verdict) in [(leads, "Necessary winner: A"), (repair, "short by 0.003")] {
        assert!(sheet.report(&[]).unwrap().contains(verdict));
        sheet.numbers.iter_mut().for_each(|number| *number = (*number * 100.0).round() / 100.0);
        let report = sheet.report(&[]).unwrap();
        assert!(report.ends_with("so they give no verdict."), "{report}");
        assert!(!report.contains("winner") && !report.contains("nothing to repair"), "{report}");
    }
}

#[test]
fn rows_that_are_added_again_draw_a_warning() {
    let mut analysis = analysis_of(&offers());
    analysis.add(&sampler(), 100, 100).unwrap();
    analysis.add(&Sampler::new(3, Method::Exact, 2).unwrap(), 0, 100).unwrap();
    assert_eq!(analysis.warnings(), []);
    analysis.add(&sampler(), 150, 100).unwrap();
    let words = "50 of the 400 capacities are rows that had been added before";
    assert!(analysis.warnings()[0].message.starts_with(words));
    assert!(analysis.prospects().unwrap().to_string().contains(words));
}

#[test]
fn measurements_in_the_place_of_scores_draw_a_warning() {
    let (scores, euros) = (offers(), [52000.0, 12.0, 2.0, 42000.0, 6.0, 3.0]);
    let mut said = Constraints::on(&scores, Form::General).unwrap();
    said.add_preference(&scores.values()[3..6], &scores.values()[..3], 0.02).unwrap();
    let compatible = Sampler::compatible(&said, 1).unwrap();
    assert_eq!(said.warnings(), []);
    assert_eq!(Acceptability::new(&compatible, scores.values()).unwrap().warnings(), []);
    assert_eq!(Acceptability::new(&compatible, &euros).unwrap().warnings()[0].topic, Topic::Scale);

    said.add_ranking(&euros, 0.02).unwrap();
    assert!(said.warnings()[0].message.contains("statement 2 looks like measurements"));
    let mut warnings = Vec::new();
    let statement = Statement::preference(Subject::Scores(euros[..3].to_vec()), "Oak", 0.0);
    said.say(&statement, &mut warnings).unwrap();
    assert!(warnings[0].message.starts_with("better looks like measurements"));
}
