// The dtype and shape helpers of op.h.
#include "op.h"

namespace sim {
namespace {

struct DtypeFacts {
  aclDataType dtype;
  const char* name;
  size_t bits;
};

constexpr DtypeFacts kDtypes[] = {
    {ACL_FLOAT, "float32", 32},
    {ACL_FLOAT16, "float16", 16},
    {ACL_INT8, "int8", 8},
    {ACL_INT32, "int32", 32},
    {ACL_UINT8, "uint8", 8},
    {ACL_INT16, "int16", 16},
    {ACL_UINT16, "uint16", 16},
    {ACL_UINT32, "uint32", 32},
    {ACL_INT64, "int64", 64},
    {ACL_UINT64, "uint64", 64},
    {ACL_DOUBLE, "float64", 64},
    {ACL_BOOL, "bool", 8},
    {ACL_STRING, "string", 0},
    {ACL_COMPLEX64, "complex64", 64},
    {ACL_COMPLEX128, "complex128", 128},
    {ACL_BF16, "bfloat16", 16},
    {ACL_INT4, "int4", 4},
    {ACL_UINT1, "uint1", 1},
    {ACL_COMPLEX32, "complex32", 32},
    {ACL_HIFLOAT8, "hifloat8", 8},
    {ACL_FLOAT8_E5M2, "float8_e5m2", 8},
    {ACL_FLOAT8_E4M3FN, "float8_e4m3fn", 8},
    {ACL_FLOAT8_E8M0, "float8_e8m0", 8},
    {ACL_FLOAT6_E3M2, "float6_e3m2", 6},
    {ACL_FLOAT6_E2M3, "float6_e2m3", 6},
    {ACL_FLOAT4_E2M1, "float4_e2m1", 4},
    {ACL_FLOAT4_E1M2, "float4_e1m2", 4},
    {ACL_HIFLOAT4, "hifloat4", 4},
};

DtypeFacts factsOf(aclDataType dtype) {
  for (const DtypeFacts& facts : kDtypes) {
    if (facts.dtype == dtype) return facts;
  }
  return {dtype, "undefined", 0};
}

int64_t multiply(int64_t count, int64_t size, const Dims& shape) {
  if (__builtin_mul_overflow(count, size, &count)) refuse(kInvalidArgument, "shape " + toString(shape) + " overflows");
  return count;
}

}  // namespace

const char* dtypeName(aclDataType dtype) { return factsOf(dtype).name; }

size_t dtypeBits(aclDataType dtype) { return factsOf(dtype).bits; }

int64_t elementCount(const Dims& shape) {
  for (const int64_t size : shape) {
    if (size == 0) return 0;
  }
  int64_t count = 1;
  for (const int64_t size : shape) count = multiply(count, size, shape);
  return count;
}

Dims contiguousStrides(const Dims& shape) {
  Dims strides(shape.size(), 1);
  for (size_t axis = shape.size(); axis-- > 1;) strides[axis - 1] = multiply(strides[axis], shape[axis], shape);
  return strides;
}

std::string toString(const Dims& dims) {
  std::string text;
  for (const int64_t size : dims) text += (text.empty() ? "" : ", ") + std::to_string(size);
  return "[" + text + "]";
}

}  // namespace sim
