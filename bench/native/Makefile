# Builds a CANN installation that computes nothing, and the C++ baseline. Run from the project's root.
HOME_PATH := build/bench/cann
LIBRARY := $(HOME_PATH)/lib64/libacl_rt.so
HEADERS := bench/native/ops.h $(wildcard native/acl/*.h)
# Without a procedure linkage table, the baseline reaches the library as directly as the addon does.
SHARED = $(CXX) -std=c++17 -O2 -fPIC -fno-plt -shared -fvisibility=hidden -Wall -Wextra -Inative

build/bench/baseline.so: bench/native/baseline.cc $(LIBRARY)
	$(SHARED) $^ -Wl,-rpath,'$$ORIGIN/cann/lib64' -o $@

$(LIBRARY): bench/native/library.cc bench/native/idle.cc $(HEADERS)
	mkdir -p $(@D)
	$(SHARED) $(filter %.cc,$^) -Wl,-soname,$(@F) -o $@
	ln -sf $(@F) $(@D)/libnnopbase.so
	ln -sf $(@F) $(@D)/libopapi.so
