// Counts calls, and makes chosen calls or queued tasks fail or linger.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace sim {

struct Injection {
  enum class Target { Call, Task };

  Target target = Target::Call;
  std::string name;     // Or "*".
  int64_t nth = 1;      // The first match to hit, from 1.
  int64_t times = 1;    // Negative: without end.
  bool fails = false;   // Otherwise it delays.
  int status = 0;       // Zero: one that suits the call.
  int64_t delayMs = 0;  // Negative: until cancelled.
  int64_t matches = 0;
  int64_t hits = 0;
  bool cancelled = false;
};

using Injections = std::vector<std::shared_ptr<Injection>>;

// Returns the injection's id.
size_t inject(Injection injection);
const Injection& injectionById(size_t id);
// Also ends the delays that the injection is causing.
void cancelInjection(size_t id);
void cancelInjections();

// Counts a call, then delays it or throws its failure.
void enterCall(const char* name);
// Chosen when a task is queued, so that the outcome does not depend on the stream's pace.
Injections injectionsForTask(const std::string& name);
void suffer(const Injections& injections, int defaultStatus);

using CallCounts = std::map<std::string, uint64_t, std::less<>>;
CallCounts& callCounts();

}  // namespace sim
