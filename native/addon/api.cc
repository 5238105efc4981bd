#include "api.h"

#include <dlfcn.h>

#include <algorithm>
#include <set>
#include <string_view>

namespace node_cann {
namespace {

thread_local std::set<std::string_view> unreadWords;

std::string withoutUnreadLines(std::string_view text) {
  std::string kept;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    const auto isInLine = [&](std::string_view word) { return line.find(word) != std::string_view::npos; };
    if (std::none_of(unreadWords.begin(), unreadWords.end(), isInLine)) kept += line;
    text.remove_prefix(line.size());
  }
  unreadWords.clear();
  return kept;
}

template <typename Function>
bool find(const std::vector<void*>& libraries, const char* name, Function*& function) {
  function = nullptr;
  for (void* library : libraries) {
    if (!function) function = reinterpret_cast<Function*>(dlsym(library, name));
  }
  return function != nullptr;
}

}  // namespace

std::vector<std::string> Api::bind(const std::vector<void*>& libraries) {
  std::vector<std::string> missing;
#define NODE_CANN_REQUIRE(result, name, params) \
  if (!find(libraries, #name, name)) missing.emplace_back(#name);
#define NODE_CANN_WANT(result, name, params) find(libraries, #name, name);
  ACL_RUNTIME_FUNCTIONS(NODE_CANN_REQUIRE)
  ACL_NNOPBASE_FUNCTIONS(NODE_CANN_REQUIRE)
  ACL_RUNTIME_OPTIONAL_FUNCTIONS(NODE_CANN_WANT)
  NODE_CANN_WANT(void, InitPTACacheThreadLocal, ())
  NODE_CANN_WANT(void, UnInitPTACacheThreadLocal, ())
  return missing;
}

Failure Api::failure(std::string call, int status) const {
  const char* detail = aclGetRecentErrMsg();
  return {std::move(call), status, withoutUnreadLines(detail ? detail : "")};
}

void Api::fail(const char* call, int status) const { throw failure(call, status); }

bool Api::accepted(const char* word, int status) {
  if (status != ACL_SUCCESS) unreadWords.insert(word);
  return status == ACL_SUCCESS;
}

bool Api::hasUnreadText() { return !unreadWords.empty(); }

}  // namespace node_cann
