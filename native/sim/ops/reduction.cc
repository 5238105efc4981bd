// Reductions and scans. Floats accumulate in float64 and are rounded once, at the end.
#include <algorithm>

#include "../compute/arithmetic.h"
#include "../compute/lanes.h"

namespace sim {
namespace {

// The operands of an op that gives one value for each lane.
struct Reduction {
  Tensor self;
  Tensor out;
  Dims dims;
  bool keepsAxes;

  Lanes lanes() const { return Lanes::across(self, dims); }

  // Rounds the input to `dtype`, and each result too.
  template <typename T, typename Function>
  void planAs(Plan& plan, aclDataType dtype, Function reduce) const {
    const Lanes all = lanes();
    all.requireReduced(out, keepsAxes);
    plan.run([=, source = Operand(self), target = Operand(out)](Launch& launch) {
      std::vector<T> values = load<T>(all.inOrder(launch[source]), dtype);
      std::vector<T> results(all.count());
      for (int64_t i = 0; i < all.count(); ++i) results[i] = reduce(Lane<T>(values, i, all.length()));
      store(results, dtype, launch[target]);
    });
  }

  template <typename Function>
  void planIn(Plan& plan, aclDataType dtype, Function reduce) const {
    withWidestType(computable(dtype), [&](auto zero) { planAs<decltype(zero)>(plan, dtype, reduce); });
  }
};

template <typename T>
T sumOf(Lane<T> lane) {
  T total = 0;
  for (const T x : lane) total = plus(total, x);
  return total;
}

template <typename T>
T productOf(Lane<T> lane) {
  T total = 1;
  for (const T x : lane) total = times(total, x);
  return total;
}

// The index of the first extreme element. NaN counts as extreme in both directions.
template <typename T>
int64_t extremeIndex(Lane<T> lane, bool greatest) {
  int64_t best = 0;
  for (int64_t i = 1; i < lane.size && !isNan(lane[best]); ++i) {
    if (isNan(lane[i]) || (greatest ? lane[i] > lane[best] : lane[i] < lane[best])) best = i;
  }
  return best;
}

// Either output may be left out.
void planExtreme(Plan& plan, const Tensor& self, const Lanes& lanes, bool keepsAxes, bool greatest,
                 const Tensor& valuesOut, const Tensor& indicesOut) {
  lanes.requireElements();
  if (valuesOut) lanes.requireReduced(valuesOut, keepsAxes);
  if (indicesOut) lanes.requireReduced(indicesOut, keepsAxes);
  if (indicesOut && indicesOut.dtype != ACL_INT32) requireDtype(indicesOut, ACL_INT64);
  plan.run([=](Launch& launch) {
    withWidestType(self.dtype, [&](auto zero) {
      using T = decltype(zero);
      std::vector<T> values = load<T>(lanes.inOrder(launch[self]));
      std::vector<T> extremes(lanes.count());
      std::vector<int64_t> indices(lanes.count());
      for (int64_t i = 0; i < lanes.count(); ++i) {
        const Lane<T> lane(values, i, lanes.length());
        indices[i] = extremeIndex(lane, greatest);
        extremes[i] = lane[indices[i]];
      }
      if (valuesOut) store(extremes, launch[valuesOut]);
      if (indicesOut) store(indices, launch[indicesOut]);
    });
  });
}

// The greatest element, which is subtracted so that the exponentials cannot overflow.
double peakOf(Lane<double> lane) { return lane.size == 0 ? 0 : lane[extremeIndex(lane, true)]; }

double sumOfExponentials(Lane<double> lane, double peak) {
  double total = 0;
  for (const double x : lane) total += std::exp(x - peak);
  return total;
}

// Rewrites each lane in place.
template <typename T, typename Function>
void planScan(Plan& plan, const Tensor& self, int64_t dim, aclDataType dtype, const Tensor& out, Function scan) {
  const Lanes lanes = Lanes::along(self, dim);
  requireShape(out, self.shape);
  if (out.count() == 0) return;
  plan.run([=](Launch& launch) {
    std::vector<T> values = load<T>(lanes.inOrder(launch[self]), dtype);
    for (int64_t i = 0; i < lanes.count(); ++i) scan(Lane<T>(values, i, lanes.length()));
    store(values, lanes.inOrder(launch[out]));
  });
}

void planSoftmax(Plan& plan, const aclTensor* self, int64_t dim, const aclTensor* out, bool logarithmic) {
  const Tensor source = IN(self);
  const Tensor target = OUT(out);
  requireReal(target);
  planScan<double>(plan, source, dim, source.dtype, target, [logarithmic](Lane<double> lane) {
    const double peak = peakOf(lane);
    const double total = sumOfExponentials(lane, peak);
    const double logTotal = std::log(total);
    for (double& x : lane) x = logarithmic ? x - peak - logTotal : std::exp(x - peak) / total;
  });
}

}  // namespace

SIM_OP(aclnnReduceSum,
       (const aclTensor* self, const aclIntArray* dims, bool keepDims, aclDataType dtype, aclTensor* out),
       Reduction{IN(self), OUT(out), INTS(dims), keepDims}.planIn(plan, dtype, [](auto lane) { return sumOf(lane); }))

SIM_OP(aclnnProd, (const aclTensor* self, const aclDataType dtype, aclTensor* out),
       Reduction{IN(self), OUT(out), {}, false}.planIn(plan, dtype, [](auto lane) { return productOf(lane); }))

SIM_OP(aclnnMean, (const aclTensor* self, const aclIntArray* dim, bool keepDim, aclDataType dtype, aclTensor* out), {
  const Reduction reduction{IN(self), OUT(out), INTS(dim), keepDim};
  if (!isReal(computable(dtype))) reduction.lanes().requireElements();
  reduction.planIn(plan, dtype, [](auto lane) {
    const auto total = sumOf(lane);
    return total / static_cast<decltype(total)>(lane.size);
  });
})

SIM_OP(aclnnAll, (const aclTensor* self, const aclIntArray* dim, bool keepdim, aclTensor* out),
       Reduction{IN(self), OUT(out), INTS(dim), keepdim}.planAs<int64_t>(plan, ACL_BOOL, productOf<int64_t>))

SIM_OP(aclnnAny, (const aclTensor* self, const aclIntArray* dim, bool keepdim, aclTensor* out),
       Reduction{IN(self), OUT(out), INTS(dim), keepdim}.planAs<int64_t>(plan, ACL_BOOL, sumOf<int64_t>))

SIM_OP(aclnnVar, (const aclTensor* self, const aclIntArray* dim, bool unbiased, bool keepdim, aclTensor* out), {
  const Reduction reduction{IN(self), OUT(out), dim == nullptr ? Dims{} : dim->values, keepdim};
  requireReal(reduction.out);
  reduction.planAs<double>(plan, ACL_DOUBLE, [unbiased](Lane<double> lane) {
    return momentsOf(lane).squaredDeviations / static_cast<double>(std::max<int64_t>(lane.size - unbiased, 0));
  });
})

SIM_OP(aclnnLogSumExp, (const aclTensor* self, const aclIntArray* dim, bool keepDim, aclTensor* out), {
  const Reduction reduction{IN(self), OUT(out), INTS(dim), keepDim};
  requireReal(reduction.out);
  reduction.planAs<double>(plan, ACL_DOUBLE, [](Lane<double> lane) {
    const double peak = peakOf(lane);
    return std::isinf(peak) ? peak : peak + std::log(sumOfExponentials(lane, peak));
  });
})

#define SIM_EXTREME(Name, name, greatest)                                                                            \
  SIM_OP(aclnn##Name, (const aclTensor* self, aclTensor* out), {                                                     \
    const Tensor source = IN(self);                                                                                  \
    planExtreme(plan, source, Lanes::across(source, {}), false, greatest, OUT(out), {});                             \
  })                                                                                                                 \
  SIM_OP(aclnnA##name, (const aclTensor* self, const aclIntArray* dim, bool keepDim, aclTensor* out), {              \
    const Tensor source = IN(self);                                                                                  \
    planExtreme(plan, source, Lanes::across(source, INTS(dim)), keepDim, greatest, OUT(out), {});                    \
  })                                                                                                                 \
  SIM_OP(aclnnArg##Name, (const aclTensor* self, int64_t dim, bool keepdim, aclTensor* out), {                       \
    const Tensor source = IN(self);                                                                                  \
    planExtreme(plan, source, Lanes::along(source, dim), keepdim, greatest, {}, OUT(out));                           \
  })                                                                                                                 \
  SIM_OP(aclnn##Name##Dim, (const aclTensor* self, int64_t dim, bool keepdim, aclTensor* out, aclTensor* indices), { \
    const Tensor source = IN(self);                                                                                  \
    const Tensor values = OUT(out);                                                                                  \
    planExtreme(plan, source, Lanes::along(source, dim), keepdim, greatest, values, OUT(indices));                   \
  })

// aclnnMax, aclnnAmax, aclnnArgMax and aclnnMaxDim, and the same four for the minimum.
SIM_EXTREME(Max, max, true)
SIM_EXTREME(Min, min, false)

SIM_OP(aclnnCumsum, (const aclTensor* self, int64_t dim, aclDataType dtype, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor target = OUT(out);
  requireDtype(target, computable(dtype));
  withWidestType(dtype, [&](auto zero) {
    planScan<decltype(zero)>(plan, source, dim, dtype, target, [](auto lane) {
      for (int64_t i = 1; i < lane.size; ++i) lane[i] = plus(lane[i - 1], lane[i]);
    });
  });
})

SIM_OP(aclnnSoftmax, (const aclTensor* self, int64_t dim, aclTensor* out), planSoftmax(plan, self, dim, out, false))
SIM_OP(aclnnLogSoftmax, (const aclTensor* self, int64_t dim, aclTensor* out), planSoftmax(plan, self, dim, out, true))

}  // namespace sim
