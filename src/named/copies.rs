//! A score table as R and Julia keep it: its cells, its levels, and the table that it was a copy of.

use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::earlier_releases::origin_in;
use crate::table::Scores;
use crate::table::scores::copy::HostCopy;
use crate::table::scores::levels::Level;
use crate::{Result, Warning, memory};

/// "scored" has the cells, and the next three an element for each column. Their labels are the names
/// that the columns have in the "original".
const SIGNATURE: Signature<'_> = Signature {
    names: &["scored", "worst", "best", "description", "original"],
    labelled: &["worst", "best", "description"],
};

pub(super) fn checked(arguments: &[Argument<'_>], warnings: &mut Vec<Warning>) -> Result<Scores> {
    let arguments = Arguments::new(arguments, SIGNATURE, warnings)?;
    let element = arguments.required("scored", "a table")?;
    let Value::Table(cells) = element.value else { return Err(element.refusal("a table")) };
    let copy = HostCopy {
        cells,
        levels: arguments.has("worst").then(|| levels(&arguments)).transpose()?,
        origins: memory::gather(arguments.all("worst").map(|level| Ok(level.label)))?,
        original: arguments.one("original")?.map(loaded).transpose()?,
    };
    copy.checked(warnings)
}

fn levels(arguments: &Arguments<'_>) -> Result<Vec<Level>> {
    let (worst, best) = (arguments.numbers("worst")?, arguments.numbers("best")?);
    // A table that has its original takes from there where its levels came from.
    let descriptions =
        if arguments.has("original") { Vec::new() } else { arguments.texts("description")? };
    memory::collect((0..worst.len().min(best.len())).map(|column| Level {
        worst: worst[column],
        best: best[column],
        origin: origin_in(descriptions.get(column).unwrap_or(&"")),
    }))
}

fn loaded(original: &Argument<'_>) -> Result<Scores> {
    let Value::File(bytes) = original.value else {
        return Err(original.refusal("a saved score table"));
    };
    Scores::load(bytes)
}
