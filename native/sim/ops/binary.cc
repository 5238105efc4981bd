// Arithmetic on two or three operands.
#include "../compute/elementwise.h"

namespace sim {
namespace {

const auto addScaled = [](auto a, auto b, auto alpha) { return plus(a, times(alpha, b)); };
const auto subtractScaled = [](auto a, auto b, auto alpha) { return minus(a, times(alpha, b)); };
const auto multiply = [](auto a, auto b) { return times(a, b); };
const auto divide = [](auto a, auto b) { return a / b; };

// Has the sign of `a`.
template <typename T>
T truncatedRemainder(T a, T b) {
  if constexpr (std::is_floating_point_v<T>) return std::fmod(a, b);
  return minus(a, times(quotient(a, b), b));
}

template <typename T>
bool roundedUp(T remainder, T divisor) {
  return remainder != 0 && isNegative(remainder) != isNegative(divisor);
}

// Has the sign of `b`. CANN documents `a` for an integer divisor of zero.
template <typename T>
T flooredRemainder(T a, T b) {
  if (std::is_integral_v<T> && b == 0) return a;
  const T remainder = truncatedRemainder(a, b);
  return roundedUp(remainder, b) ? remainder + b : remainder;
}

template <typename T>
T flooredQuotient(T a, T b) {
  const T remainder = truncatedRemainder(a, b);
  const T correction = roundedUp(remainder, b) ? 1 : 0;
  if constexpr (std::is_floating_point_v<T>) {
    if (b == 0) return a / b;
    // Flooring a / b would be one too high where the division itself rounds up to a whole number.
    const T whole = std::nearbyint((a - remainder) / b) - correction;
    return whole == 0 ? std::copysign(whole, a / b) : whole;
  }
  return quotient(a, b) - correction;
}

template <typename T>
T power(T base, T exponent) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::pow(base, exponent);
  } else {
    if (isNegative(exponent)) return base != 1 && negated(base) != 1 ? 0 : exponent % 2 == 0 ? 1 : base;
    T result = 1;
    for (; exponent != 0; exponent /= 2, base = times(base, base)) {
      if (exponent % 2 != 0) result = times(result, base);
    }
    return result;
  }
}

const auto raise = [](auto base, auto exponent) { return power(base, exponent); };

// A scalar is rounded to a 16-bit tensor's dtype, except on Ascend 950 and where the op spares bfloat16.
Elementwise withScalar(Plan& plan, const Tensor& self, const Scalar& other, const Tensor& out, bool sparesBfloat16) {
  Elementwise map(plan, {self}, out);
  map.operand(other);
  const bool isSpared = product() == Product::Ascend950 || (sparesBfloat16 && self.dtype == ACL_BF16);
  if (isSpared && isReal(self.dtype)) map.in(workingDtype(self.dtype));
  return map;
}

// Before Ascend 950, the quotient of integers may be written to an integer output, which truncates it.
void planDivision(Elementwise map, const Tensor& out) {
  if (product() != Product::Ascend950 && !isReal(out.dtype)) {
    requireCast(map.dtype(), out);
    map.anyOutput();
    if (map.dtype() == ACL_INT32) map.in(ACL_DOUBLE);
  }
  map.reals(divide);
}

}  // namespace

SIM_OP_AND_TWIN(Add, (const aclTensor* other, const aclScalar* alpha), (other, alpha),
                Elementwise(plan, {self, IN(other)}, out).coefficient(SCALAR(alpha)).numbers(addScaled))
SIM_OP_AND_TWIN(Adds, (const aclScalar* other, const aclScalar* alpha), (other, alpha),
                withScalar(plan, self, SCALAR(other), out, false).coefficient(SCALAR(alpha)).numbers(addScaled))
SIM_OP_AND_TWIN(Sub, (const aclTensor* other, const aclScalar* alpha), (other, alpha),
                Elementwise(plan, {self, IN(other)}, out).coefficient(SCALAR(alpha)).numbers(subtractScaled))
SIM_OP_AND_TWIN(Subs, (const aclScalar* other, const aclScalar* alpha), (other, alpha),
                withScalar(plan, self, SCALAR(other), out, false).coefficient(SCALAR(alpha)).numbers(subtractScaled))

SIM_BINARY_AND_TWIN(Mul, numbers(multiply))
SIM_OP_AND_TWIN(Muls, (const aclScalar* other), (other),
                withScalar(plan, self, SCALAR(other), out, true).numbers(multiply))

SIM_OP_AND_TWIN(Div, (const aclTensor* other), (other), planDivision(Elementwise(plan, {self, IN(other)}, out), out))
SIM_OP_AND_TWIN(Divs, (const aclScalar* other), (other), {
  const Scalar divisor = SCALAR(other);
  planDivision(withScalar(plan, self, divisor, out, isReal(divisor.dtype())), out);
})

SIM_BINARY_AND_TWIN(FloorDivide, numbers([](auto a, auto b) { return flooredQuotient(a, b); }))
SIM_BINARY_AND_TWIN(RemainderTensorTensor, numbers([](auto a, auto b) { return flooredRemainder(a, b); }))
SIM_BINARY_AND_TWIN(FmodTensor, numbers([](auto a, auto b) { return truncatedRemainder(a, b); }))
SIM_BINARY_AND_TWIN(Atan2, reals([](auto y, auto x) { return std::atan2(y, x); }))
SIM_BINARY(Maximum, numbers([](auto a, auto b) { return larger(a, b); }))
SIM_BINARY(Minimum, numbers([](auto a, auto b) { return smaller(a, b); }))

SIM_OP_AND_TWIN(PowTensorTensor, (const aclTensor* exponent), (exponent),
                Elementwise(plan, {self, IN(exponent)}, out).numbers(raise))

SIM_OP_AND_TWIN(PowTensorScalar, (const aclScalar* exponent), (exponent), {
  const Scalar given = SCALAR(exponent);
  const auto value = given.as<double>();
  Elementwise map(plan, {self}, out);
  // A square root differs from a power at -0 and at minus infinity.
  if (value == 0.5) return map.reals([](auto x) { return std::sqrt(x); });
  if (value == -0.5) return map.reals([](auto x) { return 1 / std::sqrt(x); });
  if (!isReal(map.operand(given).dtype()) && value < 0) invalid("exponent must not be negative for integers");
  map.numbers(raise);
})

SIM_OP_AND_TWIN(Addcmul, (const aclTensor* tensor1, const aclTensor* tensor2, const aclScalar* value),
                (tensor1, tensor2, value), {
                  Elementwise map(plan, {self, IN(tensor1), IN(tensor2)}, out);
                  map.coefficient(SCALAR(value).to(workingDtype(map.dtype())));
                  map.numbers([](auto x, auto a, auto b, auto scale) { return plus(x, times(times(scale, a), b)); });
                })

SIM_OP_AND_TWIN(Addcdiv, (const aclTensor* tensor1, const aclTensor* tensor2, const aclScalar* value),
                (tensor1, tensor2, value), {
                  Elementwise map(plan, {self, IN(tensor1), IN(tensor2)}, out);
                  map.coefficient(SCALAR(value).to(workingDtype(map.dtype())));
                  map.numbers([](auto x, auto a, auto b, auto scale) { return plus(x, quotient(times(scale, a), b)); });
                })

SIM_OP(aclnnForeachAddScalar, (const aclTensorList* x, const aclTensor* scalar, const aclTensorList* out), {
  const std::vector<Tensor> sources = IN(x);
  const Tensor addend = IN(scalar);
  const std::vector<Tensor> targets = OUT(out);
  if (addend.count() != 1) invalid("scalar must have exactly one element");
  if (targets.size() != sources.size()) invalid("x and out must hold the same number of tensors");
  plan.generated();
  // Earlier products leave the rest of a longer list undone, and report nothing.
  constexpr size_t kMostTensors = 50;
  if (sources.size() > kMostTensors && product() == Product::Ascend950) {
    refuse(ACLNN_ERR_INNER_TILING_ERROR, "x holds more than " + std::to_string(kMostTensors) + " tensors");
  }
  for (size_t i = 0; i < sources.size(); ++i) {
    plan.mayOverwrite(sources[i], targets[i]);
    requireDtype(targets[i], sources[i].dtype);
    // CANN lets an output be larger, and fills it from the front.
    if (targets[i].count() < sources[i].count()) requireShape(targets[i], sources[i].shape);
  }
  plan.run([=](Launch& launch) {
    Scratch scratch;
    const View amount = scratch.packedCopy(launch[addend]);
    for (size_t i = 0; i < std::min(sources.size(), kMostTensors); ++i) {
      withWidestType(sources[i].dtype, [&](auto zero) {
        using T = decltype(zero);
        const T step = load<T>(amount)[0];
        const std::vector<T> values = load<T>(launch[sources[i]]);
        std::vector<T> sums = load<T>(launch[targets[i]]);
        for (size_t at = 0; at < values.size(); ++at) sums[at] = plus(values[at], step);
        store(sums, launch[targets[i]]);
      });
    }
  });
})

}  // namespace sim
