# The tests and examples in C and C++, against the header and the built library.

C_TESTS := $(SCRATCH)/c-
SANITIZED := $(COMPILE_C) -g -fsanitize=address,undefined -fno-sanitize-recover=all -pthread
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect

.PHONY: test-c test-guest test-compatibility test-valgrind test-scarcity
test-core: demo test-compatibility optional-test-c optional-test-guest optional-test-valgrind optional-test-scarcity
PROBE.test-c = echo 'int main(void) { return 0; }' | $(SANITIZED) -x c - -o /dev/null
NEEDS.test-c = a C compiler with AddressSanitizer
PROBE.test-guest = $(ON_LINUX) && readelf --version
NEEDS.test-guest = Linux and readelf
PROBE.test-valgrind = valgrind --version
NEEDS.test-valgrind = valgrind
PROBE.test-scarcity = test -r /proc/self/statm
NEEDS.test-scarcity = Linux

test-c: library | $(SCRATCH)
	@set -e; for name in interface arguments hosts guest compatible hostile; do \
	  $(SANITIZED) tests/c/$$name.c -o $(C_TESTS)$$name $(LINK_CAPGEN); done
	$(C_TESTS)interface
	$(C_TESTS)arguments
	$(C_TESTS)hosts
	$(C_TESTS)guest
	$(C_TESTS)compatible
	$(C_TESTS)hostile include/capgen.h 500

# What docs/c.md says that capgen takes from a thread, and that no result depends on its floating-point state.
test-guest: library | $(SCRATCH)
	test $$(($$(readelf --segments --wide $(SHARED_LIBRARY) | awk '$$1 == "TLS" { print $$6 }'))) -lt 512
	$(COMPILE_C) tests/c/hostile.c -o $(C_TESTS)hostile-plain $(LINK_CAPGEN)
	$(COMPILE_C) tests/cross/digests.c -o $(C_TESTS)digests $(LINK_CAPGEN)
	$(C_TESTS)digests >$(C_TESTS)digests.txt
	ulimit -s 64 && $(C_TESTS)hostile-plain include/capgen.h 200
	ulimit -s 64 && $(C_TESTS)digests odd-floats | diff $(C_TESTS)digests.txt -

test-compatibility: library | $(SCRATCH)
	@$(call each_pin,*.c,$(COMPILE_C) $$file -o $(C_TESTS)pin $(LINK_CAPGEN); \
	  for simd in avx512 avx2 portable; do echo "  with CAPGEN_SIMD=$$simd"; \
	    CAPGEN_SIMD=$$simd $(C_TESTS)pin; done)

# AddressSanitizer sees only the program's own reads and writes; valgrind sees the library's too.
test-valgrind: library | $(SCRATCH)
	$(COMPILE_C) tests/c/hostile.c -o $(C_TESTS)hostile-plain $(LINK_CAPGEN)
	$(VALGRIND) $(C_TESTS)hostile-plain include/capgen.h 200
	$(COMPILE_C) tests/c/reload.c -o $(C_TESTS)reload -ldl
	$(VALGRIND) $(C_TESTS)reload $(SHARED_LIBRARY)

test-scarcity: library | $(SCRATCH)
	$(COMPILE_C) -pthread tests/c/scarcity.c -o $(C_TESTS)scarcity $(LINK_CAPGEN)
	$(C_TESTS)scarcity

# Each examples/*.c is a program. The suites of the other languages run their own examples.
.PHONY: test-c-examples
test-core: test-c-examples

test-c-examples: library | $(SCRATCH)
	@set -e; for file in $(wildcard examples/*.c); do echo "Running $$file"; \
	  $(COMPILE_C) $$file -o $(SCRATCH)/c-example $(LINK_CAPGEN); $(SCRATCH)/c-example; done

# Each file is a program. Pick some with CPP_FILES=tests/cpp/sampler.cpp.

.PHONY: test-cpp test-cpp-compatibility
test-packages: optional-test-cpp
PROBE.test-cpp = $(CXX) --version
NEEDS.test-cpp = a C++17 compiler

test-cpp: library $(if $(CPP_FILES),,test-cpp-compatibility) | $(SCRATCH)
	@set -e; for file in $(or $(CPP_FILES),$(wildcard tests/cpp/*.cpp examples/*.cpp)); \
	  do echo "Running $$file"; \
	  $(COMPILE_CPP) $$file -o $(SCRATCH)/cpp-program $(LINK_CAPGEN); $(SCRATCH)/cpp-program; done

test-cpp-compatibility: library | $(SCRATCH)
	@$(call each_pin,program.cpp,$(COMPILE_CPP) $$file -o $(SCRATCH)/cpp-pin $(LINK_CAPGEN); $(SCRATCH)/cpp-pin)
