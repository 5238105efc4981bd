#include "signals.h"

#include <dlfcn.h>

#include <cstdlib>
#include <cstring>

namespace node_cann {
namespace {

constexpr char kVariable[] = "ASCEND_COREDUMP_SIGNAL";
constexpr char kNone[] = "none";

std::mutex environmentMutex;

bool userWantsCrashDumps() {
  const char* value = std::getenv(kVariable);
  return value && std::strcmp(value, kNone) != 0;
}

const void* moduleOf(const void* address) {
  Dl_info place;
  return dladdr(address, &place) ? place.dli_fbase : nullptr;
}

// While a program runs, Node changes a signal only through libuv: to its handler, or back to the default.
bool isSetByNode(const struct sigaction& action) {
  return action.sa_handler == SIG_DFL ||
         (action.sa_handler != SIG_IGN &&
          moduleOf(reinterpret_cast<void*>(action.sa_handler)) == moduleOf(dlsym(RTLD_DEFAULT, "uv_signal_start")));
}

}  // namespace

SignalGuard::SignalGuard() {
  for (int number = 1; number < kStandardSignals; number++) sigaction(number, nullptr, &before_[number]);
}

SignalGuard::~SignalGuard() {
  for (int number = 1; number < kStandardSignals; number++) {
    const struct sigaction& before = before_[number];
    struct sigaction now{};
    sigaction(number, nullptr, &now);
    if (now.sa_handler == before.sa_handler || isSetByNode(now)) continue;
    if (before.sa_handler != SIG_DFL || !userWantsCrashDumps()) sigaction(number, &before, nullptr);
  }
}

NoCrashDumps::NoCrashDumps() : turn_(environmentMutex) {
  if (std::getenv(kVariable)) {
    turn_.unlock();
  } else {
    setenv(kVariable, kNone, 0);
  }
}

NoCrashDumps::~NoCrashDumps() {
  if (turn_) unsetenv(kVariable);
}

}  // namespace node_cann
