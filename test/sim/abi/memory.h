#pragma once

#include <sys/mman.h>

#include <cmath>

#include "harness.h"

SCENARIO(device_memory_is_unmapped_aligned_and_not_zero) {
  start();
  char* memory = deviceBytes(3 << 20);
  const auto address = reinterpret_cast<uintptr_t>(memory);
  TRUE(address % 64 == 0 && address < (uint64_t{1} << 53));
  EXPECT(msync(reinterpret_cast<void*>(address & ~uintptr_t{0xFFFF}), 1, MS_ASYNC), -1);
  TRUE(std::isnan(readFloat(memory)) && std::isnan(readFloat(memory + (3 << 20) - 4)));
}

SCENARIO(the_memory_limit_counts_padding) {
  control("play memory 1024");
  start();
  void* address = nullptr;
  EXPECT(aclrtMalloc(&address, 0, ACL_MEM_MALLOC_HUGE_FIRST), 100000);
  EXPECT(aclrtMalloc(&address, SIZE_MAX, ACL_MEM_MALLOC_HUGE_FIRST), 207001);
  EXPECT(aclrtMalloc(&address, 993, ACL_MEM_MALLOC_HUGE_FIRST), 207001);
  char* memory = deviceBytes(1);
  size_t free, total;
  OK(aclrtGetMemInfo(ACL_HBM_MEM, &free, &total));
  TRUE(free == 960 && total == 1024);
  OK(aclrtGetMemInfo(ACL_DDR_MEM, &free, &total));
  EXPECT(total, 0);
  OK(aclrtFree(memory));
  deviceBytes(992);
}

SCENARIO(copies_are_checked_by_release) {
  const aclrtStream stream = start();
  char* memory = deviceBytes(256);
  const auto kind = ACL_MEMCPY_DEVICE_TO_DEVICE;
  EXPECT(aclrtMemcpy(memory, 4, memory + 64, 8, kind), 107000);
  EXPECT(aclrtMemcpy(memory, 4, memory + 64, 4, static_cast<aclrtMemcpyKind>(6)), 100000);
  EXPECT(aclrtMemcpyAsync(memory, 4, memory + 64, 4, ACL_MEMCPY_HOST_TO_DEVICE, stream), 107000);
  alignas(64) char host[128] = {};
  EXPECT(aclrtMemcpyAsync(host, 4, host + 64, 4, ACL_MEMCPY_HOST_TO_HOST, stream), 207000);
  FAULT(aclrtMemsetAsync(host, 4, 0, 4, stream), "aclrtMallocHost");
  FAULT(aclrtMemcpy(host, 128, memory + 192, 128, kind), "past the end");
  OK(aclrtMemcpy(memory, 4, host, 0, kind));
  OK(aclrtMemcpyAsync(memory, 4, memory + 4, 4, kind, stream));
  control("play release 9.0.0");
  EXPECT(aclrtMemcpy(memory, 4, host, 0, kind), 107000);
  EXPECT(aclrtMemsetAsync(memory, 4, 0, 0, stream), 107000);
  EXPECT(aclrtMemcpyAsync(memory, 4, memory + 4, 4, kind, stream), 107008);
}

SCENARIO(freed_memory_cannot_be_used_or_freed_again) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(1);
  FAULT(aclrtFreeHost(memory), "aclrtMallocHost");
  OK(aclrtFree(memory));
  char* other = deviceFloat(1);
  FAULT(aclrtFree(memory), "already freed");
  FAULT(twice(memory, other, stream), "not in allocated memory");
}

SCENARIO(work_is_pending_until_the_host_has_seen_it_finish) {
  const aclrtStream stream = start();
  char* from = deviceFloat(3);
  char* to = deviceFloat(0);
  OK(twice(from, to, stream));
  std::this_thread::sleep_for(std::chrono::milliseconds(20));
  float value = 0;
  FAULT(download(&value, to), "queued aclnnTwice");
  FAULT(aclrtMemcpy(from, 4, &value, 4, ACL_MEMCPY_HOST_TO_DEVICE), "is written");
  FAULT(aclrtFree(from), "is freed while");
  EXPECT(readFloat(from), 3);
  OK(download(&value, to + 4));
  OK(aclrtSynchronizeStream(stream));
  EXPECT(readFloat(to), 6);
  OK(aclrtFree(from));
}

SCENARIO(a_pinned_copy_is_queued_and_a_pageable_one_blocks) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(3);
  void* pinned = nullptr;
  OK(aclrtMallocHost(&pinned, 4));
  holdNextTask();
  OK(aclrtMemcpyAsync(pinned, 4, memory, 4, ACL_MEMCPY_DEVICE_TO_HOST, stream));
  TRUE(std::isnan(*static_cast<float*>(pinned)));
  FAULT(aclrtFreeHost(pinned), "queued aclrtMemcpyAsync");
  OK(twice(memory, memory, stream));
  control("reset");
  float value = 0;
  OK(aclrtMemcpyAsync(&value, 4, memory, 4, ACL_MEMCPY_DEVICE_TO_HOST, stream));
  TRUE(value == 6 && *static_cast<float*>(pinned) == 3);
  OK(aclrtFreeHost(pinned));
}

SCENARIO(large_allocations_are_charged_in_huge_pages_while_there_are_any) {
  constexpr size_t kMiB = 1 << 20;
  control("play memory " + std::to_string(5 * kMiB));
  start();
  const auto chargeOf = [](size_t size, aclrtMemMallocPolicy policy) {
    void* address = nullptr;
    size_t free, total;
    OK(aclrtMalloc(&address, size, policy));
    OK(aclrtGetMemInfo(ACL_HBM_MEM, &free, &total));
    OK(aclrtFree(address));
    return total - free;
  };
  EXPECT(chargeOf(kMiB - 32, ACL_MEM_MALLOC_HUGE_FIRST), kMiB);
  EXPECT(chargeOf(kMiB, ACL_MEM_MALLOC_HUGE_FIRST), 2 * kMiB);
  EXPECT(chargeOf(2 * kMiB - 32, ACL_MEM_MALLOC_HUGE_FIRST), 2 * kMiB);
  EXPECT(chargeOf(2 * kMiB, ACL_MEM_MALLOC_HUGE_FIRST), 4 * kMiB);
  EXPECT(chargeOf(4 * kMiB, ACL_MEM_MALLOC_HUGE_FIRST), 4 * kMiB + 32);
  EXPECT(chargeOf(2 * kMiB, ACL_MEM_MALLOC_NORMAL_ONLY), 2 * kMiB + 32);
  EXPECT(chargeOf(1, ACL_MEM_MALLOC_HUGE_ONLY), 2 * kMiB);
}

SCENARIO(a_tensor_ends_with_its_storage_although_its_allocation_goes_on) {
  const aclrtStream stream = start();
  char* segment = deviceBytes(4096);
  Twice tooLong{vectorAt(segment), vectorAt(segment + 512, 200, 1, 100)};
  OK(tooLong.plan());
  FAULT(tooLong.launch(stream), "past the end of its storage");

  const nodeCannSimKernel overrun = [](const nodeCannSimTensor*, const nodeCannSimTensor* out, const void*,
                                       void*) -> const char* {
    static_cast<float*>(out->data)[4] = 1;
    return nullptr;
  };
  aclTensor* output = vectorAt(segment, 4, 1, 4);
  const nodeCannSimOp op{"aclnnOverrun", overrun, nullptr, 0, &output, 1, nullptr, 0, 0};
  uint64_t size = 0;
  aclOpExecutor* executor = nullptr;
  OK(nodeCannSimPlan(&op, &size, &executor));
  OK(nodeCannSimLaunch("aclnnOverrun", nullptr, 0, executor, stream));
  TRUE(aclrtSynchronizeStream(stream) != 0 && contains(aclGetRecentErrMsg(), "wrote past the end"));
}

SCENARIO(races_are_between_bytes_and_not_between_neighbours) {
  const aclrtStream one = start();
  const aclrtStream other = newStream();
  char* segment = deviceBytes(4096);
  const auto fill = [&](size_t start, size_t count, aclrtStream stream) {
    return aclrtMemsetAsync(segment + start, count, 0, count, stream);
  };
  OK(fill(1024, 1024, one));
  const aclrtEvent event = newEvent();
  OK(aclrtRecordEvent(event, one));
  OK(fill(1280, 256, one));
  OK(fill(0, 1024, other));
  OK(fill(2048, 1024, other));
  FAULT(fill(2047, 2, other), "may still use it");
  OK(aclrtStreamWaitEvent(other, event));
  OK(fill(1024, 256, other));
  OK(fill(1536, 512, other));
  FAULT(fill(1535, 1, other), "may still use it");
  FAULT(fill(0, 4096, other), "may still use it");
}

SCENARIO(a_shape_holds_25_axes) {
  start();
  const std::vector<int64_t> dims(26, 1);
  const auto create = [&](size_t rank) {
    return aclCreateTensor(dims.data(), rank, ACL_FLOAT, nullptr, 0, ACL_FORMAT_ND, dims.data(), 1, nullptr);
  };
  OK(aclDestroyTensor(create(25)));
  TRUE(create(26) == nullptr && contains(control("faults"), "more than 25 axes"));
}
