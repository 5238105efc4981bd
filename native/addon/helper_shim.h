// The shims of single-phase helpers, which are always built into the addon.
#pragma once

#include "shim.h"

namespace node_cann {

struct HelperShim {
  const char* symbol;
  size_t paramCount;
  int32_t (*call)(void* function, const NodeCannArg* args);
};

template <typename Prototype, size_t Remaining, size_t... Index>
struct HelperCall : HelperCall<Prototype, Remaining - 1, Remaining - 1, Index...> {};

template <typename Prototype, size_t... Index>
struct HelperCall<Prototype, 0, Index...> {
  static int32_t call(void* function, [[maybe_unused]] const NodeCannArg* args) {
    return reinterpret_cast<Prototype*>(function)(AnyArg{args[Index]}...);
  }
};

template <typename Prototype>
constexpr HelperShim helperShim(const char* symbol) {
  constexpr size_t count = arity(static_cast<Prototype*>(nullptr));
  return {symbol, count, HelperCall<Prototype, count>::call};
}

// The table ends with a null symbol. Weak, since a folder of definitions may have no helpers.
__attribute__((weak)) const HelperShim* helperShims();

}  // namespace node_cann
