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

Napi::Value remember(Addon& addon, const Args& args) {
  const Plan& plan = *addon.session.plans[integer(args[0])];
  auto places = args[1].As<Napi::Float64Array>();
  if (places.Data() != addon.places) addon.placesOwner = Napi::Persistent(places);
  addon.places = places.Data();
  const auto numbers = args[2].As<Napi::Array>();
  std::vector<Memo::Source> sources;
  for (uint32_t index = 0; index + 1 < numbers.Length(); index += 2) {
    const size_t position = integer(numbers[index]);
    const size_t place = integer(numbers[index + 1]);
    if (position + 2 > plan.words.size() || kFirstOperand + 2 * place + 2 > places.ElementLength()) {
      throw std::out_of_range("an operand lies outside its call");
    }
    sources.push_back({static_cast<uint32_t>(position), static_cast<uint32_t>(place)});
  }
  addon.session.memos.push_back(plan.call.memoOf(plan.op, plan.words, std::move(sources)));
  return toValue(args.Env(), addon.session.memos.size() - 1);
}

Napi::Value forgetAll(Addon& addon, const Args&) {
  addon.session.memos.clear();
  return {};
}

// A steady loop makes every call through here, so it uses N-API bare. Once closed, the session has no stream to find.
napi_value repeat(napi_env env, napi_callback_info info) {
  void* data = nullptr;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  Addon& addon = *static_cast<Addon*>(data);
  try {
    if (!addon.places || !addon.session.repeat(addon.places)) return toValue(env, false);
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
                            napi_create_function(exports.Env(), "repeat", NAPI_AUTO_LENGTH, repeat, &addon, &function));
  exports["repeat"] = function;
  define(exports, addon, "remember", remember);
  define(exports, addon, "forgetAll", forgetAll);
  define(exports, addon, "setWire", setWire);
  define(exports, addon, "prepare", prepare);
  define(exports, addon, "runPlan", runPlan);
  define(exports, addon, "workspaceSize", workspaceSize);
  define(exports, addon, "storageShape", storageShape);
  define(exports, addon, "destroyPlan", destroyPlan);
  define(exports, addon, "dynamicShapes", dynamicShapes);
}

}  // namespace node_cann
