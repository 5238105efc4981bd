#include "injection.h"

#include <algorithm>
#include <string_view>

#include "call.h"

namespace sim {
namespace {

struct State {
  Injections all;
  Injections active;
  CallCounts counts;
  std::condition_variable cancelled;
};

// No caller can recover from a failed release, so "*" would only report leaks that nobody can mend.
bool sparedByWildcard(std::string_view name) {
  if (name.rfind("aclnn", 0) == 0) return false;
  for (const char* word : {"Destroy", "Free", "Finalize", "ResetDevice", "GetRecentErrMsg"}) {
    if (name.find(word) != std::string_view::npos) return true;
  }
  return false;
}

Injections hitBy(Injection::Target target, std::string_view name) {
  Injections hit;
  for (const auto& injection : immortal<State>().active) {
    if (injection->target != target) continue;
    if (injection->name == "*" ? sparedByWildcard(name) : injection->name != name) continue;
    if (++injection->matches < injection->nth || injection->hits == injection->times) continue;
    ++injection->hits;
    hit.push_back(injection);
  }
  return hit;
}

int typicalStatus(std::string_view name) {
  if (name.rfind("aclrtMalloc", 0) == 0) return ACL_ERROR_RT_MEMORY_ALLOCATION;
  if (name.rfind("aclrt", 0) == 0) return ACL_ERROR_RT_INTERNAL_ERROR;
  if (name.rfind("aclnn", 0) == 0 || name.find("Executor") != std::string_view::npos) return ACLNN_ERR_INNER;
  return ACL_ERROR_INTERNAL_ERROR;
}

}  // namespace

size_t inject(Injection injection) {
  State& state = immortal<State>();
  state.all.push_back(std::make_shared<Injection>(std::move(injection)));
  state.active.push_back(state.all.back());
  return state.all.size() - 1;
}

const Injection& injectionById(size_t id) { return *immortal<State>().all.at(id); }

void cancelInjection(size_t id) {
  State& state = immortal<State>();
  state.all.at(id)->cancelled = true;
  state.active.erase(std::remove(state.active.begin(), state.active.end(), state.all[id]), state.active.end());
  state.cancelled.notify_all();
}

void cancelInjections() {
  State& state = immortal<State>();
  for (const auto& injection : state.active) injection->cancelled = true;
  state.active.clear();
  state.cancelled.notify_all();
}

void enterCall(const char* name) {
  CallCounts& counts = callCounts();
  const std::string_view key = name;
  const auto found = counts.find(key);
  ++(found == counts.end() ? counts[name] : found->second);
  const Injections hit = hitBy(Injection::Target::Call, key);
  if (!hit.empty()) suffer(hit, typicalStatus(key));
}

Injections injectionsForTask(const std::string& name) { return hitBy(Injection::Target::Task, name); }

void suffer(const Injections& injections, int defaultStatus) {
  for (const auto& injection : injections) {
    if (injection->fails) continue;
    const Deadline deadline = deadlineAfter(injection->delayMs);
    while (!injection->cancelled && waitOn(immortal<State>().cancelled, deadline)) continue;
  }
  for (const auto& injection : injections) {
    if (injection->fails) refuse(injection->status != 0 ? injection->status : defaultStatus, "injected failure");
  }
}

CallCounts& callCounts() { return immortal<State>().counts; }

}  // namespace sim
