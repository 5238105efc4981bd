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

bool Session::repeat(const double* places) {
  const auto whole = [places](Place place) { return static_cast<int64_t>(places[place]); };
  Memo& memo = memos.at(whole(kMemo));
  const Stream& stream = *streams[whole(kStream)];
  stream.device.enter();
  const ClearOnExit guard{current_};
  current_.prepare(memo, places + kFirstOperand, memory);
  const Workspace workspace{static_cast<uint32_t>(whole(kWorkspaceMemory)), whole(kWorkspaceOffset),
                            whole(kWorkspaceSize)};
  return launch(current_, stream, workspace);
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
