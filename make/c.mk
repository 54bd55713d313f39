# The programs of tests/c, against the header and the built library.

C_TESTS := $(SCRATCH)/c-
SANITIZED := $(COMPILE_C) -g -fsanitize=address,undefined -fno-sanitize-recover=all -pthread
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect

.PHONY: test-c test-valgrind test-scarcity
test: test-c optional-test-valgrind optional-test-scarcity
PROBE.test-valgrind = valgrind --version
NEEDS.test-valgrind = valgrind
PROBE.test-scarcity = test -r /proc/self/statm
NEEDS.test-scarcity = Linux

test-c: demo | $(SCRATCH)
	@set -e; for name in interface hosts; do echo "Running tests/c/$$name.c under AddressSanitizer"; \
	  $(SANITIZED) tests/c/$$name.c -o $(C_TESTS)$$name $(LINK_CAPGEN); $(C_TESTS)$$name; done

# AddressSanitizer sees only the program's own reads and writes; valgrind sees the library's too.
test-valgrind: library | $(SCRATCH)
	@set -e; for name in interface; do echo "Running tests/c/$$name.c under valgrind"; \
	  $(COMPILE_C) tests/c/$$name.c -o $(C_TESTS)$$name $(LINK_CAPGEN); $(VALGRIND) $(C_TESTS)$$name; done
	$(COMPILE_C) tests/c/reload.c -o $(C_TESTS)reload -ldl
	$(VALGRIND) $(C_TESTS)reload $(RELEASE)/libcapgen.$(SHARED_SUFFIX)

test-scarcity: library | $(SCRATCH)
