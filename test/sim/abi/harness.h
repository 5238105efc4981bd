// Scenarios that call the simulator's C ABI directly. Each runs in a process of its own.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <string>
#include <thread>
#include <vector>

#include "acl/functions.h"
#include "sim/custom_op.h"

extern "C" {
const char* nodeCannSimControl(const char* command);
aclError aclrtSynchronizeStream(aclrtStream stream);
aclError aclrtCreateContext(aclrtContext* context, int32_t deviceId);
aclError aclrtSetStreamFailureMode(aclrtStream stream, uint64_t mode);
aclError aclrtLaunchHostFunc(aclrtStream stream, void (*function)(void*), void* argument);
aclnnStatus aclSetTensorAddr(aclOpExecutor* executor, size_t index, aclTensor* tensor, void* address);
}

constexpr int kViolation = 561998;

inline std::map<std::string, void (*)()> scenarios;

#define SCENARIO(name)                                       \
  static void name();                                        \
  static const bool name##Added = (scenarios[#name] = name); \
  static void name()

inline void expectEqual(double actual, double expected, const char* text, const char* file, int line) {
  if (actual == expected) return;
  const char* reason = aclGetRecentErrMsg();
  std::fprintf(stderr, "%s:%d: %s is %g, not %g\n%s\n", file, line, text, actual, expected, reason ? reason : "");
  std::_Exit(1);
}

#define EXPECT(actual, expected) expectEqual(actual, expected, #actual, __FILE__, __LINE__)
#define OK(call) EXPECT(call, 0)
#define TRUE(condition) EXPECT(static_cast<bool>(condition), true)

inline bool contains(const char* text, const char* part) {
  return text != nullptr && std::strstr(text, part) != nullptr;
}

// The call fails as a fault, which names `part`.
#define FAULT(call, part)   \
  EXPECT(call, kViolation); \
  TRUE(contains(control("faults"), part))

inline const char* control(std::string command) {
  for (char& letter : command) letter = letter == ' ' ? '\n' : letter;
  return nodeCannSimControl(command.c_str());
}

inline void holdNextTask() { control("inject task * 1 1 delay -1"); }

inline aclrtStream newStream() {
  aclrtStream stream = nullptr;
  OK(aclrtCreateStream(&stream));
  return stream;
}

inline aclrtStream start() {
  OK(aclInit(nullptr));
  OK(aclrtSetDevice(0));
  return newStream();
}

inline aclrtEvent newEvent(uint32_t flags = ACL_EVENT_SYNC | ACL_EVENT_TIME_LINE) {
  aclrtEvent event = nullptr;
  OK(aclrtCreateEventExWithFlag(&event, flags));
  return event;
}

inline char* deviceBytes(size_t size) {
  void* address = nullptr;
  OK(aclrtMalloc(&address, size, ACL_MEM_MALLOC_HUGE_FIRST));
  return static_cast<char*>(address);
}

inline char* deviceFloat(float value) {
  char* address = deviceBytes(256);
  OK(aclrtMemcpy(address, 4, &value, 4, ACL_MEMCPY_HOST_TO_DEVICE));
  return address;
}

inline aclError download(float* value, const void* address) {
  return aclrtMemcpy(value, 4, address, 4, ACL_MEMCPY_DEVICE_TO_HOST);
}

inline float readFloat(const void* address) {
  float value = 0;
  OK(download(&value, address));
  return value;
}

inline aclTensor* vectorAt(void* address, int64_t size = 1, int64_t stride = 1, int64_t storage = 64) {
  return aclCreateTensor(&size, 1, ACL_FLOAT, &stride, 0, ACL_FORMAT_ND, &storage, 1, address);
}

// A custom op, so that these scenarios depend on no built-in kernel. It doubles the first element.
struct Twice {
  aclTensor* input;
  aclTensor* output;
  uint64_t workspaceSize = 0;
  aclOpExecutor* executor = nullptr;

  int plan(uint64_t scratch = 0) {
    const float factor = 2;
    const nodeCannSimKernel kernel = [](const nodeCannSimTensor* in, const nodeCannSimTensor* out,
                                        const void* attributes, void*) -> const char* {
      const float value = *static_cast<const float*>(in->data);
      *static_cast<float*>(out->data) = value * *static_cast<const float*>(attributes);
      return value < 0 ? "negative input" : nullptr;
    };
    const nodeCannSimOp op{"aclnnTwice", kernel, &input, 1, &output, 1, &factor, sizeof factor, scratch};
    return nodeCannSimPlan(&op, &workspaceSize, &executor);
  }

  int launch(aclrtStream stream, void* workspace = nullptr, uint64_t size = 0) {
    return nodeCannSimLaunch("aclnnTwice", workspace, size, executor, stream);
  }
};

inline int twice(void* from, void* to, aclrtStream stream) {
  Twice op{vectorAt(from), vectorAt(to)};
  OK(op.plan());
  const int status = op.launch(stream);
  OK(aclDestroyTensor(op.input));
  OK(aclDestroyTensor(op.output));
  return status;
}
