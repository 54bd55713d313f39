# `R CMD check --as-cran` of a tarball, with the R of Debian 13 in a root of its own. Run as root.
# Usage: r-current.sh ROOT TARBALL. The root is made at the first run, and kept for the next.
set -eu
root=$(realpath -m "$1") tarball=$2

# The root gets a /proc in a namespace that ends with the command, so nothing stays mounted.
# A test needs Ctrl-C, which a background job would ignore.
inside() {
  unshare --pid --fork --mount-proc --root="$root" /usr/bin/env --default-signal=INT -i HOME=/root \
    LANG=C.UTF-8 PATH=/opt/rust/bin:/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive "$@"
}

if [ ! -f "$root/etc/apt/sources.list" ] || [ -d "$root/debootstrap" ]; then
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  debootstrap --variant=minbase trixie "$root" "${mirror:?apt knows no mirror of Debian}"
fi
if [ ! -d "$root/opt/rust" ]; then
  inside apt-get -qq update
  inside apt-get -qq -y --fix-broken install
  # The check asks for qpdf, and for the checkbashisms of devscripts.
  inside apt-get -qq -y --no-install-recommends install r-base-core gcc libc6-dev make xz-utils \
    devscripts qpdf r-cran-knitr r-cran-markdown r-cran-testthat
  mkdir -p "$root/opt/copying"
  cp -a "$(rustc --print sysroot)/bin" "$(rustc --print sysroot)/lib" "$root/opt/copying"
  mv "$root/opt/copying" "$root/opt/rust"
fi

# An empty repository and the two variables keep the check off the network.
rm -rf "$root/check"
mkdir -p "$root/check/repository/src/contrib"
: >"$root/check/repository/src/contrib/PACKAGES"
echo "options(repos = c(CRAN = 'file:///check/repository'))" >"$root/check/profile"
cp "$tarball" "$root/check"
inside R_PROFILE_USER=/check/profile _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_SYSTEM_CLOCK_=false \
  R CMD check --as-cran --no-manual --output=/check "/check/${tarball##*/}"
grep -q '^Status: \(OK\|[0-9]* NOTEs\?\)$' "$root/check/capgen.Rcheck/00check.log"
