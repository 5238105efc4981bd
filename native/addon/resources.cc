#include "resources.h"

#include "lifetime.h"
#include "signals.h"

namespace node_cann {
namespace {

constexpr int32_t kForever = -1;
// A wait that fails may have returned early. One that keeps failing means a dead device, with nothing left running.
constexpr int kWaitAttempts = 3;

}  // namespace

Device::Device(const Api& api, int32_t index) : api(api), index(index) {
  const SignalGuard guard;
  ACL_CHECK(api, aclrtSetDevice, index);
  if (const aclError status = api.aclrtGetCurrentContext(&context)) {
    const Failure failure = api.failure("aclrtGetCurrentContext", status);
    leaveDevice(api, index);
    throw failure;
  }
}

Device::~Device() { leaveDevice(api, index); }

Memory::Memory(const Device& device, size_t size, Pages pages)
    : device(device), size(size), onHost(pages == Pages::kPinned) {
  device.enter();
  if (onHost) {
    ACL_CHECK(device.api, aclrtMallocHost, &address, size);
  } else {
    const auto policy = pages == Pages::kHuge ? ACL_MEM_MALLOC_HUGE_FIRST : ACL_MEM_MALLOC_NORMAL_ONLY;
    ACL_CHECK(device.api, aclrtMalloc, &address, size, policy);
  }
}

Memory::~Memory() { device.api.attempt(onHost ? device.api.aclrtFreeHost(address) : device.api.aclrtFree(address)); }

char* Memory::at(size_t offset, size_t length) const {
  if (offset > size || length > size - offset) throw std::out_of_range("the copy runs past the end of its memory");
  return static_cast<char*>(address) + offset;
}

Event::Event(const Device& device, uint32_t flags) : device(device) {
  device.enter();
  ACL_CHECK(device.api, aclrtCreateEventExWithFlag, &handle, flags);
}

Event::~Event() {
  device.tryEnter();
  device.api.attempt(device.api.aclrtDestroyEvent(handle));
}

Stream::Stream(const Device& device) : device(device) {
  device.enter();
  ACL_CHECK(device.api, aclrtCreateStream, &handle);
}

Stream::~Stream() {
  device.tryEnter();
  device.api.attempt(device.api.aclrtDestroyStream(handle));
}

Faults Stream::wait(const Event* event) {
  const Api& api = device.api;
  // Held until a failure is counted, so that no other waiter takes the stream for sound meanwhile.
  std::unique_lock turn(waitMutex_, std::defer_lock);
  if (!event) turn.lock();
  Failure first;
  for (int attempt = 0; attempt < kWaitAttempts; attempt++) {
    try {
      device.enter();
      if (event) {
        ACL_CHECK(api, aclrtSynchronizeEventWithTimeout, event->handle, kForever);
      } else {
        ACL_CHECK(api, aclrtSynchronizeStreamWithTimeout, handle, kForever);
      }
      break;
    } catch (Failure& failure) {
      if (attempt == 0) first = std::move(failure);
    }
  }
  const std::lock_guard lock(faultsMutex_);
  if (first.status != ACL_SUCCESS) faults_ = {faults_.count + 1, std::move(first)};
  return faults_;
}

}  // namespace node_cann
