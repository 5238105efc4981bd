// Linear interpolation. The checks of aclnnLerp follow the vendor's page and source, not this project's definition.
#include "../compute/elementwise.h"
#include "documented.h"

namespace sim {
namespace {

// Measures from the nearer end, so that weights of 0 and 1 give the ends exactly.
const auto interpolate = [](auto start, auto end, auto weight) {
  const bool nearStart = weight < 0.5f;
  return (nearStart ? start : end) + (nearStart ? weight : weight - 1) * (end - start);
};

struct Named {
  const aclTensor* tensor;
  const char* name;
};

void checkLerp(std::initializer_list<Named> params) {
  for (const auto& [tensor, name] : params) required(tensor, name);
  requireKernelUnless(Product::Atlas200iA2);
  std::vector<aclDataType> supported{ACL_FLOAT16, ACL_FLOAT};
  if (hasBFloat16()) supported.push_back(ACL_BF16);
  const Named& first = *params.begin();
  requireSupported(first.tensor, first.name, supported);
  for (const auto& [tensor, name] : params) {
    if (tensor->dtype != first.tensor->dtype) invalid(std::string(name) + " must have the dtype of " + first.name);
    if (tensor->shape.size() > kMaxRank) invalid(std::string(name) + " has more than 8 axes");
  }
}

}  // namespace

SIM_OP(aclnnLerp, (const aclTensor* self, const aclTensor* end, const aclTensor* weight, aclTensor* out), {
  checkLerp({{self, "self"}, {end, "end"}, {weight, "weight"}, {out, "out"}});
  Elementwise{plan, {IN(self), IN(end), IN(weight)}, OUT(out)}.reals(interpolate);
})

SIM_OP(aclnnInplaceLerp, (aclTensor * selfRef, const aclTensor* end, const aclTensor* weight), {
  checkLerp({{selfRef, "selfRef"}, {end, "end"}, {weight, "weight"}});
  const Tensor self = INOUT(selfRef);
  Elementwise(plan, {self, IN(end), IN(weight)}, self).reals(interpolate);
})

SIM_OP_AND_TWIN(Lerps, (const aclTensor* end, const aclScalar* weight), (end, weight),
                Elementwise(plan, {self, IN(end)}, out).coefficient(SCALAR(weight)).reals(interpolate))

}  // namespace sim
