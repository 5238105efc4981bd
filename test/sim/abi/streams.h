#pragma once

#include <atomic>

#include "harness.h"

SCENARIO(a_held_stream_times_out_while_another_runs) {
  const aclrtStream held = start();
  const aclrtEvent event = newEvent();
  aclrtEventRecordedStatus status;
  OK(aclrtQueryEventStatus(event, &status));
  EXPECT(status, ACL_EVENT_RECORDED_STATUS_COMPLETE);
  holdNextTask();
  OK(twice(deviceFloat(1), deviceFloat(0), held));
  OK(aclrtRecordEvent(event, held));
  OK(twice(deviceFloat(1), deviceFloat(0), nullptr));
  OK(aclrtSynchronizeStream(nullptr));
  EXPECT(aclrtSynchronizeStreamWithTimeout(held, 0), 107000);
  EXPECT(aclrtSynchronizeStreamWithTimeout(held, 5), 507046);
  EXPECT(aclrtSynchronizeEventWithTimeout(event, 5), 507047);
  OK(aclrtQueryEventStatus(event, &status));
  EXPECT(status, ACL_EVENT_RECORDED_STATUS_NOT_READY);
  OK(aclrtDestroyEvent(event));
  FAULT(aclrtDestroyEvent(event), "already destroyed");
  control("reset");
  OK(aclrtDestroyStream(held));
  FAULT(aclrtDestroyStream(held), "already destroyed");
}

SCENARIO(streams_share_memory_only_through_events) {
  const aclrtStream first = start();
  const aclrtStream second = newStream();
  char* a = deviceFloat(1);
  char* b = deviceFloat(0);
  char* c = deviceFloat(0);
  holdNextTask();
  OK(twice(a, b, first));
  FAULT(twice(b, c, second), "is read while");
  const aclrtEvent event = newEvent();
  OK(aclrtRecordEvent(event, first));
  OK(aclrtStreamWaitEvent(second, event));
  OK(twice(b, c, second));
  FAULT(twice(a, b, first), "is written while");
  FAULT(aclrtStreamWaitEvent(second, newEvent(ACL_EVENT_TIME_LINE)), "ACL_EVENT_SYNC");
  EXPECT(aclrtSynchronizeStreamWithTimeout(second, 5), 507046);
  control("reset");
  OK(aclrtSynchronizeStream(second));
  EXPECT(readFloat(c), 4);
  OK(aclrtFree(a));
}

SCENARIO(an_event_covers_only_the_work_before_it) {
  const aclrtStream stream = start();
  const aclrtEvent begin = newEvent();
  const aclrtEvent end = newEvent();
  char* early = deviceFloat(1);
  char* late = deviceFloat(1);
  float ms = 0;
  EXPECT(aclrtEventElapsedTime(&ms, begin, end), 507000);
  control("inject task aclnnTwice 1 1 delay 10");
  OK(aclrtRecordEvent(begin, stream));
  OK(twice(early, early, stream));
  OK(aclrtRecordEvent(end, stream));
  OK(twice(late, late, stream));
  EXPECT(aclrtEventElapsedTime(&ms, begin, end), 107006);
  OK(aclrtSynchronizeEventWithTimeout(end, -1));
  OK(aclrtEventElapsedTime(&ms, begin, end));
  TRUE(ms >= 10);
  OK(aclrtFree(early));
  FAULT(aclrtFree(late), "is freed while");
}

SCENARIO(a_task_fault_is_reported_once_by_the_stream) {
  const aclrtStream stream = start();
  char* good = deviceFloat(1);
  OK(twice(deviceFloat(-1), deviceFloat(0), stream));
  OK(twice(good, good, stream));
  const aclrtEvent event = newEvent();
  OK(aclrtRecordEvent(event, stream));
  OK(aclrtSynchronizeEventWithTimeout(event, -1));
  EXPECT(aclrtSynchronizeStream(stream), 507015);
  TRUE(contains(aclGetRecentErrMsg(), "aclnnTwice failed: negative input"));
  OK(aclrtSynchronizeStream(stream));
  EXPECT(readFloat(good), 2);
}

SCENARIO(stop_on_failure_sticks_to_the_context) {
  const aclrtStream stream = start();
  OK(aclrtSetStreamFailureMode(stream, 1));
  EXPECT(aclrtSetStreamFailureMode(stream, 0), 107000);
  control("inject task * 1 1 fail 507035");
  OK(twice(deviceFloat(1), deviceFloat(0), stream));
  EXPECT(aclrtSynchronizeStream(stream), 507035);
  EXPECT(aclrtSynchronizeStream(stream), 507035);
  EXPECT(aclrtSynchronizeStream(nullptr), 507035);
}

SCENARIO(a_device_fault_persists) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(1);
  control("inject task * 1 1 fail 507054");
  OK(twice(memory, memory, stream));
  EXPECT(aclrtSynchronizeStream(stream), 507054);
  EXPECT(aclrtSynchronizeStream(stream), 507054);
  EXPECT(twice(memory, memory, nullptr), 361001);
  control("reset");
  OK(aclrtSynchronizeStream(stream));
}

SCENARIO(a_host_function_cannot_call_acl) {
  const aclrtStream stream = start();
  int status = 0;
  OK(aclrtLaunchHostFunc(stream, [](void* result) { *static_cast<int*>(result) = aclrtSetDevice(0); }, &status));
  OK(aclrtSynchronizeStream(stream));
  FAULT(status, "host function");
}

SCENARIO(streams_run_out) {
  aclrtStream stream = start();
  for (int count = 2; count < 1984; ++count) newStream();
  EXPECT(aclrtCreateStream(&stream), 207008);
}

SCENARIO(threads_overfill_their_queues_at_once) {
  start();
  std::vector<std::thread> threads;
  for (int device : {0, 0, 1}) {
    threads.emplace_back([=] {
      OK(aclrtSetDevice(device));
      const aclrtStream stream = newStream();
      char* from = deviceFloat(device + 1);
      char* to = deviceFloat(0);
      for (int i = 0; i < 5000; ++i) OK(twice(from, to, stream));
      OK(aclrtDestroyStream(stream));
      EXPECT(readFloat(to), 2 * (device + 1));
    });
  }
  for (auto& thread : threads) thread.join();
  TRUE(contains(control("live"), "\"executors\":0"));
}

SCENARIO(a_queue_is_as_deep_as_the_products) {
  const aclrtStream stream = start();
  char* from = deviceFloat(1);
  char* to = deviceFloat(0);
  for (const auto& [product, depth] : {std::pair{"atlas-a2", 2048}, {"atlas-training", 4096}}) {
    control(std::string("play product ") + product);
    const std::string reply = control("inject task aclnnTwice 1 1 delay -1");
    for (int i = 0; i < depth; ++i) OK(twice(from, to, stream));
    std::atomic<bool> released = false;
    std::thread releaser([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(50));
      released = true;
      control("cancel " + reply.substr(reply.find(':') + 1));
    });
    OK(twice(from, to, stream));
    TRUE(released);
    releaser.join();
    OK(aclrtSynchronizeStream(stream));
  }
}
