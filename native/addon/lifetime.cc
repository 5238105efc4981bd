#include "lifetime.h"

#include <dlfcn.h>

#include <atomic>
#include <cstdlib>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>

#include "signals.h"

namespace node_cann {
namespace {

// A library that hangs must not keep the process from exiting.
constexpr std::chrono::seconds kFinalizeTimeout{30};

struct Acl {
  void finalize() const;
  void close();

  Api api;
  bool started = false;
  // Whether ours was the first aclInit.
  bool ours = false;
  bool exiting = false;
  int users = 0;
  std::set<int32_t> keptDevices;
  std::shared_ptr<Lane> finalizer;
};

std::mutex stateMutex;
std::atomic<bool> hasInitialized = false;

// By aclInit, since a worker may choose another backend. Never destroyed: a worker can leave while the process exits.
std::map<void*, Acl>& states() {
  static auto* all = new std::map<void*, Acl>;
  return *all;
}

Acl& stateOf(const Api& api) { return states()[reinterpret_cast<void*>(api.aclInit)]; }

// A release that has the counted form counts every aclInit, even one that it answers with 100002.
void Acl::finalize() const {
  uint64_t remaining = 0;
  if (api.aclFinalizeReference) {
    api.attempt(api.aclFinalizeReference(&remaining));
    // Otherwise the last user would finalize on a thread that did not start the compiler, and hang.
    if (finalizer && remaining > 0) api.aclInit(nullptr);
  } else if (ours) {
    api.attempt(api.aclFinalize());
  }
}

void Acl::close() {
  exiting = true;
  if (!started || users > 0) return;
  started = false;
  for (const int32_t index : keptDevices) api.attempt(api.aclrtResetDevice(index));
  if (!finalizer) return finalize();
  // By the wall clock: a future's steady wait needs a newer libstdc++ than the prebuilt binaries may ask for.
  const auto deadline = std::chrono::system_clock::now() + kFinalizeTimeout;
  finalizer->post(std::packaged_task<void()>([this] { finalize(); })).wait_until(deadline);
}

void closeAll() {
  const std::lock_guard lock(stateMutex);
  for (auto& [key, acl] : states()) acl.close();
}

}  // namespace

void* openLibrary(const std::string& path, bool global) {
  const SignalGuard guard;
  // Changing the environment is not safe once CANN's threads run, and by then its trace library has been loaded.
  std::optional<NoCrashDumps> request;
  if (!hasInitialized) request.emplace();
  void* library = dlopen(path.c_str(), RTLD_LAZY | (global ? RTLD_GLOBAL : RTLD_LOCAL));
  if (!library) throw std::runtime_error(dlerror());
  return library;
}

void joinAcl(const Api& api) {
  const std::lock_guard lock(stateMutex);
  Acl& acl = stateOf(api);
  if (acl.exiting) throw std::runtime_error("CANN cannot be opened while the process is exiting");
  if (!acl.started) {
    const SignalGuard guard;
    const aclError status = api.aclInit(nullptr);
    if (status != ACL_ERROR_REPEAT_INITIALIZE) api.check("aclInit", status);
    acl.api = api;
    acl.ours = Api::accepted("aclInit", status);
    acl.started = hasInitialized = true;
  }
  acl.users++;
}

void leaveAcl(const Api& api, bool processExiting) {
  const std::lock_guard lock(stateMutex);
  Acl& acl = stateOf(api);
  acl.users--;
  if (processExiting || acl.exiting) return acl.close();
  // Where only workers use CANN, no thread tells us of the exit. Handlers run last first, so one that is added now runs
  // before any of the static objects that CANN has made so far is destroyed.
  if (acl.users == 0) std::atexit(closeAll);
}

void leaveDevice(const Api& api, int32_t index) {
  const std::lock_guard lock(stateMutex);
  if (!stateOf(api).keptDevices.insert(index).second) api.attempt(api.aclrtResetDevice(index));
}

void finalizeOn(const Api& api, std::shared_ptr<Lane> lane) {
  const std::lock_guard lock(stateMutex);
  stateOf(api).finalizer = std::move(lane);
}

}  // namespace node_cann
