//! Generates `capgen.h` into `OUT_DIR`, and names the shared library for its loader.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    name_shared_library();
    #[cfg(feature = "header")]
    generate_header();
}

/// rustc sets no soname, and no usable install name on macOS.
fn name_shared_library() {
    let major = env!("CARGO_PKG_VERSION_MAJOR");
    match env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("macos") => {
            println!(
                "cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libcapgen.{major}.dylib"
            );
        }
        Ok("linux" | "freebsd") => {
            println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libcapgen.so.{major}");
            // Cached tables live as long as the process: unloading would leak them at each dlclose.
            println!("cargo::rustc-link-arg-cdylib=-Wl,-z,nodelete");
        }
        _ => {}
    }
}

/// The sections of the header, and their files in `src/ffi`. A type comes before all that use it.
#[cfg(feature = "header")]
const SECTIONS: [(&str, &[&str]); 12] = [
    ("Start here", &["status", "start"]),
    ("Failures, warnings and progress", &["notices", "progress", "names"]),
    ("Capacities: buffers and arithmetic", &["capacity/buffers", "capacity/arithmetic"]),
    (
        "Named arguments and score tables",
        &["table/handle", "arguments", "table/scores", "table/columns", "table/cells"],
    ),
    ("Statements", &["model/constraints", "model/statements", "model/contents"]),
    ("Recommendations", &["decision/recommendation"]),
    ("What is certain", &["decision/analyses", "decision/necessary"]),
    (
        "Samplers",
        &[
            "sample/methods",
            "sample/families",
            "sample/under_statements",
            "sample/sampler",
            "sample/columns",
            "sample/diagnostics",
            "sample/recipe",
        ],
    ),
    ("Acceptability", &["decision/acceptability"]),
    ("Assessments of uniformity", &["metrics/measures", "metrics/assessment"]),
    ("Single measures and exact laws", &["metrics/samples", "metrics/exact"]),
    ("Superseded", &["superseded/samplers", "superseded/statements", "superseded/tables"]),
];

#[cfg(feature = "header")]
fn generate_header() {
    println!("cargo::rerun-if-changed=src/ffi");
    let config =
        cbindgen::Config::from_file("src/ffi/cbindgen.toml").expect("a valid cbindgen.toml");
    let mut sections = Vec::new();
    for (title, files) in SECTIONS {
        sections.extend(format!("\n/* ---- {title} ---- */\n\n").bytes());
        // `with_src`, since `with_crate` runs `cargo metadata`, which can write into the source tree.
        let builder = cbindgen::Builder::new().with_config(config.clone());
        let builder = files
            .iter()
            .fold(builder, |builder, file| builder.with_src(format!("src/ffi/{file}.rs")));
        builder.generate().expect("src/ffi parses").write(&mut sections);
    }
    let header = include_str!("src/ffi/frame.h.in")
        .replace("@MAJOR@", env!("CARGO_PKG_VERSION_MAJOR"))
        .replace("@MINOR@", env!("CARGO_PKG_VERSION_MINOR"))
        .replace("@PATCH@", env!("CARGO_PKG_VERSION_PATCH"))
        .replace("@SECTIONS@", &String::from_utf8_lossy(&sections));
    let out_dir = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(format!("{out_dir}/capgen.h"), header).expect("OUT_DIR is writable");
}
