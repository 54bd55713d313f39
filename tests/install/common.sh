# What the installation tests share. They start at the root of the checkout: see `make test-install`.
set -eu
unset LD_LIBRARY_PATH CAPGEN_LIBRARY CAPGEN_STATIC_LIBRARY DESTDIR MAKEFLAGS

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

step() {
  echo "Installation: $*"
}

# Runs a command, and shows its output only if it fails. The output stays in $work/log.
quietly() {
  "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }
}

# fails_saying WORDS COMMAND...
fails_saying() {
  words=$1
  shift
  if "$@" >"$work/log" 2>&1; then fail "$* succeeded"; fi
  grep -qF "$words" "$work/log" || { cat "$work/log" >&2; fail "$* did not say: $words"; }
}

install_library() {
  quietly "$MAKE" -C "$root" install "$@"
}

# Makes a git repository of the working tree, with the changes that are not committed yet.
snapshot() {
  mkdir "$1"
  tar -C "$root" --exclude=.git --exclude=target -cf - . | tar -C "$1" -xf -
  quietly git -C "$1" init
  quietly git -C "$1" add --all
  quietly git -C "$1" -c user.name=test -c user.email=test@capgen.invalid -c commit.gpgsign=false \
    commit --no-verify --message=Snapshot
}

# Runs one language's first_steps example, which must print what the C one does.
prints_first_steps() {
  quietly "$@"
  diff "$work/expected" "$work/log" || fail "$* printed something else than the C example"
}

install_library PREFIX="$work/prefix"
quietly $CC "$root/examples/first_steps.c" -Iprefix/include prefix/lib/libcapgen.a -lpthread -ldl -lm \
  -o reference
./reference >expected
grep -q mean expected || fail "the C example printed no mean"
