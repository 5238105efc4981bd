// aclnnSnakeCustom for the simulator: x + sin²(alpha x) / alpha. On an NPU, the op's Ascend C build takes its place.
#include <cmath>
#include <cstring>

#include "custom_op.h"

namespace {

constexpr char kSymbol[] = "aclnnSnakeCustom";
constexpr int kFloat32 = 0;
constexpr int kParamInvalid = 161002;

int64_t elementCount(const nodeCannSimTensor& tensor) {
  int64_t count = 1;
  for (size_t axis = 0; axis < tensor.rank; ++axis) count *= tensor.shape[axis];
  return count;
}

// `index` counts in row-major order. A tensor can be a view, with any strides.
float& element(const nodeCannSimTensor& tensor, int64_t index) {
  int64_t offset = 0;
  for (size_t axis = tensor.rank; axis-- > 0; index /= tensor.shape[axis]) {
    offset += index % tensor.shape[axis] * tensor.strides[axis];
  }
  return static_cast<float*>(tensor.data)[offset];
}

const char* snake(const nodeCannSimTensor* inputs, const nodeCannSimTensor* outputs, const void* attributes, void*) {
  double alpha;
  std::memcpy(&alpha, attributes, sizeof alpha);
  for (int64_t index = 0, count = elementCount(inputs[0]); index < count; ++index) {
    const double x = element(inputs[0], index);
    element(outputs[0], index) = static_cast<float>(x + std::pow(std::sin(alpha * x), 2) / alpha);
  }
  return nullptr;
}

}  // namespace

extern "C" int aclnnSnakeCustomGetWorkspaceSize(const aclTensor* x, double alpha, const aclTensor* out,
                                                uint64_t* workspaceSize, aclOpExecutor** executor) {
  nodeCannSimTensor input, output;
  if (const int status = nodeCannSimDescribe(x, &input)) return status;
  if (const int status = nodeCannSimDescribe(out, &output)) return status;
  if (input.dtype != kFloat32 || output.dtype != kFloat32 || elementCount(input) != elementCount(output)) {
    return nodeCannSimRefuse(kSymbol, kParamInvalid, "x and out must be float32, and of one size");
  }
  if (alpha == 0) return nodeCannSimRefuse(kSymbol, kParamInvalid, "alpha must not be 0");
  const nodeCannSimOp op{kSymbol, snake, &x, 1, &out, 1, &alpha, sizeof alpha, 0};
  return nodeCannSimPlan(&op, workspaceSize, executor);
}

extern "C" int aclnnSnakeCustom(void* workspace, uint64_t workspaceSize, aclOpExecutor* executor, void* stream) {
  return nodeCannSimLaunch(kSymbol, workspace, workspaceSize, executor, stream);
}
