# Each examples/*.c is a program. The suites of the other languages run their own examples.

.PHONY: test-c-examples
test: test-c-examples

test-c-examples: library | $(SCRATCH)
	@set -e; for file in $(wildcard examples/*.c); do echo "Running $$file"; \
	  $(COMPILE_C) $$file -o $(SCRATCH)/c-example $(LINK_CAPGEN); $(SCRATCH)/c-example; done
