// The calls of the single-op API that can take long or that queue work. Each runs on a thread of ours.
#pragma once

#include "aclop_handle.h"
#include "lane.h"

namespace node_cann::aclop {

// In the order of VERBS in runtime/aclop/library.ts.
enum class Verb { kInferShape, kCompile, kExecute, kCompileAndExecute, kCompileAndExecuteV2, kExecWithHandle };

struct Job {
  // `lane` is the calling thread.
  void run(Library& library, const std::shared_ptr<Lane>& lane);

  Verb verb = Verb::kInferShape;
  Request request;
  std::shared_ptr<Stream> stream;
  std::shared_ptr<Handle> handle;
  std::shared_future<void> done;
  // As the call left them, where it writes them.
  std::vector<Description> outputs;

 private:
  void infer(const Library& library);
  void call(const Library& library);
};

// What one JavaScript thread holds of the single-op API.
struct State {
  State(const Api& api, std::vector<std::string> executorPaths, std::string compilerPath)
      : library(api, std::move(executorPaths), std::move(compilerPath)) {}
  ~State();

  uint32_t start(std::shared_ptr<Job> job);

  Library library;
  Slots<Handle> handles;
  Slots<Job> jobs;
  // The one that starts the compiler outlives this.
  const std::shared_ptr<Lane> inferring = std::make_shared<Lane>();
  const std::shared_ptr<Lane> compiling = std::make_shared<Lane>();
  // CANN lets only one thread queue single ops on a stream, and compiling must not be on JavaScript's.
  const std::shared_ptr<Lane> submitting = std::make_shared<Lane>();
};

}  // namespace node_cann::aclop
