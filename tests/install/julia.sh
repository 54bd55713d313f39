# Pkg.develop, which builds the core, and Pkg.add, which must find one.
. tests/install/common.sh

export CARGO_TARGET_DIR="$PACKAGE_TARGET_DIR" JULIA_DEPOT_PATH="$work/depot" JULIA_PKG_SERVER=
unset JULIA_LOAD_PATH JULIA_PKG_DEVDIR
snapshot checkout
example=$root/examples/first_steps.jl
source="url = \"file://$work/checkout\", subdir = \"bindings/julia\""

# An empty registry keeps Pkg off the network.
mkdir -p depot/registries/Empty
printf '%s\n' 'name = "Empty"' 'uuid = "0f3a6f2c-52d7-4c1e-8a37-6d1b9e40c5aa"' 'repo = ""' '[packages]' \
  >depot/registries/Empty/Registry.toml

run_julia="$JULIA --startup-file=no"

step "Pkg.develop, Pkg.build and Pkg.test"
quietly $run_julia --project=developed -e "using Pkg; Pkg.develop($source); Pkg.build(\"CapGen\")
  Pkg.test(\"CapGen\"; test_args = [\"acceptability\"])"

step "Pkg.add"
quietly $run_julia --project=added -e "using Pkg; Pkg.add($source)"
rm -rf checkout

step "the developed package works with the checkout gone"
prints_first_steps $run_julia --project=developed "$example"

step "the added package takes CAPGEN_LIBRARY or an installed library, and checks its version"
prints_first_steps env CAPGEN_LIBRARY="$work/prefix/lib/libcapgen.so" $run_julia --project=added "$example"
prints_first_steps env LD_LIBRARY_PATH="$work/prefix/lib" $run_julia --project=added "$example"
echo 'const char *capgen_version(void) { return "99.0.0"; }' >other.c
quietly $CC -shared -fPIC other.c -o other.so
fails_saying "has version 99.0.0" env CAPGEN_LIBRARY="$work/other.so" $run_julia --project=added "$example"
# Naming a missing file hides any copy that this machine has installed.
fails_saying "make install" env CAPGEN_LIBRARY="$work/missing.so" $run_julia --project=added "$example"
