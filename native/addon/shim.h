// The C ABI between generated shims and the addon. Shims of custom ops use it from a library of their own.
#pragma once

#include "acl/types.h"

// Rises with any change to the structs below, or to the meaning of their text.
#define NODE_CANN_SHIM_ABI 1

union NodeCannArg {
  void* pointer;
  int64_t integer;
  double real;
};

// One C prototype of one op.
struct NodeCannShim {
  const char* symbol;
  // "name:kind" for each parameter in C order, with spaces between.
  const char* params;
  // The releases that have this prototype, with spaces between. Empty where the op has only one.
  const char* releases;
  // A JSON object of the values for parameters that callers cannot pass. Empty where there are none.
  const char* fallbacks;
  aclnnStatus (*getWorkspaceSize)(void* function, const NodeCannArg* args, uint64_t* size, aclOpExecutor** executor);
  aclnnStatus (*launch)(void* function, void* workspace, uint64_t size, aclOpExecutor* executor, aclrtStream stream);
};

struct NodeCannShimLibrary {
  uint32_t abi;
  // The list ends with a null pointer, and each table with a null symbol.
  const NodeCannShim* const* tables;
};

extern "C" __attribute__((visibility("default"))) const NodeCannShimLibrary* nodeCannShimLibrary();

namespace node_cann {

// Converts to whichever type the prototype asks for.
struct AnyArg {
  NodeCannArg value;

  template <typename T>
  operator T*() const {
    return static_cast<T*>(value.pointer);
  }
  operator double() const { return value.real; }
  operator float() const { return static_cast<float>(value.real); }
  template <typename T>
  operator T() const {
    return static_cast<T>(value.integer);
  }
};

// Counts down to the indices 0, 1, 2..., without <utility>, which would take longer to compile than the shims.
template <typename Prototype, size_t Remaining, size_t... Index>
struct Phase1 : Phase1<Prototype, Remaining - 1, Remaining - 1, Index...> {};

template <typename Prototype, size_t... Index>
struct Phase1<Prototype, 0, Index...> {
  static aclnnStatus call(void* function, [[maybe_unused]] const NodeCannArg* args, uint64_t* size,
                          aclOpExecutor** executor) {
    return reinterpret_cast<Prototype*>(function)(AnyArg{args[Index]}..., size, executor);
  }
};

template <typename Prototype>
aclnnStatus phase2(void* function, void* workspace, uint64_t size, aclOpExecutor* executor, aclrtStream stream) {
  return reinterpret_cast<Prototype*>(function)(workspace, size, executor, stream);
}

template <typename... Params>
constexpr size_t arity(aclnnStatus (*)(Params...)) {
  return sizeof...(Params);
}

template <typename GetWorkspaceSize, typename Launch>
constexpr NodeCannShim shim(const char* symbol, const char* params, const char* releases = "",
                            const char* fallbacks = "") {
  constexpr size_t count = arity(static_cast<GetWorkspaceSize*>(nullptr)) - 2;
  return {symbol, params, releases, fallbacks, Phase1<GetWorkspaceSize, count>::call, phase2<Launch>};
}

}  // namespace node_cann
