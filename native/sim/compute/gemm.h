// Matrix multiplication in float32, blocked for the caches and vectorised.
#pragma once

#include "dtypes.h"

namespace sim {

struct Matrix {
  const float* data;
  int64_t rowStride;
  int64_t columnStride;
};

// Adds the product of `a` (m by k) and `b` (k by n) to `c`, whose rows are contiguous and `cRowStride` apart.
void gemm(int64_t m, int64_t n, int64_t k, Matrix a, Matrix b, float* c, int64_t cRowStride);

// The dtype to which the cube unit rounds operands of dtype `promoted`. Refuses those that it cannot multiply.
aclDataType cubeDtype(aclDataType promoted, int8_t cubeMathType);

}  // namespace sim
