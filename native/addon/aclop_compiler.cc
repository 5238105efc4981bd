#include "aclop_compiler.h"

#include <map>

#include "lifetime.h"
#include "signals.h"

namespace node_cann::aclop {

Compiler& Compiler::of(Library& library) {
  library.openCompiler();
  static std::mutex mutex;
  // Never destroyed, since a worker can compile while the process exits.
  static auto* compilers = new std::map<void*, Compiler>;
  const std::lock_guard lock(mutex);
  return (*compilers)[reinterpret_cast<void*>(library.aclopCompile)];
}

void Compiler::setOption(const Library& library, aclCompileOpt option, std::string value) {
  {
    const std::lock_guard lock(notedMutex_);
    noted_.push_back({option, std::move(value)});
  }
  if (hasStarted_) applyOptions(library);
}

void Compiler::run(const Library& library, const std::shared_ptr<Lane>& lane, const std::function<void()>& call) {
  std::unique_lock turn(startMutex_);
  if (hasStarted_) {
    turn.unlock();
    applyOptions(library);
    return call();
  }
  // Other lanes wait for the whole first call, in case a release starts the compiler only there.
  struct Starting {
    std::atomic<bool>& hasStarted;
    ~Starting() { hasStarted = true; }
  } const starting{hasStarted_};
  const SignalGuard guard;
  finalizeOn(library.api, lane);
  // This starts the compiler even if the call is refused or has nothing to do.
  if (library.aclGetCompileoptSize) library.aclGetCompileoptSize(ACL_PRECISION_MODE);
  applyOptions(library);
  call();
}

std::optional<Compiler::Option> Compiler::takeOption() {
  const std::lock_guard lock(notedMutex_);
  if (noted_.empty()) return std::nullopt;
  Option next = std::move(noted_.front());
  noted_.pop_front();
  return next;
}

void Compiler::applyOptions(const Library& library) {
  const std::lock_guard lock(applyMutex_);
  while (const auto option = takeOption()) ACL_CHECK(library, aclSetCompileopt, option->key, option->value.c_str());
}

}  // namespace node_cann::aclop
