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

#[cfg(feature = "header")]
fn generate_header() {
    println!("cargo::rerun-if-changed=src/ffi");
    let mut config =
        cbindgen::Config::from_file("src/ffi/cbindgen.toml").expect("a valid cbindgen.toml");
    config.after_includes = Some(format!(
        "\n/* The version of this header; capgen_version() gives that of the library. */\n\
         #define CAPGEN_VERSION_MAJOR {}\n#define CAPGEN_VERSION_MINOR {}\n#define CAPGEN_VERSION_PATCH {}",
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    ));
    let out_dir = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    // `with_src`, since `with_crate` runs `cargo metadata`, which can write into the source tree.
    cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/ffi/mod.rs")
        .generate()
        .expect("src/ffi parses")
        .write_to_file(format!("{out_dir}/capgen.h"));
}
