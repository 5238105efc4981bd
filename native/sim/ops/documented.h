// For the ops that make all their documented checks themselves, and so can vouch for a definition.
#pragma once

#include <algorithm>

#include "../compute/arguments.h"

namespace sim {

constexpr int64_t kMaxRank = 8;

// Whether the product is Atlas A2 or later.
inline bool hasBFloat16() {
  return product() == Product::AtlasA2 || product() == Product::AtlasA3 || product() == Product::Ascend950;
}

// Judges the descriptor, not a Tensor: a complex dtype that the op refuses is invalid rather than "not computed".
inline void requireSupported(const aclTensor* tensor, const char* name, const std::vector<aclDataType>& supported) {
  if (std::find(supported.begin(), supported.end(), tensor->dtype) != supported.end()) return;
  invalid(std::string(name) + " is " + dtypeName(tensor->dtype) + ", which " + productName(product()) +
          " does not support");
}

// The status of an op for which the product has no kernel.
inline void requireKernelUnless(Product lacking) {
  constexpr int kKernelMissing = 561003;
  if (product() == lacking) refuse(kKernelMissing, std::string(productName(lacking)) + " has no kernel for this op");
}

// A result in the format of `source` is copied to `out`, which fails unless that is ND or the format of `out`.
inline void requireCopiedFormat(const aclTensor* source, const aclTensor* out) {
  constexpr int kCopyFailed = 561103;
  if (source->format == ACL_FORMAT_ND || source->format == out->format) return;
  refuse(kCopyFailed, "out must have the format of the input");
}

}  // namespace sim
