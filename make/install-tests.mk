# Each way to install, tried as a user would, outside the checkout. These build the core again.

# The R and Julia builds share this folder, so that the dependencies compile once.
RUN_INSTALL_TEST = MAKE="$(MAKE)" CC="$(CC)" CXX="$(CXX)" R="$(R)" RSCRIPT="$(RSCRIPT)" \
  JULIA="$(JULIA)" VERSION=$(VERSION) PACKAGE_TARGET_DIR=$(TARGET)/packages sh

INSTALL_TESTS := test-install-c test-install-r test-install-julia
.PHONY: test-install $(INSTALL_TESTS)
test-install: $(INSTALL_TESTS)
test: $(INSTALL_TESTS:%=optional-%)

ON_LINUX := test "$$(uname -s)" = Linux
PROBE.test-install-c = $(ON_LINUX) && $(CXX) --version && cmake --version && pkg-config --version
NEEDS.test-install-c = Linux, a C++ compiler, CMake and pkg-config
PROBE.test-install-r = $(ON_LINUX) && git --version && $(call r_has,remotes) && $(call r_has,testthat)
NEEDS.test-install-r = Linux, git, and R with remotes and testthat
PROBE.test-install-julia = $(ON_LINUX) && git --version && $(JULIA) --version
NEEDS.test-install-julia = Linux, git and Julia

$(INSTALL_TESTS): test-install-%: library
	@$(RUN_INSTALL_TEST) tests/install/$*.sh
