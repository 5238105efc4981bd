// Owners of CANN's resources. Each releases its own when destroyed.
#pragma once

#include <memory>
#include <mutex>
#include <stdexcept>

#include "api.h"

namespace node_cann {

struct Immovable {
  Immovable() = default;
  Immovable(const Immovable&) = delete;
  Immovable& operator=(const Immovable&) = delete;
};

struct Device : Immovable {
  Device(const Api& api, int32_t index);
  ~Device();

  // Contexts are per thread, and another library on this thread may have changed ours.
  void enter() const { ACL_CHECK(api, aclrtSetCurrentContext, context); }
  void tryEnter() const noexcept { api.attempt(api.aclrtSetCurrentContext(context)); }

  const Api& api;
  const int32_t index;
  aclrtContext context = nullptr;
};

// As in runtime/backend/native.ts.
enum class Pages { kHuge, kSmall, kPinned };

// Device memory, or pinned host memory.
struct Memory : Immovable {
  Memory(const Device& device, size_t size, Pages pages);
  ~Memory();

  // The address of a range, which must lie inside.
  char* at(size_t offset, size_t length) const;

  const Device& device;
  const size_t size;
  const bool onHost;
  void* address = nullptr;
};

struct Event : Immovable {
  Event(const Device& device, uint32_t flags);
  ~Event();

  const Device& device;
  aclrtEvent handle = nullptr;
};

// CANN reports a failed task once, to whichever thread waits first, so failures are counted for all to see.
struct Faults {
  uint32_t count = 0;
  Failure last;
};

class Stream : Immovable {
 public:
  explicit Stream(const Device& device);
  ~Stream();

  // Waits, on any thread, for all the work so far, or for the work before an event.
  Faults wait(const Event* event);

  const Device& device;
  aclrtStream handle = nullptr;

 private:
  std::mutex waitMutex_;
  std::mutex faultsMutex_;
  Faults faults_;
};

// Resources by the small numbers that JavaScript knows them by.
template <typename T>
class Slots {
 public:
  uint32_t add(std::shared_ptr<T> item) {
    if (vacant_.empty()) {
      items_.push_back(std::move(item));
      return items_.size() - 1;
    }
    const uint32_t id = vacant_.back();
    vacant_.pop_back();
    items_[id] = std::move(item);
    return id;
  }

  const std::shared_ptr<T>& operator[](size_t id) const {
    if (id >= items_.size() || !items_[id]) throw std::out_of_range("the native object has been released");
    return items_[id];
  }

  void remove(size_t id) {
    if (id >= items_.size() || !items_[id]) return;
    items_[id].reset();
    vacant_.push_back(id);
  }

  const std::vector<std::shared_ptr<T>>& all() const { return items_; }
  void clear() { items_.clear(); }

 private:
  std::vector<std::shared_ptr<T>> items_;
  std::vector<uint32_t> vacant_;
};

}  // namespace node_cann
