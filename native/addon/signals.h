// Keeps Node's signal handlers. CANN's trace library takes over a dozen signals as it loads, and its Python takes
// SIGINT. With SIGSEGV gone, a WebAssembly bounds error kills the process.
#pragma once

#include <signal.h>

#include <array>
#include <mutex>

namespace node_cann {

// Puts back, when it ends, the handlers that a library replaced meanwhile. Those that Node set meanwhile stay.
class SignalGuard {
 public:
  SignalGuard();
  ~SignalGuard();
  SignalGuard(const SignalGuard&) = delete;
  SignalGuard& operator=(const SignalGuard&) = delete;

 private:
  // Real-time signals are left to CANN, which sends one to itself.
  static constexpr int kStandardSignals = 32;

  std::array<struct sigaction, kStandardSignals> before_{};
};

// While it lives, the environment asks CANN to install no handler, unless the user has asked for something else. It is
// taken back so that child processes do not inherit it.
class NoCrashDumps {
 public:
  NoCrashDumps();
  ~NoCrashDumps();

 private:
  std::unique_lock<std::mutex> turn_;
};

}  // namespace node_cann
