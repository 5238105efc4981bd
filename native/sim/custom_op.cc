#include "custom_op.h"

#include <cstring>

#include "call.h"

using namespace sim;

namespace {

std::string phase1Of(const char* symbol) { return std::string(symbol == nullptr ? "" : symbol) + "GetWorkspaceSize"; }

std::vector<nodeCannSimTensor> viewsOf(const Launch& launch, const std::vector<Operand>& operands) {
  std::vector<nodeCannSimTensor> tensors(operands.size(), {ACL_DT_UNDEFINED, 0, nullptr, nullptr, nullptr});
  for (size_t index = 0; index < operands.size(); ++index) {
    if (!operands[index]) continue;
    const View& view = launch[operands[index]];
    tensors[index] = {view.dtype, view.shape.size(), view.shape.data(), view.strides.data(), view.data};
  }
  return tensors;
}

}  // namespace

int nodeCannSimRefuse(const char* symbol, int status, const char* text) {
  return call(phase1Of(symbol).c_str(), [&] { refuse(status, required(text, "text")); });
}

int nodeCannSimPlan(const nodeCannSimOp* op, uint64_t* workspaceSize, aclOpExecutor** executor) {
  return detail::planOp(
      phase1Of(op == nullptr ? nullptr : op->symbol).c_str(), workspaceSize, executor, [&](Plan& plan) {
        required(required(op, "op")->symbol, "symbol");
        std::vector<Operand> inputs;
        std::vector<Operand> outputs;
        for (size_t i = 0; i < op->inputCount; ++i) inputs.push_back(plan.reads(required(op->inputs, "inputs")[i]));
        for (size_t i = 0; i < op->outputCount; ++i)
          outputs.push_back(plan.writes(required(op->outputs, "outputs")[i]));
        std::vector<unsigned char> attributes(op->attributesSize);
        if (!attributes.empty())
          std::memcpy(attributes.data(), required(op->attributes, "attributes"), attributes.size());
        plan.generated();
        // Whether a kernel can work in place is its author's to know, and its results here will show.
        for (const Operand input : inputs) {
          for (const Operand output : outputs) plan.mayOverwrite(input, output);
        }
        plan.workspace(op->workspaceSize);
        plan.run([inputs, outputs, attributes, kernel = required(op->kernel, "kernel")](Launch& launch) {
          const char* problem = kernel(viewsOf(launch, inputs).data(), viewsOf(launch, outputs).data(),
                                       attributes.data(), launch.workspace());
          if (problem != nullptr) fault(problem);
        });
      });
}

int nodeCannSimLaunch(const char* symbol, void* workspace, uint64_t workspaceSize, aclOpExecutor* executor,
                      void* stream) {
  return detail::launchOp(symbol == nullptr ? "" : symbol, workspace, workspaceSize, executor, stream);
}
