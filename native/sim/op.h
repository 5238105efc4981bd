// Everything that the author of a simulated op needs. An op has two parts: phase 1 checks the arguments and fills in
// a Plan, and the plan's kernel computes later, on the stream's thread.
//
//   SIM_OP(aclnnNeg, (const aclTensor* self, aclTensor* out), {
//     const auto source = plan.reads(sim::required(self, "self"));
//     const auto target = plan.writes(sim::required(out, "out"));
//     plan.run([=](sim::Launch& launch) { negate(launch[source], launch[target]); });
//   })
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "../acl/types.h"

namespace sim {
using Dims = std::vector<int64_t>;
}

struct aclTensor {
  aclDataType dtype;
  aclFormat format;
  sim::Dims shape;
  sim::Dims strides;  // In elements, one for each axis.
  int64_t offset;     // In elements.
  sim::Dims storageShape;
  void* address;  // On the device: the host cannot read it. Kernels use a View.
};

struct aclScalar {
  aclDataType dtype;
  alignas(16) unsigned char bytes[16];  // The value, as `dtype` stores it.
};

struct aclIntArray {
  std::vector<int64_t> values;
};

struct aclFloatArray {
  std::vector<float> values;
};

struct aclBoolArray {
  std::vector<bool> values;
};

struct aclTensorList {
  std::vector<const aclTensor*> values;
};

struct aclScalarList {
  std::vector<const aclScalar*> values;
};

namespace sim {

enum class Product { AtlasTraining, AtlasInference, Atlas200iA2, AtlasA2, AtlasA3, Ascend950 };

// What is being played. Both can change between calls, so never cache them.
Product product();
bool releaseAtLeast(int major, int minor);

const char* productName(Product product);  // "atlas-a2"
const char* dtypeName(aclDataType dtype);  // "float32"
size_t dtypeBits(aclDataType dtype);       // 0 for a dtype with no fixed size
int64_t elementCount(const Dims& shape);
Dims contiguousStrides(const Dims& shape);
std::string toString(const Dims& dims);  // "[2, 3]"

constexpr int kNullArgument = 161001;
constexpr int kInvalidArgument = 161002;
// The call may be valid on hardware, but the simulator cannot compute it. CANN has no such status.
constexpr int kNotSimulated = 561999;

// In phase 1: fail the call. `text` becomes the thread's error text, after the op's name.
[[noreturn]] void refuse(int status, const std::string& text);
// In phase 1: fail with kNotSimulated and "<what> is not computed by the simulator".
[[noreturn]] void notSimulated(const std::string& what);
[[noreturn]] void notSimulated(aclDataType dtype);
// In a kernel: abandon the task. The next wait on the stream reports it, as it would an AI Core exception.
[[noreturn]] void fault(const std::string& text);

// Refuses a null argument with kNullArgument.
template <typename T>
T* required(T* argument, const char* name) {
  if (argument == nullptr) refuse(kNullArgument, std::string(name) + " must not be null");
  return argument;
}

// A tensor as a kernel sees it. Every element that `shape` and `strides` reach lies inside its allocation.
struct View {
  aclDataType dtype;
  aclFormat format;
  Dims shape;
  Dims strides;  // In elements.
  void* data;    // The first element, in host memory; null if there are no elements.
};

// Names one of a plan's tensors. False for an omitted optional one.
struct Operand {
  int index = -1;
  explicit operator bool() const { return index >= 0; }
};

// One run of a kernel. A repeatable executor runs it many times, perhaps on other addresses.
class Launch {
 public:
  virtual const View& operator[](Operand operand) const = 0;
  // As many bytes as Plan::workspace asked for.
  virtual void* workspace() const = 0;
  // States the true shape of a Plan::writesUpTo output, whose elements are packed from `data` in row-major order.
  virtual void setShape(Operand operand, Dims shape) = 0;

 protected:
  ~Launch() = default;
};

// Descriptors are gone by the time a kernel runs: capture operands and values by copy, never a descriptor.
using Kernel = std::function<void(Launch&)>;

// What phase 1 builds. Each tensor's descriptor is copied when it is named; a null tensor gives a false Operand.
class Plan {
 public:
  virtual Operand reads(const aclTensor* tensor) = 0;
  virtual Operand writes(const aclTensor* tensor) = 0;
  virtual Operand updates(const aclTensor* tensor) = 0;
  // An output whose shape depends on the data. It is written densely. Phase 2 blocks, and rewrites the caller's
  // descriptor, unless the plan has no kernel.
  virtual Operand writesUpTo(const aclTensor* tensor) = 0;
  virtual std::vector<Operand> reads(const aclTensorList* tensors) = 0;
  virtual std::vector<Operand> writes(const aclTensorList* tensors) = 0;
  virtual std::vector<Operand> updates(const aclTensorList* tensors) = 0;
  // CANN writes this output densely from its first element, whatever its strides. A view with gaps is then a fault.
  virtual void ignoresStrides(Operand output) = 0;
  // For an op whose two phases CANN generates from its OpDef: it ignores the strides of all that it only writes.
  virtual void generated() = 0;
  // `output` may be the very same view as `input`. Any other input under a written tensor is a fault.
  virtual void mayOverwrite(Operand input, Operand output) = 0;
  // Optional. Without it a plan still asks for a workspace where CANN would: to pack its non-contiguous tensors.
  virtual void workspace(uint64_t bytes) = 0;
  // For an op that CANN cannot repeat, such as one that copies from the host.
  virtual void unrepeatable() = 0;
  // A plan with no kernel does nothing when launched.
  virtual void run(Kernel kernel) = 0;

 protected:
  ~Plan() = default;
};

namespace detail {
using Planner = void (*)(const void* closure, Plan& plan);
int planOp(const char* symbol, uint64_t* workspaceSize, aclOpExecutor** executor, Planner planner,
           const void* closure) noexcept;
int launchOp(const char* symbol, void* workspace, uint64_t workspaceSize, aclOpExecutor* executor,
             void* stream) noexcept;

template <typename Body>
int planOp(const char* symbol, uint64_t* workspaceSize, aclOpExecutor** executor, const Body& body) noexcept {
  const Planner planner = [](const void* closure, Plan& plan) { (*static_cast<const Body*>(closure))(plan); };
  return planOp(symbol, workspaceSize, executor, planner, &body);
}
}  // namespace detail

}  // namespace sim

#define SIM_EXPORT extern "C" __attribute__((visibility("default")))
#define SIM_UNPARENTHESIZE(...) __VA_ARGS__

// Exports both phases of `symbol`. `params` is the C parameter list, in parentheses, without workspaceSize and
// executor. The rest is a statement or block that sees those parameters and `sim::Plan& plan`.
#define SIM_OP(symbol, params, ...)                                                                       \
  SIM_EXPORT int symbol##GetWorkspaceSize(SIM_UNPARENTHESIZE params, uint64_t* workspaceSize,             \
                                          aclOpExecutor** executor) {                                     \
    return ::sim::detail::planOp(#symbol "GetWorkspaceSize", workspaceSize, executor,                     \
                                 [&]([[maybe_unused]] ::sim::Plan& plan) { __VA_ARGS__; });               \
  }                                                                                                       \
  SIM_EXPORT int symbol(void* workspace, uint64_t workspaceSize, aclOpExecutor* executor, void* stream) { \
    return ::sim::detail::launchOp(#symbol, workspace, workspaceSize, executor, stream);                  \
  }
