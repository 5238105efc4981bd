#include "call.h"

#include <pthread.h>

#include <cstdio>
#include <mutex>
#include <utility>

#include "injection.h"

namespace sim {
namespace {

// A program that never reads its faults or error text must not grow without end.
constexpr size_t kMaxFaults = 100;
constexpr size_t kMaxErrorText = 16 * 1024;

struct Shared {
  std::mutex mutex;
  std::vector<std::string> faults;
};

thread_local int lockDepth = 0;

void addErrorText(const std::string& text) {
  std::string& unread = thisThread()->errorText;
  if (unread.size() > kMaxErrorText) unread.clear();
  unread += (unread.empty() ? "" : "\n") + text;
}

}  // namespace

void refuse(int status, const std::string& text) { throw Failure{status, text}; }

void notSimulated(const std::string& what) { refuse(kNotSimulated, what + " is not computed by the simulator"); }

void notSimulated(aclDataType dtype) { notSimulated(dtypeName(dtype)); }

void fault(const std::string& text) { refuse(ACL_ERROR_RT_AICORE_EXCEPTION, text); }

void violation(const std::string& text) {
  const char* name = thisThread()->call;
  std::vector<std::string>& faults = immortal<Shared>().faults;
  if (faults.size() < kMaxFaults) {
    faults.push_back(name == nullptr ? text : std::string(name) + ": " + text);
    // Callers often drop the status of a free or a destroy.
    std::fprintf(stderr, "node-cann simulator fault: %s\n", faults.back().c_str());
  }
  refuse(kViolation, text);
}

std::vector<std::string> takeFaults() { return std::exchange(immortal<Shared>().faults, {}); }

Failure currentFailure(int fallbackStatus) {
  try {
    throw;
  } catch (const Failure& failure) {
    return failure;
  } catch (const std::bad_alloc&) {
    return {fallbackStatus, "the host is out of memory"};
  } catch (const std::exception& error) {
    return {fallbackStatus, error.what()};
  } catch (...) {
    return {fallbackStatus, "unknown exception"};
  }
}

// A thread_local object would be destroyed before the exit handlers of other libraries make their last calls.
const std::shared_ptr<ThreadState>& thisThread() {
  using Owner = std::shared_ptr<ThreadState>;
  static thread_local Owner* owner = nullptr;
  static const pthread_key_t key = [] {
    pthread_key_t created;
    pthread_key_create(&created, [](void*) { delete std::exchange(owner, nullptr); });
    return created;
  }();
  if (owner == nullptr) {
    owner = new Owner(std::make_shared<ThreadState>());
    pthread_setspecific(key, owner);
  }
  return *owner;
}

Locked::Locked() {
  if (lockDepth++ == 0) immortal<Shared>().mutex.lock();
}

Locked::~Locked() {
  if (--lockDepth == 0) immortal<Shared>().mutex.unlock();
}

Unlocked::Unlocked() : depth_(std::exchange(lockDepth, 0)) { immortal<Shared>().mutex.unlock(); }

Unlocked::~Unlocked() {
  immortal<Shared>().mutex.lock();
  lockDepth = depth_;
}

Deadline deadlineAfter(int64_t milliseconds) {
  if (milliseconds < 0) return std::nullopt;
  return std::chrono::steady_clock::now() + std::chrono::milliseconds(milliseconds);
}

bool waitOn(std::condition_variable& condition, Deadline deadline) {
  // Always a timed wait: the untimed one is a library symbol that needs a recent libstdc++.
  const auto until = deadline.value_or(std::chrono::steady_clock::now() + std::chrono::hours(24));
  std::unique_lock lock(immortal<Shared>().mutex, std::adopt_lock);
  const bool expired = condition.wait_until(lock, until) == std::cv_status::timeout;
  lock.release();
  return !(expired && deadline);
}

int detail::runCall(const char* name, void (*body)(const void*), const void* closure) noexcept {
  const Locked locked;
  ThreadState& thread = *thisThread();
  const bool outermost = thread.call == nullptr;
  if (outermost) thread.call = name;
  int status = ACL_SUCCESS;
  try {
    if (thread.inHostFunction) violation("a host function must not call into ACL");
    if (outermost && !thread.internal) enterCall(name);
    body(closure);
  } catch (...) {
    const Failure failure = currentFailure(ACL_ERROR_INTERNAL_ERROR);
    addErrorText(std::string(name) + ": " + failure.text);
    status = failure.status;
  }
  if (outermost) thread.call = nullptr;
  return status;
}

std::string toString(const void* address) {
  char text[24];
  std::snprintf(text, sizeof text, "%p", address);
  return text;
}

}  // namespace sim

const char* aclGetRecentErrMsg() {
  sim::ThreadState& thread = *sim::thisThread();
  thread.returnedText = std::exchange(thread.errorText, {});
  return sim::callForValue(__func__,
                           [&] { return thread.returnedText.empty() ? nullptr : thread.returnedText.c_str(); });
}
