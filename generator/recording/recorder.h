// The body of every function of the recording library: it writes what it receives, as a line of JSON, to the file that
// NODE_CANN_RECORDING names. The simulator, which is already in the process, supplies descriptors and executors.
#pragma once

#include <malloc.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>

#include "sim/custom_op.h"
#include "sim/op.h"

namespace recording {

// The C type of a parameter alone chooses the overload. Integers are written as text, to keep all 64 bits.
struct Value {
  std::string json = "null";

  Value(bool value) : json(value ? "true" : "false") {}
  Value(int8_t value) : Value(std::to_string(value)) {}
  Value(uint8_t value) : Value(std::to_string(value)) {}
  Value(int32_t value) : Value(std::to_string(value)) {}
  Value(uint32_t value) : Value(std::to_string(value)) {}
  Value(int64_t value) : Value(std::to_string(value)) {}
  Value(uint64_t value) : Value(std::to_string(value)) {}
  Value(aclDataType value) : Value(std::to_string(value)) {}
  Value(double value) {
    char text[32];
    std::snprintf(text, sizeof text, "%.17g", value);
    json = text;
  }
  Value(const std::string& text) : json('"' + text + '"') {}
  Value(const char* text) {
    if (text) *this = std::string(text);
  }
  Value(const aclTensor* tensor) {
    if (!tensor) return;
    json = "{\"dtype\":" + std::to_string(tensor->dtype) + ",\"format\":" + std::to_string(tensor->format) +
           ",\"shape\":" + sizes(tensor->shape) + ",\"strides\":" + sizes(tensor->strides) +
           ",\"offset\":" + std::to_string(tensor->offset) + ",\"storage\":" + sizes(tensor->storageShape) +
           ",\"address\":" + address(tensor->address).json + "}";
  }
  Value(const aclScalar* scalar) {
    if (!scalar) return;
    int64_t bits = 0;
    std::memcpy(&bits, scalar->bytes, sizeof bits);
    *this = of<Value>({scalar->dtype, bits});
  }
  Value(const aclIntArray* array) : Value(members(array)) {}
  Value(const aclFloatArray* array) : Value(members(array)) {}
  Value(const aclBoolArray* array) : Value(members(array)) {}
  Value(const aclTensorList* list) : Value(members(list)) {}
  Value(const aclScalarList* list) : Value(members(list)) {}
  // A pointer of any other type would pass for a bool.
  Value(const void*) = delete;

  static Value address(const void* pointer) { return reinterpret_cast<uint64_t>(pointer); }

  template <typename T>
  static Value of(const std::vector<T>& items) {
    Value list;
    list.json = "[";
    for (const T& item : items) list.json += (list.json.size() > 1 ? "," : "") + Value(item).json;
    list.json += "]";
    return list;
  }

  template <typename T>
  static Value array(const T* first, uint64_t length) {
    return first ? of(std::vector<T>(first, first + length)) : Value();
  }

 private:
  Value() = default;

  static std::string sizes(const sim::Dims& dims) { return of(std::vector<double>(dims.begin(), dims.end())).json; }

  template <typename List>
  static Value members(const List* list) {
    return list ? of(list->values) : Value();
  }
};

inline const char* setting(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

inline void record(const char* function, const std::vector<Value>& args, const std::vector<Value>& more) {
  std::FILE* file = std::fopen(setting("NODE_CANN_RECORDING"), "a");
  if (!file) std::abort();
  std::fprintf(file, "{\"function\":\"%s\",\"args\":%s,\"more\":%s}\n", function, Value::of(args).json.c_str(),
               Value::of(more).json.c_str());
  std::fclose(file);
}

// `releases` has a space on each side of each.
inline bool playing(const char* releases) {
  return std::strstr(releases, (std::string(" ") + setting("NODE_CANN_RECORDING_RELEASE") + " ").c_str());
}

// Stands for an op that rewrites a tensor's storage shape, to the sizes in NODE_CANN_RECORDING_STORAGE.
inline void restate(const aclTensor* tensor) {
  const char* sizes = setting("NODE_CANN_RECORDING_STORAGE");
  if (!tensor || !*sizes) return;
  sim::Dims& storage = const_cast<aclTensor*>(tensor)->storageShape;
  storage.clear();
  for (char* end = nullptr; *sizes; sizes = end) storage.push_back(std::strtol(sizes, &end, 10));
}

inline aclnnStatus phase1(const char* symbol, std::initializer_list<Value> args, const aclTensor* lastTensor,
                          uint64_t* workspaceSize, aclOpExecutor** executor) {
  nodeCannSimOp op{};
  op.symbol = symbol;
  op.kernel = [](auto*, auto*, auto*, auto*) -> const char* { return nullptr; };
  op.workspaceSize = 512 * (1 + args.size());
  const aclnnStatus status = nodeCannSimPlan(&op, workspaceSize, executor);
  record((std::string(symbol) + "GetWorkspaceSize").c_str(), args, {*workspaceSize, Value::address(*executor)});
  restate(lastTensor);
  return status;
}

inline aclnnStatus phase2(const char* symbol, void* workspace, uint64_t size, aclOpExecutor* executor, void* stream) {
  record(symbol, {Value::address(workspace), size, Value::address(executor), Value::address(stream)}, {});
  return nodeCannSimLaunch(symbol, workspace, size, executor, stream);
}

inline uint64_t countOf(const aclIntArray* shape) {
  uint64_t count = 1;
  for (const int64_t size : shape->values) count *= size;
  return count;
}

// So large that malloc maps it on its own, and one that is not released shows in the mapped total.
constexpr size_t kArrayBytes = size_t{256} << 20;

// Its first elements count up from `first`.
template <typename T>
void allocate(T** array, bool withNew, int first) {
  *array = withNew ? new T[kArrayBytes / sizeof(T)] : static_cast<T*>(std::malloc(kArrayBytes));
  for (int index = 0; index < 64; index++) (*array)[index] = static_cast<T>(first + index);
}

// Gives the status that NODE_CANN_RECORDING_STATUS holds.
inline int32_t helper(const char* symbol, std::initializer_list<Value> args) {
  record(symbol, args, {static_cast<double>(mallinfo2().hblkhd / kArrayBytes)});
  return std::atoi(setting("NODE_CANN_RECORDING_STATUS"));
}

}  // namespace recording
