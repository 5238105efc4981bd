#include "objects.h"
#include "stream.h"

using namespace sim;

namespace {

constexpr int kTimestampInvalid = 107006;
constexpr uint32_t kAllFlags = ACL_EVENT_SYNC | ACL_EVENT_CAPTURE_STREAM_PROGRESS | ACL_EVENT_TIME_LINE;

struct Recording {
  std::shared_ptr<Stream> stream;
  Point point;
  std::chrono::steady_clock::time_point time;
};

struct Event {
  uint32_t flags;
  int device;
  std::shared_ptr<Recording> recording;
};

std::shared_ptr<Event> eventAt(aclrtEvent handle) { return live<Event>(Kind::Event, notNull(handle, "event")); }

// An ordinary task fault is not reported here: only a wait for the stream is sure to on hardware.
aclError synchronizeEvent(const char* name, aclrtEvent event, int32_t timeout) {
  return call(name, [&] {
    const Deadline deadline = deadlineFromTimeout(timeout);
    const auto recording = eventAt(event)->recording;
    if (!recording) return;
    if (!recording->point.timeline->waitFor(recording->point.task(), deadline)) {
      refuse(ACL_ERROR_RT_EVENT_SYNC_TIMEOUT, "the event was not reached in time");
    }
    recording->point.observe();
    recording->stream->requireHealthy();
  });
}

}  // namespace

aclError aclrtCreateEventExWithFlag(aclrtEvent* event, uint32_t flag) {
  return call(__func__, [&] {
    notNull(event, "event");
    if (flag == 0 || (flag & ~kAllFlags) != 0) refuse(ACL_ERROR_RT_PARAM_INVALID, "flag is " + std::to_string(flag));
    *event = create(Kind::Event, Event{flag, currentContext()->device, nullptr});
  });
}

aclError aclrtDestroyEvent(aclrtEvent event) {
  return call(__func__, [&] {
    eventAt(event)->recording.reset();
    retire(Kind::Event, event);
  });
}

aclError aclrtRecordEvent(aclrtEvent event, aclrtStream stream) {
  return call(__func__, [&] {
    const auto queue = streamInCurrentContext(stream);
    const auto found = eventAt(event);
    if (found->device != queue->context().device) refuse(ACL_ERROR_RT_PARAM_INVALID, "the event is of another device");
    queue->requireHealthy();
    const auto recording = std::make_shared<Recording>();
    queue->mark([recording] { recording->time = std::chrono::steady_clock::now(); });
    recording->stream = queue;
    recording->point = queue->end();
    found->recording = recording;
  });
}

ACL_EXPORT aclError aclrtResetEvent(aclrtEvent event, aclrtStream) {
  return call(__func__, [&] {
    eventAt(event);
    refuse(ACL_ERROR_RT_PARAM_INVALID, "an event from aclrtCreateEventExWithFlag cannot be reset");
  });
}

aclError aclrtStreamWaitEvent(aclrtStream stream, aclrtEvent event) {
  return call(__func__, [&] {
    const auto queue = streamInCurrentContext(stream);
    const auto found = eventAt(event);
    if ((found->flags & ACL_EVENT_SYNC) == 0) violation("a stream can wait only for an event with ACL_EVENT_SYNC");
    if (const auto recording = found->recording) queue->waitFor(recording->point);
  });
}

aclError aclrtQueryEventStatus(aclrtEvent event, aclrtEventRecordedStatus* status) {
  return call(__func__, [&] {
    notNull(status, "status");
    const auto recording = eventAt(event)->recording;
    if (recording) recording->stream->requireHealthy();
    const bool complete = !recording || recording->point.reached();
    if (recording && complete) recording->point.observe();
    *status = complete ? ACL_EVENT_RECORDED_STATUS_COMPLETE : ACL_EVENT_RECORDED_STATUS_NOT_READY;
  });
}

ACL_EXPORT aclError aclrtSynchronizeEvent(aclrtEvent event) { return synchronizeEvent(__func__, event, -1); }

aclError aclrtSynchronizeEventWithTimeout(aclrtEvent event, int32_t timeout) {
  return synchronizeEvent(__func__, event, timeout);
}

aclError aclrtEventElapsedTime(float* ms, aclrtEvent startEvent, aclrtEvent endEvent) {
  return call(__func__, [&] {
    notNull(ms, "ms");
    const auto start = eventAt(startEvent);
    const auto end = eventAt(endEvent);
    for (const auto& event : {start, end}) {
      if (!event->recording) refuse(ACL_ERROR_RT_INTERNAL_ERROR, "an event was never recorded");
      if ((event->flags & ACL_EVENT_TIME_LINE) == 0) refuse(kTimestampInvalid, "an event lacks ACL_EVENT_TIME_LINE");
      const Point& point = event->recording->point;
      if (point.timeline->observed < point.task()) refuse(kTimestampInvalid, "an event has not been waited for");
    }
    if (start->recording->stream != end->recording->stream) violation("the events were recorded on different streams");
    *ms = std::chrono::duration<float, std::milli>(end->recording->time - start->recording->time).count();
  });
}
