// Every object handed to the caller, so that a stale or foreign pointer is a fault and not a crash.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>

namespace sim {

// Their names are in objects.cc, in this order.
enum class Kind {
  Tensor,
  Scalar,
  IntArray,
  FloatArray,
  BoolArray,
  TensorList,
  ScalarList,
  Executor,
  Stream,
  Event,
  Context,
  TensorDesc,
  DataBuffer,
  OpAttr,
  OpHandle,
};

void track(Kind kind, std::shared_ptr<void> object);
bool isLive(Kind kind, const void* handle);
// A violation unless `handle` is a live object of this kind.
const std::shared_ptr<void>& lookUp(Kind kind, const void* handle);
// The same, and ends its life.
void retire(Kind kind, const void* handle);
// By the names that `simulator.live()` gives.
std::map<std::string, size_t> liveObjects();

template <typename T>
T* create(Kind kind, T value) {
  const auto object = std::make_shared<T>(std::move(value));
  track(kind, object);
  return object.get();
}

template <typename T>
std::shared_ptr<T> live(Kind kind, const void* handle) {
  return std::static_pointer_cast<T>(lookUp(kind, handle));
}

}  // namespace sim
