# R CMD check on the tarball of `make r-tarball`, and CRAN's rules for Rust.
. tests/install/common.sh

tarball=$BUILT/capgen_$VERSION.tar.gz
unset CARGO_TARGET_DIR CARGO_HOME CAPGEN_NUM_THREADS
# `make test-r-current` checks a fully optimised build.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off

step "the tarball names the authors and licence of each crate"
tar -xf "$tarball"
crates=$(tar -tf capgen/src/core/vendor.tar.xz | grep -c '^vendor/[^/]*/Cargo.toml$')
for field in Authors Licence; do
  [ "$(grep -c "^  $field: [^ ]" capgen/inst/COPYRIGHTS)" = "$crates" ] || fail "a crate has no $field"
done
[ -f capgen/inst/doc/tutorial.html ] || fail "the vignette is missing"

step "R CMD check, with an empty home folder"
# An empty repository of its own keeps the check off the network.
mkdir -p home repository/src/contrib
: >repository/src/contrib/PACKAGES
echo "options(repos = c(none = 'file://$work/repository'))" >profile
env HOME="$work/home" RUSTUP_HOME="${RUSTUP_HOME:-$HOME/.rustup}" R_PROFILE_USER="$work/profile" \
  R_LIBS="$("$RSCRIPT" -e 'cat(.libPaths(), sep = ":")')" _R_CHECK_LIMIT_CORES_=true \
  "$R" CMD check --no-manual "$tarball" >log 2>&1 ||
  { cat log capgen.Rcheck/00install.out; fail "R CMD check"; }
grep -q '^Status: \(OK\|[0-9]* NOTEs\?\)$' log || { cat log; fail "R CMD check warns"; }
sed -n '/NOTE$/,/^\*/p' log
[ -z "$(ls -A home)" ] || fail "it wrote to the home folder: $(ls -A home)"
grep -q 'rustc 1\.' capgen.Rcheck/00install.out || fail "the log lacks rustc's version"
! grep 'Updating\|Download' capgen.Rcheck/00install.out || fail "cargo used the network"

step "the checked package works alone, and on two threads in a check"
r_package_works_alone capgen.Rcheck
quietly env R_LIBS=capgen.Rcheck _R_CHECK_PACKAGE_NAME_=other "$RSCRIPT" -e 'library(capgen)' \
  -e 'stopifnot(Sys.getenv("CAPGEN_NUM_THREADS") == "2")'
