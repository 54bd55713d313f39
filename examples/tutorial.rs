//! One sitting with a buyer: from the offers of six suppliers to a choice.

use capgen::decision::acceptability::{Acceptability, Prospects, Uncertainty};
use capgen::decision::{
    Constraints, FileOptions, Form, Ranking, Scope, Scores, Source, Statement, TableOptions,
};
use capgen::{Result, Sampler, Warning};

/// The contents of her file. `Source::file` would read it from its path.
const OFFERS: &str = "\
supplier,price,lifetime,delivery,service
Alder,42000,6,32,3
Birch,55500,13,24,3
Cedar,47000,9,30,3
Elm,52000,12,16,2
Maple,44000,10,50,4
Oak,57000,8,40,4
";

fn main() -> Result<()> {
    let mut warnings = Vec::new();
    let outcome = first_day(&mut warnings).and_then(|sitting| next_day(&sitting, &mut warnings));
    for warning in warnings {
        eprintln!("{warning}");
    }
    outcome
}

/// Gives the sitting as bytes.
fn first_day(warnings: &mut Vec<Warning>) -> Result<Vec<u8>> {
    let source = Source::bytes("offers.csv", OFFERS.as_bytes(), FileOptions::default());
    let options = TableOptions::default()
        .minimize(["price", "delivery"])
        .levels("price", 60000.0, 40000.0)
        .levels("lifetime", 5.0, 15.0)
        .levels("delivery", 60.0, 10.0)
        .levels("service", 1.0, 5.0);
    let scores = Scores::from_measurements(&source, &options, warnings)?;
    println!("{scores}");

    let mut said = Constraints::on(&scores, Form::TwoAdditive)?;
    said.say(&Statement::importance("lifetime", "service", 0.05), warnings)?;
    said.say(&Statement::positive_interaction("lifetime", "delivery", 0.05), warnings)?;
    said.say(&Statement::preference("Elm", "Maple", 0.02), warnings)?;
    said.say(&Statement::preference("Oak", "Birch", 0.02), warnings)?;
    println!("{}", said.shortfalls()?);

    said.remove(3)?;
    println!("{}", said.leads(Scope::default(), warnings)?);
    println!("{}", prospects(&said, warnings)?);

    said.say(&Statement::preference("Elm", "Birch", 0.02), warnings)?;
    println!("{}", prospects(&said, warnings)?);
    said.save()
}

fn prospects(said: &Constraints, warnings: &mut Vec<Warning>) -> Result<Prospects> {
    let sampler = Sampler::compatible(said, 2024)?;
    let mut analysis =
        Acceptability::of_table(&sampler, Scope::default(), &Uncertainty::None, warnings)?;
    analysis.add(&sampler, 0, 10_000)?;
    analysis.prospects()
}

/// The bytes hold the statements and their table, so this could be another process.
fn next_day(sitting: &[u8], warnings: &mut Vec<Warning>) -> Result<()> {
    let mut said = Constraints::load(sitting)?;
    let places = [vec!["Elm"], vec!["Cedar", "Maple"], vec!["Alder"]];
    said.rank(&Ranking::of_alternatives(places, 0.02), warnings)?;
    println!("{}", said.leads(Scope::default(), warnings)?);
    println!("Greatest margin: {:.3}", said.greatest_margin()?);
    Ok(())
}
