// Device and pinned host memory, and the queued work that uses it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "timeline.h"

namespace sim {

constexpr int kHost = -1;

struct Block;

// Bytes that a copy or an op reads or writes.
struct Region {
  std::shared_ptr<Block> block;  // Keeps the bytes alive. Null for pageable host memory.
  std::byte* data = nullptr;     // Readable by the host.
  size_t size = 0;
  int device = kHost;
  bool written = false;

  bool overlaps(const Region& other) const;
};

// Kernels may touch this much past the end of a tensor, so aclrtMalloc adds it.
constexpr size_t kPadding = 32;

enum class Pages { HugeFirst, HugeOnly, Small };

// `device` is kHost for pinned memory.
void* allocate(int device, size_t size, Pages pages);
void release(void* address, bool onDevice);
void releaseDevice(int device);

bool isDeviceAddress(const void* address);
// A violation if a device or pinned range is not inside one live allocation. `what` names it in the message.
Region resolve(const void* address, size_t size, bool written, const char* what);
// The same for an op's data, whose base `address` must be on the device and aligned. It begins `skipped` bytes in.
Region resolveOperand(const void* address, size_t skipped, size_t size, bool written, const char* what);

// The padding after a tensor's storage of `size` bytes at `address`, as far as its allocation reaches.
Region paddingAfter(const void* address, size_t size);

// A violation if pending work that is not in `before` conflicts with the region.
void checkOrder(const Region& region, const Clock& before);
void recordUse(const Region& region, const std::shared_ptr<Timeline>& timeline, uint64_t task, const std::string& name);

// What uninitialised memory holds: NaN in every float type, and -1 in every signed integer.
constexpr int kPoison = 0xFF;

struct MemoryUse {
  size_t blocks = 0;
  uint64_t bytes = 0;
};

MemoryUse memoryUse(int device);
MemoryUse memoryUseOfAllDevices();

}  // namespace sim
