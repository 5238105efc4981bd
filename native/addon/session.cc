#include "session.h"

#include "lifetime.h"

namespace node_cann {
namespace {

// A hung device must not keep the process from exiting.
constexpr int32_t kCloseTimeoutMs = 30'000;

// Releases a call's descriptors on every way out.
struct ClearOnExit {
  Call& call;

  ~ClearOnExit() { call.clear(); }
};

// The same, unless its executor can be run again.
struct ClearUnlessReady {
  Call& call;

  ~ClearUnlessReady() {
    if (!call.ready()) call.clear();
  }
};

// After the same call has run once, phase 1 would give a cache entry, which cannot be made repeatable.
class CacheBypass : Immovable {
 public:
  CacheBypass(const Api& api, bool wanted)
      : end_(wanted && api.InitPTACacheThreadLocal ? api.UnInitPTACacheThreadLocal : nullptr) {
    if (end_) api.InitPTACacheThreadLocal();
  }
  ~CacheBypass() {
    if (end_) end_();
  }

 private:
  void (*end_)();
};

}  // namespace

void Session::start() {
  if (!started_) joinAcl(api);
  started_ = true;
}

const Device& Session::device(int32_t index) { return devices_.try_emplace(index, api, index).first->second; }

[[gnu::always_inline]] inline bool Session::launch(Call& call, const Stream& stream, const Workspace& workspace) {
  void* address = nullptr;
  if (call.workspaceSize() > 0) {
    if (static_cast<uint64_t>(workspace.size) < call.workspaceSize()) return false;
    address = memory[workspace.memory]->at(workspace.offset, workspace.size);
  }
  call.launch(address, stream.handle, shapes);
  return true;
}

std::optional<uint32_t> Session::call(const int64_t* words, size_t count) {
  Reader reader(words, count);
  const Header header = reader.start();
  const Op& op = ops.at(header.op);
  const Stream& stream = *streams[header.stream];
  stream.device.enter();
  const ClearOnExit guard{current_};
  current_.prepare(op, reader, memory);
  if (launch(current_, stream, header.workspace)) return std::nullopt;
  return postpone(stream.device, op);
}

[[gnu::cold, gnu::noinline]] uint32_t Session::postpone(const Device& device, const Op& op) {
  auto plan = std::make_shared<Plan>(device, op);
  plan->call.swap(current_);
  return plans.add(std::move(plan));
}

uint32_t Session::prepare(Reader reader, Executor executor) {
  const Header header = reader.start();
  auto plan = std::make_shared<Plan>(streams[header.stream]->device, ops.at(header.op));
  plan->device.enter();
  const CacheBypass bypass(api, executor == Executor::kRepeat);
  plan->call.prepare(plan->op, reader, memory);
  if (executor == Executor::kRepeat) plan->call.tryToMakeRepeatable();
  if (executor != Executor::kRunNext) plan->call.dropUnlessRepeatable();
  plan->words = reader.copyOfWhatWasRead();
  return plans.add(std::move(plan));
}

bool Session::run(Plan& plan, const Stream& stream, const Workspace& workspace) {
  plan.device.enter();
  const ClearUnlessReady guard{plan.call};
  if (plan.call.ready()) return launch(plan.call, stream, workspace);
  plan.call.clear();
  Reader reader(plan.words.data(), plan.words.size());
  reader.start();
  plan.call.prepare(plan.op, reader, memory);
  if (launch(plan.call, stream, workspace)) return true;
  plan.call.dropUnlessRepeatable();
  return false;
}

bool Session::close(bool processExiting) {
  if (closed) return !started_;
  closed = true;
  extension.reset();
  for (const auto& stream : streams.all()) {
    if (!stream) continue;
    stream->device.tryEnter();
    const aclError status = api.aclrtSynchronizeStreamWithTimeout(stream->handle, kCloseTimeoutMs);
    if (!api.attempt(status) && status == ACL_ERROR_RT_STREAM_SYNC_TIMEOUT) return false;
  }
  waiters.stop();
  plans.clear();
  events.clear();
  streams.clear();
  memory.clear();
  devices_.clear();
  if (started_) leaveAcl(api, processExiting);
  started_ = false;
  return true;
}

}  // namespace node_cann
