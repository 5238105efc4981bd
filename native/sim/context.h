// Initialisation, devices and contexts.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "call.h"

namespace sim {

class Stream;

struct Context {
  int device;
  bool isDefault;
  // The first is the default stream. Empty once the context is destroyed.
  std::vector<std::shared_ptr<Stream>> streams;
  bool stopsOnFailure = false;
  // A fault that no wait clears.
  std::optional<Failure> failure = std::nullopt;

  void requireHealthy() const {
    if (failure) throw *failure;
  }
};

void requireInitialised();
// The first call into the op compiler starts it, on the calling thread.
void startCompiler();
// The calling thread's; fails the call if it has none.
std::shared_ptr<Context> currentContext();
const std::vector<std::shared_ptr<Context>>& allContexts();

}  // namespace sim
