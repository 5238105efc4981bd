// Everything that one JavaScript thread holds of CANN, so that all of it can be released when that thread ends.
#pragma once

#include <map>

#include "call.h"
#include "waiters.h"

namespace node_cann {

// What a plan does with the executor of its first phase 1. As in runtime/backend/native.ts.
enum class Executor {
  kRunNext,  // keeps it for a run that follows before any other call
  kRepeat,   // keeps it for every run, if the library allows
  kDrop,     // each run has a phase 1 of its own
};

// What JavaScript writes before a repeat, as doubles. Each operand's memory and byte offset follow.
enum Place { kMemo, kStream, kWorkspaceMemory, kWorkspaceOffset, kWorkspaceSize, kFirstOperand };

// A call whose phase 2 is still to come. It keeps its arguments, to repeat phase 1 once the executor is spent.
struct Plan {
  Plan(const Device& device, const Op& op) : device(device), op(op), call(device.api) {}

  const Device& device;
  const Op op;
  std::vector<int64_t> words;
  Call call;
};

struct Session : Immovable {
  void start();
  const Device& device(int32_t index);

  // Runs a memo on the stream and the memory that `places` names. Returns false where the workspace is too small.
  bool repeat(const double* places);
  uint32_t prepare(Reader reader, Executor executor);
  // Returns false in place of running, where the workspace is too small.
  bool run(Plan& plan, const Stream& stream, const Workspace& workspace);

  // Returns false, and releases nothing, where the device does not finish its work.
  bool close(bool processExiting);

  Api api;
  std::vector<void*> libraries;
  std::vector<Op> ops;
  Slots<Memory> memory;
  Slots<Stream> streams;
  Slots<Event> events;
  Slots<Plan> plans;
  std::vector<Memo> memos;
  Waiters waiters;
  // Of the last call with dynamic outputs.
  Shapes shapes;
  // The single-op API's threads and handles, which end before the rest.
  std::shared_ptr<void> extension;
  bool closed = false;

 private:
  bool launch(Call& call, const Stream& stream, const Workspace& workspace);

  bool started_ = false;
  std::map<int32_t, Device> devices_;
  // Reused, so that a call allocates nothing.
  Call current_{api};
};

}  // namespace node_cann
