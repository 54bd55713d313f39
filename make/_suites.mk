# What the other files of this folder share; its name makes it the first to be read.

# Suites whose tools may be missing. `test: optional-NAME` runs `make NAME` if the command in
# PROBE.NAME succeeds. Skipped suites are named at the end; with CI=true a skip is a failure.

available = $(shell ($(PROBE.$1)) >/dev/null 2>&1 && echo yes)

optional-%:
	@$(if $(call available,$*),$(MAKE) --no-print-directory $*,$(eval SKIPPED += $*)\
	  echo "Skipping $*: it needs $(NEEDS.$*).")

test lint bench:
	@$(if $(SKIPPED),echo "Skipped for want of their tools: $(strip $(SKIPPED))"; test "$(CI)" != true)

SHARED_SUFFIX := $(if $(filter Darwin,$(shell uname -s)),dylib,so)

# Examples run here, so that what they write stays out of the source tree.
SCRATCH := $(TARGET)/scratch
$(SCRATCH):
	mkdir -p $@
