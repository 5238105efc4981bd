// The calls as a C++ program would make them. Each function returns zero, or else some failing status.
#include <cstddef>
#include <initializer_list>

#include "ops.h"

namespace {

constexpr int64_t kDims[] = {4, 2};
constexpr int64_t kStrides[] = {2, 1};
constexpr int64_t kStorage[] = {8};
constexpr int64_t kShifts[] = {1};
constexpr int64_t kAxes[] = {0};
float memory[4][8];

aclTensor* describe(float* data) {
  return aclCreateTensor(kDims, 2, ACL_FLOAT, kStrides, 0, ACL_FORMAT_ND, kStorage, 1, data);
}

// One step of decoding, in the layout BNSD: eight heads of queries, on two of keys and values.
constexpr int64_t kQuery[][4] = {{1, 8, 1, 64}, {512, 64, 64, 1}, {512}};
constexpr int64_t kCache[][4] = {{1, 2, 32, 64}, {4096, 2048, 64, 1}, {4096}};
constexpr int64_t kLengths[] = {20};
constexpr int64_t kAllTokens = 2147483647;

aclTensor* describeHalves(const int64_t (&layout)[3][4], float* data) {
  return aclCreateTensor(layout[0], 4, ACL_FLOAT16, layout[1], 0, ACL_FORMAT_NCHW, layout[2], 1, data);
}

aclTensorList* describeCache(float* data) {
  const aclTensor* tensor = describeHalves(kCache, data);
  return aclCreateTensorList(&tensor, 1);
}

class LerpOperands {
 public:
  ~LerpOperands() {
    for (aclTensor* tensor : {self_, end_, weight_, out_}) aclDestroyTensor(tensor);
  }

  aclnnStatus prepare(uint64_t* size, aclOpExecutor** executor) {
    return aclnnLerpGetWorkspaceSize(self_, end_, weight_, out_, size, executor);
  }

 private:
  aclTensor* self_ = describe(memory[0]);
  aclTensor* end_ = describe(memory[1]);
  aclTensor* weight_ = describe(memory[2]);
  aclTensor* out_ = describe(memory[3]);
};

}  // namespace

ACL_EXPORT int lerpLoop(int count) {
  int status = ACL_SUCCESS;
  for (int index = 0; index < count && !status; index++) {
    uint64_t size;
    aclOpExecutor* executor;
    LerpOperands operands;
    status = aclrtSetCurrentContext(nullptr) || operands.prepare(&size, &executor) ||
             aclnnLerp(nullptr, size, executor, nullptr);
  }
  return status;
}

ACL_EXPORT int rollLoop(int count) {
  int status = ACL_SUCCESS;
  for (int index = 0; index < count && !status; index++) {
    uint64_t size;
    aclOpExecutor* executor;
    aclTensor* x = describe(memory[0]);
    aclIntArray* shifts = aclCreateIntArray(kShifts, 1);
    aclIntArray* axes = aclCreateIntArray(kAxes, 1);
    aclTensor* out = describe(memory[1]);
    status = aclrtSetCurrentContext(nullptr) || aclnnRollGetWorkspaceSize(x, shifts, axes, out, &size, &executor) ||
             aclnnRoll(nullptr, size, executor, nullptr);
    aclDestroyTensor(x);
    aclDestroyIntArray(shifts);
    aclDestroyIntArray(axes);
    aclDestroyTensor(out);
  }
  return status;
}

ACL_EXPORT int attentionLoop(int count) {
  int status = ACL_SUCCESS;
  char layout[] = "BNSD";
  constexpr std::nullptr_t no = nullptr;
  for (int index = 0; index < count && !status; index++) {
    uint64_t size;
    aclOpExecutor* executor;
    aclTensor* query = describeHalves(kQuery, memory[0]);
    aclTensorList* key = describeCache(memory[1]);
    aclTensorList* value = describeCache(memory[2]);
    aclIntArray* lengths = aclCreateIntArray(kLengths, 1);
    aclTensor* out = describeHalves(kQuery, memory[3]);
    status = aclrtSetCurrentContext(nullptr) ||
             aclnnFusedInferAttentionScoreV3GetWorkspaceSize(query, key, value, no, no, no, lengths, no, no, no, no, no,
                                                             no, no, no, no, no, no, no, no, no, no, no, no, no, no, no,
                                                             8, 0.125, kAllTokens, kAllTokens, layout, 2, 0, 1, 0, 0,
                                                             false, 0, 0, out, no, &size, &executor) ||
             aclnnFusedInferAttentionScoreV3(nullptr, size, executor, nullptr);
    aclDestroyTensor(query);
    aclDestroyTensorList(key);
    aclDestroyTensorList(value);
    aclDestroyIntArray(lengths);
    aclDestroyTensor(out);
  }
  return status;
}

ACL_EXPORT int repeatLoop(int count) {
  uint64_t size;
  aclOpExecutor* executor;
  LerpOperands operands;
  if (const aclnnStatus status = operands.prepare(&size, &executor)) return status;
  int status = aclSetAclOpExecutorRepeatable(executor);
  for (int index = 0; index < count && !status; index++) {
    status = aclrtSetCurrentContext(nullptr) || aclnnLerp(nullptr, size, executor, nullptr);
  }
  aclDestroyAclOpExecutor(executor);
  return status;
}
