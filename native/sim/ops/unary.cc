// Mathematical functions of one tensor.
#include "../compute/elementwise.h"

namespace sim {
namespace {

// Integers are left as they are, so that 64-bit ones lose no digit.
#define WHOLE(expression)                                                  \
  numbers([](auto x) {                                                     \
    if constexpr (std::is_floating_point_v<decltype(x)>) x = (expression); \
    return x;                                                              \
  })

template <typename T>
T magnitude(T x) {
  if constexpr (std::is_floating_point_v<T>) return std::fabs(x);
  return isNegative(x) ? negated(x) : x;
}

template <typename T>
T fraction([[maybe_unused]] T x) {
  if constexpr (std::is_floating_point_v<T>) return x - std::trunc(x);
  return 0;
}

}  // namespace

SIM_UNARY_AND_TWIN(Acos, reals([](auto x) { return std::acos(x); }))
SIM_UNARY_AND_TWIN(Acosh, reals([](auto x) { return std::acosh(x); }))
SIM_UNARY_AND_TWIN(Asin, reals([](auto x) { return std::asin(x); }))
SIM_UNARY_AND_TWIN(Asinh, reals([](auto x) { return std::asinh(x); }))
SIM_UNARY_AND_TWIN(Atan, reals([](auto x) { return std::atan(x); }))
SIM_UNARY_AND_TWIN(Atanh, reals([](auto x) { return std::atanh(x); }))
SIM_UNARY_AND_TWIN(Cos, reals([](auto x) { return std::cos(x); }))
SIM_UNARY_AND_TWIN(Cosh, reals([](auto x) { return std::cosh(x); }))
SIM_UNARY_AND_TWIN(Erf, reals([](auto x) { return std::erf(x); }))
SIM_UNARY_AND_TWIN(Erfc, reals([](auto x) { return std::erfc(x); }))
SIM_UNARY_AND_TWIN(Exp, reals([](auto x) { return std::exp(x); }))
SIM_UNARY_AND_TWIN(Exp2, reals([](auto x) { return std::exp2(x); }))
SIM_UNARY_AND_TWIN(Expm1, reals([](auto x) { return std::expm1(x); }))
SIM_UNARY_AND_TWIN(Log, reals([](auto x) { return std::log(x); }))
SIM_UNARY_AND_TWIN(Log10, reals([](auto x) { return std::log10(x); }))
SIM_UNARY_AND_TWIN(Log1p, reals([](auto x) { return std::log1p(x); }))
SIM_UNARY_AND_TWIN(Log2, reals([](auto x) { return std::log2(x); }))
SIM_UNARY_AND_TWIN(Reciprocal, reals([](auto x) { return 1 / x; }))
SIM_UNARY_AND_TWIN(Rsqrt, reals([](auto x) { return 1 / std::sqrt(x); }))
SIM_UNARY_AND_TWIN(Sin, reals([](auto x) { return std::sin(x); }))
SIM_UNARY_AND_TWIN(Sinh, reals([](auto x) { return std::sinh(x); }))
SIM_UNARY_AND_TWIN(Sqrt, reals([](auto x) { return std::sqrt(x); }))
SIM_UNARY_AND_TWIN(Tan, reals([](auto x) { return std::tan(x); }))
SIM_UNARY_AND_TWIN(Tanh, reals([](auto x) { return std::tanh(x); }))

SIM_UNARY_AND_TWIN(Ceil, WHOLE(std::ceil(x)))
SIM_UNARY_AND_TWIN(Floor, WHOLE(std::floor(x)))
SIM_UNARY_AND_TWIN(Trunc, WHOLE(std::trunc(x)))
// Adding zero clears the sign of -0: CANN documents 0 for inputs from -0.5 to -0.
SIM_UNARY_AND_TWIN(Round, WHOLE(std::nearbyint(x) + 0.0f))
SIM_UNARY_AND_TWIN(Frac, numbers([](auto x) { return fraction(x); }))

SIM_UNARY(Abs, numbers([](auto x) { return magnitude(x); }))
SIM_UNARY_AND_TWIN(Neg, numbers([](auto x) { return negated(x); }))
SIM_UNARY(Sign, numbers([](auto x) { return (x > 0) - isNegative(x); }))
SIM_UNARY(IsFinite, numbers([](auto x) -> bool { return std::isfinite(x); }))

SIM_OP(aclnnIsInf, (const aclTensor* x, aclTensor* out), {
  plan.generated();
  Elementwise{plan, {IN(x)}, OUT(out)}.numbers([](auto value) -> bool { return std::isinf(value); });
})

SIM_OP_AND_TWIN(NanToNum, (float nan, float posinf, float neginf), (nan, posinf, neginf), {
  Elementwise map(plan, {self}, out);
  if (!isReal(self.dtype)) return map.integers([](auto x) { return x; });
  map.operand(Scalar(nan)).operand(Scalar(posinf)).operand(Scalar(neginf));
  map.reals([](auto x, auto forNan, auto high, auto low) {
    return isNan(x) ? forNan : std::isfinite(x) ? x : x > 0 ? high : low;
  });
})

}  // namespace sim
