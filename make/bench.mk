# Everything that reads a clock, and so wants an idle machine.

.PHONY: bench-rust bench-bindings bench-waits bench-peers bench-pyfmtools bench-hopsy bench-highspy paper lint-python

# Pick sections of benches/speed/main.rs with SECTIONS=sampling.
bench: bench-rust $(if $(SECTIONS),,optional-bench-bindings)

RUN_SPEED = $(CARGO) bench --quiet --locked --bench speed --

bench-rust:
	@$(RUN_SPEED) $(SECTIONS)

# What the wrappers add to a large call, in time and in memory.
PROBE.bench-bindings = $(ON_LINUX) && $(CXX) --version && $(RSCRIPT) --version && $(JULIA) --version
NEEDS.bench-bindings = Linux, a C++ compiler, R and Julia

bench-bindings: bench-waits | $(SCRATCH)
	$(COMPILE_CPP) -O2 benches/bindings/call.cpp -o $(SCRATCH)/call $(LINK_CAPGEN)
	@CALL=$(SCRATCH)/call RUN_R='$(RUN_R)' RUN_JULIA='$(RUN_JULIA)' sh benches/bindings/compare.sh

# Julia's first calls, and statements added one by one.
bench-waits: r-package
	@SCALE='$(RUN_SPEED) scale' RUN_R='$(RUN_R)' RUN_JULIA='$(RUN_JULIA)' sh benches/bindings/waits.sh

# The peers are only run, from an environment of their own. Pick one with PEERS=hopsy.
PEERS ?= volesti pyfmtools hopsy highspy
VENV := $(TARGET)/peers
PIP_INSTALL := $(VENV)/bin/pip install --quiet

bench-peers: $(PEERS:%=bench-%)

$(VENV)/bin/pip:
	python3 -m venv $(VENV)

# pyfmtools does not compile without these flags.
PYFMTOOLS_FLAGS := -O3 -include string.h

bench-pyfmtools: library $(VENV)/bin/pip
	CFLAGS="$(PYFMTOOLS_FLAGS)" CXXFLAGS="$(PYFMTOOLS_FLAGS)" $(PIP_INSTALL) pyfmtools==5.4.1 numpy
	$(VENV)/bin/python benches/peers.py $(SHARED_LIBRARY)

bench-hopsy: library $(VENV)/bin/pip
	$(PIP_INSTALL) 'hopsy==1.7.*'
	$(VENV)/bin/python -B benches/hopsy_walks.py $(SHARED_LIBRARY)

# Name a checkout of github.com/GeomScale/volesti with VOLESTI=folder. It needs Eigen, Boost and
# lp_solve, which Debian has as libeigen3-dev, libboost-dev and liblpsolve55-dev.
VOLESTI_FOLDERS = $(addprefix $(VOLESTI)/,include external external/minimum_ellipsoid external/Spectra/include)
VOLESTI_FLAGS ?= -isystem /usr/include/eigen3 -isystem /usr/include/lpsolve -llpsolve55 -lcolamd
# GCC 12 warns of its own header for AVX-512, which Eigen uses.
VOLESTI_OPTIONS := -O3 -march=native -DNDEBUG -DDISABLE_NLP_ORACLES -Wno-uninitialized -Wno-maybe-uninitialized

.PHONY: bench-volesti
ifdef VOLESTI
bench-volesti: library $(VENV)/bin/pip | $(SCRATCH)
	$(PIP_INSTALL) numpy
	$(COMPILE_CPP) $(VOLESTI_OPTIONS) $(VOLESTI_FOLDERS:%=-isystem %) \
	  benches/volesti.cpp -o $(SCRATCH)/volesti $(VOLESTI_FLAGS)
	$(VENV)/bin/python -B benches/volesti_walk.py $(SHARED_LIBRARY) $(SCRATCH)/volesti
else
bench-volesti:
	@echo "Skipping volesti: name a checkout of it with VOLESTI=folder."
endif

bench-highspy: library $(VENV)/bin/pip
	$(PIP_INSTALL) 'highspy==1.*' numpy
	$(VENV)/bin/python benches/highs_necessary.py $(SHARED_LIBRARY)

# Prints the paper's tables, and rewrites the one in docs/paper.md, the table of power in docs/metrics.md, and docs/figures.
# Pick among measures, power and times with PARTS=times, the only one that reads a clock.
paper:
	$(CARGO) run --release --locked --example paper -- docs $(PARTS)

PYTHON_FILES = $(shell find benches examples tests -name '*.py')
lint: optional-lint-python
PROBE.lint-python = command -v pyflakes3 && command -v mypy
NEEDS.lint-python = pyflakes3 and mypy

lint-python:
	pyflakes3 $(PYTHON_FILES)
	mypy --strict --ignore-missing-imports --cache-dir=$(TARGET)/mypy $(PYTHON_FILES)
