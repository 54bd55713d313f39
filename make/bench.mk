# Pick sections with SECTIONS=sampling. Each gets a new process, in which no table is cached yet.

.PHONY: bench-rust bench-peers
bench: bench-rust

bench-rust:
	@set -e; for section in $(or $(SECTIONS),sampling metrics constraints acceptability); do \
	  $(CARGO) bench --quiet --locked --bench speed -- $$section; done

# pyfmtools is only run, from an environment of its own. It does not compile without these flags.
PEERS := $(TARGET)/peers
PEER_FLAGS := -O3 -include string.h

bench-peers: library
	python3 -m venv $(PEERS)
	CFLAGS="$(PEER_FLAGS)" CXXFLAGS="$(PEER_FLAGS)" $(PEERS)/bin/pip install --quiet pyfmtools==5.4.1
	$(PEERS)/bin/python benches/peers.py $(RELEASE)/libcapgen.$(SHARED_SUFFIX)

.PHONY: lint-python
lint: optional-lint-python
PROBE.lint-python = command -v pyflakes3 && command -v mypy
NEEDS.lint-python = pyflakes3 and mypy

lint-python:
	pyflakes3 benches/peers.py
	mypy --strict --ignore-missing-imports --cache-dir=$(TARGET)/mypy benches/peers.py
