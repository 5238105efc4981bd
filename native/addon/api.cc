#include "api.h"

#include <dlfcn.h>

#include <map>
#include <mutex>
#include <stdexcept>

namespace node_cann {
namespace {

struct AclState {
  bool started = false;
  bool ours = false;
  bool exiting = false;
  int users = 0;
};

std::mutex stateMutex;

// Never destroyed, since a worker can leave while the process exits.
AclState& stateOf(const Api& api) {
  static auto* states = new std::map<void*, AclState>;
  return (*states)[reinterpret_cast<void*>(api.aclInit)];
}

template <typename Function>
bool find(const std::vector<void*>& libraries, const char* name, Function*& function) {
  function = nullptr;
  for (void* library : libraries) {
    if (!function) function = reinterpret_cast<Function*>(dlsym(library, name));
  }
  return function != nullptr;
}

}  // namespace

std::vector<std::string> Api::bind(const std::vector<void*>& libraries) {
  std::vector<std::string> missing;
#define NODE_CANN_REQUIRE(result, name, params) \
  if (!find(libraries, #name, name)) missing.emplace_back(#name);
#define NODE_CANN_WANT(result, name, params) find(libraries, #name, name);
  ACL_RUNTIME_FUNCTIONS(NODE_CANN_REQUIRE)
  ACL_NNOPBASE_FUNCTIONS(NODE_CANN_REQUIRE)
  ACL_OPTIONAL_FUNCTIONS(NODE_CANN_WANT)
  return missing;
}

Failure Api::failure(std::string call, int status) const {
  const char* detail = aclGetRecentErrMsg();
  return {std::move(call), status, detail ? detail : ""};
}

void Api::fail(const char* call, int status) const { throw failure(call, status); }

void* openLibrary(const std::string& path, bool global) {
  void* library = dlopen(path.c_str(), RTLD_LAZY | (global ? RTLD_GLOBAL : RTLD_LOCAL));
  if (!library) throw std::runtime_error(dlerror());
  return library;
}

void joinAcl(const Api& api) {
  const std::lock_guard lock(stateMutex);
  AclState& state = stateOf(api);
  if (state.exiting) throw std::runtime_error("CANN cannot be opened while the process is exiting");
  if (!state.started) {
    const aclError status = api.aclInit(nullptr);
    if (status != ACL_ERROR_REPEAT_INITIALIZE) api.check("aclInit", status);
    state.ours = api.attempt(status);
    state.started = true;
  }
  state.users++;
}

void leaveAcl(const Api& api, bool processExiting) {
  const std::lock_guard lock(stateMutex);
  AclState& state = stateOf(api);
  state.exiting |= processExiting;
  if (--state.users > 0 || !state.exiting || !state.ours) return;
  // The counted form spares a library that called aclInit after us.
  uint64_t remaining = 0;
  api.attempt(api.aclFinalizeReference ? api.aclFinalizeReference(&remaining) : api.aclFinalize());
}

}  // namespace node_cann
