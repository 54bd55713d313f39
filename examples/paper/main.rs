//! Repeats the experiments of Grabisch, Labreuche and Sun, *An approximation algorithm for random
//! generation of capacities*, and rewrites `paper.md` and `figures/` in the folder that it is given.

mod experiment;
mod figures;
mod page;
mod published;
mod svg;
mod tables;
mod times;

use std::path::PathBuf;
use std::{env, fs};

use experiment::{LARGE_COUNT, Run, Runs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let docs = PathBuf::from(env::args_os().nth(1).ok_or("usage: paper <the docs folder>")?);
    let page_path = docs.join("paper.md");
    let mut text = fs::read_to_string(&page_path)?;

    let small = Run::all(3, published::COUNT)?;
    let medium = Run::all(4, published::COUNT)?;
    let large: [Runs; 3] =
        [Run::all(4, LARGE_COUNT)?, Run::all(5, LARGE_COUNT)?, Run::all(6, LARGE_COUNT)?];
    for (name, table) in [
        ("counts", tables::counts()?),
        ("divergences", tables::divergences(&medium)?),
        ("centroids of 3", tables::centroids(&small, &published::CENTROIDS_OF_3)?),
        ("centroids of 4", tables::centroids(&large[0], &published::CENTROIDS_OF_4)?),
        ("against the law", tables::against_the_law(&large)?),
        ("without the law", tables::without_the_law(&large)?),
        ("extensions", tables::extensions()?),
        ("times", times::table()?),
    ] {
        println!("{name}\n\n{table}");
        text = page::with_table(&text, name, &table)?;
    }
    fs::write(&page_path, text)?;

    let folder = docs.join("figures");
    fs::create_dir_all(&folder)?;
    let save = |name: &str, picture: String| fs::write(folder.join(format!("{name}.svg")), picture);
    for run in &medium {
        save(
            &format!("n4-{}", run.name.to_lowercase().replace(' ', "-")),
            figures::every_subset(run)?,
        )?;
    }
    let [_, five, six] = &large;
    save("n5", figures::by_cardinality(&five.each_ref())?)?;
    save("n6", figures::by_cardinality(&six.each_ref())?)?;
    let [exact, two_layer, _, random_node] = five;
    save("readme", figures::by_cardinality(&[exact, two_layer, random_node])?)?;
    Ok(())
}
