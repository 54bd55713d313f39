# The suites of R and Julia again, with newer versions than Debian 12 has. They come from conda-forge,
# and stay in $(CONDA) for the next run. This is no part of `make test`, and needs micromamba.

MICROMAMBA ?= micromamba
CONDA ?= $(TARGET)/conda
conda_create = $(MICROMAMBA) create --yes --channel conda-forge --prefix $(CONDA)/$1
conda_run = $(MICROMAMBA) run --prefix $(CONDA)/$1

.PHONY: test-conda-r test-conda-julia

$(CONDA)/r/bin/R:
	$(call conda_create,r) r-base r-testthat r-kappalab

$(CONDA)/julia/bin/julia:
	$(call conda_create,julia) julia

# The package gets a library of its own, since one R cannot load what another has built. The core
# is built outside the environment, whose compilers would make cargo build it again.
test-conda-r: $(CONDA)/r/bin/R library
	$(call conda_run,r) Rscript -e 'library(kappalab); cat(R.version.string, "\n")'
	$(call conda_run,r) $(MAKE) --old-file=library test-r test-manual-r R_LIBRARY=$(CONDA)/r-library

test-conda-julia: $(CONDA)/julia/bin/julia
	$< --version
	$(MAKE) test-julia test-manual-julia test-install-julia JULIA=$<
