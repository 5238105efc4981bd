// CANN's functions, as found in the opened libraries, and the life of ACL in this process.
#pragma once

#include <string>
#include <vector>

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

  // Takes each function from the first library that has it. Returns the required ones that none has.
  std::vector<std::string> bind(const std::vector<void*>& libraries);

  // Reads the vendor's text, which also keeps it from piling onto the next failure's.
  Failure failure(std::string call, int status) const;

  [[noreturn]] void fail(const char* call, int status) const;

  void check(const char* call, int status) const {
    if (status != ACL_SUCCESS) fail(call, status);
  }

  // For a release, or a call that may be refused: nothing can be done about a failure.
  bool attempt(int status) const noexcept {
    if (status != ACL_SUCCESS) aclGetRecentErrMsg();
    return status == ACL_SUCCESS;
  }
};

#define ACL_CHECK(api, function, ...) (api).check(#function, (api).function(__VA_ARGS__))

// Libraries stay open for the life of the process: CANN does not say that closing them is safe.
void* openLibrary(const std::string& path, bool global);

// Every thread that uses ACL joins it once and leaves it once. The first to join initializes it.
void joinAcl(const Api& api);

// Some releases cannot start twice, so ACL is finalized only when the process is exiting, and only if we started it.
void leaveAcl(const Api& api, bool processExiting);

}  // namespace node_cann
