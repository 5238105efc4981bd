// Turns a function of single values into an op that promotes, broadcasts, follows strides and casts its result.
//
//   Elementwise(plan, {self, IN(other)}, out).numbers([](auto a, auto b) { return times(a, b); });
#pragma once

#include <utility>

#include "arguments.h"
#include "arithmetic.h"

namespace sim {

// Computes `count` consecutive values of one working type.
using Loop = void (*)(const void* const* inputs, void* output, int64_t count);
constexpr size_t kMaxInputs = 5;

// Runs `loop` over whole views. Each input is first rounded to its entry in `vias`, and the result to the last entry.
void mapViews(Loop loop, aclDataType working, std::vector<View> inputs, const std::vector<aclDataType>& vias,
              const View& out);

class Elementwise {
 public:
  // Refuses an `out` whose shape is not that of the broadcast inputs.
  Elementwise(Plan& plan, std::vector<Tensor> inputs, Tensor out);

  // The function takes the tensors, then whatever these three add, in the order of the calls.
  // A scalar that takes part in promotion and is rounded to the promoted dtype.
  Elementwise& operand(const Scalar& value);
  // A scalar that does neither, such as a slope. Refused if it is a float and the op computes in integers.
  Elementwise& coefficient(const Scalar& value);
  // A tensor that is read as booleans.
  Elementwise& mask(const Tensor& tensor);

  // The dtype that the op computes in: the promoted one, unless `in` sets another.
  aclDataType dtype() const { return dtype_; }
  Elementwise& in(aclDataType dtype);
  // Lets the result be cast to any output, floats to integers included.
  Elementwise& anyOutput();

  // One of these ends the chain. The function must capture nothing; if it returns bool, so does the op.
  // For every dtype.
  template <typename Function>
  void numbers(Function function) {
    isReal(dtype_) ? reals(function) : integers(function);
  }

  // Computes in floating point, which for integer inputs is float32.
  template <typename Function>
  void reals(Function function) {
    if (!isReal(dtype_)) in(ACL_FLOAT);
    dtype_ == ACL_DOUBLE ? compile<double>(function) : compile<float>(function);
  }

  // Refuses floating-point inputs.
  template <typename Function>
  void integers(Function function) {
    if (isReal(dtype_)) invalid(std::string("the inputs are ") + dtypeName(dtype_) + ", but must be integers");
    dtype_ == ACL_UINT64 ? compile<uint64_t>(function) : compile<int64_t>(function);
  }

 private:
  enum class Role { Operand, Coefficient, Mask };

  struct Input {
    Role role;
    Operand tensor;
    Scalar scalar{0.0};  // If there is no tensor.
  };

  template <typename T, typename Function, size_t... I>
  void compile(Function function, std::index_sequence<I...> = {}) {
    static_assert(std::is_empty_v<Function>, "pass values with operand() or coefficient()");
    static_assert(sizeof...(I) <= kMaxInputs);
    if constexpr (std::is_invocable_v<Function, decltype(static_cast<void>(I), T{})...>) {
      // A lambda cannot be default-constructed in C++17, so the loop finds it here.
      static const Function stateless = function;
      const Loop loop = [](const void* const* inputs, void* output, int64_t count) {
        const T* const from[] = {static_cast<const T*>(inputs[I])...};
        T* const to = static_cast<T*>(output);
        for (int64_t i = 0; i < count; ++i) to[i] = static_cast<T>(stateless(from[I][i]...));
      };
      finish(loop, sizeof...(I), std::is_same_v<decltype(function((static_cast<void>(I), T{})...)), bool>);
    } else {
      compile<T>(function, std::make_index_sequence<sizeof...(I) + 1>());
    }
  }

  void finish(Loop loop, size_t arity, bool isPredicate);

  Plan& plan_;
  std::vector<Input> inputs_;
  Tensor out_;
  Dims shape_;
  aclDataType dtype_;
  bool checksCast_ = true;
};

}  // namespace sim

// Declares aclnn<name>(self, out). The rest is `numbers`, `reals` or `integers` with its function.
#define SIM_UNARY(name, ...)                                                                       \
  static void plan##name(::sim::Plan& plan, const ::sim::Tensor& self, const ::sim::Tensor& out) { \
    ::sim::Elementwise(plan, {self}, out).__VA_ARGS__;                                             \
  }                                                                                                \
  SIM_OP(aclnn##name, (const aclTensor* self, aclTensor* out), {                                   \
    const ::sim::Tensor source = IN(self);                                                         \
    plan##name(plan, source, OUT(out));                                                            \
  })

#define SIM_UNARY_AND_TWIN(name, ...)                 \
  SIM_UNARY(name, __VA_ARGS__)                        \
  SIM_OP(aclnnInplace##name, (aclTensor * selfRef), { \
    const ::sim::Tensor updated = INOUT(selfRef);     \
    plan##name(plan, updated, updated);               \
  })

// The same for aclnn<name>(self, other, out).
#define SIM_BINARY(name, ...)                                                          \
  SIM_OP(aclnn##name, (const aclTensor* self, const aclTensor* other, aclTensor* out), \
         ::sim::Elementwise{plan, {IN(self), IN(other)}, OUT(out)}.__VA_ARGS__)

#define SIM_BINARY_AND_TWIN(name, ...) \
  SIM_OP_AND_TWIN(name, (const aclTensor* other), (other), ::sim::Elementwise(plan, {self, IN(other)}, out).__VA_ARGS__)

// The same where `other` is a scalar.
#define SIM_WITH_SCALAR_AND_TWIN(name, ...)                \
  SIM_OP_AND_TWIN(name, (const aclScalar* other), (other), \
                  ::sim::Elementwise(plan, {self}, out).operand(SCALAR(other)).__VA_ARGS__)
