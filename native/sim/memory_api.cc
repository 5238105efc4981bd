#include <algorithm>
#include <cstring>

#include "context.h"
#include "settings.h"
#include "stream.h"

using namespace sim;

namespace {

constexpr int kMemcpyDefault = 4;
constexpr int kLastMemcpyKind = 5;
constexpr int kLastMallocPolicy = 5;
// The policies for peer access repeat these.
constexpr Pages kPagesByPolicy[] = {Pages::HugeFirst, Pages::HugeOnly, Pages::Small};

// False if there is nothing to do.
bool checkCount(size_t count, size_t limit) {
  if (count == 0 && !releaseAtLeast(9, 1)) refuse(ACL_ERROR_RT_PARAM_INVALID, "count must be above 0");
  if (count > limit) {
    refuse(ACL_ERROR_RT_PARAM_INVALID,
           "count is " + std::to_string(count) + ", but the destination holds " + std::to_string(limit));
  }
  return count > 0;
}

struct Copy {
  Region target;
  Region source;

  Copy(void* dst, const void* src, size_t count, aclrtMemcpyKind kind) {
    if (kind < 0 || kind > kLastMemcpyKind) refuse(ACL_ERROR_INVALID_PARAM, "kind is " + std::to_string(kind));
    target = resolve(notNull(dst, "dst"), count, true, "dst");
    source = resolve(notNull(src, "src"), count, false, "src");
    if (target.device != kHost && source.device != kHost && target.device != source.device) {
      refuse(ACL_ERROR_RT_FEATURE_NOT_SUPPORT, "a copy between two devices needs peer access");
    }
    if (dst != src && target.overlaps(source)) violation("dst and src overlap");
  }

  int direction() const { return (source.device != kHost ? 2 : 0) + (target.device != kHost ? 1 : 0); }

  void operator()() const { std::memmove(target.data, source.data, target.size); }

  // Ordered with no stream.
  void runNow() const {
    checkOrder(target, {});
    checkOrder(source, {});
    const Unlocked unlocked;
    (*this)();
  }
};

Region fillTarget(void* address, size_t count) {
  Region target = resolve(notNull(address, "devPtr"), count, true, "devPtr");
  if (!target.block) violation("host memory must come from aclrtMallocHost");
  return target;
}

void checkAsyncAlignment(const void* dst, const void* src) {
  if (releaseAtLeast(9, 1) || (reinterpret_cast<uintptr_t>(dst) | reinterpret_cast<uintptr_t>(src)) % 64 == 0) return;
  refuse(ACL_ERROR_RT_ADDR_UNALIGNED,
         "dst " + toString(dst) + " and src " + toString(src) + " must be 64-byte aligned");
}

aclError freeMemory(const char* name, void* address, bool onDevice) {
  return call(name, [&] {
    requireInitialised();
    release(notNull(address, "the address"), onDevice);
  });
}

}  // namespace

aclError aclrtMalloc(void** devPtr, size_t size, aclrtMemMallocPolicy policy) {
  return call(__func__, [&] {
    notNull(devPtr, "devPtr");
    if (policy < 0 || policy > kLastMallocPolicy) refuse(ACL_ERROR_RT_PARAM_INVALID, "unknown policy");
    *devPtr = allocate(currentContext()->device, size, kPagesByPolicy[policy % std::size(kPagesByPolicy)]);
  });
}

aclError aclrtMallocHost(void** hostPtr, size_t size) {
  return call(__func__, [&] {
    notNull(hostPtr, "hostPtr");
    currentContext();
    *hostPtr = allocate(kHost, size, Pages::Small);
  });
}

aclError aclrtFree(void* devPtr) { return freeMemory(__func__, devPtr, true); }

aclError aclrtFreeHost(void* hostPtr) { return freeMemory(__func__, hostPtr, false); }

ACL_EXPORT aclError aclrtFreeWithDevSync(void* devPtr) {
  return call(__func__, [&] {
    requireRelease(8, 5);
    notNull(devPtr, "devPtr");
    for (const auto& stream : std::vector(currentContext()->streams)) stream->drain();
    release(devPtr, true);
  });
}

aclError aclrtMemcpy(void* dst, size_t destMax, const void* src, size_t count, aclrtMemcpyKind kind) {
  return call(__func__, [&] {
    if (!checkCount(count, destMax)) return;
    currentContext()->requireHealthy();
    Copy(dst, src, count, kind).runNow();
  });
}

aclError aclrtMemcpyAsync(void* dst, size_t destMax, const void* src, size_t count, aclrtMemcpyKind kind,
                          aclrtStream stream) {
  return call(__func__, [&] {
    if (!checkCount(count, destMax)) return;
    const auto queue = streamInCurrentContext(stream);
    const Copy copy(dst, src, count, kind);
    if (kind < kMemcpyDefault && kind != copy.direction()) {
      refuse(ACL_ERROR_RT_PARAM_INVALID, "kind " + std::to_string(kind) + " does not match the addresses");
    }
    if (copy.direction() == ACL_MEMCPY_HOST_TO_HOST && product() != Product::Atlas200iA2) {
      refuse(ACL_ERROR_RT_FEATURE_NOT_SUPPORT, "a copy from host to host cannot be queued");
    }
    checkAsyncAlignment(dst, src);
    if (copy.target.block && copy.source.block) {
      queue->submit("aclrtMemcpyAsync", {copy.target, copy.source}, copy);
    } else {
      // CANN cannot queue a copy of pageable memory, so it blocks.
      queue->synchronize();
      copy.runNow();
    }
  });
}

ACL_EXPORT aclError aclrtMemset(void* devPtr, size_t maxCount, int32_t value, size_t count) {
  return call(__func__, [&] {
    if (!checkCount(count, maxCount)) return;
    currentContext()->requireHealthy();
    const Region target = fillTarget(devPtr, count);
    checkOrder(target, {});
    std::memset(target.data, value, count);
  });
}

aclError aclrtMemsetAsync(void* devPtr, size_t maxCount, int32_t value, size_t count, aclrtStream stream) {
  return call(__func__, [&] {
    if (!checkCount(count, maxCount)) return;
    const auto queue = streamInCurrentContext(stream);
    const Region target = fillTarget(devPtr, count);
    queue->submit("aclrtMemsetAsync", {target}, [=] { std::memset(target.data, value, count); });
  });
}

aclError aclrtGetMemInfo(aclrtMemAttr attr, size_t* free, size_t* total) {
  return call(__func__, [&] {
    const uint64_t used = memoryUse(currentContext()->device).bytes;
    const uint64_t capacity = attr == ACL_DDR_MEM && isA2OrA3() ? 0 : settings().memory;
    *notNull(free, "free") = capacity - std::min(used, capacity);
    *notNull(total, "total") = capacity;
  });
}
