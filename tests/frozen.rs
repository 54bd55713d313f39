//! The boundary of the code behind `Sampler::constrained`, whose seeds name the same bits for ever.
//!
//! It draws from `rng/`, the exact method and the 2-additive sampler too, whose own sequences are
//! promised for ever.

use std::fs;
use std::path::{Path, PathBuf};

const FROZEN: [&str; 2] = ["polytope/frozen", "sample/constrained"];
const MARK: &str = "//! Frozen in part";
/// The files outside those folders whose arithmetic reaches its rows.
const SHARED: &[&str] = &[
    "capacity/choquet.rs",
    "capacity/indices.rs",
    "capacity/transforms.rs",
    "capacity/two_additive.rs",
    "model/coordinates.rs",
    "model/grammar.rs",
    "model/kinds.rs",
    "model/polytope.rs",
    "model/statement.rs",
    "model/walks.rs",
    "polytope/basis.rs",
    "polytope/directions.rs",
    "polytope/linear.rs",
    "polytope/mod.rs",
    "polytope/region.rs",
    "sample/batches.rs",
    "sample/families/mod.rs",
    "sample/rejection.rs",
];
/// What the folders may import besides, as it is frozen or changes no bit of a row.
const HARMLESS: &[&str] = &[
    "capacity::Form",
    "memory",
    "model::Constraints",
    "model::{Constraints, conflict}",
    "polytope::frozen",
    "polytope::tolerances::frozen",
    "rng",
    "sample::Diagnostics",
    "sample::Mixing",
    "sample::generator",
    "{",
];

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn files_under(path: PathBuf) -> Vec<(PathBuf, String)> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files_under(entry.unwrap().path())).collect(),
        Err(_) => vec![(path.clone(), fs::read_to_string(path).unwrap_or_default())],
    }
}

#[test]
fn the_shared_files_and_no_others_say_so() {
    for (path, text) in files_under(source()) {
        let is_shared = SHARED.iter().any(|shared| source().join(shared) == path);
        assert_eq!(text.contains(MARK), is_shared, "{}", path.display());
    }
    assert!(SHARED.iter().all(|shared| source().join(shared).exists()));
}

#[test]
fn frozen_code_imports_nothing_that_is_free_to_change() {
    for (path, text) in FROZEN.iter().flat_map(|folder| files_under(source().join(folder))) {
        for import in text.lines().filter_map(|line| line.strip_prefix("use crate::")) {
            let module = import.rsplit_once("::").map_or("", |path| path.0).replace("::", "/");
            let files = [format!("{module}.rs"), format!("{module}/mod.rs")];
            assert!(
                files.iter().any(|file| SHARED.contains(&file.as_str()))
                    || HARMLESS.iter().any(|start| import.starts_with(start)),
                "{} imports {import}",
                path.display()
            );
        }
    }
}
