# Other platforms, from x86-64 Debian; docs/platforms.md lists what this shows. It is no part of
# `make test`, and needs the packages that .ci/run names for it.

CROSS := $(TARGET)/cross
ARM := aarch64-unknown-linux-gnu
WINDOWS := x86_64-pc-windows-gnu
RUSTLIB := $(CROSS)/usr/lib/rustlib

# 3 is what users get. 1 builds far sooner, and must give the same bits.
CROSS_OPT_LEVEL ?= 3

# $(call cross_cargo,command,optimisation level): on the library, and on the standard library from its
# source, less the crates that only print backtraces.
cross_cargo = RUSTC=$(CROSS)/rustc RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_OPT_LEVEL=$2 \
  $(if $(filter 1,$2),CARGO_PROFILE_RELEASE_LTO=off) \
  CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc \
  $(CARGO) $1 -Zbuild-std=std,panic_unwind -Zbuild-std-features=panic-unwind \
  --lib --release --locked --no-default-features --target-dir $(CROSS)/build

CROSS_TESTS := test-cross-aarch64 test-cross-windows test-cross-windows-r
.PHONY: test-cross test-cross-macos $(CROSS_TESTS) cross-libraries native-digests
test-cross: $(CROSS_TESTS) test-cross-macos

$(CROSS)/rustc:
	bash .ci/debian-rust $(CROSS)

# The start-up objects of Windows, which -Zbuild-std leaves out.
START_UP := $(RUSTLIB)/$(WINDOWS)/lib/rsbegin.o $(RUSTLIB)/$(WINDOWS)/lib/rsend.o
$(START_UP): $(CROSS)/rustc
	@mkdir -p $(@D)
	RUSTC_BOOTSTRAP=1 $< --target $(WINDOWS) --emit=obj -o $@ $(RUSTLIB)/src/rust/library/rtstartup/$(@F:.o=.rs)

# Both at once, since much of either build keeps only one core busy.
cross-libraries: $(START_UP)
	$(call cross_cargo,build --target $(ARM) --target $(WINDOWS),$(CROSS_OPT_LEVEL))

native-digests: library $(CROSS)/rustc | $(SCRATCH)
	$(COMPILE_C) tests/cross/digests.c -o $(SCRATCH)/digests $(LINK_CAPGEN)
	$(SCRATCH)/digests >$(CROSS)/digests

$(CROSS_TESTS): test-cross-%: cross-libraries native-digests
	@CROSS=$(CROSS) MAJOR=$(MAJOR) WARNINGS="$(WARNINGS)" RSCRIPT="$(RSCRIPT)" sh tests/cross/$*.sh

# Linking would need Apple's SDK.
test-cross-macos: $(CROSS)/rustc
	$(call cross_cargo,check --target aarch64-apple-darwin,0)
