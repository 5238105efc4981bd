// Activation functions, and clamping.
#include "../compute/elementwise.h"

namespace sim {
namespace {

template <typename T>
T sigmoid(T x) {
  return 1 / (1 + std::exp(-x));
}

template <typename T>
T hardSigmoidTimesSix(T x) {
  return smaller<T>(larger<T>(x + 3, 0), 6);
}

// CANN documents the tanh form. 0.5 * (1 + tanh(u)) is sigmoid(2u), which keeps its digits where x is negative.
template <typename T>
T gelu(T x) {
  const auto sqrtTwoOverPi = static_cast<T>(0.7978845608028654);
  return x * sigmoid(2 * sqrtTwoOverPi * (x + static_cast<T>(0.044715) * x * x * x));
}

void planClamp(Plan& plan, const Tensor& self, const Tensor& out, const aclScalar* clipValueMin,
               const aclScalar* clipValueMax) {
  Elementwise map(plan, {self}, out);
  if (clipValueMin == nullptr && clipValueMax == nullptr) {
    refuse(kNullArgument, "clipValueMin and clipValueMax must not both be null");
  }
  if (clipValueMin != nullptr) map.operand(SCALAR(clipValueMin));
  if (clipValueMax != nullptr) map.operand(SCALAR(clipValueMax));
  // Before Ascend 950 the bounds take no part in promotion: everything is converted to the output's dtype.
  if (product() != Product::Ascend950) {
    requireCast(self.dtype, out);
    map.in(out.dtype);
  }
  if (clipValueMax == nullptr) return map.numbers([](auto x, auto low) { return larger(x, low); });
  if (clipValueMin == nullptr) return map.numbers([](auto x, auto high) { return smaller(x, high); });
  map.numbers([](auto x, auto low, auto high) { return larger(smaller(x, high), low); });
}

}  // namespace

SIM_UNARY_AND_TWIN(Relu, numbers([](auto x) { return isNegative(x) ? 0 : x; }))
SIM_UNARY_AND_TWIN(Sigmoid, reals([](auto x) { return sigmoid(x); }))
SIM_UNARY(Silu, reals([](auto x) { return x / (1 + std::exp(-x)); }))
SIM_UNARY(Gelu, reals([](auto x) { return gelu(x); }))
SIM_UNARY_AND_TWIN(Mish, reals([](auto x) { return x * std::tanh(std::log1p(std::exp(x))); }))
SIM_UNARY_AND_TWIN(Hardswish, reals([](auto x) { return x * hardSigmoidTimesSix(x) / 6; }))
// CANN takes int32 to int32 here.
SIM_UNARY_AND_TWIN(Hardsigmoid, anyOutput().reals([](auto x) { return hardSigmoidTimesSix(x) / 6; }))

SIM_OP_AND_TWIN(LeakyRelu, (const aclScalar* negativeSlope), (negativeSlope), {
  Elementwise(plan, {self}, out).coefficient(SCALAR(negativeSlope)).reals([](auto x, auto slope) {
    return x > 0 ? x : x * slope;
  });
})

SIM_OP_AND_TWIN(Elu, (const aclScalar* alpha, const aclScalar* scale, const aclScalar* inputScale),
                (alpha, scale, inputScale), {
                  Elementwise map(plan, {self}, out);
                  map.coefficient(SCALAR(alpha)).coefficient(SCALAR(scale)).coefficient(SCALAR(inputScale));
                  map.reals([](auto x, auto a, auto outer, auto inner) {
                    return outer * (x > 0 ? x : a * std::expm1(x * inner));
                  });
                })

SIM_OP(aclnnSoftplus, (const aclTensor* self, const aclScalar* beta, const aclScalar* threshold, aclTensor* out), {
  Elementwise map{plan, {IN(self)}, OUT(out)};
  map.coefficient(SCALAR(beta)).coefficient(SCALAR(threshold));
  map.reals([](auto x, auto b, auto limit) { return x * b > limit ? x : std::log1p(std::exp(x * b)) / b; });
})

SIM_OP_AND_TWIN(Hardtanh, (const aclScalar* clipValueMin, const aclScalar* clipValueMax), (clipValueMin, clipValueMax),
                {
                  Elementwise map(plan, {self}, out);
                  if (SCALAR(clipValueMin).as<double>() > SCALAR(clipValueMax).as<double>()) {
                    invalid("clipValueMin must not be greater than clipValueMax");
                  }
                  map.operand(SCALAR(clipValueMin).to(self.dtype)).operand(SCALAR(clipValueMax).to(self.dtype));
                  map.numbers([](auto x, auto low, auto high) { return smaller(larger(x, low), high); });
                })

SIM_OP(aclnnClamp,
       (const aclTensor* self, const aclScalar* clipValueMin, const aclScalar* clipValueMax, aclTensor* out), {
         const Tensor source = IN(self);
         planClamp(plan, source, OUT(out), clipValueMin, clipValueMax);
       })

}  // namespace sim
