# The three ways to install the R package, and R CMD check.
. tests/install/common.sh

export CARGO_TARGET_DIR="$PACKAGE_TARGET_DIR"
snapshot checkout
mkdir from-checkout from-git elsewhere

step "R without cargo"
(cd checkout/bindings/r && fails_saying "Install Rust" env PATH=/nowhere CARGO_HOME=/nowhere ./configure)

step "R CMD INSTALL from the checkout"
quietly "$R" CMD INSTALL --library=from-checkout checkout/bindings/r
[ -z "$(find checkout -name '*.a')$(git -C checkout status --porcelain)" ] ||
  fail "the installation left files in the checkout"

step "R CMD build"
quietly "$R" CMD build checkout/bindings/r
mv "capgen_$VERSION.tar.gz" elsewhere

step "remotes::install_git"
quietly "$RSCRIPT" -e "remotes::install_git('file://$work/checkout', subdir = 'bindings/r',
  lib = 'from-git', git = 'external', dependencies = FALSE, upgrade = 'never', force = TRUE)"

step "R CMD check of the moved tarball, with the checkout gone"
rm -rf checkout prefix
cd elsewhere
# An empty repository of its own keeps the check off the network.
mkdir -p repository/src/contrib
: >repository/src/contrib/PACKAGES
echo "options(repos = c(none = 'file://$PWD/repository'))" >profile
quietly env R_PROFILE_USER="$PWD/profile" "$R" CMD check --no-manual "capgen_$VERSION.tar.gz"
grep -q '^Status: \(OK\|[0-9]* NOTEs\?\)$' "$work/log" || { cat "$work/log"; fail "R CMD check warns"; }
sed -n '/NOTE$/,/^\*/p' "$work/log"

for library in from-checkout from-git elsewhere/capgen.Rcheck; do
  step "the package $library works alone"
  exported=$(nm --dynamic --defined-only "$work/$library/capgen/libs/capgen.so" | awk '{ print $3 }')
  [ "$exported" = R_init_capgen ] || fail "it exports $exported"
  prints_first_steps env R_LIBS="$work/$library" "$RSCRIPT" "$root/examples/first_steps.R"
done
