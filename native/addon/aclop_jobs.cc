#include "aclop_jobs.h"

namespace node_cann::aclop {

Handle::Handle(const Library& library, Request given)
    : request(std::move(given)), signature(library, request), handle(library) {
  aclopHandle* created = nullptr;
  ACL_CHECK(library, aclopCreateHandle, request.type.c_str(), signature.inputs.count(), signature.inputs.data(),
            signature.outputs.count(), signature.outputs.data(), signature.attr(), &created);
  handle.add(created, "aclopCreateHandle");
}

void Job::run(Library& library) {
  stream->device.enter();
  library.openExecutor();
  if (verb == Verb::kCompile || verb == Verb::kCompileAndExecute || verb == Verb::kCompileAndExecuteV2) {
    library.openCompiler();
  }
  Buffers data(library, request);
  const int inputCount = data.inputs.count();
  const int outputCount = data.outputs.count();
  if (verb == Verb::kExecWithHandle) {
    return ACL_CHECK(library, aclopExecWithHandle, *handle->handle.data(), inputCount, data.inputs.data(), outputCount,
                     data.outputs.data(), stream->handle);
  }
  Signature call(library, request);
  const char* type = request.type.c_str();
  const char* path = request.opPath ? request.opPath->c_str() : nullptr;
  const auto execute = [&](const char* name, auto function, auto... options) {
    library.check(name, function(type, inputCount, call.inputs.data(), data.inputs.data(), outputCount,
                                 call.outputs.data(), data.outputs.data(), call.attr(), options..., stream->handle));
  };
  switch (verb) {
    case Verb::kCompile:
      return ACL_CHECK(library, aclopCompile, type, inputCount, call.inputs.data(), outputCount, call.outputs.data(),
                       call.attr(), request.engine, request.flag, path);
    case Verb::kCompileAndExecute:
      return execute("aclopCompileAndExecute", library.aclopCompileAndExecute, request.engine, request.flag, path);
    case Verb::kCompileAndExecuteV2:
      execute("aclopCompileAndExecuteV2", library.aclopCompileAndExecuteV2, request.engine, request.flag, path);
      break;
    case Verb::kExecute:
      execute("aclopExecuteV2", library.aclopExecuteV2);
      break;
    default:
      ACL_CHECK(library, aclopInferShape, type, inputCount, call.inputs.data(), data.inputs.data(), outputCount,
                call.outputs.data(), call.attr());
  }
  outputs = describe(library, call.outputs);
}

// Tasks that have not begun are dropped, which readies their futures.
Lane::~Lane() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  wake_.notify_one();
  if (thread_.joinable()) thread_.join();
}

std::shared_future<void> Lane::post(std::packaged_task<void()> task) {
  std::shared_future<void> done = task.get_future();
  const std::lock_guard lock(mutex_);
  if (!thread_.joinable()) thread_ = std::thread([this] { serve(); });
  tasks_.push_back(std::move(task));
  wake_.notify_one();
  return done;
}

void Lane::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    wake_.wait(lock, [this] { return stopping_ || !tasks_.empty(); });
    if (stopping_) return;
    std::packaged_task<void()> task = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    task();
    lock.lock();
  }
}

uint32_t State::start(std::shared_ptr<Job> job) {
  Lane& lane = job->verb == Verb::kInferShape ? inferring : job->verb == Verb::kCompile ? compiling : submitting;
  // The task does not own the job, so that its memory and stream are released on JavaScript's thread.
  job->done = lane.post(std::packaged_task<void()>([this, running = job.get()] { running->run(library); }));
  return jobs.add(std::move(job));
}

}  // namespace node_cann::aclop
