// Memory, copies, streams and events.
#include <cstring>

#include "addon.h"

namespace node_cann {
namespace {

Napi::Value allocate(Addon& addon, const Args& args) {
  Session& session = addon.session;
  const auto pages = static_cast<Pages>(integer(args[2]));
  auto memory = std::make_shared<Memory>(session.device(integer(args[0])), integer(args[1]), pages);
  // The collector cannot see how much a small tensor object holds on to.
  Napi::MemoryManagement::AdjustExternalMemory(args.Env(), memory->size);
  return toValue(args.Env(), session.memory.add(std::move(memory)));
}

Napi::Value release(Addon& addon, const Args& args) {
  const int64_t id = integer(args[0]);
  Napi::MemoryManagement::AdjustExternalMemory(args.Env(), -static_cast<int64_t>(addon.session.memory[id]->size));
  addon.session.memory.remove(id);
  return {};
}

// Copies at once, in no stream's order, between a JavaScript array and memory of either kind.
template <bool kIntoMemory>
Napi::Value copyNow(Addon& addon, const Args& args) {
  const Memory& memory = *addon.session.memory[integer(args[0])];
  auto bytes = args[2].As<Napi::Uint8Array>();
  const size_t length = bytes.ByteLength();
  if (length == 0) return {};
  void* to = memory.at(integer(args[1]), length);
  void* from = bytes.Data();
  if (!kIntoMemory) std::swap(to, from);
  if (memory.onHost) {
    std::memcpy(to, from, length);
  } else {
    memory.device.enter();
    const aclrtMemcpyKind kind = kIntoMemory ? ACL_MEMCPY_HOST_TO_DEVICE : ACL_MEMCPY_DEVICE_TO_HOST;
    ACL_CHECK(addon.session.api, aclrtMemcpy, to, length, from, length, kind);
  }
  return {};
}

const Stream& enteredStream(Addon& addon, const Napi::Value& id) {
  const Stream& stream = *addon.session.streams[integer(id)];
  stream.device.enter();
  return stream;
}

Napi::Value queueCopy(Addon& addon, const Args& args) {
  const Memory& to = *addon.session.memory[integer(args[1])];
  const Memory& from = *addon.session.memory[integer(args[3])];
  const size_t length = integer(args[5]);
  const aclrtMemcpyKind toDevice = from.onHost ? ACL_MEMCPY_HOST_TO_DEVICE : ACL_MEMCPY_DEVICE_TO_DEVICE;
  ACL_CHECK(addon.session.api, aclrtMemcpyAsync, to.at(integer(args[2]), length), length,
            from.at(integer(args[4]), length), length, to.onHost ? ACL_MEMCPY_DEVICE_TO_HOST : toDevice,
            enteredStream(addon, args[0]).handle);
  return {};
}

Napi::Value createStream(Addon& addon, const Args& args) {
  Session& session = addon.session;
  return toValue(args.Env(), session.streams.add(std::make_shared<Stream>(session.device(integer(args[0])))));
}

Napi::Value destroyStream(Addon& addon, const Args& args) {
  addon.session.streams.remove(integer(args[0]));
  return {};
}

Napi::Value queryStream(Addon& addon, const Args& args) {
  const Api& api = addon.session.api;
  aclrtStreamStatus status = ACL_STREAM_STATUS_NOT_READY;
  // A failure is left for a wait to report.
  const bool answered =
      api.aclrtStreamQuery && api.attempt(api.aclrtStreamQuery(enteredStream(addon, args[0]).handle, &status));
  return toValue(args.Env(), answered && status == ACL_STREAM_STATUS_COMPLETE);
}

Napi::Value createEvent(Addon& addon, const Args& args) {
  Session& session = addon.session;
  const uint32_t flags = ACL_EVENT_SYNC | (flag(args[1]) ? ACL_EVENT_TIME_LINE | ACL_EVENT_CAPTURE_STREAM_PROGRESS : 0);
  return toValue(args.Env(), session.events.add(std::make_shared<Event>(session.device(integer(args[0])), flags)));
}

Napi::Value destroyEvent(Addon& addon, const Args& args) {
  addon.session.events.remove(integer(args[0]));
  return {};
}

Napi::Value recordEvent(Addon& addon, const Args& args) {
  const Event& event = *addon.session.events[integer(args[1])];
  ACL_CHECK(addon.session.api, aclrtRecordEvent, event.handle, enteredStream(addon, args[0]).handle);
  return {};
}

Napi::Value queueWait(Addon& addon, const Args& args) {
  const Event& event = *addon.session.events[integer(args[1])];
  ACL_CHECK(addon.session.api, aclrtStreamWaitEvent, enteredStream(addon, args[0]).handle, event.handle);
  return {};
}

}  // namespace

void defineDevices(Napi::Object exports, Addon& addon) {
  define(exports, addon, "allocate", allocate);
  define(exports, addon, "release", release);
  define(exports, addon, "write", copyNow<true>);
  define(exports, addon, "read", copyNow<false>);
  define(exports, addon, "queueCopy", queueCopy);
  define(exports, addon, "createStream", createStream);
  define(exports, addon, "destroyStream", destroyStream);
  define(exports, addon, "queryStream", queryStream);
  define(exports, addon, "createEvent", createEvent);
  define(exports, addon, "destroyEvent", destroyEvent);
  define(exports, addon, "recordEvent", recordEvent);
  define(exports, addon, "queueWait", queueWait);
}

}  // namespace node_cann
