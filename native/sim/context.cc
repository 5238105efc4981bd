#include "context.h"

#include <algorithm>

#include "objects.h"
#include "settings.h"
#include "stream.h"

namespace sim {
namespace {

struct Process {
  uint64_t initCount = 0;
  bool wasFinalised = false;
  std::string configPath;
  std::vector<std::shared_ptr<Context>> contexts;
  std::map<int, uint64_t> deviceUsers;
  std::optional<std::weak_ptr<ThreadState>> compilerThread;
};

void requireAnyDevice() {
  if (settings().devices == 0) refuse(ACL_ERROR_RT_NO_DEVICE, "no device was found");
}

void requireDevice(int32_t device) {
  requireInitialised();
  requireAnyDevice();
  if (device >= 0 && static_cast<uint32_t>(device) < settings().devices) return;
  refuse(ACL_ERROR_RT_INVALID_DEVICEID,
         "device " + std::to_string(device) + " is not in [0, " + std::to_string(settings().devices) + ")");
}

std::shared_ptr<Context> defaultContext(int device) {
  for (const auto& context : allContexts()) {
    if (context->device == device && context->isDefault) return context;
  }
  return nullptr;
}

std::shared_ptr<Context> openContext(int device, bool isDefault) {
  const auto context = std::make_shared<Context>(Context{device, isDefault, {}});
  context->streams.push_back(std::make_shared<Stream>(context));
  track(Kind::Context, context);
  immortal<Process>().contexts.push_back(context);
  return context;
}

void closeContext(const std::shared_ptr<Context> context) {
  auto& contexts = immortal<Process>().contexts;
  retire(Kind::Context, context.get());
  contexts.erase(std::find(contexts.begin(), contexts.end(), context));
  while (!context->streams.empty()) std::shared_ptr(context->streams.back())->close();
  const auto onSameDevice = [&](const auto& other) { return other->device == context->device; };
  if (std::none_of(contexts.begin(), contexts.end(), onSameDevice)) releaseDevice(context->device);
}

void finalise(bool forEveryone) {
  Process& process = immortal<Process>();
  if (process.initCount == 0) {
    refuse(process.wasFinalised ? ACL_ERROR_REPEAT_FINALIZE : ACL_ERROR_UNINITIALIZE, "ACL is not initialised");
  }
  if ((forEveryone || process.initCount == 1) && process.compilerThread &&
      process.compilerThread->lock() != thisThread()) {
    violation("the op compiler was started on another thread, so this call would never return");
  }
  process.initCount = forEveryone ? 0 : process.initCount - 1;
  process.wasFinalised |= process.initCount == 0;
}

}  // namespace

void requireInitialised() {
  if (immortal<Process>().initCount == 0) refuse(ACL_ERROR_UNINITIALIZE, "ACL is not initialised");
}

// It takes seconds on hardware, so tests can count and delay it as a call of its own.
void startCompiler() {
  auto& thread = immortal<Process>().compilerThread;
  if (thread) return;
  thread = thisThread();
  enterCall("startCompiler");
}

std::shared_ptr<Context> currentContext() {
  const auto& context = thisThread()->context;
  if (!context || context->streams.empty()) {
    refuse(ACL_ERROR_RT_CONTEXT_NULL, "this thread has no context; call aclrtSetDevice or aclrtSetCurrentContext");
  }
  requireInitialised();
  return context;
}

const std::vector<std::shared_ptr<Context>>& allContexts() { return immortal<Process>().contexts; }

}  // namespace sim

using namespace sim;

aclError aclInit(const char* configPath) {
  return call(__func__, [&] {
    Process& process = immortal<Process>();
    const bool counts = releaseAtLeast(8, 5);
    if (process.initCount > 0 || (process.wasFinalised && !counts)) {
      if (counts) ++process.initCount;
      refuse(ACL_ERROR_REPEAT_INITIALIZE, "ACL was already initialised in this process");
    }
    const std::string path = configPath == nullptr ? "" : configPath;
    if (process.wasFinalised && path != process.configPath) {
      refuse(ACL_ERROR_INVALID_PARAM, "the configuration differs from that of the first aclInit");
    }
    process.configPath = path;
    process.initCount = 1;
  });
}

aclError aclFinalize() {
  return call(__func__, [] { finalise(true); });
}

aclError aclFinalizeReference(uint64_t* refCount) {
  return call(__func__, [&] {
    requireRelease(8, 5);
    finalise(false);
    if (refCount != nullptr) *refCount = immortal<Process>().initCount;
  });
}

aclError aclrtGetDeviceCount(uint32_t* count) {
  return call(__func__, [&] {
    requireAnyDevice();
    *notNull(count, "count") = settings().devices;
  });
}

aclError aclrtSetDevice(int32_t deviceId) {
  return call(__func__, [&] {
    requireDevice(deviceId);
    const auto existing = defaultContext(deviceId);
    thisThread()->context = existing ? existing : openContext(deviceId, true);
    ++immortal<Process>().deviceUsers[deviceId];
  });
}

aclError aclrtResetDevice(int32_t deviceId) {
  return call(__func__, [&] {
    requireDevice(deviceId);
    uint64_t& users = immortal<Process>().deviceUsers[deviceId];
    if (users == 0) violation("device " + std::to_string(deviceId) + " is reset more often than it was set");
    if (--users == 0) closeContext(defaultContext(deviceId));
  });
}

ACL_EXPORT aclError aclrtGetDevice(int32_t* deviceId) {
  return call(__func__, [&] { *notNull(deviceId, "deviceId") = currentContext()->device; });
}

ACL_EXPORT aclError aclrtCreateContext(aclrtContext* context, int32_t deviceId) {
  return call(__func__, [&] {
    notNull(context, "context");
    requireDevice(deviceId);
    thisThread()->context = openContext(deviceId, false);
    *context = thisThread()->context.get();
  });
}

ACL_EXPORT aclError aclrtDestroyContext(aclrtContext context) {
  return call(__func__, [&] {
    const auto found = live<Context>(Kind::Context, notNull(context, "context"));
    if (found->isDefault) refuse(ACL_ERROR_RT_PARAM_INVALID, "a default context ends only by aclrtResetDevice");
    closeContext(found);
  });
}

aclError aclrtGetCurrentContext(aclrtContext* context) {
  return call(__func__, [&] { *notNull(context, "context") = currentContext().get(); });
}

aclError aclrtSetCurrentContext(aclrtContext context) {
  return call(__func__, [&] {
    if (!isLive(Kind::Context, notNull(context, "context"))) refuse(ACL_ERROR_RT_CONTEXT_NULL, "no such context");
    thisThread()->context = live<Context>(Kind::Context, context);
  });
}
