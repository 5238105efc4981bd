// CANN's functions, as found in the opened libraries.
#pragma once

#include <string>
#include <vector>

#include "acl/function_lists.h"
#include "acl/types.h"

namespace node_cann {

// Thrown where a CANN function fails.
struct Failure {
  std::string call;
  int status = ACL_SUCCESS;
  std::string detail;
};

struct Api {
#define NODE_CANN_POINTER(result, name, params) result(*name) params = nullptr;
  ACL_FUNCTIONS(NODE_CANN_POINTER)
#undef NODE_CANN_POINTER
  // Between these, a thread's phase 1 passes by the executor cache. No public header has them, so they may be absent.
  void (*InitPTACacheThreadLocal)() = nullptr;
  void (*UnInitPTACacheThreadLocal)() = nullptr;

  // Takes each function from the first library that has it. Returns the required ones that none has.
  std::vector<std::string> bind(const std::vector<void*>& libraries);

  // Reads the vendor's text, which also keeps it from piling onto the next failure's.
  Failure failure(std::string call, int status) const;

  [[noreturn]] void fail(const char* call, int status) const;

  void check(const char* call, int status) const {
    if (status != ACL_SUCCESS) fail(call, status);
  }

  // For a release, or a call that has a fallback: nothing can be done about a failure.
  bool attempt(int status) const noexcept {
    if (status != ACL_SUCCESS) aclGetRecentErrMsg();
    return status == ACL_SUCCESS;
  }

  // For a call that is often refused. On some chips reading the vendor's text runs a task and waits for it, so the text
  // is left, and the thread's next failure drops the lines that hold `word`, a part of the function's name.
  static bool accepted(const char* word, int status);
  // Whether this thread has left such text.
  static bool hasUnreadText();
};

#define ACL_CHECK(api, function, ...) (api).check(#function, (api).function(__VA_ARGS__))

}  // namespace node_cann
