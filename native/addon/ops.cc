// Calling ops and running plans.
#include "addon.h"

namespace node_cann {
namespace {

Napi::Value setWire(Addon& addon, const Args& args) {
  auto buffer = args[0].As<Napi::ArrayBuffer>();
  addon.wire = Reader(static_cast<int64_t*>(buffer.Data()), buffer.ByteLength() / sizeof(int64_t));
  addon.wireOwner = Napi::Persistent(buffer);
  return {};
}

// Every op comes through here, so it uses N-API bare. Once closed, the session has no stream to find.
napi_value call(napi_env env, napi_callback_info info) {
  void* data = nullptr;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  Addon& addon = *static_cast<Addon*>(data);
  try {
    const std::optional<uint32_t> plan = addon.session.call(addon.wire.words(), addon.wire.count());
    if (plan) return toValue(env, *plan);
  } catch (...) {
    throwToJavaScript(env, addon);
  }
  return nullptr;
}

Napi::Value prepare(Addon& addon, const Args& args) {
  return toValue(args.Env(), addon.session.prepare(addon.wire, static_cast<Executor>(integer(args[0]))));
}

Napi::Value runPlan(Addon& addon, const Args& args) {
  Session& session = addon.session;
  const Workspace workspace{static_cast<uint32_t>(integer(args[2])), integer(args[3]), integer(args[4])};
  const bool ran = session.run(*session.plans[integer(args[0])], *session.streams[integer(args[1])], workspace);
  return toValue(args.Env(), ran);
}

Napi::Value workspaceSize(Addon& addon, const Args& args) {
  return toValue(args.Env(), addon.session.plans[integer(args[0])]->call.workspaceSize());
}

Napi::Value storageShape(Addon& addon, const Args& args) {
  return toValue(args.Env(), addon.session.plans[integer(args[0])]->call.storageShape(integer(args[1])));
}

Napi::Value destroyPlan(Addon& addon, const Args& args) {
  addon.session.plans[integer(args[0])]->device.tryEnter();
  addon.session.plans.remove(integer(args[0]));
  return {};
}

Napi::Value dynamicShapes(Addon& addon, const Args& args) { return toValue(args.Env(), addon.session.shapes); }

}  // namespace

void defineCalls(Napi::Object exports, Addon& addon) {
  napi_value function = nullptr;
  NAPI_THROW_IF_FAILED_VOID(exports.Env(),
                            napi_create_function(exports.Env(), "call", NAPI_AUTO_LENGTH, call, &addon, &function));
  exports["call"] = function;
  define(exports, addon, "setWire", setWire);
  define(exports, addon, "prepare", prepare);
  define(exports, addon, "runPlan", runPlan);
  define(exports, addon, "workspaceSize", workspaceSize);
  define(exports, addon, "storageShape", storageShape);
  define(exports, addon, "destroyPlan", destroyPlan);
  define(exports, addon, "dynamicShapes", dynamicShapes);
}

}  // namespace node_cann
