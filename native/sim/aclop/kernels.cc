#include <algorithm>
#include <numeric>

#include "operators.h"
#include "sim/compute/arithmetic.h"
#include "sim/compute/gemm.h"
#include "sim/compute/views.h"
#include "sim/executor.h"
#include "sim/objects.h"

using Tensor = const aclTensor*;
using Ints = const aclIntArray*;
SIM_EXPORT int aclnnAddGetWorkspaceSize(Tensor, Tensor, const aclScalar*, aclTensor*, uint64_t*, aclOpExecutor**);
SIM_EXPORT int aclnnLerpGetWorkspaceSize(Tensor, Tensor, Tensor, aclTensor*, uint64_t*, aclOpExecutor**);
SIM_EXPORT int aclnnRollGetWorkspaceSize(Tensor, Ints, Ints, aclTensor*, uint64_t*, aclOpExecutor**);
SIM_EXPORT int aclnnReduceSumGetWorkspaceSize(Tensor, Ints, bool, aclDataType, aclTensor*, uint64_t*, aclOpExecutor**);

namespace sim::aclop {
namespace {

// Descriptors of host memory, for borrowing the kernel of an aclnn op.
class HostTensors {
 public:
  ~HostTensors() {
    for (const aclTensor* tensor : tensors_) retire(Kind::Tensor, tensor);
  }

  aclTensor* pass(const View& view) {
    tensors_.push_back(
        create(Kind::Tensor, aclTensor{view.dtype, ACL_FORMAT_ND, view.shape, view.strides, 0, view.shape, view.data}));
    return tensors_.back();
  }

  template <typename T>
  T pass(T value) {
    return value;
  }

 private:
  std::vector<aclTensor*> tensors_;
};

template <typename Phase1, typename... Args>
void borrow(Phase1 phase1, const Args&... args) {
  const aclOpExecutor plan = [&] {
    const Locked locked;
    const Internal internal;
    HostTensors tensors;
    uint64_t workspaceSize = 0;
    aclOpExecutor* executor = nullptr;
    if (phase1(tensors.pass(args)..., &workspaceSize, &executor) != ACL_SUCCESS) fault(aclGetRecentErrMsg());
    const aclOpExecutor copy = *executor;
    executor->destroy();
    return copy;
  }();
  plan.computeOnHost();
}

// Gives a data-dependent output its shape, once it is known to have room for it.
void resize(View& output, const Dims& shape) {
  if (elementCount(shape) > elementCount(output.shape)) {
    fault("a result of shape " + toString(shape) + " does not fit an output of " + toString(output.shape));
  }
  output = packedView(output.dtype, shape, output.data);
}

View transposedIf(const Signature& call, const char* name, const View& matrix) {
  return attribute(call, name, "Bool", Dims{0})[0] != 0 ? permuted(matrix, {1, 0}) : matrix;
}

template <typename T>
void multiply(const View& left, const View& right, const View* bias, const View& out) {
  const int64_t rows = left.shape[0], depth = left.shape[1], columns = right.shape[1];
  const std::vector<T> a = load<T>(left), b = load<T>(right);
  std::vector<T> c(rows * columns);
  if (bias != nullptr) copy(*bias, packedView(dtypeOf<T>(), out.shape, c.data()));
  if constexpr (std::is_same_v<T, float>) {
    gemm(rows, columns, depth, {a.data(), depth, 1}, {b.data(), columns, 1}, c.data(), columns);
  } else {
    for (int64_t at = 0; at < rows * columns; ++at) {
      for (int64_t k = 0; k < depth; ++k)
        c[at] = plus(c[at], times(a[at / columns * depth + k], b[k * columns + at % columns]));
    }
  }
  store(c, out);
}

}  // namespace

void computeAdd(const Signature&, const Views& inputs, Views& outputs) {
  const aclScalar one{ACL_BOOL, {1}};
  borrow(aclnnAddGetWorkspaceSize, inputs[0], inputs[1], &one, outputs[0]);
}

void computeAddN(const Signature&, const Views& inputs, Views& outputs) {
  withWidestType(outputs[0].dtype, [&](auto zero) {
    using T = decltype(zero);
    std::vector<T> sum(elementCount(outputs[0].shape));
    std::vector<T> term(sum.size());
    for (const View& input : inputs) {
      copy(input, packedView(dtypeOf<T>(), outputs[0].shape, term.data()));
      for (size_t at = 0; at < sum.size(); ++at) sum[at] = plus(sum[at], term[at]);
    }
    store(sum, outputs[0]);
  });
}

void computeLerp(const Signature&, const Views& inputs, Views& outputs) {
  borrow(aclnnLerpGetWorkspaceSize, inputs[0], inputs[1], inputs[2], outputs[0]);
}

void computeRoll(const Signature& call, const Views& inputs, Views& outputs) {
  const aclIntArray shifts{attribute(call, "shifts", "ListInt")};
  const aclIntArray dims{attribute(call, "dims", "ListInt", Dims{})};
  borrow(aclnnRollGetWorkspaceSize, inputs[0], &shifts, &dims, outputs[0]);
}

void computeCopy(const Signature&, const Views& inputs, Views& outputs) {
  copy(packedView(inputs[0].dtype, outputs[0].shape, inputs[0].data), outputs[0]);
}

void computeMatMul(const Signature& call, const Views& inputs, Views& outputs) {
  const View* bias = inputs.size() == 3 && inputs[2].dtype != ACL_DT_UNDEFINED ? &inputs[2] : nullptr;
  (isReal(inputs[0].dtype) ? multiply<float> : multiply<int64_t>)(transposedIf(call, "transpose_x1", inputs[0]),
                                                                  transposedIf(call, "transpose_x2", inputs[1]), bias,
                                                                  outputs[0]);
}

// With no axes the operator reduces nothing, where aclnnReduceSum would reduce everything.
void computeReduceSum(const Signature& call, const Views& inputs, Views& outputs) {
  const aclIntArray axes{reducedAxes(call)};
  if (axes.values.empty()) return computeCopy(call, inputs, outputs);
  const bool keeps = attribute(call, "keep_dims", "Bool", Dims{0})[0] != 0;
  borrow(aclnnReduceSumGetWorkspaceSize, inputs[0], &axes, keeps, inputs[0].dtype, outputs[0]);
}

void computeNonZero(const Signature& call, const Views& inputs, Views& outputs) {
  const View& x = inputs[0];
  const std::vector<double> values = load<double>(x);
  Dims indices;
  int64_t found = 0;
  for (int64_t at = 0; at < elementCount(x.shape); ++at) {
    if (values[at] == 0) continue;
    ++found;
    for (size_t axis = 0; axis < x.shape.size(); ++axis) indices.push_back(at / x.strides[axis] % x.shape[axis]);
  }
  const Dims shape{found, static_cast<int64_t>(x.shape.size())};
  const View result = transposedIf(call, "transpose", packedView(ACL_INT64, shape, indices.data()));
  resize(outputs[0], result.shape);
  copy(result, outputs[0]);
}

// In the order of first appearance. Each NaN differs from every other.
void computeUnique(const Signature&, const Views& inputs, Views& outputs) {
  withWidestType(inputs[0].dtype, [&](auto zero) {
    using T = decltype(zero);
    std::map<T, int64_t> seen;
    std::vector<T> distinct;
    Dims positions;
    for (const T value : load<T>(inputs[0])) {
      const auto next = static_cast<int64_t>(distinct.size());
      positions.push_back(isNan(value) ? next : seen.emplace(value, next).first->second);
      if (positions.back() == next) distinct.push_back(value);
    }
    resize(outputs[0], {static_cast<int64_t>(distinct.size())});
    store(distinct, outputs[0]);
    store(positions, outputs[1]);
  });
}

}  // namespace sim::aclop
