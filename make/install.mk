# make install [PREFIX=/usr/local] [DESTDIR=] [LIBDIR=$(PREFIX)/lib] [INCLUDEDIR=$(PREFIX)/include]

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
OBJCOPY ?= objcopy

ifeq ($(SHARED_SUFFIX),dylib)
shared_name = libcapgen.$1.dylib
# CMake gives a program an rpath only if the install name, which build.rs sets, begins so.
SONAME_PREFIX := @rpath/
INSTALL_STATIC = install -m 644 $(RELEASE)/libcapgen.a "$(DESTDIR)$(LIBDIR)"
else
shared_name = libcapgen.so.$1
SYSTEM_LIBRARIES := -lpthread -ldl -lm
# rustc leaves thousands of symbols global in a static library, where they would clash with those
# of any other Rust library. So it is linked into one object, in which all but ours are made local.
INSTALL_STATIC = set -e; work=$$(mktemp -d); trap 'rm -rf "$$work"' EXIT; \
  $(LD) -r --gc-sections --force-group-allocation -o "$$work/capgen.o" $(RELEASE)/libcapgen.a \
    $$(grep -o 'capgen_[a-z0-9_]*(' include/capgen.h | sed 's/\(.*\)(/--undefined=\1/' | sort -u); \
  $(OBJCOPY) --wildcard --keep-global-symbol='capgen_*' --strip-debug --strip-unneeded \
    --remove-section=.llvmbc --remove-section=.llvmcmd "$$work/capgen.o"; \
  $(AR) rcs "$$work/libcapgen.a" "$$work/capgen.o"; \
  install -m 644 "$$work/libcapgen.a" "$(DESTDIR)$(LIBDIR)"
endif

# $(call install_template,file name,folder under LIBDIR)
install_template = sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' \
  -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|' -e 's|@VERSION@|$(VERSION)|' -e 's|@MAJOR@|$(MAJOR)|' \
  -e 's|@SONAME_PREFIX@|$(SONAME_PREFIX)|' \
  -e 's|@SONAME@|$(call shared_name,$(MAJOR))|' -e 's|@SYSTEM_LIBRARIES@|$(SYSTEM_LIBRARIES)|' \
  make/templates/$1.in >"$(DESTDIR)$(LIBDIR)/$2/$1" && chmod 644 "$(DESTDIR)$(LIBDIR)/$2/$1"

.PHONY: install uninstall

# sudo usually hides cargo; `make library` beforehand then does the building.
install: $(if $(wildcard $(RELEASE)/libcapgen.a),$(if $(shell command -v $(firstword $(CARGO))),library),library)
	install -d "$(DESTDIR)$(INCLUDEDIR)/capgen" "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(LIBDIR)/cmake/capgen"
	install -m 644 include/capgen.h include/capgen.hpp "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 include/capgen/*.hpp "$(DESTDIR)$(INCLUDEDIR)/capgen"
	install -m 755 $(SHARED_LIBRARY) "$(DESTDIR)$(LIBDIR)/$(call shared_name,$(VERSION))"
	ln -sf $(call shared_name,$(VERSION)) "$(DESTDIR)$(LIBDIR)/$(call shared_name,$(MAJOR))"
	ln -sf $(call shared_name,$(MAJOR)) "$(DESTDIR)$(LIBDIR)/libcapgen.$(SHARED_SUFFIX)"
	@$(INSTALL_STATIC)
	@$(call install_template,capgen.pc,pkgconfig)
	@$(call install_template,capgen-config.cmake,cmake/capgen)
	@$(call install_template,capgen-config-version.cmake,cmake/capgen)
	@case "$(DESTDIR):$(LIBDIR)" in :/usr/*) ldconfig 2>/dev/null || true ;; esac

uninstall:
	rm -rf "$(DESTDIR)$(INCLUDEDIR)/capgen" "$(DESTDIR)$(LIBDIR)/cmake/capgen"
	rm -f "$(DESTDIR)$(INCLUDEDIR)/capgen.h" "$(DESTDIR)$(INCLUDEDIR)/capgen.hpp" \
	  "$(DESTDIR)$(LIBDIR)/pkgconfig/capgen.pc" "$(DESTDIR)$(LIBDIR)"/libcapgen.*

# Each way to install, tried as a user would, outside the checkout. These build the core again and
# again, so they are no part of `make test`.

RUN_INSTALL_TEST = MAKE="$(MAKE)" CC="$(CC)" CXX="$(CXX)" R="$(R)" RSCRIPT="$(RSCRIPT)" \
  JULIA="$(JULIA)" VERSION=$(VERSION) BUILT=$(TARGET) sh

INSTALL_TESTS := test-install-c test-install-r test-install-r-tarball test-install-julia
.PHONY: test-install $(INSTALL_TESTS)
test-install: $(INSTALL_TESTS:%=optional-%)

PROBE.test-install-c = $(ON_LINUX) && $(CXX) --version && cmake --version && pkg-config --version
NEEDS.test-install-c = Linux, a C++ compiler, CMake and pkg-config
PROBE.test-install-r = $(ON_LINUX) && git --version && $(call r_has,remotes)
NEEDS.test-install-r = Linux, git, and R with remotes
PROBE.test-install-r-tarball = $(ON_LINUX) && xz --version && $(foreach name,knitr markdown,\
  $(call r_has,$(name)) &&) $(call r_has,testthat)
NEEDS.test-install-r-tarball = Linux, xz, and R with knitr, markdown and testthat
PROBE.test-install-julia = $(ON_LINUX) && git --version && $(JULIA) --version
NEEDS.test-install-julia = Linux, git and Julia

test-install-r-tarball: r-tarball
$(INSTALL_TESTS): test-install-%: library
	@$(RUN_INSTALL_TEST) tests/install/$*.sh

# CRAN's own check, with a newer R than Debian 12 has. It needs debootstrap and the rights of root,
# so it is no part of `make test`.
DEBIAN_ROOT ?= $(TARGET)/trixie
.PHONY: test-r-current
test-r-current: r-tarball
	sh tests/install/r-current.sh "$(DEBIAN_ROOT)" $(TARGET)/capgen_$(VERSION).tar.gz
