#include "executor_cache.h"

#include <cstdlib>

#include "call.h"

namespace sim {
namespace {

constexpr size_t kDefaultLimit = 10000;
constexpr size_t kEvictedTogether = 30;

size_t limitFromEnvironment() {
  const char* text = std::getenv("ACLNN_CACHE_LIMIT");
  if (text == nullptr) return kDefaultLimit;
  char* end = nullptr;
  const size_t limit = std::strtoull(text, &end, 10);
  return end == text ? kDefaultLimit : limit;
}

}  // namespace

ExecutorCache::ExecutorCache() : limit_(limitFromEnvironment()) {}

ExecutorCache::Claim ExecutorCache::claim(uint64_t key) {
  if (isBypassed || limit_ == 0) return {};
  if (const auto found = byKey_.find(key); found != byKey_.end()) {
    newestFirst_.splice(newestFirst_.begin(), newestFirst_, found->second);
    return newestFirst_.front()->hasRun ? Claim{newestFirst_.front(), true, true} : Claim{};
  }
  if (byKey_.size() >= limit_) {
    for (size_t count = 0; count < kEvictedTogether && !byKey_.empty(); ++count) remove(newestFirst_.back()->key);
  }
  newestFirst_.push_front(std::make_shared<Entry>(Entry{key}));
  byKey_[key] = newestFirst_.begin();
  return {newestFirst_.front(), true, false};
}

void ExecutorCache::remove(uint64_t key) {
  newestFirst_.erase(byKey_.at(key));
  byKey_.erase(key);
}

}  // namespace sim

// Between these two, CANN looks calls up by a key that its caller sets. With none set, it finds and stores nothing.
ACL_EXPORT void InitPTACacheThreadLocal() { sim::thisThread()->executors.isBypassed = true; }

ACL_EXPORT void UnInitPTACacheThreadLocal() { sim::thisThread()->executors.isBypassed = false; }

ACL_EXPORT void ResetCacheThreadLocal() { UnInitPTACacheThreadLocal(); }
