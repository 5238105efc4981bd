#include "arguments.h"

#include <algorithm>
#include <cstring>

namespace sim {
namespace {

Tensor describe(Operand operand, Use how, const aclTensor* tensor, const std::string& name) {
  required(tensor, name.c_str());
  computable(tensor->dtype);
  if (isTiled(tensor->format)) notSimulated(name + " in a tiled format");
  if (how != Use::Read && elementCount(tensor->shape) > 0) {
    for (size_t axis = 0; axis < tensor->shape.size(); ++axis) {
      if (tensor->shape[axis] > 1 && tensor->strides[axis] == 0) {
        invalid(name + " is written to, but its elements share memory along axis " + std::to_string(axis));
      }
    }
  }
  return {operand, name, tensor->dtype, tensor->format, tensor->shape};
}

}  // namespace

Tensor use(Plan& plan, Use how, const aclTensor* tensor, const char* name) {
  const Operand operand = how == Use::Read     ? plan.reads(tensor)
                          : how == Use::Write  ? plan.writes(tensor)
                          : how == Use::Update ? plan.updates(tensor)
                                               : plan.writesUpTo(tensor);
  return describe(operand, how, tensor, name);
}

Tensor useIfGiven(Plan& plan, Use how, const aclTensor* tensor, const char* name) {
  return tensor == nullptr ? Tensor{} : use(plan, how, tensor, name);
}

std::vector<Tensor> use(Plan& plan, Use how, const aclTensorList* tensors, const char* name) {
  required(tensors, name);
  const auto operands = how == Use::Read    ? plan.reads(tensors)
                        : how == Use::Write ? plan.writes(tensors)
                                            : plan.updates(tensors);
  std::vector<Tensor> result;
  for (size_t i = 0; i < operands.size(); ++i) {
    result.push_back(describe(operands[i], how, tensors->values[i], name + ("[" + std::to_string(i) + "]")));
  }
  return result;
}

bool isTiled(aclFormat format) {
  constexpr aclFormat kPlain[] = {ACL_FORMAT_UNDEFINED, ACL_FORMAT_ND,    ACL_FORMAT_NC,
                                  ACL_FORMAT_NCL,       ACL_FORMAT_NCHW,  ACL_FORMAT_NHWC,
                                  ACL_FORMAT_HWCN,      ACL_FORMAT_NCDHW, ACL_FORMAT_NDHWC};
  return std::find(std::begin(kPlain), std::end(kPlain), format) == std::end(kPlain);
}

Scalar::Scalar(const aclScalar* scalar, const char* name) : value_(*required(scalar, name)) { computable(dtype()); }

Scalar::Scalar(double value) {
  value_.dtype = ACL_DOUBLE;
  std::memcpy(value_.bytes, &value, sizeof value);
}

Scalar Scalar::to(aclDataType dtype) const {
  aclScalar source = value_;
  Scalar result = *this;
  result.value_.dtype = dtype;
  convert({source.dtype, source.bytes}, {dtype, result.value_.bytes}, 1);
  return result;
}

void invalid(const std::string& text) { refuse(kInvalidArgument, text); }

aclDataType computable(aclDataType dtype) {
  if (dtype == ACL_DT_UNDEFINED) invalid("a dtype is undefined");
  if (categoryOf(dtype) == Category::Other) notSimulated(dtype);
  return dtype;
}

void requireRank(const Tensor& tensor, int64_t least, int64_t most) {
  if (tensor.rank() >= least && tensor.rank() <= most) return;
  const std::string allowed = std::to_string(least) + (least == most ? "" : " to " + std::to_string(most));
  invalid(tensor.name + " has " + std::to_string(tensor.rank()) + " axes (allowed: " + allowed + ")");
}

void requireShape(const Tensor& tensor, const Dims& shape) {
  if (tensor.shape == shape) return;
  invalid(tensor.name + " has shape " + toString(tensor.shape) + ", but must have " + toString(shape));
}

void requireDtype(const Tensor& tensor, aclDataType dtype) {
  if (tensor.dtype == dtype) return;
  invalid(tensor.name + " is " + dtypeName(tensor.dtype) + ", but must be " + dtypeName(dtype));
}

void requireReal(const Tensor& tensor) {
  if (!isReal(tensor.dtype)) invalid(tensor.name + " is " + dtypeName(tensor.dtype) + ", but must be floating-point");
}

void requireCast(aclDataType result, const Tensor& out) {
  if (canCast(result, out.dtype)) return;
  invalid(out.name + " is " + dtypeName(out.dtype) + ", which cannot take a " + dtypeName(result) + " result");
}

void requireBroadcastsTo(const Tensor& tensor, const Dims& shape) {
  if (broadcast(tensor.shape, shape) == shape) return;
  invalid(tensor.name + " has shape " + toString(tensor.shape) + ", which does not broadcast to " + toString(shape));
}

void requireAtLeast(const Dims& values, int64_t least, const char* name) {
  for (const int64_t value : values) {
    if (value >= least && value <= INT32_MAX) continue;
    invalid(std::string(name) + " holds " + std::to_string(value) + " (allowed: " + std::to_string(least) + " to " +
            std::to_string(INT32_MAX) + ")");
  }
}

Dims broadcast(const Dims& first, const Dims& second) {
  const bool firstIsLonger = first.size() >= second.size();
  Dims result = firstIsLonger ? first : second;
  const Dims& shorter = firstIsLonger ? second : first;
  auto size = result.end() - shorter.size();
  for (const int64_t other : shorter) {
    if (*size == 1) *size = other;
    if (other != 1 && other != *size) {
      invalid("shapes " + toString(first) + " and " + toString(second) + " do not broadcast");
    }
    ++size;
  }
  return result;
}

int64_t axisOf(int64_t dim, int64_t rank, const char* name) {
  const int64_t axes = std::max<int64_t>(rank, 1);
  if (dim < -axes || dim >= axes) {
    invalid(std::string(name) + " names axis " + std::to_string(dim) + " (allowed: " + std::to_string(-axes) + " to " +
            std::to_string(axes - 1) + ")");
  }
  return dim < 0 ? dim + axes : dim;
}

Dims axesOf(const Dims& dims, int64_t rank, const char* name) {
  Dims axes;
  for (const int64_t dim : dims) {
    const int64_t axis = axisOf(dim, rank, name);
    if (std::find(axes.begin(), axes.end(), axis) != axes.end()) {
      invalid(std::string(name) + " names axis " + std::to_string(axis) + " twice");
    }
    axes.push_back(axis);
  }
  return rank == 0 ? Dims{} : axes;
}

}  // namespace sim
