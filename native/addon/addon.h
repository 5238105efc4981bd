// What the files that face JavaScript share. runtime/backend/native.ts declares the functions that they export.
#pragma once

#include <napi.h>

#include "helper_shim.h"
#include "session.h"

namespace node_cann {

// One for each JavaScript thread.
struct Addon {
  Session session;
  std::vector<const NodeCannShim*> shims;
  // Each with the library's function.
  std::vector<std::pair<const HelperShim*, void*>> helpers;
  // Makes the error to throw from a call's name, its status and the vendor's text.
  Napi::FunctionReference makeError;
  // The array that JavaScript writes an op's arguments to.
  Napi::Reference<Napi::ArrayBuffer> wireOwner;
  Reader wire{nullptr, 0};
  // The same, for the memory of a repeat.
  Napi::Reference<Napi::Float64Array> placesOwner;
  const double* places = nullptr;
  // Tells JavaScript that a wait has ended. Null once the thread is going.
  napi_threadsafe_function waitEnded = nullptr;
  std::mutex waitEndedMutex;
};

using Args = Napi::CallbackInfo;
using Export = Napi::Value (*)(Addon&, const Args&);

// Turns the C++ exception that is being handled into a pending JavaScript one.
void throwToJavaScript(Napi::Env env, Addon& addon) noexcept;

void define(Napi::Object exports, Addon& addon, const char* name, Export function, bool worksWhenClosed = false);
void defineLoading(Napi::Object exports, Addon& addon);
void defineDevices(Napi::Object exports, Addon& addon);
void defineAclop(Napi::Object exports, Addon& addon);
void defineFunctions(Napi::Object exports, Addon& addon);
void defineHelpers(Napi::Object exports, Addon& addon);
void defineCalls(Napi::Object exports, Addon& addon);

inline int64_t integer(const Napi::Value& value) { return value.As<Napi::Number>().Int64Value(); }
inline bool flag(const Napi::Value& value) { return value.As<Napi::Boolean>().Value(); }
inline std::string text(const Napi::Value& value) { return value.As<Napi::String>().Utf8Value(); }

template <typename T>
Napi::Value toValue(Napi::Env env, const T& value) {
  return Napi::Value::From(env, value);
}

template <typename T>
Napi::Value toValue(Napi::Env env, const std::vector<T>& items) {
  Napi::Array array = Napi::Array::New(env, items.size());
  for (uint32_t index = 0; index < items.size(); index++) array[index] = toValue(env, items[index]);
  return array;
}

}  // namespace node_cann
