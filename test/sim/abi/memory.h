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
