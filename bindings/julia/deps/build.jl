# Builds the Rust core, from the clone around this package or from the one that Pkg fetched. Without
# either, the package looks for a library when it is first used.

include("built_name.jl")
include("fetched.jl")

const PATH_SEPARATOR = Sys.iswindows() ? ';' : ':'

# `nothing` if the tool is missing or does not run.
function version_of(tool::String)::Union{VersionNumber,Nothing}
    try
        return VersionNumber(match(r"\d+\.\d+\.\d+", read(`$tool --version`, String)).match)
    catch
        return nothing
    end
end

# The first cargo that will do. A Julia started from a desktop often lacks rustup's folder on its
# PATH, and a system's own cargo may be years old.
function find_cargo(needed::VersionNumber)::String
    personal = joinpath(get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo")), "bin")
    too_old = ""
    for folder in unique([split(get(ENV, "PATH", ""), PATH_SEPARATOR); personal])
        cargo = joinpath(folder, "cargo")
        found = version_of(cargo)
        found === nothing && continue
        found >= needed && return cargo
        too_old *= "  too old: $cargo ($found)\n"
    end
    error("CapGen needs cargo $needed or later, on the PATH or in ~/.cargo/bin.\n$too_old" *
          "Install Rust with rustup (https://rustup.rs), or run `rustup update`, then run " *
          "Pkg.build(\"CapGen\") again.")
end

function find_cargo(root::String)::String
    needed = match(r"rust-version = \"(.*)\"", read(joinpath(root, "Cargo.toml"), String))[1]
    return find_cargo(VersionNumber(needed))
end

function build_core(cargo::String, root::String, default_target::String)::Nothing
    manifest, target = joinpath(root, "Cargo.toml"), get(ENV, "CARGO_TARGET_DIR", default_target)
    # cargo takes the first rustc on the PATH, which must be the one beside it.
    withenv("PATH" => dirname(cargo) * PATH_SEPARATOR * get(ENV, "PATH", "")) do
        run(`$cargo build --release --lib --locked --no-default-features
             --manifest-path $manifest --target-dir $target`)
    end
    cp(joinpath(target, "release", built_name()), joinpath(@__DIR__, built_name()); force = true)
    return nothing
end

# An added package also works with an installed library, so it can do without Rust.
function build_fetched(root::String)::Nothing
    check_out_fetched(root) || return println("Pkg has no clone of capgen to build the core from.")
    cargo = try
        find_cargo(root)
    catch failure
        failure isa ErrorException || rethrow()
        return println(failure.msg)
    end
    return build_core(cargo, root, joinpath(root, "target"))
end

if isempty(get(ENV, "CAPGEN_LIBRARY", ""))
    around = normpath(realpath(@__DIR__), "..", "..", "..")
    if isfile(joinpath(around, "include", "capgen.h"))
        build_core(find_cargo(around), around, joinpath(@__DIR__, "target"))
    else
        mktempdir(build_fetched)
    end
end
