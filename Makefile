# Builds the addon and the simulator. Needs a C++17 compiler and `npm install`; CANN is opened at run time.
#   make [addon|sim] [CXX=aarch64-linux-gnu-g++] [BUILD=folder] [CXXFLAGS=...] [LDFLAGS=...]
BUILD ?= build
# Where the two binaries go, and what links them. `npm pack` sets both.
OUT = $(BUILD)
LINKER = $(CXX)
GENERATED ?= generated
CXXFLAGS ?= -O2
# The kernels read neither errno nor floating-point flags, and saying so lets their loops be vectorised.
SIM_CXXFLAGS := -ftree-vectorize -fno-math-errno -fno-trapping-math

# Relative paths, since make cannot handle a space in the folders above.
package_dir = $(shell node -p "path.relative('.', path.dirname(require.resolve('$(1)/package.json')))")
NAPI_FLAGS := -isystem $(call package_dir,node-api-headers)/include -isystem $(call package_dir,node-addon-api) \
  -DNAPI_VERSION=8 -DNAPI_CPP_EXCEPTIONS -DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS
COMPILE = $(CXX) -std=c++17 -fPIC -fvisibility=hidden -pthread -Wall -Wextra -Inative -MMD -MP $(CXXFLAGS)
# Threads of either library can outlive the worker that loaded it, so neither is ever unloaded.
LINK = $(LINKER) -shared -pthread -Wl,-z,nodelete -Wl,-Bsymbolic $(CXXFLAGS) $(LDFLAGS)

ADDON_OBJECTS := $(patsubst native/%.cc,$(BUILD)/obj/%.o,$(wildcard native/addon/*.cc))
SHIM_OBJECTS := $(patsubst $(GENERATED)/%.cc,$(BUILD)/obj/%.o,$(wildcard $(GENERATED)/shims/*.cc))
# The addon and the simulator both declare CANN's functions from this, whichever ops they are built with.
FUNCTION_LISTS := generated/functions/lists.h
ADDON_OBJECTS += $(BUILD)/obj/functions/bindings.o
SIM_OBJECTS := $(patsubst native/%.cc,$(BUILD)/obj/%.o,$(sort $(shell find native -path 'native/sim/*.cc')))

.PHONY: all addon sim sanitize clean
.DELETE_ON_ERROR:

all: addon sim
addon: $(OUT)/node-cann.node
sim: $(OUT)/libnode_cann_sim.so

sanitize:
	$(MAKE) BUILD=$(BUILD)/sanitize CXXFLAGS='-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=undefined'

clean:
	rm -rf $(BUILD)

# Linking to another name first leaves a running process its own copy.
$(OUT)/node-cann.node: $(ADDON_OBJECTS) $(SHIM_OBJECTS)
	$(LINK) -o $@.tmp $^ -ldl && mv $@.tmp $@

$(OUT)/libnode_cann_sim.so: $(SIM_OBJECTS)
	$(LINK) -Wl,-soname,$(@F) -o $@.tmp $^ -ldl && mv $@.tmp $@

$(BUILD)/obj/addon/%.o: native/addon/%.cc
	@mkdir -p $(@D)
	$(COMPILE) $(NAPI_FLAGS) -c $< -o $@

$(BUILD)/obj/functions/bindings.o: generated/functions/bindings.cc
	@mkdir -p $(@D)
	$(COMPILE) $(NAPI_FLAGS) -c $< -o $@

$(BUILD)/obj/shims/%.o: $(GENERATED)/shims/%.cc
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/obj/sim/%.o: native/sim/%.cc
	@mkdir -p $(@D)
	$(COMPILE) $(SIM_CXXFLAGS) -c $< -o $@

# Only where generated/ has been deleted.
$(ADDON_OBJECTS) $(SIM_OBJECTS) generated/functions/bindings.cc: | $(FUNCTION_LISTS)
$(FUNCTION_LISTS):
	node -e "import('./scripts/build-steps.js').then(async (s) => (await s.buildCommandLine(), s.generate()))"

-include $(ADDON_OBJECTS:.o=.d) $(SHIM_OBJECTS:.o=.d) $(SIM_OBJECTS:.o=.d)
