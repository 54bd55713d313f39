# R CMD check on the tarball of `make r-tarball`, and CRAN's rules for Rust.
. tests/install/common.sh

tarball=$BUILT/capgen_$VERSION.tar.gz
unset CARGO_TARGET_DIR CARGO_HOME CAPGEN_NUM_THREADS

step "the tarball names the authors and licence of each crate"
tar -xf "$tarball"
crates=$(tar -tf capgen/src/core/vendor.tar.xz | grep -c '^vendor/[^/]*/Cargo.toml$')
for field in Authors Licence; do
  [ "$(grep -c "^  $field: [^ ]" capgen/inst/COPYRIGHTS)" = "$crates" ] || fail "a crate has no $field"
done
[ -f capgen/inst/doc/tutorial.html ] || fail "the vignette is missing"

# An empty repository of its own keeps R off the network.
mkdir -p home installed repository/src/contrib
: >repository/src/contrib/PACKAGES
echo "options(repos = c(none = 'file://$work/repository'))" >profile

# with_empty_home [NAME=VALUE]... COMMAND...
with_empty_home() {
  quietly env HOME="$work/home" RUSTUP_HOME="${RUSTUP_HOME:-$HOME/.rustup}" R_PROFILE_USER="$work/profile" \
    R_LIBS="$("$RSCRIPT" -e 'cat(.libPaths(), sep = ":")')" "$@"
  [ -z "$(ls -A home)" ] || fail "$* wrote to the home folder: $(ls -A home)"
}

step "the tarball builds its core offline, and the package works alone"
with_empty_home CARGO_PROFILE_RELEASE_OPT_LEVEL=0 "$R" CMD INSTALL --library=installed "$tarball"
grep -q 'rustc 1\.' log || fail "the log lacks rustc's version"
grep -q 'Compiling capgen' log || fail "the core was not built"
! grep 'Updating\|Download' log || fail "cargo used the network"
r_package_works_alone installed

# The tests need an optimised core, so they borrow that of the checkout. `make test-r-current` builds one.
step "R CMD check"
with_empty_home CAPGEN_STATIC_LIBRARY="$BUILT/release/libcapgen.a" _R_CHECK_LIMIT_CORES_=true \
  "$R" CMD check --no-manual "$tarball"
grep -q '^Status: \(OK\|[0-9]* NOTEs\?\)$' log || { cat log; fail "R CMD check warns"; }
sed -n '/NOTE$/,/^\*/p' log

step "the package takes two threads in a check"
quietly env R_LIBS=installed _R_CHECK_PACKAGE_NAME_=other "$RSCRIPT" -e 'library(capgen)' \
  -e 'stopifnot(Sys.getenv("CAPGEN_NUM_THREADS") == "2")'
