//! Named arguments are decoded in one place, and everything below it takes types.

#[path = "support/sources.rs"]
mod sources;

use sources::{files_under, source};

/// All that the rest of the core may say of them.
const DECLARATIONS: [&str; 2] = ["mod named;", "pub use crate::named::{Argument, Value};"];

fn knows_arguments(line: &str) -> bool {
    if line.trim_start().starts_with("//") || DECLARATIONS.contains(&line) {
        return false;
    }
    let code = line.replace("Topic::Argument", "");
    let mut words = code.split(|sign: char| !sign.is_alphanumeric() && sign != '_');
    code.contains("named::") || words.any(|word| word == "Argument" || word == "Arguments")
}

#[test]
fn only_named_and_ffi_know_arguments() {
    let mut knowing = 0;
    for (file, text) in files_under(source()) {
        // That file defines the topic of the same name.
        if file.ends_with("error.rs") {
            continue;
        }
        let Some(line) = text.lines().find(|line| knows_arguments(line)) else { continue };
        let may_know =
            ["named", "ffi"].iter().any(|folder| file.starts_with(source().join(folder)));
        assert!(may_know, "{} has: {line}", file.display());
        knowing += 1;
    }
    assert!(knowing > 0);
}

#[test]
fn no_way_to_reach_them_is_missed() {
    for line in [
        "use crate::decision::{Argument, Form};",
        "fn new(arguments: &[Argument<'_>]) {",
        "    let all = Arguments::new(list);",
        "use crate::named::Value;",
    ] {
        assert!(knows_arguments(line), "{line}");
    }
    assert!(!knows_arguments("Error::invalid(fault).about(Topic::Argument)"));
}
