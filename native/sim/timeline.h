// The order of queued work. A task counts as pending until the host has seen it finish, through a wait or a query,
// so a race is reported however the threads happen to run.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <map>
#include <memory>

#include "call.h"

namespace sim {

// One stream's tasks, numbered from 1.
struct Timeline {
  uint64_t queued = 0;
  uint64_t finished = 0;
  uint64_t observed = 0;

  // False if the deadline came first.
  bool waitFor(uint64_t task, Deadline deadline = std::nullopt) {
    while (finished < task) {
      if (task < wakeAt_) wakeAt_ = task;
      if (!waitOn(advanced_, deadline)) break;
    }
    return finished >= task;
  }

  void finishNext() {
    if (++finished < wakeAt_) return;
    wakeAt_ = UINT64_MAX;
    advanced_.notify_all();
  }

 private:
  std::condition_variable advanced_;
  uint64_t wakeAt_ = UINT64_MAX;
};

// For each timeline, the last task that comes before some point.
using Clock = std::map<std::shared_ptr<Timeline>, uint64_t>;

// A place in one stream, with all the work that comes before it.
struct Point {
  std::shared_ptr<Timeline> timeline;
  Clock clock;

  uint64_t task() const { return clock.at(timeline); }
  bool reached() const { return timeline->finished >= task(); }

  // The host now knows that the point was reached.
  void observe() const {
    for (const auto& [earlier, last] : clock) {
      if (earlier->observed < last) earlier->observed = last;
    }
  }
};

}  // namespace sim
