# Each tests/cpp/*.cpp and examples/*.cpp is a program. Pick some with CPP_FILES=tests/cpp/sampler.cpp.

CPP_FILES ?= $(wildcard tests/cpp/*.cpp examples/*.cpp)
COMPILE_CPP := $(CXX) -std=c++17 $(WARNINGS) -Iinclude

.PHONY: test-cpp
test: optional-test-cpp
PROBE.test-cpp = $(CXX) --version
NEEDS.test-cpp = a C++17 compiler

test-cpp: library | $(SCRATCH)
	@set -e; for file in $(CPP_FILES); do echo "Running $$file"; \
	  $(COMPILE_CPP) $$file -o $(SCRATCH)/cpp-program $(LINK_CAPGEN); $(SCRATCH)/cpp-program; done
