#include "dtypes.h"

namespace sim {
namespace {

bool isWideUnsigned(aclDataType dtype) { return dtype == ACL_UINT16 || dtype == ACL_UINT32 || dtype == ACL_UINT64; }

[[noreturn]] void refuseMix(aclDataType first, aclDataType second) {
  refuse(kInvalidArgument, std::string(dtypeName(first)) + " and " + dtypeName(second) + " have no common dtype");
}

}  // namespace

Category categoryOf(aclDataType dtype) {
  switch (dtype) {
    case ACL_BOOL:
      return Category::Boolean;
    case ACL_INT8:
    case ACL_INT16:
    case ACL_INT32:
    case ACL_INT64:
    case ACL_UINT8:
    case ACL_UINT16:
    case ACL_UINT32:
    case ACL_UINT64:
      return Category::Integer;
    case ACL_FLOAT16:
    case ACL_BF16:
    case ACL_FLOAT:
    case ACL_DOUBLE:
      return Category::Real;
    default:
      return Category::Other;
  }
}

aclDataType promote(aclDataType first, aclDataType second) {
  if (first == second) return first;
  if (isWideUnsigned(first) || isWideUnsigned(second)) refuseMix(first, second);
  if (categoryOf(first) != categoryOf(second)) return categoryOf(first) > categoryOf(second) ? first : second;
  if (byteSize(first) != byteSize(second)) return byteSize(first) > byteSize(second) ? first : second;
  return isReal(first) ? ACL_FLOAT : ACL_INT16;  // float16 with bfloat16, or int8 with uint8.
}

aclDataType promoteWithScalar(aclDataType tensor, aclDataType scalar) {
  if (categoryOf(scalar) <= categoryOf(tensor)) return tensor;
  return isReal(scalar) ? ACL_FLOAT : promote(tensor, scalar);
}

aclDataType workingDtype(aclDataType dtype) {
  if (dtype == ACL_DOUBLE || dtype == ACL_UINT64) return dtype;
  return isReal(dtype) ? ACL_FLOAT : ACL_INT64;
}

}  // namespace sim
