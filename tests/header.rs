//! The committed header is the one that the source generates.

#![cfg(feature = "header")]

use std::{env, fs};

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/capgen.h"));
const COMMITTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/include/capgen.h");

#[test]
fn committed_header_is_current() {
    if env::var_os("CAPGEN_REFRESH_HEADER").is_some() {
        fs::write(COMMITTED, GENERATED).unwrap();
    }
    let committed = fs::read_to_string(COMMITTED).unwrap();
    assert!(committed == GENERATED, "include/capgen.h is stale: run `make header`");
}
