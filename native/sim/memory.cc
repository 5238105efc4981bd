#include "memory.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <limits>

#include "settings.h"

namespace sim {
namespace {

// No host maps these addresses, so touching one is a segmentation fault; a double still holds them exactly.
// None is ever reused, which makes every use after a free detectable.
constexpr uintptr_t kFirstDeviceAddress = uintptr_t{1} << 50;
constexpr uintptr_t kEndOfDeviceAddresses = uintptr_t{1} << 53;
constexpr size_t kAlignment = 64;
constexpr size_t kTensorAlignment = 32;
constexpr size_t kHugePage = 2 << 20;
constexpr size_t kPoisonChunk = 1 << 20;
// From this size the host is asked before its memory is first touched.
constexpr size_t kLargeTouch = 64 << 20;

size_t roundUp(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

struct Use {
  uint64_t task;
  std::string name;
};

// The newest use of each byte, as ranges that do not overlap.
class Ranges {
 public:
  void record(const Region& region, uint64_t task, const std::string& name) {
    const std::byte* end = region.data + region.size;
    auto entry = ranges_.find(region.data);
    if (entry == ranges_.end() || entry->second.end != end) {
      cutAt(region.data);
      cutAt(end);
      entry = ranges_.erase(ranges_.lower_bound(region.data), ranges_.lower_bound(end));
      entry = ranges_.emplace_hint(entry, region.data, Range{end, {}});
    }
    entry->second.use.task = task;
    entry->second.use.name = name;
  }

  const Use* laterThan(uint64_t task, const Region& region) const {
    auto entry = ranges_.upper_bound(region.data);
    if (entry != ranges_.begin() && std::prev(entry)->second.end > region.data) --entry;
    for (; entry != ranges_.end() && entry->first < region.data + region.size; ++entry) {
      if (entry->second.use.task > task) return &entry->second.use;
    }
    return nullptr;
  }

 private:
  struct Range {
    const std::byte* end;
    Use use;
  };

  void cutAt(const std::byte* place) {
    const auto after = ranges_.lower_bound(place);
    if (after == ranges_.begin()) return;
    Range& range = std::prev(after)->second;
    if (range.end <= place) return;
    ranges_.emplace_hint(after, place, range);
    range.end = place;
  }

  std::map<const std::byte*, Range> ranges_;
};

// One stream's uses of a block.
struct Uses {
  uint64_t newest = 0;
  Ranges reads;
  Ranges writes;
};

// Linux grants more memory than it has, and kills the process that then touches it.
void requireHostMemory(size_t bytes) {
  std::ifstream info("/proc/meminfo");
  std::string key;
  for (size_t kibibytes = 0; info >> key >> kibibytes; info.ignore(std::numeric_limits<std::streamsize>::max(), '\n')) {
    if (key != "MemAvailable:" || bytes / 1024 <= kibibytes) continue;
    refuse(ACL_ERROR_RT_MEMORY_ALLOCATION, "the host cannot spare the simulator " + std::to_string(bytes) + " bytes");
  }
}

// What the device is charged, where it has `room` left.
uint64_t chargeFor(size_t size, Pages pages, uint64_t room) {
  const uint64_t padded = roundUp(size, kTensorAlignment) + kPadding;
  const uint64_t huge = roundUp(padded, kHugePage);
  const bool prefersHuge = pages == Pages::HugeFirst && padded > kHugePage / 2 && huge <= room;
  return prefersHuge || pages == Pages::HugeOnly ? huge : padded;
}

}  // namespace

struct Block {
  int device;
  size_t size;
  uint64_t charged;
  std::unique_ptr<std::byte, decltype(&std::free)> bytes;
  std::vector<bool> poisoned;
  std::map<std::shared_ptr<Timeline>, Uses> uses;

  // On first use, so that memory which is only reserved costs the host nothing.
  void poison(size_t start, size_t count) {
    const auto chunkAt = [&](size_t byte) { return poisoned.begin() + byte / kPoisonChunk; };
    if (count >= kLargeTouch)
      requireHostMemory(std::count(chunkAt(start), chunkAt(start + count), false) * kPoisonChunk);
    for (size_t chunk = start / kPoisonChunk; chunk * kPoisonChunk < start + count; ++chunk) {
      if (poisoned[chunk]) continue;
      poisoned[chunk] = true;
      std::memset(bytes.get() + chunk * kPoisonChunk, kPoison, std::min(kPoisonChunk, size - chunk * kPoisonChunk));
    }
  }
};

namespace {

struct Heap {
  std::map<uintptr_t, std::shared_ptr<Block>> blocks;
  std::map<int, MemoryUse> use;
  uintptr_t nextAddress = kFirstDeviceAddress + kAlignment;
};

using BlockIterator = decltype(Heap::blocks)::iterator;

BlockIterator erase(BlockIterator position) {
  Heap& heap = immortal<Heap>();
  MemoryUse& use = heap.use[position->second->device];
  --use.blocks;
  use.bytes -= position->second->charged;
  return heap.blocks.erase(position);
}

const Use* conflictWith(const Region& region, const Clock& before) {
  if (!region.block || region.size == 0) return nullptr;
  auto& byStream = region.block->uses;
  for (auto entry = byStream.begin(); entry != byStream.end();) {
    const auto& [timeline, uses] = *entry;
    if (uses.newest <= timeline->observed) {
      entry = byStream.erase(entry);
      continue;
    }
    ++entry;
    const auto ordered = before.find(timeline);
    const uint64_t safe = std::max(timeline->observed, ordered == before.end() ? 0 : ordered->second);
    if (uses.newest <= safe) continue;
    if (const Use* use = uses.writes.laterThan(safe, region)) return use;
    if (const Use* use = region.written ? uses.reads.laterThan(safe, region) : nullptr) return use;
  }
  return nullptr;
}

}  // namespace

bool Region::overlaps(const Region& other) const {
  const std::less<const std::byte*> below;
  return size > 0 && other.size > 0 && below(data, other.data + other.size) && below(other.data, data + size);
}

void* allocate(int device, size_t size, Pages pages) {
  if (size == 0) refuse(ACL_ERROR_INVALID_PARAM, "size must be above 0");
  Heap& heap = immortal<Heap>();
  MemoryUse& use = heap.use[device];
  const bool onDevice = device != kHost;
  const auto outOfMemory = [&](const std::string& why) {
    refuse(ACL_ERROR_RT_MEMORY_ALLOCATION, "cannot allocate " + std::to_string(size) + " bytes: " + why);
  };
  if (size >= (kEndOfDeviceAddresses - heap.nextAddress) / 2) outOfMemory("the address space is too small");
  const uint64_t room = settings().memory - std::min(use.bytes, settings().memory);
  const uint64_t charged = onDevice ? chargeFor(size, pages, room) : size;
  if (onDevice && charged > room) {
    outOfMemory("device " + std::to_string(device) + " has " + std::to_string(use.bytes) + " of " +
                std::to_string(settings().memory) + " bytes in use (NODE_CANN_SIM_MEMORY)");
  }
  void* bytes = nullptr;
  if (posix_memalign(&bytes, kAlignment, size) != 0) outOfMemory("the host is out of memory");
  const auto block = std::make_shared<Block>(Block{device,
                                                   size,
                                                   charged,
                                                   {static_cast<std::byte*>(bytes), std::free},
                                                   std::vector<bool>(size / kPoisonChunk + 1),
                                                   {}});
  const uintptr_t address = onDevice ? heap.nextAddress : reinterpret_cast<uintptr_t>(bytes);
  if (onDevice) {
    // The gap keeps one past the end out of the next block, and each block no more aligned than CANN promises.
    heap.nextAddress += roundUp(size + 1, 2 * kAlignment);
  } else {
    block->poison(0, size);
  }
  heap.blocks.emplace(address, block);
  ++use.blocks;
  use.bytes += charged;
  return reinterpret_cast<void*>(address);
}

void release(void* address, bool onDevice) {
  auto& blocks = immortal<Heap>().blocks;
  const auto found = blocks.find(reinterpret_cast<uintptr_t>(address));
  if (found == blocks.end() || isDeviceAddress(address) != onDevice) {
    violation(toString(address) + " was already freed, or did not come from " +
              (onDevice ? "aclrtMalloc" : "aclrtMallocHost"));
  }
  const auto& block = found->second;
  if (const Use* use = conflictWith({block, block->bytes.get(), block->size, block->device, true}, {})) {
    violation(toString(address) + " is freed while a queued " + use->name + " may still use it");
  }
  erase(found);
}

void releaseDevice(int device) {
  auto& blocks = immortal<Heap>().blocks;
  for (auto entry = blocks.begin(); entry != blocks.end();) {
    entry = entry->second->device == device ? erase(entry) : std::next(entry);
  }
}

bool isDeviceAddress(const void* address) {
  const auto number = reinterpret_cast<uintptr_t>(address);
  return number >= kFirstDeviceAddress && number < kEndOfDeviceAddresses;
}

Region resolve(const void* address, size_t size, bool written, const char* what) {
  const auto& blocks = immortal<Heap>().blocks;
  const auto number = reinterpret_cast<uintptr_t>(address);
  auto found = blocks.upper_bound(number);
  if (found == blocks.begin() || number - (--found)->first >= found->second->size) {
    if (isDeviceAddress(address))
      violation(std::string(what) + " at " + toString(address) + " is not in allocated memory");
    return {nullptr, static_cast<std::byte*>(const_cast<void*>(address)), size, kHost, written};
  }
  Block& block = *found->second;
  const size_t start = number - found->first;
  if (size > block.size - start) {
    violation(std::string(what) + " needs " + std::to_string(size) + " bytes from byte " + std::to_string(start) +
              ", past the end of its allocation of " + std::to_string(block.size));
  }
  block.poison(start, size);
  return {found->second, block.bytes.get() + start, size, block.device, written};
}

Region resolveOperand(const void* address, size_t skipped, size_t size, bool written, const char* what) {
  if (!isDeviceAddress(address)) violation(std::string(what) + " at " + toString(address) + " is not in device memory");
  if (reinterpret_cast<uintptr_t>(address) % kTensorAlignment != 0) {
    violation(std::string(what) + " at " + toString(address) + " is not 32-byte aligned");
  }
  Region region = resolve(address, skipped + size, written, what);
  region.data += skipped;
  region.size = size;
  return region;
}

Region paddingAfter(const void* address, size_t size) {
  const Region storage = resolve(address, 0, false, "a tensor");
  const size_t left = storage.block->bytes.get() + storage.block->size - storage.data;
  if (size >= left) return {};
  return resolve(static_cast<const std::byte*>(address) + size, std::min(kPadding, left - size), false, "a tensor");
}

void checkOrder(const Region& region, const Clock& before) {
  if (const Use* use = conflictWith(region, before)) {
    violation(std::string("memory is ") + (region.written ? "written" : "read") + " while a queued " + use->name +
              " may still use it; wait for its stream or for an event first");
  }
}

void recordUse(const Region& region, const std::shared_ptr<Timeline>& timeline, uint64_t task,
               const std::string& name) {
  if (!region.block || region.size == 0) return;
  Uses& uses = region.block->uses[timeline];
  uses.newest = task;
  (region.written ? uses.writes : uses.reads).record(region, task, name);
}

MemoryUse memoryUse(int device) { return immortal<Heap>().use[device]; }

MemoryUse memoryUseOfAllDevices() {
  MemoryUse total;
  for (const auto& [device, use] : immortal<Heap>().use) {
    if (device != kHost) total = {total.blocks + use.blocks, total.bytes + use.bytes};
  }
  return total;
}

}  // namespace sim
