// Calling single-phase helpers, and taking over the arrays that they allocate.
#include <dlfcn.h>

#include <cstdlib>
#include <cstring>

#include "addon.h"

namespace node_cann {
namespace {

Napi::Value findHelper(Addon& addon, const Args& args) {
  const std::string symbol = text(args[0]);
  void* function = dlsym(addon.session.libraries.at(integer(args[1])), symbol.c_str());
  if (!function) return {};
  for (const HelperShim* shim = helperShims ? helperShims() : nullptr; shim && shim->symbol; shim++) {
    if (symbol != shim->symbol) continue;
    addon.helpers.emplace_back(shim, function);
    return toValue(args.Env(), addon.helpers.size() - 1);
  }
  throw std::runtime_error("the native code was built without " + symbol + ". Generate and build again.");
}

Napi::Value listHelpers(Addon&, const Args& args) {
  std::vector<std::string> symbols;
  for (const HelperShim* shim = helperShims ? helperShims() : nullptr; shim && shim->symbol; shim++) {
    symbols.emplace_back(shim->symbol);
  }
  return toValue(args.Env(), symbols);
}

Napi::Value callHelper(Addon& addon, const Args& args) {
  Session& session = addon.session;
  Reader reader = addon.wire;
  const Header header = reader.start();
  const auto [shim, function] = addon.helpers.at(header.op);
  // Helpers ask which chip they are on.
  session.streams[header.stream]->device.enter();
  Call call(session.api);
  NodeCannArg* values = call.describeArguments(shim->paramCount, reader, session.memory);
  const auto pointers = args[0].As<Napi::Array>();
  for (uint32_t index = 0; index < shim->paramCount; index++) {
    const Napi::Value bytes = pointers[index];
    if (!bytes.IsUndefined()) values[index].pointer = bytes.As<Napi::Uint8Array>().Data();
  }
  const int32_t status = shim->call(function, values);
  Napi::Array result = Napi::Array::New(args.Env(), 2);
  result[0u] = status;
  result[1u] = status == ACL_SUCCESS ? "" : session.api.failure(shim->symbol, status).detail;
  return result;
}

void* address(const Napi::Value& value) {
  bool lossless = false;
  return reinterpret_cast<void*>(value.As<Napi::BigInt>().Uint64Value(&lossless));
}

Napi::Value readHost(Addon&, const Args& args) {
  auto target = args[1].As<Napi::Uint8Array>();
  if (target.ByteLength() == 0) return {};
  if (!address(args[0])) throw std::runtime_error("the library gave a length, but no array");
  std::memcpy(target.Data(), address(args[0]), target.ByteLength());
  return {};
}

Napi::Value freeHost(Addon&, const Args& args) {
  if (flag(args[1]))
    ::operator delete[](address(args[0]));
  else
    std::free(address(args[0]));
  return {};
}

}  // namespace

void defineHelpers(Napi::Object exports, Addon& addon) {
  define(exports, addon, "findHelper", findHelper);
  define(exports, addon, "listHelpers", listHelpers);
  define(exports, addon, "callHelper", callHelper);
  define(exports, addon, "readHost", readHost);
  define(exports, addon, "freeHost", freeHost);
}

}  // namespace node_cann
