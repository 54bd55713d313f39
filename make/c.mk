# The programs of tests/c, against the header and the built library.

C_TESTS := $(SCRATCH)/c-
SANITIZED := $(COMPILE_C) -g -fsanitize=address,undefined -fno-sanitize-recover=all -pthread
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect

.PHONY: test-c test-compatibility test-valgrind test-scarcity
test: demo test-compatibility optional-test-c optional-test-valgrind optional-test-scarcity
PROBE.test-c = echo 'int main(void) { return 0; }' | $(SANITIZED) -x c - -o /dev/null
NEEDS.test-c = a C compiler with AddressSanitizer
PROBE.test-valgrind = valgrind --version
NEEDS.test-valgrind = valgrind
PROBE.test-scarcity = test -r /proc/self/statm
NEEDS.test-scarcity = Linux

test-c: library | $(SCRATCH)
	@set -e; for name in interface hosts hostile; do \
	  $(SANITIZED) tests/c/$$name.c -o $(C_TESTS)$$name $(LINK_CAPGEN); done
	$(C_TESTS)interface
	$(C_TESTS)hosts
	$(C_TESTS)hostile include/capgen.h 500

# What was written against a release must work with every later one. These folders never change.
test-compatibility: library | $(SCRATCH)
	@set -e; for release in $(wildcard tests/compatibility/*); do \
	  $(COMPILE_C) $$release/program.c -o $(C_TESTS)compatibility $(LINK_CAPGEN); \
	  for simd in avx512 avx2 portable; do echo "Running $$release with CAPGEN_SIMD=$$simd"; \
	    (cd $$release && CAPGEN_SIMD=$$simd $(C_TESTS)compatibility); done; done

# AddressSanitizer sees only the program's own reads and writes; valgrind sees the library's too.
test-valgrind: library | $(SCRATCH)
	$(COMPILE_C) tests/c/hostile.c -o $(C_TESTS)hostile-plain $(LINK_CAPGEN)
	$(VALGRIND) $(C_TESTS)hostile-plain include/capgen.h 200
	$(COMPILE_C) tests/c/reload.c -o $(C_TESTS)reload -ldl
	$(VALGRIND) $(C_TESTS)reload $(RELEASE)/libcapgen.$(SHARED_SUFFIX)

test-scarcity: library | $(SCRATCH)
	$(COMPILE_C) -pthread tests/c/scarcity.c -o $(C_TESTS)scarcity $(LINK_CAPGEN)
	$(C_TESTS)scarcity
