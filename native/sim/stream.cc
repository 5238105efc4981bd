#include "stream.h"

#include <algorithm>
#include <cstdlib>
#include <thread>
#include <utility>

#include "objects.h"
#include "settings.h"

namespace sim {
namespace {

constexpr int64_t kExitGraceMs = 2000;

struct Exit {
  bool begun = false;
  int runningTasks = 0;
  std::condition_variable idle;
};

// Queued tasks are dropped rather than halted: Node joins its pool at exit, and a pool thread may be waiting for one.
void abandonQueuedWork() {
  const Locked locked;
  Exit& exit = immortal<Exit>();
  exit.begun = true;
  cancelInjections();
  const Deadline deadline = deadlineAfter(kExitGraceMs);
  while (exit.runningTasks > 0 && waitOn(exit.idle, deadline)) continue;
}

struct Running {
  Running() { ++immortal<Exit>().runningTasks; }
  ~Running() {
    Exit& exit = immortal<Exit>();
    if (--exit.runningTasks == 0 && exit.begun) exit.idle.notify_all();
  }
};

// As on hardware, queueing blocks while the queue is full.
uint64_t queueDepth() { return settings().product == Product::AtlasTraining ? 4096 : 2048; }

// A lost heartbeat, or a memory or link error.
bool isDeviceFault(int status) { return status == 507010 || (status >= 507053 && status <= 507056); }

}  // namespace

void Stream::submit(const std::string& name, const std::vector<Region>& regions, Work work) {
  waitForRoom();
  requireHealthy();
  for (const Region& region : regions) {
    if (region.device != kHost && region.device != context_->device) {
      violation("memory of device " + std::to_string(region.device) + " is used on a stream of device " +
                std::to_string(context_->device));
    }
    checkOrder(region, clock_);
  }
  push({name, std::move(work), injectionsForTask(name)});
  for (const Region& region : regions) recordUse(region, timeline_, timeline_->queued, name);
}

void Stream::mark(Work work) {
  waitForRoom();
  push({"", std::move(work), {}});
}

void Stream::waitFor(const Point& point) {
  mark([timeline = point.timeline, task = point.task()] { timeline->waitFor(task); });
  for (const auto& [timeline, task] : point.clock) clock_[timeline] = std::max(clock_[timeline], task);
  for (auto entry = clock_.begin(); entry != clock_.end();) {
    entry = entry->second <= entry->first->observed ? clock_.erase(entry) : std::next(entry);
  }
}

void Stream::waitForRoom() {
  const uint64_t depth = queueDepth();
  if (timeline_->queued - timeline_->finished >= depth) timeline_->waitFor(timeline_->queued - depth / 2);
  if (closed_) violation("the stream was destroyed by another thread");
}

void Stream::push(Task task) {
  if (!hasThread_) {
    [[maybe_unused]] static const int registered = std::atexit(abandonQueuedWork);
    std::thread([self = shared_from_this()] { self->serve(); }).detach();
    hasThread_ = true;
  }
  tasks_.push_back(std::move(task));
  clock_[timeline_] = ++timeline_->queued;
  wake_.notify_one();
}

void Stream::serve() {
  const Locked locked;
  while (!closed_ || !tasks_.empty()) {
    if (tasks_.empty()) {
      waitOn(wake_);
      continue;
    }
    run(tasks_.front());
    tasks_.pop_front();
    timeline_->finishNext();
  }
}

void Stream::run(const Task& task) {
  if (task.name.empty()) return task.work();
  if (context_->failure || (failure_ && stopsOnFailure_ == true)) return;
  try {
    suffer(task.injections, ACL_ERROR_RT_AICORE_EXCEPTION);
    if (immortal<Exit>().begun) return;
    const Running running;
    const Unlocked unlocked;
    task.work();
  } catch (...) {
    const Failure failure = currentFailure(ACL_ERROR_RT_AICORE_EXCEPTION);
    fail({failure.status, "a queued " + task.name + " failed: " + failure.text});
  }
}

void Stream::fail(Failure failure) {
  for (const auto& context : allContexts()) {
    const bool affected = isDeviceFault(failure.status) ? context->device == context_->device
                                                        : context == context_ && context->stopsOnFailure;
    if (affected) context->failure = failure;
  }
  if (!failure_) failure_ = std::move(failure);
}

bool Stream::drain(Deadline deadline) {
  const Point point = end();
  if (!timeline_->waitFor(point.task(), deadline)) return false;
  point.observe();
  return true;
}

void Stream::synchronize(Deadline deadline) {
  if (!drain(deadline)) refuse(ACL_ERROR_RT_STREAM_SYNC_TIMEOUT, "the stream did not finish in time");
  requireHealthy();
  if (failure_) throw *std::exchange(failure_, std::nullopt);
}

void Stream::requireHealthy() const {
  context_->requireHealthy();
  if (failure_ && stopsOnFailure_ == true) throw *failure_;
}

void Stream::setFailureMode(bool stops) {
  if (stopsOnFailure_) refuse(ACL_ERROR_RT_PARAM_INVALID, "a stream's failure mode can be set only once");
  stopsOnFailure_ = stops;
  context_->stopsOnFailure |= stops && isA2OrA3();
}

void Stream::forgetFailure() { failure_.reset(); }

void Stream::claimForSingleOps() {
  const auto owner = singleOpThread_.lock();
  if (owner && owner != thisThread()) violation("two threads queue single ops on one stream");
  singleOpThread_ = thisThread();
}

void Stream::close() {
  auto& streams = context_->streams;
  streams.erase(std::remove(streams.begin(), streams.end(), shared_from_this()), streams.end());
  if (isLive(Kind::Stream, this)) retire(Kind::Stream, this);
  closed_ = true;
  wake_.notify_one();
  drain();
}

std::shared_ptr<Stream> streamInCurrentContext(aclrtStream handle) {
  const auto context = currentContext();
  if (handle == nullptr) return context->streams.front();
  auto stream = live<Stream>(Kind::Stream, handle);
  if (&stream->context() != context.get()) refuse(ACL_ERROR_RT_STREAM_CONTEXT, "the stream is in another context");
  return stream;
}

Deadline deadlineFromTimeout(int32_t timeout) {
  if (timeout == 0 || timeout < -1) refuse(ACL_ERROR_RT_PARAM_INVALID, "timeout must be -1 or above 0");
  return deadlineAfter(timeout);
}

}  // namespace sim
