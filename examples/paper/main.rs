//! Repeats the experiments of Grabisch, Labreuche and Sun, *An approximation algorithm for random
//! generation of capacities*, and rewrites their tables and pictures in the folder of the docs.
//!
//! Further arguments pick parts by name. Only `times` depends on the machine.

mod experiment;
mod figures;
mod frontier;
mod page;
mod power;
mod published;
mod scatter;
mod svg;
mod tables;
mod times;

use std::path::{Path, PathBuf};
use std::{env, fs};

use experiment::{LARGE_COUNT, Run};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
type Part = fn(&Path) -> Result<()>;

const PARTS: [(&str, Part); 3] = [("measures", measures), ("power", power), ("times", times)];
const USAGE: &str = "usage: paper <the docs folder> [measures] [power] [times]";

fn main() -> Result<()> {
    let docs = PathBuf::from(env::args_os().nth(1).ok_or(USAGE)?);
    let wanted: Vec<_> = env::args().skip(2).collect();
    let parts = PARTS
        .iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name));
    if parts.clone().count() < wanted.len() {
        return Err(USAGE.into());
    }
    parts.into_iter().try_for_each(|(_, part)| part(&docs))
}

fn measures(docs: &Path) -> Result<()> {
    let small = Run::all(3, published::COUNT)?;
    let medium = Run::all(4, published::COUNT)?;
    let large = [Run::all(4, LARGE_COUNT)?, Run::all(5, LARGE_COUNT)?, Run::all(6, LARGE_COUNT)?];
    for (name, table) in [
        ("counts", tables::counts()?),
        ("divergences", tables::divergences(&medium)?),
        ("centroids of 3", tables::centroids(&small, &published::CENTROIDS_OF_3)?),
        ("centroids of 4", tables::centroids(&large[0], &published::CENTROIDS_OF_4)?),
        ("against the law, at each n", tables::against_the_law(&large)?),
        ("without the law", tables::without_the_law(&large)?),
        ("extensions", tables::extensions()?),
    ] {
        print_table(name, &table);
    }
    // The page has room for n = 5 alone.
    save_table(&docs.join("paper.md"), "against the law", &tables::against_the_law(&large[1..2])?)?;
    // The paper draws the first four methods.
    for run in &medium[..4] {
        let name = format!("n4-{}", run.name.to_lowercase().replace(' ', "-"));
        save_picture(docs, &name, figures::every_subset(run)?)?;
    }
    let [_, five, six] = &large;
    save_picture(docs, "n5", figures::by_cardinality(&five.iter().collect::<Vec<_>>())?)?;
    save_picture(docs, "n6", figures::by_cardinality(&six.iter().collect::<Vec<_>>())?)?;
    save_picture(docs, "readme", figures::by_cardinality(&[&five[0], &five[1], &five[3]])?)
}

fn power(docs: &Path) -> Result<()> {
    save_table(&docs.join("metrics.md"), "power", &power::counts()?)
}

fn times(docs: &Path) -> Result<()> {
    print_table("times", &times::table()?);
    save_picture(docs, "bias-against-time", frontier::picture()?)
}

fn print_table(name: &str, table: &str) {
    println!("{name}\n\n{table}");
}

fn save_table(page: &Path, name: &str, table: &str) -> Result<()> {
    print_table(name, table);
    Ok(fs::write(page, page::with_table(&fs::read_to_string(page)?, name, table)?)?)
}

fn save_picture(docs: &Path, name: &str, picture: String) -> Result<()> {
    Ok(fs::write(docs.join(format!("figures/{name}.svg")), picture)?)
}
