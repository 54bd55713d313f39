# make demo | test | test-install | test-cross | lint | bench | install | r-tarball | header | paper.
# README.md and CONTRIBUTING.md explain them.

CARGO ?= cargo
TARGET := $(abspath $(or $(CARGO_TARGET_DIR),target))
RELEASE := $(TARGET)/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
MAJOR := $(firstword $(subst ., ,$(VERSION)))
WARNINGS := -Wall -Wextra -Werror -pedantic
COMPILE_C := $(CC) -std=c99 -O2 $(WARNINGS) -I$(CURDIR)/include
COMPILE_CPP := $(CXX) -std=c++17 $(WARNINGS) -I$(CURDIR)/include
LINK_CAPGEN := -L$(RELEASE) -lcapgen -lm -Wl,-rpath,$(RELEASE)
SHARED_SUFFIX := $(if $(filter Darwin,$(shell uname -s)),dylib,so)
SHARED_LIBRARY := $(RELEASE)/libcapgen.$(SHARED_SUFFIX)
ON_LINUX := test "$$(uname -s)" = Linux

# Examples run here, so that what they write stays out of the source tree.
SCRATCH := $(TARGET)/scratch

.PHONY: library demo header test test-core test-packages test-rust lint lint-rust bench
.NOTPARALLEL:

# Programs look for the library under its soname, which cargo does not create.
library:
	$(CARGO) build --release --locked
	@cd $(RELEASE) && if [ -f libcapgen.dylib ]; then ln -sf libcapgen.dylib libcapgen.$(MAJOR).dylib; \
	  else ln -sf libcapgen.so libcapgen.so.$(MAJOR); fi

demo: library
	$(COMPILE_C) examples/demo.c -o $(TARGET)/demo $(LINK_CAPGEN)
	$(TARGET)/demo

header:
	CAPGEN_REFRESH_HEADER=1 $(CARGO) test --locked --test header

# Most suites keep one core busy, so two lanes run side by side. Whatever builds or copies the R
# package shares a lane, since R builds it in place. That lane is in the foreground, since a
# background job ignores Ctrl-C, which a test of R needs.
test: library | $(SCRATCH)
	@rm -f $(SCRATCH)/skipped; \
	  $(MAKE) --no-print-directory test-core >$(SCRATCH)/core.log 2>&1 & lane=$$!; \
	  trap 'kill $$lane' INT TERM; $(MAKE) --no-print-directory test-packages; status=$$?; \
	  wait $$lane || status=$$?; cat $(SCRATCH)/core.log; \
	  [ ! -f $(SCRATCH)/skipped ] || cat $(SCRATCH)/skipped; \
	  [ $$status = 0 ] || echo "A suite has failed; its output is above."; exit $$status

test-core: test-rust
lint: lint-rust

test-rust:
	$(CARGO) test --locked

lint-rust:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings

$(SCRATCH):
	mkdir -p $@

# Suites whose tools may be missing. `lint: optional-NAME` runs `make NAME` if the command in
# PROBE.NAME succeeds. Skipped suites are named at the end; with CI=true a skip is a failure.
available = $(shell ($(PROBE.$1)) >/dev/null 2>&1 && echo yes)

optional-%:
	@$(if $(call available,$*),$(MAKE) --no-print-directory $*,$(eval SKIPPED += $*)\
	  echo "Skipping $*: it needs $(NEEDS.$*).")

test-core test-packages test-install lint bench: | $(SCRATCH)
	@$(if $(SKIPPED),echo "Skipped for want of their tools: $(strip $(SKIPPED))" \
	  | tee -a $(SCRATCH)/skipped; test "$(CI)" != true)

# What was written against a release must work with every later one, so these folders never change.
# $(call each_pin,pattern,command) runs the command on each such $$file, from the file's folder.
each_pin = set -e; for path in $(wildcard tests/compatibility/*/$1); do echo "Running $$path"; \
  file=$(CURDIR)/$$path; (cd $$(dirname $$path); $2); done

# Each of these adds its own suites to the lanes of `test`, and to `lint` and `bench`.
include make/c.mk
include make/bindings.mk
include make/manual.mk
include make/install.mk
include make/cross.mk
include make/conda.mk
include make/bench.mk
