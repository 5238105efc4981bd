// The cache that each thread keeps of its calls' executors, and that CANN's phase 1 answers from.
#pragma once

#include <cstddef>
#include <cstdint>
#include <list>
#include <memory>
#include <unordered_map>

namespace sim {

class ExecutorCache {
 public:
  struct Entry {
    uint64_t key;
    bool hasRun = false;
  };

  // What phase 1 gets. It does not keep its entry from being evicted.
  struct Claim {
    std::weak_ptr<Entry> entry;
    bool isHeld = false;
    bool isHit = false;

    bool isEvicted() const { return isHeld && entry.expired(); }
  };

  ExecutorCache();

  // A hit, a new entry, or nothing where the cache is bypassed or the same call has yet to run.
  Claim claim(uint64_t key);
  void remove(uint64_t key);

  bool isBypassed = false;

 private:
  using Entries = std::list<std::shared_ptr<Entry>>;

  size_t limit_;
  Entries newestFirst_;
  std::unordered_map<uint64_t, Entries::iterator> byKey_;
};

}  // namespace sim
