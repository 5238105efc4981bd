// Comparisons, logical and bitwise operators, and selection by a mask.
#include <functional>

#include "../compute/elementwise.h"

namespace sim {

#define SIM_COMPARISON(name, function)                 \
  SIM_BINARY_AND_TWIN(name##Tensor, numbers(function)) \
  SIM_WITH_SCALAR_AND_TWIN(name##Scalar, numbers(function))

SIM_COMPARISON(Eq, std::equal_to<>())
SIM_COMPARISON(Ne, std::not_equal_to<>())
SIM_COMPARISON(Lt, std::less<>())
SIM_COMPARISON(Le, std::less_equal<>())
SIM_COMPARISON(Gt, std::greater<>())
SIM_COMPARISON(Ge, std::greater_equal<>())

SIM_UNARY_AND_TWIN(LogicalNot, in(ACL_BOOL).integers(std::logical_not<>()))
SIM_BINARY_AND_TWIN(LogicalAnd, in(ACL_BOOL).integers(std::logical_and<>()))
SIM_BINARY_AND_TWIN(LogicalOr, in(ACL_BOOL).integers(std::logical_or<>()))
SIM_BINARY(LogicalXor, in(ACL_BOOL).integers(std::not_equal_to<>()))

SIM_BINARY_AND_TWIN(BitwiseAndTensor, integers(std::bit_and<>()))
SIM_BINARY_AND_TWIN(BitwiseOrTensor, integers(std::bit_or<>()))
SIM_BINARY_AND_TWIN(BitwiseXorTensor, integers(std::bit_xor<>()))

SIM_OP(aclnnBitwiseNot, (const aclTensor* self, aclTensor* out), {
  Elementwise map{plan, {IN(self)}, OUT(out)};
  map.dtype() == ACL_BOOL ? map.integers(std::logical_not<>()) : map.integers(std::bit_not<>());
})

SIM_OP(aclnnIsClose,
       (const aclTensor* self, const aclTensor* other, double rtol, double atol, bool equalNan, aclTensor* out), {
         Elementwise map{plan, {IN(self), IN(other)}, OUT(out)};
         if (!isReal(map.dtype())) map.in(ACL_DOUBLE);
         map.coefficient(Scalar(rtol)).coefficient(Scalar(atol)).coefficient(Scalar(equalNan));
         map.reals([](auto a, auto b, auto relative, auto absolute, auto nansMatch) -> bool {
           if (a == b || (nansMatch != 0 && isNan(a) && isNan(b))) return true;
           return std::isfinite(a - b) && std::fabs(a - b) <= absolute + relative * std::fabs(b);
         });
       })

SIM_OP(aclnnSWhere, (const aclTensor* condition, const aclTensor* self, const aclTensor* other, aclTensor* out), {
  const Tensor chooser = IN(condition);
  Elementwise{plan, {IN(self), IN(other)}, OUT(out)}.mask(chooser).numbers(
      [](auto a, auto b, auto takesFirst) { return takesFirst != 0 ? a : b; });
})

SIM_OP(aclnnInplaceMaskedFillScalar, (aclTensor * selfRef, const aclTensor* mask, const aclScalar* value), {
  const Tensor self = INOUT(selfRef);
  Elementwise map(plan, {self}, self);
  map.mask(IN(mask)).operand(SCALAR(value).to(self.dtype));
  map.numbers([](auto x, auto isMasked, auto filler) { return isMasked != 0 ? filler : x; });
})

}  // namespace sim
