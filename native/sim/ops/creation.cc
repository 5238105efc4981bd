// Ops that fill a tensor from scalars.
#include <algorithm>

#include "../compute/arguments.h"
#include "../compute/arithmetic.h"

namespace sim {
namespace {

void planFill(Plan& plan, const Tensor& target, const Scalar& value) {
  plan.run([target, filler = value.to(target.dtype)](Launch& launch) { copy(filler.view(), launch[target]); });
}

// The number of values from `start` up to but not including `end`.
template <typename T>
double rangeLength(T start, T end, T step) {
  if (!(step > 0 && start <= end) && !(step < 0 && start >= end)) invalid("step does not lead from start to end");
  if constexpr (std::is_integral_v<T>) {
    const auto span = static_cast<uint64_t>(step > 0 ? minus(end, start) : minus(start, end));
    const auto stride = static_cast<uint64_t>(step > 0 ? step : negated(step));
    return static_cast<double>(span / stride + (span % stride != 0 ? 1 : 0));
  }
  return std::ceil((end - start) / step);
}

std::string wholeNumber(double value) {
  const std::string text = std::to_string(value);
  return text.substr(0, text.find('.'));
}

template <typename T>
void planRange(Plan& plan, const Scalar& start, const Scalar& end, const Scalar& step, const Tensor& out) {
  const T first = start.as<T>();
  const T stride = step.as<T>();
  const auto count = static_cast<double>(out.count());
  const double length = rangeLength(first, end.as<T>(), stride);
  // The vendor advises sizing the output in float32, which can differ by one from the size in float64.
  if (count != length &&
      (std::is_integral_v<T> || count != rangeLength(start.as<float>(), end.as<float>(), step.as<float>()))) {
    invalid("out has " + std::to_string(out.count()) + " elements, but the range has " + wholeNumber(length));
  }
  plan.run([=](Launch& launch) {
    std::vector<T> values(out.count());
    for (size_t i = 0; i < values.size(); ++i) values[i] = plus(first, times(static_cast<T>(i), stride));
    store(values, launch[out]);
  });
}

}  // namespace

SIM_OP(aclnnInplaceZero, (aclTensor * selfRef), planFill(plan, INOUT(selfRef), Scalar(0.0)))
SIM_OP(aclnnInplaceOne, (const aclTensor* selfRef), planFill(plan, INOUT(selfRef), Scalar(1.0)))
SIM_OP(aclnnInplaceFillScalar, (aclTensor * selfRef, const aclScalar* value),
       planFill(plan, INOUT(selfRef), SCALAR(value)))

SIM_OP(aclnnArange, (const aclScalar* start, const aclScalar* end, const aclScalar* step, aclTensor* out), {
  const Tensor target = OUT(out);
  (isReal(target.dtype) ? planRange<double> : planRange<int64_t>)(plan, SCALAR(start), SCALAR(end), SCALAR(step),
                                                                  target);
})

SIM_OP(aclnnLinspace, (const aclScalar* start, const aclScalar* end, int64_t steps, aclTensor* out), {
  const auto first = SCALAR(start).as<double>();
  const auto last = SCALAR(end).as<double>();
  const Tensor target = OUT(out);
  if (steps != target.count()) {
    invalid("out has " + std::to_string(target.count()) + " elements, but steps is " + std::to_string(steps));
  }
  plan.run([=](Launch& launch) {
    std::vector<double> values(steps, first);
    const double stride = (last - first) / static_cast<double>(std::max<int64_t>(steps - 1, 1));
    // The second half is measured from the end, which is then hit exactly.
    for (int64_t i = 1; i < steps; ++i)
      values[i] = i < steps / 2 ? first + stride * i : last - stride * (steps - 1 - i);
    store(values, launch[target]);
  });
})

SIM_OP(aclnnEye, (int64_t n, int64_t m, aclTensor* out), {
  const Tensor target = OUT(out);
  requireShape(target, {n, m});
  if (product() != Product::Ascend950) plan.ignoresStrides(target);
  plan.run([=](Launch& launch) {
    const View& matrix = launch[target];
    fill(matrix, 0);
    fill({matrix.dtype, matrix.format, {std::min(n, m)}, {matrix.strides[0] + matrix.strides[1]}, matrix.data}, 1);
  });
})

}  // namespace sim
