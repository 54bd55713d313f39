//! What R and Julia saved in releases 1.0 and 1.1, before the core saved objects itself.

use super::argument::Argument;
use super::arguments::{Arguments, Signature};
use crate::model::Constraints;
use crate::model::said::Content;
use crate::table::scores::levels::Origin;
use crate::{Result, Warning};

/// The release that saved a sampler's arguments in place of its bytes.
pub(super) const VERSION: &str = "version";
/// The text of a saved statement. "numbers" has all its numbers.
const WORDED: &str = "worded";

pub(super) fn is_saved_statement(arguments: &[Argument<'_>]) -> bool {
    arguments.iter().any(|element| element.name == WORDED)
}

pub(super) fn restate(
    set: &mut Constraints,
    kind: &str,
    arguments: &[Argument<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    // Release 1.1 kept the names of criteria on the scores of a statement, in their order.
    let signature = Signature { names: &[WORDED, "numbers"], labelled: &["numbers"] };
    let arguments = Arguments::new(arguments, signature, warnings)?;
    let content = Content::new(kind, &arguments.numbers("numbers")?)?;
    let text = arguments.required(WORDED, "a text")?.text()?;
    set.push_worded(content, text.to_owned())
}

/// Where the levels of a criterion came from. Release 1.1 kept that only in the last words of its
/// description, so these are a saved format. Later tables have it in their original.
pub(super) fn origin_in(description: &str) -> Origin {
    let ends_with = |words| description.ends_with(words);
    let are_both_own = ends_with("the column's own range");
    Origin {
        worst_is_own: are_both_own || ends_with("the column's own worst, and the best as given"),
        best_is_own: are_both_own || ends_with("the worst as given, and the column's own best"),
    }
}
