#pragma once

#include "views.h"

extern "C" {
void InitPTACacheThreadLocal();
void UnInitPTACacheThreadLocal();
}

inline aclOpExecutor* planNeg(int64_t size) {
  uint64_t workspaceSize = 0;
  aclOpExecutor* executor = nullptr;
  OK(aclnnNegGetWorkspaceSize(vectorAt(deviceFloat(1), size), vectorAt(deviceFloat(0), size), &workspaceSize,
                              &executor));
  return executor;
}

SCENARIO(a_call_that_has_run_on_this_thread_cannot_be_made_repeatable) {
  const aclrtStream stream = start();
  OK(aclDestroyAclOpExecutor(planNeg(1)));
  OK(aclSetAclOpExecutorRepeatable(planNeg(1)));
  OK(aclnnNeg(nullptr, 0, planNeg(1), stream));
  EXPECT(aclSetAclOpExecutorRepeatable(planNeg(1)), 561000);
  OK(aclSetAclOpExecutorRepeatable(planNeg(2)));
  std::thread([] {
    OK(aclrtSetDevice(0));
    OK(aclSetAclOpExecutorRepeatable(planNeg(1)));
  }).join();
  InitPTACacheThreadLocal();
  OK(aclSetAclOpExecutorRepeatable(planNeg(1)));
  UnInitPTACacheThreadLocal();
  EXPECT(aclSetAclOpExecutorRepeatable(planNeg(1)), 561000);
}

SCENARIO(later_calls_evict_what_an_executor_needs_unless_it_is_repeatable) {
  setenv("ACLNN_CACHE_LIMIT", "4", 1);
  const aclrtStream stream = start();
  OK(aclnnNeg(nullptr, 0, planNeg(1), stream));
  aclOpExecutor* hit = planNeg(1);
  aclOpExecutor* miss = planNeg(2);
  aclOpExecutor* repeatable = planNeg(3);
  OK(aclSetAclOpExecutorRepeatable(repeatable));
  for (int64_t size = 4; size < 8; ++size) OK(aclnnNeg(nullptr, 0, planNeg(size), stream));
  FAULT(aclnnNeg(nullptr, 0, hit, stream), "left the thread's cache");
  FAULT(aclnnNeg(nullptr, 0, miss, stream), "left the thread's cache");
  OK(aclnnNeg(nullptr, 0, repeatable, stream));
}

SCENARIO(a_generated_op_that_refuses_to_repeat_is_not_freed_by_phase_2) {
  const aclrtStream stream = start();
  char* workspace = deviceBytes(512);
  Twice strided{vectorAt(deviceFloat(1), 4, 2), vectorAt(deviceFloat(0))};
  OK(strided.plan());
  OK(strided.launch(stream, workspace, 512));
  OK(strided.plan());
  EXPECT(aclSetAclOpExecutorRepeatable(strided.executor), 561000);
  OK(strided.launch(stream, workspace, 512));
  TRUE(contains(control("live"), "\"executors\":1"));
  OK(aclDestroyAclOpExecutor(strided.executor));
}
