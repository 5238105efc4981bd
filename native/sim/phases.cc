// The two phases that every op shares, and the executor's life between them.
#include <string_view>

#include "executor.h"
#include "objects.h"

using namespace sim;

namespace {

constexpr std::string_view kPhase1Suffix = "GetWorkspaceSize";

// The aclnn functions report any failure of the runtime beneath them as one status.
template <typename Body>
auto inRuntime(const Body& body) {
  try {
    return body();
  } catch (Failure& failure) {
    if (failure.status != kViolation) {
      failure = {ACLNN_ERR_RUNTIME_ERROR, failure.text + " (runtime status " + std::to_string(failure.status) + ")"};
    }
    throw;
  }
}

std::shared_ptr<aclOpExecutor> executorAt(aclOpExecutor* handle) {
  if (handle == nullptr) refuse(ACLNN_ERR_INNER_NULLPTR, "executor must not be null");
  return live<aclOpExecutor>(Kind::Executor, handle);
}

}  // namespace

int detail::planOp(const char* symbol, uint64_t* workspaceSize, aclOpExecutor** executor, Planner planner,
                   const void* closure) noexcept {
  return call(symbol, [&] {
    required(workspaceSize, "workspaceSize");
    required(executor, "executor");
    const std::string_view name = symbol;
    const auto plan = inRuntime(
        [&] { return std::make_shared<aclOpExecutor>(std::string(name.substr(0, name.rfind(kPhase1Suffix)))); });
    thisThread()->newestExecutor = nullptr;
    planner(closure, *plan);
    plan->consultCache();
    track(Kind::Executor, plan);
    thisThread()->newestExecutor = *executor = plan.get();
    *workspaceSize = plan->workspaceSize();
  });
}

int detail::launchOp(const char* symbol, void* workspace, uint64_t workspaceSize, aclOpExecutor* executor,
                     void* stream) noexcept {
  const Locked locked;
  const bool lacksWorkspace = workspaceSize > 0 && workspace == nullptr;
  const auto plan = isLive(Kind::Executor, executor) ? live<aclOpExecutor>(Kind::Executor, executor) : nullptr;
  const int status = call(symbol, [&] {
    required(executor, "executor");
    if (!plan) violation("the executor was already launched or destroyed; only a repeatable one runs twice");
    if (lacksWorkspace) refuse(kNullArgument, "workspace must not be null");
    if (plan->symbol() != symbol) violation("the executor belongs to " + plan->symbol());
    inRuntime([&] { plan->launch(workspace, workspaceSize, *streamInCurrentContext(stream)); });
  });
  // Phase 2 consumes the executor even when it fails.
  if (plan && isLive(Kind::Executor, executor) && (lacksWorkspace || !plan->isRepeatable())) plan->destroy();
  return status;
}

aclnnStatus aclSetAclOpExecutorRepeatable(aclOpExecutor* executor) {
  return call(__func__, [&] { executorAt(executor)->makeRepeatable(); });
}

aclnnStatus aclDestroyAclOpExecutor(aclOpExecutor* executor) {
  return call(__func__, [&] { executorAt(executor)->destroy(); });
}
