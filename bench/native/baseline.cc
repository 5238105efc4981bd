// The calls as a C++ program would make them. Each function returns zero, or else some failing status.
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
