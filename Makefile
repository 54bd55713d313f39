# make demo | test | lint | bench | install | header | paper; see README.md.

CARGO ?= cargo
TARGET := $(abspath $(or $(CARGO_TARGET_DIR),target))
RELEASE := $(TARGET)/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
MAJOR := $(firstword $(subst ., ,$(VERSION)))
WARNINGS := -Wall -Wextra -Werror -pedantic
COMPILE_C := $(CC) -std=c99 -O2 $(WARNINGS) -Iinclude
LINK_CAPGEN := -L$(RELEASE) -lcapgen -lm -Wl,-rpath,$(RELEASE)

.PHONY: library demo header test test-rust lint lint-rust bench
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

test: test-rust
lint: lint-rust

test-rust:
	$(CARGO) test --locked

lint-rust:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings

# Each of these adds its own suite to `test` and `lint`.
include $(sort $(wildcard make/*.mk))
