#include "objects.h"
#include "settings.h"
#include "stream.h"

using namespace sim;

namespace {

constexpr size_t kMaxStreams = 1984;

std::vector<std::shared_ptr<Stream>> streamsOf(int device) {
  std::vector<std::shared_ptr<Stream>> streams;
  for (const auto& context : allContexts()) {
    if (context->device == device) streams.insert(streams.end(), context->streams.begin(), context->streams.end());
  }
  return streams;
}

aclError synchronizeStream(const char* name, aclrtStream stream, int32_t timeout) {
  return call(name, [&] { streamInCurrentContext(stream)->synchronize(deadlineFromTimeout(timeout)); });
}

}  // namespace

aclError aclrtCreateStream(aclrtStream* stream) {
  return call(__func__, [&] {
    notNull(stream, "stream");
    const auto context = currentContext();
    if (streamsOf(context->device).size() >= kMaxStreams) refuse(ACL_ERROR_RT_NO_STREAM_RESOURCE, "out of streams");
    context->streams.push_back(std::make_shared<Stream>(context));
    track(Kind::Stream, context->streams.back());
    *stream = context->streams.back().get();
  });
}

aclError aclrtDestroyStream(aclrtStream stream) {
  return call(__func__, [&] { streamInCurrentContext(notNull(stream, "stream"))->close(); });
}

ACL_EXPORT aclError aclrtSynchronizeStream(aclrtStream stream) { return synchronizeStream(__func__, stream, -1); }

aclError aclrtSynchronizeStreamWithTimeout(aclrtStream stream, int32_t timeout) {
  return synchronizeStream(__func__, stream, timeout);
}

ACL_EXPORT aclError aclrtSynchronizeDevice() {
  return call(__func__, [] {
    const auto streams = currentContext()->streams;
    for (const auto& stream : streams) stream->drain();
    for (const auto& stream : streams) stream->synchronize();
  });
}

aclError aclrtStreamQuery(aclrtStream stream, aclrtStreamStatus* status) {
  return call(__func__, [&] {
    const Point end = streamInCurrentContext(stream)->end();
    *notNull(status, "status") = end.reached() ? ACL_STREAM_STATUS_COMPLETE : ACL_STREAM_STATUS_NOT_READY;
    if (end.reached()) end.observe();
  });
}

ACL_EXPORT aclError aclrtSetStreamFailureMode(aclrtStream stream, uint64_t mode) {
  return call(__func__, [&] {
    if (mode > 1) refuse(ACL_ERROR_RT_PARAM_INVALID, "mode must be 0 or 1");
    streamInCurrentContext(stream)->setFailureMode(mode == 1);
  });
}

ACL_EXPORT aclError aclrtLaunchHostFunc(aclrtStream stream, void (*function)(void*), void* argument) {
  return call(__func__, [&] {
    requireRelease(8, 5);
    notNull(function, "fn");
    const auto queue = streamInCurrentContext(stream);
    queue->submit("aclrtLaunchHostFunc", {}, [=, before = queue->end()] {
      {
        const Locked locked;
        before.observe();
      }
      thisThread()->inHostFunction = true;
      function(argument);
      thisThread()->inHostFunction = false;
    });
  });
}
