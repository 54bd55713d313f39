# The R package, linked against the library of this checkout. Pick tests with R_FILTER=sampler.

R ?= R
RSCRIPT ?= Rscript
R_LIBRARY := $(TARGET)/r-library
RUN_R := R_LIBS="$(R_LIBRARY)$(if $(R_LIBS),:$(R_LIBS))" $(RSCRIPT)
r_has = $(RSCRIPT) -e 'stopifnot(nzchar(system.file(package = "$1")))'
ROXYGENISE = $(RSCRIPT) -e 'roxygen2::roxygenise("$1", load_code = "source")'

.PHONY: r-package r-tarball r-docs test-r test-r-compatibility note-kappalab lint-r
test-packages: optional-test-r
lint: optional-lint-r
PROBE.test-r = $(call r_has,testthat)
NEEDS.test-r = R with testthat
PROBE.lint-r = $(call r_has,lintr) && $(call r_has,roxygen2)
NEEDS.lint-r = R with lintr and roxygen2

r-package: library
	@mkdir -p $(R_LIBRARY)
	CAPGEN_STATIC_LIBRARY=$(RELEASE)/libcapgen.a CAPGEN_CFLAGS="-Wall -Wextra -Werror" \
	  $(R) CMD INSTALL --preclean --clean --library=$(R_LIBRARY) bindings/r

# Writes $(TARGET)/capgen_<version>.tar.gz, for CRAN. The library is for knitting the vignette.
r-tarball: library
	CAPGEN_STATIC_LIBRARY=$(RELEASE)/libcapgen.a CARGO="$(CARGO)" R="$(R)" RSCRIPT="$(RSCRIPT)" \
	  TARGET=$(TARGET) sh make/r-tarball.sh

# Regenerates NAMESPACE and man/.
r-docs:
	$(call ROXYGENISE,bindings/r)

test-r: r-package $(if $(R_FILTER),,test-r-compatibility) | $(SCRATCH)
	$(RUN_R) -e 'testthat::test_dir("bindings/r/tests/testthat", filter = "$(R_FILTER)", package = "capgen", load_package = "installed", reporter = "check")'
	@set -e; cd $(SCRATCH); for file in $(if $(R_FILTER),,$(abspath $(wildcard examples/*.R))); do \
	  echo "Running $$file"; $(RUN_R) $$file; done

# kappalab is only suggested, and Debian lacks it, so its absence does not fail CI.
test-r: note-kappalab
note-kappalab: | $(SCRATCH)
	@$(call r_has,kappalab) 2>/dev/null || echo "Skipping the test of as_kappalab: it needs the R package kappalab." \
	  | tee -a $(SCRATCH)/skipped

test-r-compatibility: r-package
	@$(call each_pin,program*.R,$(RUN_R) $$file)

lint-r: r-package | $(SCRATCH)
	$(RUN_R) -e 'options(lintr.linter_file = normalizePath("bindings/r/.lintr"))' \
	  -e 'files <- Sys.glob(c("bindings/r/*.R", "bindings/r/R/*.R", "bindings/r/tests/*/*.R", "examples/*.R", "benches/*/*.R", "tests/compatibility/*/*.R"))' \
	  -e 'found <- Filter(length, lapply(files, lintr::lint)); print(found); quit(status = min(length(found), 1))'
	rm -rf $(SCRATCH)/r && cp -RP bindings/r $(SCRATCH)/r && rm -r $(SCRATCH)/r/man $(SCRATCH)/r/src
	$(call ROXYGENISE,$(SCRATCH)/r) 2>/dev/null
	@diff -r bindings/r/man $(SCRATCH)/r/man && diff bindings/r/NAMESPACE $(SCRATCH)/r/NAMESPACE \
	  || { echo 'The R help pages are stale: run `make r-docs`'; false; }

# The Julia package, on the library of this checkout. Pick test files with JULIA_TESTS=sampler.

JULIA ?= julia
RUN_JULIA := CAPGEN_LIBRARY=$(SHARED_LIBRARY) \
  JULIA_LOAD_PATH=$(abspath bindings/julia):@stdlib $(JULIA) --startup-file=no --depwarn=error

.PHONY: test-julia test-julia-compatibility
test-packages: optional-test-julia
PROBE.test-julia = $(JULIA) --version
NEEDS.test-julia = Julia (set JULIA if it is not on the PATH)

test-julia: library $(if $(JULIA_TESTS),,test-julia-compatibility) | $(SCRATCH)
	$(RUN_JULIA) bindings/julia/test/runtests.jl $(JULIA_TESTS)
	@set -e; cd $(SCRATCH); for file in $(if $(JULIA_TESTS),,$(abspath $(wildcard examples/*.jl))); do \
	  echo "Running $$file"; $(RUN_JULIA) $$file; done

test-julia-compatibility: library
	@$(call each_pin,program*.jl,$(RUN_JULIA) --compile=min $$file)

# Python has no package: its example calls the C library through ctypes.

.PHONY: test-python
test-core: optional-test-python
PROBE.test-python = python3 --version
NEEDS.test-python = Python 3

test-python: library
	python3 examples/first_steps.py $(SHARED_LIBRARY)
