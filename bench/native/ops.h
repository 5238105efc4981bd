// The ops that the benchmark's library exports: X(symbol, parameters before workspaceSize).
#pragma once

#include "acl/functions.h"

using In = const aclTensor*;
using Out = aclTensor*;
using Ints = const aclIntArray*;
using List = const aclTensorList*;

// clang-format off
#define BENCH_OPS(X) \
  X(aclnnLerp, In, In, In, Out) \
  X(aclnnRoll, In, const aclIntArray*, const aclIntArray*, Out) \
  X(aclnnFusedInferAttentionScoreV3, In, List, List, In, In, Ints, Ints, In, In, In, In, In, In, In, In, In, In, In, \
    In, In, In, In, In, Ints, In, In, In, int64_t, double, int64_t, int64_t, char*, int64_t, int64_t, int64_t, \
    int64_t, int64_t, bool, int64_t, int64_t, In, In) \
  X(aclnnAdd, In, In, const aclScalar*, Out) \
  X(aclnnArgMax, In, int64_t, bool, Out) \
  X(aclnnCast, In, aclDataType, Out) \
  X(aclnnCat, const aclTensorList*, int64_t, Out) \
  X(aclnnDiv, In, In, Out) \
  X(aclnnEmbedding, In, In, Out) \
  X(aclnnExp, In, Out) \
  X(aclnnInplaceAdd, Out, In, const aclScalar*) \
  X(aclnnInplaceMaskedFillScalar, Out, In, const aclScalar*) \
  X(aclnnInplaceMuls, Out, const aclScalar*) \
  X(aclnnMatmul, In, In, Out, int8_t) \
  X(aclnnMul, In, In, Out) \
  X(aclnnPermute, In, const aclIntArray*, Out) \
  X(aclnnRelu, In, Out) \
  X(aclnnRmsNorm, In, In, double, Out, Out) \
  X(aclnnSilu, In, Out) \
  X(aclnnSoftmax, In, int64_t, Out) \
  X(aclnnSub, In, In, const aclScalar*, Out) \
  X(aclnnTanh, In, Out) \
  X(aclnnTriu, In, int64_t, Out)
// clang-format on

#define BENCH_DECLARE_OP(symbol, ...)                                                       \
  ACL_EXPORT aclnnStatus symbol##GetWorkspaceSize(__VA_ARGS__, uint64_t*, aclOpExecutor**); \
  ACL_EXPORT aclnnStatus symbol(void*, uint64_t, aclOpExecutor*, aclrtStream);
BENCH_OPS(BENCH_DECLARE_OP)

// What the library has seen, so that the benchmark can tell that every contender did the same work.
ACL_EXPORT uint64_t benchLaunches();
