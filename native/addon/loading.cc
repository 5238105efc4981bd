// Opening libraries, asking what they are, and finding ops in them.
#include <dlfcn.h>

#include <algorithm>
#include <atomic>
#include <cstring>

#include "addon.h"
#include "lifetime.h"

// Weak, so that the addon also links before anything has been generated.
extern "C" __attribute__((weak)) const NodeCannShimLibrary* nodeCannShimLibrary();

namespace node_cann {
namespace {

void* library(Addon& addon, const Napi::Value& id) { return addon.session.libraries.at(integer(id)); }

template <typename Function>
Function* required(void* library, const char* name) {
  void* function = dlsym(library, name);
  if (!function) throw std::runtime_error(std::string("the library has no ") + name);
  return reinterpret_cast<Function*>(function);
}

bool isIn(void* library, void* function) {
  Dl_info place;
  return dladdr(function, &place) && dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD) == library;
}

Napi::Value claimWarning(Addon&, const Args& args) {
  static std::atomic<bool> claimed = false;
  return toValue(args.Env(), !claimed.exchange(true));
}

Napi::Value open(Addon& addon, const Args& args) {
  std::vector<void*>& libraries = addon.session.libraries;
  libraries.push_back(openLibrary(text(args[0]), flag(args[1])));
  return toValue(args.Env(), libraries.size() - 1);
}

Napi::Value bind(Addon& addon, const Args& args) {
  std::vector<void*> libraries;
  for (size_t index = 0; index < args.Length(); index++) libraries.push_back(library(addon, args[index]));
  return toValue(args.Env(), addon.session.api.bind(libraries));
}

Napi::Value start(Addon& addon, const Args&) {
  addon.session.start();
  return {};
}

Napi::Value socName(Addon& addon, const Args& args) {
  const Api& api = addon.session.api;
  const char* name = api.aclrtGetSocName();
  if (!name) {
    // Some releases know the chip only once a device is open.
    api.aclGetRecentErrMsg();
    addon.session.device(0).enter();
    name = api.aclrtGetSocName();
  }
  if (!name) api.fail("aclrtGetSocName", ACL_ERROR_INTERNAL_ERROR);
  return Napi::String::New(args.Env(), name);
}

Napi::Value control(Addon& addon, const Args& args) {
  const auto function = required<const char*(const char*)>(library(addon, args[0]), "nodeCannSimControl");
  const char* reply = function(text(args[1]).c_str());
  return Napi::String::New(args.Env(), reply ? reply : "");
}

// Adds the shims of a library, or with no argument the addon's own. Returns the number of the first, then each symbol.
Napi::Value addShims(Addon& addon, const Args& args) {
  const auto entry = args[0].IsUndefined()
                         ? nodeCannShimLibrary
                         : required<const NodeCannShimLibrary*()>(library(addon, args[0]), "nodeCannShimLibrary");
  std::string listing = std::to_string(addon.shims.size());
  const NodeCannShimLibrary* shims = entry ? entry() : nullptr;
  if (shims && shims->abi != NODE_CANN_SHIM_ABI) {
    throw std::runtime_error("its shims are of ABI version " + std::to_string(shims->abi) +
                             ", and this node-cann reads version " + std::to_string(NODE_CANN_SHIM_ABI));
  }
  for (size_t table = 0; shims && shims->tables[table]; table++) {
    for (const NodeCannShim* shim = shims->tables[table]; shim->symbol; shim++) {
      addon.shims.push_back(shim);
      listing.append(" ").append(shim->symbol);
    }
  }
  return toValue(args.Env(), listing);
}

Napi::Value describeShim(Addon& addon, const Args& args) {
  const NodeCannShim& shim = *addon.shims.at(integer(args[0]));
  return toValue(args.Env(), std::vector<std::string>{shim.params, shim.releases, shim.fallbacks});
}

Napi::Value findOp(Addon& addon, const Args& args) {
  const NodeCannShim* shim = addon.shims.at(integer(args[0]));
  const std::string symbol = shim->symbol;
  void* source = library(addon, args[1]);
  const size_t paramCount = std::count(shim->params, shim->params + std::strlen(shim->params), ':');
  const Op op{shim, paramCount, dlsym(source, (symbol + "GetWorkspaceSize").c_str()), dlsym(source, symbol.c_str())};
  if (!op.getWorkspaceSize || !op.launch || (flag(args[2]) && !isIn(source, op.launch))) return {};
  addon.session.ops.push_back(op);
  return toValue(args.Env(), addon.session.ops.size() - 1);
}

}  // namespace

void defineLoading(Napi::Object exports, Addon& addon) {
  define(exports, addon, "claimWarning", claimWarning);
  define(exports, addon, "open", open);
  define(exports, addon, "bind", bind);
  define(exports, addon, "start", start);
  define(exports, addon, "socName", socName);
  define(exports, addon, "control", control, true);
  define(exports, addon, "addShims", addShims);
  define(exports, addon, "describeShim", describeShim);
  define(exports, addon, "findOp", findOp);
}

}  // namespace node_cann
