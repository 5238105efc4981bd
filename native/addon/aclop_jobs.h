// The calls of the single-op API that can take long or that queue work. Each runs on a thread of ours.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <thread>

#include "aclop_call.h"

namespace node_cann::aclop {

// CANN may keep pointers to the descriptors, so they live as long as the handle.
struct Handle {
  Handle(const Library& library, Request request);

  Request request;
  Signature signature;
  Owned<aclopHandle> handle;
};

// In the order of VERBS in runtime/aclop/library.ts.
enum class Verb { kInferShape, kCompile, kExecute, kCompileAndExecute, kCompileAndExecuteV2, kExecWithHandle };

struct Job {
  void run(Library& library);

  Verb verb = Verb::kInferShape;
  Request request;
  std::shared_ptr<Stream> stream;
  std::shared_ptr<Handle> handle;
  std::shared_future<void> done;
  // As the call left them, where it writes them.
  std::vector<Description> outputs;
};

// One thread that runs its tasks in order.
class Lane : Immovable {
 public:
  ~Lane();
  std::shared_future<void> post(std::packaged_task<void()> task);

 private:
  void serve();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::deque<std::packaged_task<void()>> tasks_;
  std::thread thread_;
  bool stopping_ = false;
};

// What one JavaScript thread holds of the single-op API. The lanes are last, so that they end first.
struct State {
  State(const Api& api, std::vector<std::string> executorPaths, std::string compilerPath)
      : library(api, std::move(executorPaths), std::move(compilerPath)) {}

  uint32_t start(std::shared_ptr<Job> job);

  Library library;
  Slots<Handle> handles;
  Slots<Job> jobs;
  Lane inferring;
  Lane compiling;
  // CANN lets only one thread queue single ops on a stream, and compiling must not be on JavaScript's.
  Lane submitting;
};

}  // namespace node_cann::aclop
