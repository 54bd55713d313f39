# The Julia package, on the library of this checkout. Pick test files with JULIA_TESTS=sampler.

JULIA ?= julia
RUN_JULIA := CAPGEN_LIBRARY=$(RELEASE)/libcapgen.$(SHARED_SUFFIX) \
  JULIA_LOAD_PATH=$(abspath bindings/julia):@stdlib $(JULIA) --startup-file=no --depwarn=error

.PHONY: test-julia
test: optional-test-julia
PROBE.test-julia = $(JULIA) --version
NEEDS.test-julia = Julia (set JULIA if it is not on the PATH)

test-julia: library | $(SCRATCH)
	$(RUN_JULIA) bindings/julia/test/runtests.jl $(JULIA_TESTS)
	@set -e; cd $(SCRATCH); for file in $(if $(JULIA_TESTS),,$(abspath $(wildcard examples/*.jl))); do \
	  echo "Running $$file"; $(RUN_JULIA) $$file; done
