#include "execution.h"

#include <algorithm>

#include "models.h"
#include "operators.h"
#include "sim/compute/arguments.h"
#include "sim/stream.h"

namespace sim::aclop {
namespace {

// Whether an output that the caller described can take the inferred one.
bool suits(const aclTensorDesc& given, const aclTensorDesc& inferred) {
  if (given.dtype != inferred.dtype) return false;
  if (!given.hasRank() || !inferred.hasRank()) return true;
  return std::equal(given.shape.begin(), given.shape.end(), inferred.shape.begin(), inferred.shape.end(),
                    [](int64_t first, int64_t second) { return first < 0 || second < 0 || first == second; });
}

Descs checkedOutputs(const Signature& signature) {
  const Descs inferred = operatorFor(signature).infer(signature);
  if (inferred.size() != signature.outputs.size()) {
    reject(signature.type + " has " + std::to_string(inferred.size()) + " outputs");
  }
  for (size_t index = 0; index < inferred.size(); ++index) {
    if (suits(signature.outputs[index], inferred[index])) continue;
    reject("output " + std::to_string(index) + " must be " + dtypeName(inferred[index].dtype) + " " +
           toString(inferred[index].shape));
  }
  return inferred;
}

void requireComputable(const Signature& signature) {
  for (const Descs* descs : {&signature.inputs, &signature.outputs}) {
    for (const aclTensorDesc& desc : *descs) {
      if (desc.isOmitted()) continue;
      computable(desc.dtype);
      if (isTiled(desc.format)) notSimulated("a private format");
    }
  }
}

void requireRoom(const aclTensorDesc& desc, size_t size) {
  if (size < desc.byteSize()) {
    reject("a buffer of " + std::to_string(size) + " bytes cannot hold " + dtypeName(desc.dtype) + " " +
           toString(desc.shape));
  }
}

// The kernel is pointed straight at the buffers.
void requireNoRace(const Operator& op, const std::vector<Region>& regions) {
  for (const Region& output : regions) {
    for (const Region& input : regions) {
      if (!output.written || input.written || !output.overlaps(input)) continue;
      if (op.isElementwise && output.data == input.data && output.size == input.size) continue;
      violation("an output shares memory with an input that the op may still have to read");
    }
  }
}

// All that a queued op owns.
struct Task {
  Signature signature;
  Views inputs;
  Views outputs;
  std::vector<Region> regions;

  View viewOf(const aclTensorDesc& desc, const aclDataBuffer& buffer, bool written) {
    if (desc.isOmitted()) {
      if (buffer.data != nullptr) violation("an omitted input's buffer must be null");
      return {desc.dtype, desc.format, {}, {}, nullptr};
    }
    if (desc.constant && !written) {
      requireRoom(desc, desc.constant->size());
      return packedView(desc.dtype, desc.shape, desc.constant->data());
    }
    if (desc.placement != ACL_MEMTYPE_DEVICE) notSimulated("an output in host memory");
    requireRoom(desc, buffer.size);
    if (desc.byteSize() == 0) return packedView(desc.dtype, desc.shape, nullptr);
    regions.push_back(resolveOperand(buffer.data, 0, buffer.size, written, "a buffer"));
    return packedView(desc.dtype, desc.shape, regions.back().data);
  }
};

}  // namespace

void compile(const Signature& signature) {
  checkedOutputs(signature);
  requireComputable(signature);
  addModel(signature);
}

Signature withHostValues(Signature signature, const Buffers& inputs, bool alsoCompileIndependent) {
  for (size_t index = 0; index < inputs.size(); ++index) {
    aclTensorDesc& desc = signature.inputs[index];
    if (desc.constant || desc.placement == ACL_MEMTYPE_DEVICE) continue;
    if (desc.placement != ACL_MEMTYPE_HOST && !alsoCompileIndependent) continue;
    const auto& [data, size] = inputs[index];
    if (isDeviceAddress(data)) violation("input " + std::to_string(index) + " must be in host memory");
    if (size > 0) desc.constant.emplace(static_cast<const char*>(data), size);
    desc.placement = ACL_MEMTYPE_DEVICE;
  }
  return signature;
}

std::vector<Dims> execute(const Signature& signature, const Buffers& inputs, const Buffers& outputs, aclrtStream handle,
                          bool wantsShapes) {
  const auto stream = streamInCurrentContext(handle);
  stream->claimForSingleOps();
  const auto task = std::make_shared<Task>(Task{withHostValues(signature, inputs, true), {}, {}, {}});
  const Signature& call = task->signature;
  const Operator& op = operatorFor(call);
  if (op.valueInput >= 0 && !valuesOf(call.inputs[op.valueInput])) {
    reject("input " + std::to_string(op.valueInput) +
           " decides the output's shape, so it must be a constant or in host memory");
  }
  const Descs inferred = checkedOutputs(call);
  requireComputable(call);
  for (size_t i = 0; i < inputs.size(); ++i) task->inputs.push_back(task->viewOf(call.inputs[i], inputs[i], false));
  for (size_t i = 0; i < outputs.size(); ++i) task->outputs.push_back(task->viewOf(call.outputs[i], outputs[i], true));
  requireNoRace(op, task->regions);
  stream->submit(call.type, task->regions, [task, &op] { op.compute(task->signature, task->inputs, task->outputs); });

  const bool blocks =
      wantsShapes && !std::all_of(inferred.begin(), inferred.end(), std::mem_fn(&aclTensorDesc::isStatic));
  if (blocks) stream->synchronize();
  std::vector<Dims> shapes;
  for (size_t i = 0; i < outputs.size(); ++i) shapes.push_back(blocks ? task->outputs[i].shape : call.outputs[i].shape);
  return shapes;
}

}  // namespace sim::aclop
