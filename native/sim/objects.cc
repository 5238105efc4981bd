#include "objects.h"

#include <array>
#include <unordered_map>

#include "call.h"

namespace sim {
namespace {

struct KindNames {
  const char* type;
  const char* counter;
};

constexpr KindNames kKinds[] = {
    {"aclTensor", "tensors"},         {"aclScalar", "scalars"},       {"aclIntArray", "arrays"},
    {"aclFloatArray", "arrays"},      {"aclBoolArray", "arrays"},     {"aclTensorList", "lists"},
    {"aclScalarList", "lists"},       {"aclOpExecutor", "executors"}, {"aclrtStream", "streams"},
    {"aclrtEvent", "events"},         {"aclrtContext", "contexts"},   {"aclTensorDesc", "tensorDescs"},
    {"aclDataBuffer", "dataBuffers"}, {"aclopAttr", "opAttrs"},       {"aclopHandle", "opHandles"},
};

struct Entry {
  Kind kind;
  std::shared_ptr<void> object;
};

struct Registry {
  std::unordered_map<const void*, Entry> live;
  // The newest dead are kept, so that their addresses are not reused at once and reading one is harmless.
  std::array<std::shared_ptr<void>, 1024> dead;
  size_t nextDead = 0;
};

}  // namespace

void track(Kind kind, std::shared_ptr<void> object) {
  const void* handle = object.get();
  immortal<Registry>().live.emplace(handle, Entry{kind, std::move(object)});
}

bool isLive(Kind kind, const void* handle) {
  const auto& live = immortal<Registry>().live;
  const auto found = live.find(handle);
  return found != live.end() && found->second.kind == kind;
}

const std::shared_ptr<void>& lookUp(Kind kind, const void* handle) {
  const auto& live = immortal<Registry>().live;
  const auto found = live.find(handle);
  if (found == live.end() || found->second.kind != kind) {
    violation(std::string("the ") + kKinds[static_cast<int>(kind)].type + " at " + toString(handle) +
              " was already destroyed, or never created");
  }
  return found->second.object;
}

void retire(Kind kind, const void* handle) {
  Registry& registry = immortal<Registry>();
  registry.dead[registry.nextDead++ % registry.dead.size()] = lookUp(kind, handle);
  registry.live.erase(handle);
}

std::map<std::string, size_t> liveObjects() {
  std::map<std::string, size_t> counts;
  for (const KindNames& names : kKinds) counts[names.counter] = 0;
  for (const auto& [handle, entry] : immortal<Registry>().live) ++counts[kKinds[static_cast<int>(entry.kind)].counter];
  return counts;
}

}  // namespace sim
