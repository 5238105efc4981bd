#include "executor.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "objects.h"

using namespace sim;

namespace {

constexpr uint64_t kWorkspaceUnit = 512;

bool isContiguous(const aclTensor& tensor) {
  int64_t expected = 1;
  for (size_t axis = tensor.shape.size(); axis-- > 0;) {
    if (tensor.shape[axis] != 1 && tensor.strides[axis] != expected) return false;
    expected *= tensor.shape[axis];
  }
  return true;
}

// base + count * step, or a refusal where that overflows.
int64_t advance(int64_t base, int64_t count, int64_t step) {
  int64_t result = 0;
  if (__builtin_mul_overflow(count, step, &result) || __builtin_add_overflow(base, result, &result)) {
    refuse(kInvalidArgument, "a tensor's size overflows");
  }
  return result;
}

// One past the last element that a tensor with elements reaches.
int64_t reach(const aclTensor& tensor) {
  int64_t end = advance(tensor.offset, 1, 1);
  for (size_t axis = 0; axis < tensor.shape.size(); ++axis)
    end = advance(end, tensor.shape[axis] - 1, tensor.strides[axis]);
  return end;
}

size_t bytesOf(int64_t elements, aclDataType dtype) { return advance(7, elements, dtypeBits(dtype)) / 8; }

void checkLayout(const aclTensor& tensor) {
  const auto describe = [&] {
    return "a tensor of shape " + toString(tensor.shape) + ", strides " + toString(tensor.strides) + " and offset " +
           std::to_string(tensor.offset);
  };
  const auto hasNegative = [](const Dims& dims) {
    return std::any_of(dims.begin(), dims.end(), [](int64_t value) { return value < 0; });
  };
  if (hasNegative(tensor.shape) || hasNegative(tensor.strides) || tensor.offset < 0) {
    refuse(kInvalidArgument, describe() + " has a negative value");
  }
  if (dtypeBits(tensor.dtype) == 0) notSimulated(tensor.dtype);
  if (elementCount(tensor.shape) == 0 || (isContiguous(tensor) && tensor.offset == 0)) return;
  if (reach(tensor) > elementCount(tensor.storageShape)) {
    refuse(kInvalidArgument, describe() + " does not fit its storage of shape " + toString(tensor.storageShape));
  }
}

// CANN packs an input with gaps before anything is written, but a kernel may read a transposed one where it lies.
bool isReadInPlace(const aclTensor& tensor) { return reach(tensor) - tensor.offset == elementCount(tensor.shape); }

uint64_t mix(uint64_t hash, int64_t value) {
  hash = (hash ^ static_cast<uint64_t>(value)) * 0x9E3779B97F4A7C15;
  return hash ^ (hash >> 29);
}

uint64_t mix(uint64_t hash, const aclTensor& layout) {
  for (const Dims* dims : {&layout.shape, &layout.strides, &layout.storageShape}) {
    for (const int64_t value : *dims) hash = mix(hash, value);
    hash = mix(hash, -1);
  }
  return mix(mix(mix(hash, layout.dtype), layout.format), layout.offset);
}

View viewOf(const aclTensor& layout, void* data) {
  return {layout.dtype, layout.format, layout.shape, layout.strides, data};
}

struct KernelRun final : Launch {
  std::shared_ptr<const Kernel> kernel;
  std::vector<View> views;
  std::vector<Region> regions;
  std::vector<std::pair<int, Dims>> shapes;
  Region scratch;
  // After each tensor that is written. Beyond it may lie another tensor.
  std::vector<Region> paddings;

  const View& operator[](Operand operand) const override { return views.at(operand.index); }
  void* workspace() const override { return scratch.data; }

  void setShape(Operand operand, Dims shape) override {
    if (elementCount(shape) > elementCount((*this)[operand].shape)) {
      fault("a result of shape " + toString(shape) + " does not fit an output of " + toString((*this)[operand].shape));
    }
    shapes.emplace_back(operand.index, std::move(shape));
  }

  void operator()() {
    // Real kernels leave rubbish in the workspace.
    if (scratch.size > 0) std::memset(scratch.data, kPoison, std::min<size_t>(scratch.size, 64 * 1024));
    if (!kernel) return;
    const std::vector<std::byte> before = paddingBytes();
    (*kernel)(*this);
    if (paddingBytes() != before) fault("the kernel wrote past the end of a tensor");
  }

  std::vector<std::byte> paddingBytes() const {
    std::vector<std::byte> bytes;
    for (const Region& padding : paddings) bytes.insert(bytes.end(), padding.data, padding.data + padding.size);
    return bytes;
  }
};

}  // namespace

aclOpExecutor::aclOpExecutor(std::string symbol)
    : symbol_(std::move(symbol)),
      device_(thisThread()->internal ? kHost : currentContext()->device),
      planningThread_(thisThread()) {}

Operand aclOpExecutor::add(const aclTensor* tensor, Access access) {
  if (tensor == nullptr) return {};
  const auto descriptor = live<aclTensor>(Kind::Tensor, tensor);
  checkLayout(*tensor);
  const int64_t count = elementCount(tensor->shape);
  if (count > 0 && !isContiguous(*tensor)) {
    packingWorkspace_ += (bytesOf(count, tensor->dtype) + kWorkspaceUnit - 1) / kWorkspaceUnit * kWorkspaceUnit;
    // CANN cannot repeat a view copy onto itself.
    if (access == Access::Update) canRepeat_ = false;
  }
  if (access == Access::WriteUpTo) canRepeat_ = false;
  bindings_.push_back({descriptor, *tensor, access, access == Access::WriteUpTo});
  return {static_cast<int>(bindings_.size()) - 1};
}

std::vector<Operand> aclOpExecutor::add(const aclTensorList* tensors, Access access) {
  std::vector<Operand> operands;
  if (tensors == nullptr) return operands;
  lookUp(Kind::TensorList, tensors);
  for (const aclTensor* tensor : tensors->values) operands.push_back(add(tensor, access));
  return operands;
}

void aclOpExecutor::mayOverwrite(Operand input, Operand output) {
  if (input && output) overwritable_.emplace_back(input.index, output.index);
}

void aclOpExecutor::consultCache() {
  // A generated op passes through the cache only to pack its inputs.
  if (device_ == kHost || !canRepeat_ || (isGenerated_ && packingWorkspace_ == 0)) return;
  uint64_t key = std::hash<std::string>()(symbol_);
  for (const Binding& binding : bindings_) key = mix(key, binding.layout);
  cached_ = thisThread()->executors.claim(key);
}

void aclOpExecutor::leaveCache() {
  const auto entry = std::exchange(cached_, {}).entry.lock();
  const auto thread = planningThread_.lock();
  if (entry && thread && !entry->hasRun) thread->executors.remove(entry->key);
}

void aclOpExecutor::makeRepeatable() {
  if (thisThread()->newestExecutor != this) violation("it must directly follow the executor's phase 1, on that thread");
  // A generated op takes the flag before it can refuse, so phase 2 no longer frees it either way.
  if (isGenerated_) repeatable_ = true;
  if (!canRepeat_) refuse(ACLNN_ERR_INNER, "this call of " + symbol_ + " cannot be repeated");
  if (cached_.isHit) refuse(ACLNN_ERR_INNER, "this executor of " + symbol_ + " came from the thread's cache");
  leaveCache();
  repeatable_ = true;
}

void aclOpExecutor::checkStrides(const Binding& output) const {
  if (isContiguous(output.layout)) return;
  const auto isAlsoRead = [&](const Binding& other) {
    return other.access == Access::Read && other.descriptor == output.descriptor;
  };
  const bool isOnlyWritten =
      output.access == Access::Write && std::none_of(bindings_.begin(), bindings_.end(), isAlsoRead);
  if (!output.ignoresStrides && !(isGenerated_ && isOnlyWritten)) return;
  violation("an output of shape " + toString(output.layout.shape) + " has strides " + toString(output.layout.strides) +
            ", but CANN writes it densely");
}

void aclOpExecutor::checkOverlaps(const std::vector<Region>& regions) const {
  for (size_t target = 0; target < bindings_.size(); ++target) {
    const Binding& output = bindings_[target];
    // CANN computes a view with gaps elsewhere, and copies it there last.
    if (output.access == Access::Read || regions[target].size == 0 || !isContiguous(output.layout)) continue;
    for (size_t source = 0; source < bindings_.size(); ++source) {
      const Binding& input = bindings_[source];
      if (input.access != Access::Read || regions[source].size == 0 || !regions[source].overlaps(regions[target]))
        continue;
      if (!isReadInPlace(input.layout)) continue;
      const bool isSameView = regions[source].data == regions[target].data && isContiguous(input.layout) &&
                              input.layout.shape == output.layout.shape && input.layout.dtype == output.layout.dtype;
      if (isSameView && std::count(overwritable_.begin(), overwritable_.end(), std::pair(source, target)) > 0) continue;
      violation("an output overlaps an input of shape " + toString(input.layout.shape) +
                ", which CANN overwrites while it still reads it");
    }
  }
}

void aclOpExecutor::launch(void* workspace, uint64_t size, Stream& stream) {
  if (planningThread_.expired()) violation("the thread that ran phase 1 has ended");
  if (cached_.isEvicted()) violation("the executor's entry has left the thread's cache since phase 1");
  if (stream.context().device != device_) violation("phase 1 ran on another device");
  if (size < workspaceSize()) {
    violation("the workspace has " + std::to_string(size) + " bytes, but phase 1 asked for " +
              std::to_string(workspaceSize()));
  }
  const auto run = std::make_shared<KernelRun>();
  run->kernel = kernel_;
  if (workspaceSize() > 0) run->scratch = resolveOperand(workspace, 0, workspaceSize(), true, "the workspace");
  run->regions.push_back(run->scratch);
  std::vector<Region> operands;
  bool blocks = false;
  for (const Binding& binding : bindings_) {
    const auto& [descriptor, layout, access, ignoresStrides] = binding;
    if (!isLive(Kind::Tensor, descriptor.get())) violation("a tensor was destroyed before phase 2");
    Region region;
    if (elementCount(layout.shape) > 0) {
      checkStrides(binding);
      const size_t start = advance(0, layout.offset, dtypeBits(layout.dtype)) / 8;
      const size_t end = bytesOf(reach(layout), layout.dtype);
      region = resolveOperand(descriptor->address, start, end - start, access != Access::Read, "a tensor");
      if (region.overlaps(run->scratch)) violation("the workspace overlaps a tensor");
      run->regions.push_back(region);
      // Tensors share allocations, so only its storage says where one ends.
      if (!layout.storageShape.empty()) {
        const size_t stored = bytesOf(elementCount(layout.storageShape), layout.dtype);
        if (end > stored) violation("a tensor reaches past the end of its storage of " + toString(layout.storageShape));
        if (region.written) run->paddings.push_back(paddingAfter(descriptor->address, stored));
      }
    }
    run->views.push_back(viewOf(layout, region.data));
    operands.push_back(region);
    blocks |= access == Access::WriteUpTo && kernel_;
  }
  checkOverlaps(operands);
  stream.submit(symbol_, run->regions, [run] { (*run)(); });
  if (const auto entry = cached_.entry.lock()) entry->hasRun = true;
  if (!blocks) return;
  stream.synchronize();
  for (const auto& [index, shape] : run->shapes) {
    aclTensor& output = *bindings_.at(index).descriptor;
    output.shape = output.storageShape = shape;
    output.strides = contiguousStrides(shape);
  }
}

void aclOpExecutor::computeOnHost() const {
  std::vector<std::byte> scratch(kernelWorkspace_);
  KernelRun run;
  run.kernel = kernel_;
  run.scratch = {nullptr, scratch.data(), scratch.size()};
  for (const Binding& binding : bindings_) run.views.push_back(viewOf(binding.layout, binding.layout.address));
  run();
}

void aclOpExecutor::destroy() {
  leaveCache();
  bindings_.clear();
  kernel_.reset();
  retire(Kind::Executor, this);
}
