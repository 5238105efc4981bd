// Copies a run of elements from one dtype to another.
#pragma once

#include "dtypes.h"

namespace sim {

// Elements handled at a time wherever a conversion needs scratch space: small enough to stay in the first-level cache.
constexpr int64_t kChunk = 512;

struct Chunk {
  alignas(64) unsigned char bytes[kChunk * sizeof(double)];
};

// Evenly spaced elements.
struct Run {
  aclDataType dtype;
  void* data;
  int64_t stride = 1;  // In elements.

  Run from(int64_t index) const { return {dtype, static_cast<char*>(data) + index * stride * byteSize(dtype), stride}; }
};

// Floats round to nearest, ties to even. Integers wrap. A float becomes an integer by truncation, and NaN becomes 0.
void convert(Run source, Run target, int64_t count);

// The same, but first rounds each value to `via`, as when an operand is promoted or a result is cast to its output.
void convert(Run source, aclDataType via, Run target, int64_t count);

}  // namespace sim
