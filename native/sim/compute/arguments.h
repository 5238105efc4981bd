// An op's arguments once they are known to be present and computable, and the checks that ops have in common.
// Every check refuses with kInvalidArgument unless it says otherwise.
#pragma once

#include "views.h"

namespace sim {

// A tensor of the plan, with what phase 1 needs to know of it. Kernels may capture it. False if it was omitted.
struct Tensor : Operand {
  std::string name;
  aclDataType dtype = ACL_DT_UNDEFINED;
  aclFormat format = ACL_FORMAT_ND;
  Dims shape;

  int64_t rank() const { return static_cast<int64_t>(shape.size()); }
  int64_t count() const { return elementCount(shape); }
};

enum class Use { Read, Write, Update, WriteUpTo };

Tensor use(Plan& plan, Use how, const aclTensor* tensor, const char* name);
Tensor useIfGiven(Plan& plan, Use how, const aclTensor* tensor, const char* name);
std::vector<Tensor> use(Plan& plan, Use how, const aclTensorList* tensors, const char* name);

// Formats such as FRACTAL_NZ, whose elements are not where the strides say.
bool isTiled(aclFormat format);

class Scalar {
 public:
  Scalar(const aclScalar* scalar, const char* name);
  explicit Scalar(double value);

  aclDataType dtype() const { return value_.dtype; }
  // Valid for as long as this object.
  View view() const { return packedView(value_.dtype, {}, value_.bytes); }
  Scalar to(aclDataType dtype) const;

  template <typename T>
  T as() const {
    return load<T>(view())[0];
  }

 private:
  aclScalar value_{};
};

[[noreturn]] void invalid(const std::string& text);

// A dtype given as an argument.
aclDataType computable(aclDataType dtype);

void requireRank(const Tensor& tensor, int64_t least, int64_t most);
void requireShape(const Tensor& tensor, const Dims& shape);
void requireDtype(const Tensor& tensor, aclDataType dtype);
void requireReal(const Tensor& tensor);
void requireCast(aclDataType result, const Tensor& out);
void requireBroadcastsTo(const Tensor& tensor, const Dims& shape);
// Also bounds each value, so that sums and products of sizes, strides and paddings cannot overflow.
void requireAtLeast(const Dims& values, int64_t least, const char* name);

Dims broadcast(const Dims& first, const Dims& second);

// An axis counted from the front. A tensor of rank 0 is taken to have one axis.
int64_t axisOf(int64_t dim, int64_t rank, const char* name);
// The same for a list, in which no axis may come twice. A tensor of rank 0 gives none.
Dims axesOf(const Dims& dims, int64_t rank, const char* name);

}  // namespace sim

// Each takes a parameter of the enclosing op.
#define IN(param) ::sim::use(plan, ::sim::Use::Read, param, #param)
#define OUT(param) ::sim::use(plan, ::sim::Use::Write, param, #param)
#define INOUT(param) ::sim::use(plan, ::sim::Use::Update, param, #param)
#define OPTIONAL_IN(param) ::sim::useIfGiven(plan, ::sim::Use::Read, param, #param)
#define OPTIONAL_OUT(param) ::sim::useIfGiven(plan, ::sim::Use::Write, param, #param)
#define SCALAR(param) ::sim::Scalar(param, #param)
#define INTS(param) ::sim::required(param, #param)->values

// Declares aclnn<name>(self, params..., out) and aclnnInplace<name>(selfRef, params...) with one body, which sees
// the Tensors `self` and `out`. `args` repeats the names in `params`. CANN's twin is the same kernel with `self` as its
// output, so `out` may be `self`.
#define SIM_OP_AND_TWIN(name, params, args, ...)                                                 \
  static void plan##name(::sim::Plan& plan, const ::sim::Tensor& self, const ::sim::Tensor& out, \
                         SIM_UNPARENTHESIZE params) {                                            \
    __VA_ARGS__;                                                                                 \
  }                                                                                              \
  SIM_OP(aclnn##name, (const aclTensor* self, SIM_UNPARENTHESIZE params, aclTensor* out), {      \
    const ::sim::Tensor source = IN(self);                                                       \
    const ::sim::Tensor target = OUT(out);                                                       \
    plan.mayOverwrite(source, target);                                                           \
    plan##name(plan, source, target, SIM_UNPARENTHESIZE args);                                   \
  })                                                                                             \
  SIM_OP(aclnnInplace##name, (aclTensor * selfRef, SIM_UNPARENTHESIZE params), {                 \
    const ::sim::Tensor updated = INOUT(selfRef);                                                \
    plan##name(plan, updated, updated, SIM_UNPARENTHESIZE args);                                 \
  })
