# What the wrappers add to a large call, in time and in memory. SECTIONS leaves it out of `bench`.

.PHONY: bench-bindings
bench: bench-rust $(if $(SECTIONS),,optional-bench-bindings)
PROBE.bench-bindings = $(ON_LINUX) && $(CXX) --version && $(RSCRIPT) --version && $(JULIA) --version
NEEDS.bench-bindings = Linux, a C++ compiler, R and Julia

bench-bindings: r-package | $(SCRATCH)
	$(COMPILE_CPP) -O2 benches/bindings/call.cpp -o $(SCRATCH)/call $(LINK_CAPGEN)
	@CALL=$(SCRATCH)/call RUN_R='$(RUN_R)' RUN_JULIA='$(RUN_JULIA)' sh benches/bindings/compare.sh
