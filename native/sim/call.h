// What every exported function shares: one lock, the calling thread's state, and failures turned into statuses.
#pragma once

#include <chrono>
#include <condition_variable>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "acl/functions.h"
#include "executor_cache.h"
#include "op.h"

namespace sim {

// The caller broke CANN's contract in a way that hardware would not report, but crash or corrupt on.
constexpr int kViolation = 561998;

struct Failure {
  int status;
  std::string text;
};

// Records a fault for `takeFaults`, prints it, and fails the call with kViolation.
[[noreturn]] void violation(const std::string& text);
std::vector<std::string> takeFaults();

// The exception being handled, as a Failure.
Failure currentFailure(int fallbackStatus);

// State that is never destroyed, since stream threads and other libraries' destructors use it during exit.
template <typename T>
T& immortal() {
  static T* const instance = new T();
  return *instance;
}

struct Context;

struct ThreadState {
  std::string errorText;
  std::string returnedText;
  std::shared_ptr<Context> context;
  const aclOpExecutor* newestExecutor = nullptr;
  ExecutorCache executors;
  const char* call = nullptr;
  bool inHostFunction = false;
  bool internal = false;
};

// Expires when the thread ends.
const std::shared_ptr<ThreadState>& thisThread();

// Holds the lock that guards all of the simulator's state. Unless it says otherwise, every function needs it held.
class Locked {
 public:
  Locked();
  ~Locked();
  Locked(const Locked&) = delete;
  Locked& operator=(const Locked&) = delete;
};

// Lets other threads in during slow work.
class Unlocked {
 public:
  Unlocked();
  ~Unlocked();
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

 private:
  int depth_;
};

// While it lives, the thread's calls are the simulator's own: they need no context and are not counted.
struct Internal {
  Internal() { thisThread()->internal = true; }
  ~Internal() { thisThread()->internal = false; }
};

using Deadline = std::optional<std::chrono::steady_clock::time_point>;

// None for a negative time, which means for ever.
Deadline deadlineAfter(int64_t milliseconds);
// Releases the lock until notified. False once the deadline has passed.
bool waitOn(std::condition_variable& condition, Deadline deadline = std::nullopt);

namespace detail {
int runCall(const char* name, void (*body)(const void*), const void* closure) noexcept;
}

// The body of an exported function: counts the call, applies injections, runs `body` under the lock, and returns the
// status of whatever it throws. A call made from inside another is neither counted nor injected into.
template <typename Body>
int call(const char* name, const Body& body) noexcept {
  return detail::runCall(name, [](const void* closure) { (*static_cast<const Body*>(closure))(); }, &body);
}

// The same for a function that returns a value, which is zero or null on failure.
template <typename Body>
auto callForValue(const char* name, const Body& body) noexcept {
  std::invoke_result_t<Body> result{};
  call(name, [&] { result = body(); });
  return result;
}

// Like `required`, with the status of the acl and aclrt functions.
template <typename T>
T* notNull(T* argument, const char* name) {
  if (argument == nullptr) refuse(ACL_ERROR_INVALID_PARAM, std::string(name) + " must not be null");
  return argument;
}

std::string toString(const void* address);

}  // namespace sim
