#include "aclop_jobs.h"

#include "aclop_compiler.h"

namespace node_cann::aclop {

void Job::run(Library& library, const std::shared_ptr<Lane>& lane) {
  stream->device.enter();
  library.openExecutor();
  if (verb == Verb::kInferShape) return infer(library);
  if (verb == Verb::kExecute || verb == Verb::kExecWithHandle) return call(library);
  Compiler::of(library).run(library, lane, [&] { call(library); });
}

// CANN's text for a range that is not there names no function, and would head the next failure's. Inferring has no
// effects, so a failure that follows one is repeated for its own text.
void Job::infer(const Library& library) {
  if (!Api::hasUnreadText()) return call(library);
  try {
    call(library);
  } catch (Failure& failure) {
    call(library);
    failure.detail.clear();
    throw;
  }
}

void Job::call(const Library& library) {
  Buffers data(library, request);
  if (verb == Verb::kExecWithHandle) return handle->exec(data, stream);
  const int inputCount = data.inputs.count();
  const int outputCount = data.outputs.count();
  Signature descs(library, request);
  const char* type = request.type.c_str();
  const char* path = request.opPath ? request.opPath->c_str() : nullptr;
  const auto execute = [&](const char* name, auto function, auto... options) {
    library.check(name, function(type, inputCount, descs.inputs.data(), data.inputs.data(), outputCount,
                                 descs.outputs.data(), data.outputs.data(), descs.attr(), options..., stream->handle));
  };
  switch (verb) {
    case Verb::kCompile:
      return ACL_CHECK(library, aclopCompile, type, inputCount, descs.inputs.data(), outputCount, descs.outputs.data(),
                       descs.attr(), request.engine, request.flag, path);
    case Verb::kCompileAndExecute:
      return execute("aclopCompileAndExecute", library.aclopCompileAndExecute, request.engine, request.flag, path);
    case Verb::kCompileAndExecuteV2:
      execute("aclopCompileAndExecuteV2", library.aclopCompileAndExecuteV2, request.engine, request.flag, path);
      break;
    case Verb::kExecute:
      execute("aclopExecuteV2", library.aclopExecuteV2);
      break;
    default:
      ACL_CHECK(library, aclopInferShape, type, inputCount, descs.inputs.data(), data.inputs.data(), outputCount,
                descs.outputs.data(), descs.attr());
  }
  outputs = describe(library, descs.outputs);
}

State::~State() {
  for (const auto& lane : {submitting, compiling, inferring}) lane->abandon();
}

uint32_t State::start(std::shared_ptr<Job> job) {
  const auto& lane = job->verb == Verb::kInferShape ? inferring : job->verb == Verb::kCompile ? compiling : submitting;
  // The task does not own the job, so that its memory and stream are released on JavaScript's thread.
  job->done =
      lane->post(std::packaged_task<void()>([this, &lane, running = job.get()] { running->run(library, lane); }));
  return jobs.add(std::move(job));
}

}  // namespace node_cann::aclop
