#pragma once

#include "harness.h"

SCENARIO(a_list_owns_its_members) {
  const aclTensor* member = vectorAt(nullptr);
  const aclTensorList* list = aclCreateTensorList(&member, 1);
  TRUE(contains(control("live"), "\"tensors\":1"));
  OK(aclDestroyTensorList(list));
  TRUE(contains(control("live"), "\"tensors\":0"));
  vectorAt(nullptr);
  FAULT(aclDestroyTensor(member), "already destroyed");
  OK(aclDestroyTensor(nullptr));
  int32_t value = 0;
  TRUE(aclCreateScalar(&value, ACL_COMPLEX32) == nullptr);
}

SCENARIO(phase_2_consumes_the_executor_even_when_it_fails) {
  const aclrtStream stream = start();
  Twice op{vectorAt(deviceFloat(1)), vectorAt(deviceFloat(0))};
  OK(op.plan());
  OK(op.launch(stream));
  FAULT(op.launch(stream), "already launched");
  FAULT(aclDestroyAclOpExecutor(op.executor), "already destroyed");
  OK(op.plan());
  TRUE(contains(control("live"), "\"executors\":1"));
  control("inject call aclnnTwice 1 1 fail 0");
  EXPECT(op.launch(stream), 561000);
  TRUE(contains(control("live"), "\"executors\":0"));
}

SCENARIO(the_workspace_is_checked) {
  const aclrtStream stream = start();
  Twice op{vectorAt(deviceFloat(1)), vectorAt(deviceFloat(0))};
  OK(op.plan(128));
  EXPECT(op.workspaceSize, 128);
  FAULT(op.launch(stream, deviceBytes(128), 64), "asked for 128");
  OK(op.plan(128));
  FAULT(op.launch(stream, deviceBytes(64), 128), "past the end");
  OK(op.plan(128));
  OK(aclSetAclOpExecutorRepeatable(op.executor));
  EXPECT(op.launch(stream, nullptr, 128), 161001);
  TRUE(contains(control("live"), "\"executors\":0"));
  char* workspace = deviceBytes(128);
  OK(op.plan(128));
  OK(op.launch(stream, workspace, 128));
  FAULT(aclrtFree(workspace), "is freed while");
}

SCENARIO(views_stay_inside_aligned_device_memory) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(1);
  EXPECT((Twice{vectorAt(memory, 33, 2), vectorAt(memory)}.plan()), 161002);
  EXPECT((Twice{vectorAt(memory, 2, -1), vectorAt(memory)}.plan()), 161002);
  EXPECT((Twice{vectorAt(memory, 4, INT64_MAX), vectorAt(memory)}.plan()), 161002);
  Twice strided{vectorAt(memory, 32, 2), vectorAt(memory)};
  OK(strided.plan());
  TRUE(strided.workspaceSize > 0);
  Twice tooLong{vectorAt(memory, 65, 1, 65), vectorAt(memory)};
  OK(tooLong.plan());
  FAULT(tooLong.launch(stream), "past the end");
  FAULT(twice(memory + 4, memory, stream), "32-byte aligned");
  alignas(32) float host = 1;
  FAULT(twice(&host, memory, stream), "not in device memory");
}

SCENARIO(descriptors_and_the_planning_thread_must_outlive_phase_2) {
  const aclrtStream stream = start();
  Twice op{vectorAt(deviceFloat(1)), vectorAt(deviceFloat(0))};
  std::thread([&] {
    OK(aclrtSetDevice(0));
    OK(op.plan());
  }).join();
  FAULT(op.launch(stream), "has ended");
  OK(op.plan());
  OK(aclDestroyTensor(op.input));
  FAULT(op.launch(stream), "destroyed before phase 2");
  FAULT(op.plan(), "already destroyed");
}

SCENARIO(a_repeatable_executor_runs_on_new_addresses) {
  const aclrtStream stream = start();
  char* first = deviceFloat(0);
  char* second = deviceFloat(0);
  Twice op{vectorAt(deviceFloat(1)), vectorAt(first)};
  Twice earlier = op;
  OK(earlier.plan());
  OK(op.plan());
  FAULT(aclSetAclOpExecutorRepeatable(earlier.executor), "directly follow");
  OK(aclSetAclOpExecutorRepeatable(op.executor));
  holdNextTask();
  OK(op.launch(stream));
  OK(aclSetTensorAddr(op.executor, 0, op.input, first));
  OK(aclSetTensorAddr(op.executor, 1, op.output, second));
  OK(op.launch(stream));
  OK(aclDestroyAclOpExecutor(op.executor));
  control("reset");
  OK(aclrtSynchronizeStream(stream));
  TRUE(readFloat(first) == 2 && readFloat(second) == 4);
}
