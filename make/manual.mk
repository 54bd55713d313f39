# Runs each block of code in the manual, and compares its output. REFRESH=1 rewrites the outputs.

PAGES ?= $(wildcard *.md docs/*.md)
run_manual = python3 tests/manual/run.py $(if $(REFRESH),--refresh) $1 '$2' $(PAGES)
COMPILE_RUST := rustc --edition 2024 -D warnings -L dependency=$(RELEASE)/deps \
  --extern capgen=$(RELEASE)/libcapgen.rlib

.PHONY: test-manual test-manual-r test-manual-julia test-tutorials
test-core: optional-test-manual
test-packages: optional-test-manual-r optional-test-manual-julia optional-test-tutorials
PROBE.test-manual = python3 --version && $(PROBE.test-cpp)
NEEDS.test-manual = Python 3 and $(NEEDS.test-cpp)
PROBE.test-manual-r = python3 --version && $(RSCRIPT) --version
NEEDS.test-manual-r = Python 3 and R
PROBE.test-manual-julia = python3 --version && $(PROBE.test-julia)
NEEDS.test-manual-julia = Python 3 and $(NEEDS.test-julia)
PROBE.test-tutorials = $(PROBE.test-cpp) && $(RSCRIPT) --version && $(PROBE.test-julia)
NEEDS.test-tutorials = $(NEEDS.test-cpp), R and Julia

test-manual: library
	@$(call run_manual,c,$(COMPILE_C) $$file -o example $(LINK_CAPGEN) && ./example)
	@$(call run_manual,cpp,$(COMPILE_CPP) $$file -o example $(LINK_CAPGEN) && ./example)
	@$(call run_manual,rust,$(COMPILE_RUST) $$file && ./example)
	@$(call run_manual,python,python3 $$file $(SHARED_LIBRARY))

test-manual-r: r-package
	@$(call run_manual,r,$(RUN_R) $$file)

test-manual-julia: library
	@$(call run_manual,julia,$(RUN_JULIA) $$file)

test-tutorials: r-package | $(SCRATCH)
	$(COMPILE_C) examples/tutorial.c -o $(SCRATCH)/tutorial-c $(LINK_CAPGEN)
	$(COMPILE_CPP) examples/tutorial.cpp -o $(SCRATCH)/tutorial-cpp $(LINK_CAPGEN)
	$(COMPILE_RUST) examples/tutorial.rs -o $(SCRATCH)/tutorial-rust
	cd $(SCRATCH) && ./tutorial-c >tutorial.txt && grep 'certain: nothing beats Elm' tutorial.txt
	cd $(SCRATCH) && ./tutorial-cpp | diff tutorial.txt -
	cd $(SCRATCH) && ./tutorial-rust | diff tutorial.txt -
	$(RUN_R) examples/tutorial.R | diff $(SCRATCH)/tutorial.txt -
	$(RUN_JULIA) examples/tutorial.jl | diff $(SCRATCH)/tutorial.txt -
