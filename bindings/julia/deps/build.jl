# Builds the Rust core, if it is here. `Pkg.add` keeps only this package's folder and drops the
# core; the package then looks for a library when it is first used.

using Libdl: dlext

function find_cargo()::String
    home = get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo"))
    for candidate in ("cargo", joinpath(home, "bin", "cargo"))
        found = Sys.which(candidate)
        # `Sys.which` may resolve links, and rustup tells its tools apart by the name of the link.
        found === nothing || return candidate
    end
    error("CapGen needs cargo, and found none on the PATH or in ~/.cargo/bin. Install Rust 1.89 " *
          "or later with rustup (https://rustup.rs), then run Pkg.build(\"CapGen\") again.")
end

function build_core(root::String)::Nothing
    target = get(ENV, "CARGO_TARGET_DIR", joinpath(@__DIR__, "target"))
    run(`$(find_cargo()) build --release --lib --locked --no-default-features
         --manifest-path $(joinpath(root, "Cargo.toml")) --target-dir $target`)
    name = "libcapgen.$dlext"
    cp(joinpath(target, "release", name), joinpath(@__DIR__, name); force = true)
    return nothing
end

let root = normpath(realpath(@__DIR__), "..", "..", "..")
    if isfile(joinpath(root, "include", "capgen.h")) && isempty(get(ENV, "CAPGEN_LIBRARY", ""))
        build_core(root)
    end
end
