# Finding and loading libcapgen. That waits for the first call, so the package loads without it.

# The oldest library that has every function this package calls.
const REQUIRED_VERSION = v"1.0.0"

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)

const HOW_TO_GET_THE_LIBRARY = """
    Do one of these, with Rust installed:
      - Pkg.develop(url = <the capgen repository>, subdir = "bindings/julia"), then Pkg.build("CapGen").
      - Run `make install` in a clone of capgen. If you choose a PREFIX, set CAPGEN_LIBRARY too.
      - Set the environment variable CAPGEN_LIBRARY to the path of libcapgen.$(Libdl.dlext)."""

function library_candidates()::Vector{String}
    chosen = get(ENV, "CAPGEN_LIBRARY", "")
    isempty(chosen) || return [chosen]
    major = REQUIRED_VERSION.major
    installed = Sys.isapple() ? "libcapgen.$major.dylib" : "libcapgen.so.$major"
    built = normpath(@__DIR__, "..", "deps", "libcapgen.$(Libdl.dlext)")
    return [built, installed, joinpath("/usr/local/lib", installed)]
end

function version_of(library::Ptr{Cvoid})::VersionNumber
    return VersionNumber(unsafe_string(ccall(Libdl.dlsym(library, :capgen_version), Cstring, ())))
end

function load_library()::Ptr{Cvoid}
    candidates = library_candidates()
    for path in candidates
        library = Libdl.dlopen(path; throw_error = false)
        library === nothing && continue
        if Libdl.dlsym(library, :capgen_version; throw_error = false) === nothing
            error("$path is not libcapgen. $HOW_TO_GET_THE_LIBRARY")
        end
        found = version_of(library)
        found.major == REQUIRED_VERSION.major && found >= REQUIRED_VERSION && return library
        error("$path has version $found; CapGen needs $REQUIRED_VERSION or a later " *
              "$(REQUIRED_VERSION.major).x. $HOW_TO_GET_THE_LIBRARY")
    end
    error("CapGen could not load its library from $(join(candidates, " or ")). " *
          HOW_TO_GET_THE_LIBRARY)
end

function library()::Ptr{Cvoid}
    LIBRARY[] == C_NULL && (LIBRARY[] = load_library())
    return LIBRARY[]
end

# The address of a C function.
c_function(name::Symbol)::Ptr{Cvoid} = Libdl.dlsym(library(), name)

"""
    CapGen.version() -> VersionNumber

The version of the loaded library.
"""
version()::VersionNumber = version_of(library())
