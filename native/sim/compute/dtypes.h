// The dtypes that the simulator computes, and CANN's rules for mixing them.
#pragma once

#include <type_traits>

#include "../op.h"

namespace sim {

// In promotion order. Complex, packed and 8-bit floating dtypes are Other, and are not computed.
enum class Category { Boolean, Integer, Real, Other };

Category categoryOf(aclDataType dtype);
inline bool isReal(aclDataType dtype) { return categoryOf(dtype) == Category::Real; }

// For computed dtypes only. Unlike dtypeBits it can be inlined, which counts where a tensor has many short rows.
constexpr int64_t byteSize(aclDataType dtype) {
  if (dtype == ACL_FLOAT || dtype == ACL_INT32 || dtype == ACL_UINT32) return 4;
  if (dtype == ACL_DOUBLE || dtype == ACL_INT64 || dtype == ACL_UINT64) return 8;
  return dtype == ACL_BOOL || dtype == ACL_INT8 || dtype == ACL_UINT8 ? 1 : 2;
}

// Both refuse a pair that CANN cannot combine.
aclDataType promote(aclDataType first, aclDataType second);
aclDataType promoteWithScalar(aclDataType tensor, aclDataType scalar);

// Whether CANN lets a result of one dtype be written to an output of another.
inline bool canCast(aclDataType from, aclDataType to) { return categoryOf(from) <= categoryOf(to); }

// Kernels are compiled for four types only. This is the one that holds every value of `dtype`.
aclDataType workingDtype(aclDataType dtype);

template <typename T>
constexpr aclDataType dtypeOf() {
  if constexpr (std::is_same_v<T, float>) return ACL_FLOAT;
  if constexpr (std::is_same_v<T, double>) return ACL_DOUBLE;
  if constexpr (std::is_same_v<T, int64_t>) return ACL_INT64;
  if constexpr (std::is_same_v<T, uint64_t>) return ACL_UINT64;
  return ACL_DT_UNDEFINED;
}

// Calls `body` with a zero of the widest type of `dtype`'s kind: double, int64_t or uint64_t.
template <typename Body>
void withWidestType(aclDataType dtype, const Body& body) {
  if (isReal(dtype)) {
    body(double{});
  } else if (dtype == ACL_UINT64) {
    body(uint64_t{});
  } else {
    body(int64_t{});
  }
}

}  // namespace sim
