#pragma once

#include "harness.h"

SCENARIO(init_is_counted_and_can_be_repeated) {
  EXPECT(aclrtSetDevice(0), 100001);
  OK(aclInit(nullptr));
  EXPECT(aclInit(nullptr), 100002);
  uint64_t count = 0;
  OK(aclFinalizeReference(&count));
  EXPECT(count, 1);
  OK(aclFinalize());
  EXPECT(aclFinalize(), 100037);
  EXPECT(aclInit("other.json"), 100000);
  OK(aclInit(nullptr));
}

SCENARIO(release_8_1_initialises_once_and_lacks_newer_functions) {
  control("play release 8.1.RC1");
  start();
  char package[] = "runtime";
  char text[128];
  EXPECT(aclsysGetVersionStr(package, text), 200001);
  aclCANNPackageVersion version;
  OK(aclsysGetCANNVersion(ACL_PKG_NAME_CANN, &version));
  TRUE(std::string(version.version) == "8.1.RC1" && std::string(version.releaseVersion) == "RC1");
  OK(aclFinalize());
  EXPECT(aclInit(nullptr), 100002);
  void* address = nullptr;
  EXPECT(aclrtMalloc(&address, 4, ACL_MEM_MALLOC_HUGE_FIRST), 100001);
}

SCENARIO(the_interface_version_and_soc_follow_what_is_played) {
  for (const auto& [release, expected] : {std::pair{"8.1.RC1", 13}, {"8.5.0", 16}, {"9.0.0", 17}, {"9.1.0", 17}}) {
    control(std::string("play release ") + release);
    int32_t major, minor, patch;
    OK(aclrtGetVersion(&major, &minor, &patch));
    TRUE(major == 1 && minor == expected && patch == 0);
  }
  TRUE(contains(aclrtGetSocName(), "Ascend910B3"));
  TRUE(contains(control("play product atlas-inference release nine"), "error"));
  TRUE(contains(aclrtGetSocName(), "Ascend910B3"));
  control("play product atlas-inference");
  TRUE(contains(aclrtGetSocName(), "Ascend310P"));
}

SCENARIO(a_bad_variable_is_named) {
  for (const char* variable :
       {"NODE_CANN_SIM_PRODUCT", "NODE_CANN_SIM_RELEASE", "NODE_CANN_SIM_MEMORY", "NODE_CANN_SIM_DEVICES"}) {
    setenv(variable, "-1", 1);
    EXPECT(aclInit(nullptr), 100000);
    TRUE(contains(aclGetRecentErrMsg(), variable));
    unsetenv(variable);
  }
  setenv("NODE_CANN_SIM_DEVICES", "0", 1);
  OK(aclInit(nullptr));
  EXPECT(aclrtSetDevice(0), 207004);
}

SCENARIO(context_and_error_text_belong_to_a_thread) {
  const aclrtStream stream = start();
  char* memory = deviceBytes(4);
  aclrtContext context = nullptr;
  OK(aclrtGetCurrentContext(&context));
  EXPECT(aclrtSetDevice(2), 107001);
  EXPECT(aclrtFree(nullptr), 100000);
  std::thread([&] {
    TRUE(aclGetRecentErrMsg() == nullptr);
    void* address = nullptr;
    EXPECT(aclrtMalloc(&address, 4, ACL_MEM_MALLOC_HUGE_FIRST), 107002);
    EXPECT(aclrtSynchronizeStream(stream), 107002);
    EXPECT((Twice{vectorAt(memory), vectorAt(memory)}.plan()), 361001);
    OK(aclrtFree(memory));
    OK(aclrtSetCurrentContext(context));
    OK(aclrtSynchronizeStream(stream));
  }).join();
  const char* text = aclGetRecentErrMsg();
  TRUE(contains(text, "aclrtSetDevice") && contains(text, "aclrtFree") && !contains(text, "aclrtMalloc"));
  TRUE(aclGetRecentErrMsg() == nullptr);
}

SCENARIO(streams_and_memory_belong_to_a_context_and_a_device) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(1);
  OK(aclrtSetDevice(1));
  EXPECT(aclrtRecordEvent(newEvent(), stream), 107003);
  EXPECT(aclrtDestroyStream(stream), 107003);
  FAULT(twice(memory, deviceFloat(0), nullptr), "memory of device 0");
  aclrtContext context = nullptr;
  OK(aclrtCreateContext(&context, 0));
  EXPECT(aclrtMemsetAsync(memory, 4, 0, 4, stream), 107003);
}

SCENARIO(the_last_reset_releases_a_device) {
  start();
  OK(aclrtSetDevice(0));
  OK(aclrtResetDevice(0));
  deviceBytes(4);
  OK(aclrtResetDevice(0));
  EXPECT(aclrtSynchronizeStream(nullptr), 107002);
  const char* live = control("live");
  TRUE(contains(live, "\"streams\":0") && contains(live, "\"deviceBlocks\":0") && contains(live, "\"contexts\":0"));
}

SCENARIO(the_process_exits_with_queued_work_and_a_waiting_thread) {
  const aclrtStream stream = start();
  // Joined after the simulator's exit handler, as Node joins its pool.
  static std::thread waiter;
  std::atexit([] { waiter.join(); });
  holdNextTask();
  char* memory = deviceFloat(1);
  for (int i = 0; i < 100; ++i) OK(twice(memory, memory, stream));
  waiter = std::thread([=] {
    OK(aclrtSetDevice(0));
    OK(aclrtSynchronizeStream(stream));
  });
}

SCENARIO(injections_hit_the_nth_call_and_spare_releases) {
  start();
  control("resetCalls");
  control("inject call aclrtMalloc 2 1 fail 0");
  char* memory = deviceBytes(4);
  void* address = nullptr;
  EXPECT(aclrtMalloc(&address, 4, ACL_MEM_MALLOC_HUGE_FIRST), 207001);
  deviceBytes(4);
  TRUE(contains(control("calls"), "{\"aclrtMalloc\":3}"));
  control("inject call * 1 -1 fail 507899");
  OK(aclrtFree(memory));
  TRUE(vectorAt(nullptr) == nullptr);
  EXPECT(aclrtSynchronizeStream(nullptr), 507899);
  control("reset");
  OK(aclrtSynchronizeStream(nullptr));
}
