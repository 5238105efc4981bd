#include "addon.h"

namespace node_cann {
namespace {

// Runs when the thread ends, a terminated worker too.
void cleanUp(void* data) {
  auto* addon = static_cast<Addon*>(data);
  {
    const std::lock_guard lock(addon->waitEndedMutex);
    addon->waitEnded = nullptr;
  }
  addon->makeError.Reset();
  addon->wireOwner.Reset();
  addon->placesOwner.Reset();
  // Behind a hung device, waiting threads still use the addon.
  if (addon->session.close(false)) delete addon;
}

struct EndedWait {
  int64_t ticket;
  Faults faults;
};

Napi::Value faultsValue(Napi::Env env, const Faults& faults) {
  if (faults.count == 0) return env.Undefined();
  Napi::Object value = Napi::Object::New(env);
  value["count"] = faults.count;
  value["status"] = faults.last.status;
  value["detail"] = faults.last.detail;
  return value;
}

void deliver(napi_env env, napi_value callback, void*, void* data) {
  const std::unique_ptr<EndedWait> ended(static_cast<EndedWait*>(data));
  if (!env) return;
  try {
    Napi::Function(env, callback).Call({toValue(env, ended->ticket), faultsValue(env, ended->faults)});
  } catch (const Napi::Error&) {
    // The callback only settles a promise, so it fails only in a worker that is being terminated.
  }
}

Napi::Value connect(Addon& addon, const Args& args) {
  const Napi::Env env = args.Env();
  if (addon.waitEnded) throw std::logic_error("two copies of node-cann on one thread cannot share one addon");
  addon.makeError = Napi::Persistent(args[0].As<Napi::Function>());
  NAPI_THROW_IF_FAILED(
      env, napi_create_threadsafe_function(env, args[1], nullptr, Napi::String::New(env, "node-cann"), 0, 1, nullptr,
                                           nullptr, nullptr, deliver, &addon.waitEnded));
  napi_unref_threadsafe_function(env, addon.waitEnded);
  // Hooks run last first, and ours must run before Node's closes the function above.
  napi_remove_env_cleanup_hook(env, cleanUp, &addon);
  napi_add_env_cleanup_hook(env, cleanUp, &addon);
  return {};
}

Napi::Value keepAlive(Addon& addon, const Args& args) {
  (flag(args[0]) ? napi_ref_threadsafe_function : napi_unref_threadsafe_function)(args.Env(), addon.waitEnded);
  return {};
}

Napi::Value waitSync(Addon& addon, const Args& args) {
  return faultsValue(args.Env(), addon.session.streams[integer(args[0])]->wait(nullptr));
}

Napi::Value wait(Addon& addon, const Args& args) {
  Session& session = addon.session;
  auto event = args[2].IsUndefined() ? nullptr : session.events[integer(args[2])];
  session.waiters.run([&addon, ticket = integer(args[0]), stream = session.streams[integer(args[1])], event]() mutable {
    auto ended = std::make_unique<EndedWait>(EndedWait{ticket, stream->wait(event.get())});
    // Let go first, so that whoever is woken can destroy them.
    stream = nullptr;
    event = nullptr;
    const std::lock_guard lock(addon.waitEndedMutex);
    if (addon.waitEnded &&
        napi_call_threadsafe_function(addon.waitEnded, ended.get(), napi_tsfn_nonblocking) == napi_ok) {
      ended.release();
    }
  });
  return {};
}

Napi::Value close(Addon& addon, const Args& args) {
  addon.session.close(flag(args[0]));
  return {};
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  Addon& addon = *new Addon;
  napi_add_env_cleanup_hook(env, cleanUp, &addon);
  define(exports, addon, "connect", connect);
  define(exports, addon, "keepAlive", keepAlive);
  define(exports, addon, "waitSync", waitSync);
  define(exports, addon, "wait", wait);
  define(exports, addon, "close", close);
  defineLoading(exports, addon);
  defineDevices(exports, addon);
  defineCalls(exports, addon);
  defineAclop(exports, addon);
  defineFunctions(exports, addon);
  defineHelpers(exports, addon);
  return exports;
}

}  // namespace

void throwToJavaScript(Napi::Env env, Addon& addon) noexcept {
  try {
    try {
      throw;
    } catch (const Failure& failure) {
      napi_throw(env, addon.makeError.Call(
                          {toValue(env, failure.call), toValue(env, failure.status), toValue(env, failure.detail)}));
    }
  } catch (const Napi::Error& error) {
    napi_throw(env, error.Value());
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
  } catch (...) {
    napi_throw_error(env, nullptr, "the CANN library threw a C++ exception");
  }
}

void define(Napi::Object exports, Addon& addon, const char* name, Export function, bool worksWhenClosed) {
  const auto guarded = [&addon, function, worksWhenClosed](const Args& args) -> Napi::Value {
    try {
      if (addon.session.closed && !worksWhenClosed)
        throw std::logic_error("CANN has been closed, since the process is exiting");
      return function(addon, args);
    } catch (...) {
      throwToJavaScript(args.Env(), addon);
      return {};
    }
  };
  exports[name] = Napi::Function::New(exports.Env(), guarded, name);
}

NODE_API_MODULE(node_cann, init)

}  // namespace node_cann
