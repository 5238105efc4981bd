// Each operator's checks and shape inference, written apart from the YAML definitions so that the two test each other.
#include "operators.h"

#include <algorithm>
#include <functional>
#include <set>

#include "sim/compute/views.h"
#include "sim/settings.h"

namespace sim::aclop {
namespace {

using Dtypes = std::set<aclDataType>;

Dtypes operator+(Dtypes first, const Dtypes& second) {
  first.insert(second.begin(), second.end());
  return first;
}

const Dtypes& common() {
  static const auto* dtypes =
      new Dtypes{ACL_FLOAT, ACL_FLOAT16, ACL_DOUBLE, ACL_INT8, ACL_INT16, ACL_INT32, ACL_INT64, ACL_UINT8};
  return *dtypes;
}

Dtypes unsignedInts() { return {ACL_UINT16, ACL_UINT32, ACL_UINT64}; }
Dtypes complexes() { return {ACL_COMPLEX32, ACL_COMPLEX64, ACL_COMPLEX128}; }
Dtypes bfloat16OnA2() { return isA2OrA3() ? Dtypes{ACL_BF16} : Dtypes{}; }

void requireIn(aclDataType dtype, const Dtypes& allowed) {
  if (allowed.count(dtype) == 0)
    reject(std::string("no kernel takes ") + dtypeName(dtype) + " on " + productName(product()));
}

// The dtype that all the given inputs share.
aclDataType sharedDtype(const Descs& inputs, const Dtypes& allowed) {
  for (const aclTensorDesc& input : inputs) {
    if (input.isOmitted()) continue;
    requireIn(input.dtype, allowed);
    if (input.dtype != inputs[0].dtype) reject("the inputs differ in dtype");
  }
  return inputs[0].dtype;
}

aclTensorDesc unknownRank(aclDataType dtype) { return {dtype, {kUnknownRank}}; }

// The size of two axes that must be equal.
int64_t agreed(int64_t first, int64_t second) {
  if (first >= 0 && second >= 0 && first != second) {
    reject("sizes " + std::to_string(first) + " and " + std::to_string(second) + " do not match");
  }
  return std::max(first, second);
}

Descs broadcastAll(const Descs& inputs, aclDataType dtype) {
  Dims shape;
  for (const aclTensorDesc& input : inputs) {
    if (!input.hasRank()) return {unknownRank(dtype)};
    if (shape.size() < input.shape.size()) shape.insert(shape.begin(), input.shape.size() - shape.size(), 1);
    auto size = shape.rbegin();
    for (auto other = input.shape.rbegin(); other != input.shape.rend(); ++other, ++size) {
      if (*other != 1) *size = *size == 1 ? *other : agreed(*size, *other);
    }
  }
  return {{dtype, shape}};
}

int64_t axisFromFront(int64_t axis, size_t rank) {
  const auto count = static_cast<int64_t>(rank);
  if (axis < -count || axis >= count) reject("axis " + std::to_string(axis) + " is out of range");
  return axis < 0 ? axis + count : axis;
}

int64_t countOf(const aclTensorDesc& desc) { return desc.isStatic() ? elementCount(desc.shape) : kUnknownSize; }

aclDataType indexDtype(const Signature& call, const char* name, aclDataType fallback) {
  const auto dtype = static_cast<aclDataType>(attribute(call, name, "DataType", Dims{fallback})[0]);
  requireIn(dtype, {ACL_INT32, ACL_INT64});
  return dtype;
}

Descs inferAdd(const Signature& call) {
  return broadcastAll(call.inputs,
                      sharedDtype(call.inputs, common() + complexes() + bfloat16OnA2() + Dtypes{ACL_BOOL}));
}

Descs inferAddN(const Signature& call) {
  if (attribute(call, "N", "Int")[0] != static_cast<int64_t>(call.inputs.size()))
    reject("N is not the number of inputs");
  const auto isOmitted = std::mem_fn(&aclTensorDesc::isOmitted);
  if (std::any_of(call.inputs.begin(), call.inputs.end(), isOmitted)) reject("every input is required");
  return broadcastAll(call.inputs, sharedDtype(call.inputs, common() + bfloat16OnA2()));
}

Descs inferLerp(const Signature& call) {
  return broadcastAll(call.inputs, sharedDtype(call.inputs, bfloat16OnA2() + Dtypes{ACL_FLOAT, ACL_FLOAT16}));
}

Descs inferRoll(const Signature& call) {
  const aclTensorDesc& x = call.inputs[0];
  if (product() == Product::Atlas200iA2) reject("there is no kernel for this product");
  requireIn(x.dtype,
            bfloat16OnA2() + Dtypes{ACL_FLOAT, ACL_FLOAT16, ACL_INT8, ACL_UINT8, ACL_INT32, ACL_UINT32, ACL_INT64});
  const Dims dims = attribute(call, "dims", "ListInt", Dims{});
  if (attribute(call, "shifts", "ListInt").size() != std::max<size_t>(dims.size(), 1))
    reject("shifts does not match dims");
  for (const int64_t axis : x.hasRank() ? dims : Dims{}) axisFromFront(axis, x.shape.size());
  return {{x.dtype, x.shape}};
}

Descs inferCast(const Signature& call) {
  const Dtypes both = common() + unsignedInts() + Dtypes{ACL_BOOL, ACL_BF16, ACL_COMPLEX64, ACL_COMPLEX128};
  const int64_t code = attribute(call, "dst_type", "Int")[0];
  const auto target = code < 0 || code > INT32_MAX ? ACL_DT_UNDEFINED : static_cast<aclDataType>(code);
  requireIn(call.inputs[0].dtype, both + Dtypes{ACL_UINT1});
  requireIn(target, both + Dtypes{ACL_COMPLEX32});
  return {{target, call.inputs[0].shape}};
}

// A matrix's rows and columns as it is multiplied.
Dims matrixOf(const Signature& call, size_t input, const char* transposed) {
  Dims shape = call.inputs[input].hasRank() ? call.inputs[input].shape : Dims{kUnknownSize, kUnknownSize};
  if (shape.size() != 2) reject("the operands must have 2 axes");
  if (attribute(call, transposed, "Bool", Dims{0})[0] != 0) std::swap(shape[0], shape[1]);
  return shape;
}

Descs inferMatMul(const Signature& call) {
  const aclDataType dtype = sharedDtype(call.inputs, bfloat16OnA2() + Dtypes{ACL_FLOAT, ACL_FLOAT16, ACL_INT32});
  const Dims left = matrixOf(call, 0, "transpose_x1");
  const Dims right = matrixOf(call, 1, "transpose_x2");
  agreed(left[1], right[0]);
  if (call.inputs.size() == 3 && !call.inputs[2].isOmitted() && call.inputs[2].hasRank()) {
    if (call.inputs[2].shape.size() != 1) reject("bias must have 1 axis");
    agreed(call.inputs[2].shape[0], right[1]);
  }
  return {{dtype, {left[0], right[1]}}};
}

// `shape` replaces `num_axes` axes from `axis`. One size may be -1, for whatever is left.
Descs inferReshape(const Signature& call) {
  const aclTensorDesc& x = call.inputs[0];
  requireIn(x.dtype, common() + unsignedInts() + complexes() + Dtypes{ACL_BOOL, ACL_BF16});
  const int64_t axis = attribute(call, "axis", "Int", Dims{0})[0];
  const int64_t count = attribute(call, "num_axes", "Int", Dims{-1})[0];
  const auto sizes = valuesOf(call.inputs[1]);
  if (!sizes || !x.hasRank()) return {unknownRank(x.dtype)};
  const int64_t first = axisFromFront(axis, x.shape.size() + 1);
  const int64_t after = static_cast<int64_t>(x.shape.size()) - first;
  if (count < -1 || count > after) reject("num_axes is out of range");
  Dims shape = x.shape;
  shape.erase(shape.begin() + first, shape.begin() + first + (count == -1 ? after : count));
  shape.insert(shape.begin() + first, sizes->begin(), sizes->end());
  if (std::count(sizes->begin(), sizes->end(), -1) > 1 ||
      std::any_of(sizes->begin(), sizes->end(), [](int64_t size) { return size < -1; })) {
    reject("shape is " + toString(*sizes));
  }
  if (!x.isStatic()) return {{x.dtype, shape}};
  if (const auto rest = std::find(shape.begin(), shape.end(), -1); rest != shape.end()) {
    *rest = 1;
    *rest = elementCount(shape) == 0 ? 0 : countOf(x) / elementCount(shape);
  }
  agreed(countOf(x), elementCount(shape));
  return {{x.dtype, shape}};
}

Descs inferReduceSum(const Signature& call) {
  const aclTensorDesc& x = call.inputs[0];
  requireIn(x.dtype, common() + unsignedInts() + complexes() + bfloat16OnA2());
  const bool keeps = attribute(call, "keep_dims", "Bool", Dims{0})[0] != 0;
  if (!valuesOf(call.inputs[1]) || !x.hasRank()) return {unknownRank(x.dtype)};
  const Dims axes = reducedAxes(call);
  Dims shape;
  for (size_t axis = 0; axis < x.shape.size(); ++axis) {
    const bool reduced = std::binary_search(axes.begin(), axes.end(), static_cast<int64_t>(axis));
    if (!reduced || keeps) shape.push_back(reduced ? 1 : x.shape[axis]);
  }
  return {{x.dtype, shape}};
}

Descs inferNonZero(const Signature& call) {
  const aclTensorDesc& x = call.inputs[0];
  requireIn(x.dtype, common() + unsignedInts() + bfloat16OnA2() + Dtypes{ACL_BOOL});
  const aclDataType dtype = indexDtype(call, "dtype", ACL_INT64);
  const bool transposes = attribute(call, "transpose", "Bool", Dims{0})[0] != 0;
  if (!x.hasRank()) return {unknownRank(dtype)};
  const auto rank = static_cast<int64_t>(x.shape.size());
  const Range found{0, countOf(x)};
  if (transposes) return {{dtype, {rank, kUnknownSize}, {{rank, rank}, found}}};
  return {{dtype, {kUnknownSize, rank}, {found, {rank, rank}}}};
}

Descs inferUnique(const Signature& call) {
  const aclTensorDesc& x = call.inputs[0];
  requireIn(x.dtype, common() + Dtypes{ACL_UINT16});
  if (x.shape.size() != 1) reject("x must have 1 axis");
  const int64_t count = countOf(x);
  return {{x.dtype, {kUnknownSize}, {{count == 0 ? 0 : 1, count}}}, {indexDtype(call, "out_idx", ACL_INT32), {count}}};
}

constexpr std::pair<const char*, Operator> kOperators[] = {
    {"Add", {2, 2, inferAdd, computeAdd, -1, true}},
    {"AddN", {1, SIZE_MAX, inferAddN, computeAddN, -1, true, "x"}},
    {"Cast", {1, 1, inferCast, computeCopy, -1, true}},
    {"Lerp", {3, 3, inferLerp, computeLerp, -1, true}},
    {"MatMul", {2, 3, inferMatMul, computeMatMul}},
    {"NonZero", {1, 1, inferNonZero, computeNonZero}},
    {"ReduceSum", {2, 2, inferReduceSum, computeReduceSum, 1}},
    {"Reshape", {2, 2, inferReshape, computeCopy, 1, true}},
    {"Roll", {1, 1, inferRoll, computeRoll}},
    {"Unique", {1, 1, inferUnique, computeUnique}},
};

}  // namespace

const Operator& operatorFor(const Signature& call) {
  for (const auto& [type, found] : kOperators) {
    if (call.type != type) continue;
    const size_t count = call.inputs.size();
    if (count < found.leastInputs || count > found.mostInputs) {
      reject(call.type + " cannot take " + std::to_string(count) + " inputs");
    }
    for (size_t index = 0; index < found.leastInputs; ++index) {
      if (call.inputs[index].isOmitted()) reject("input " + std::to_string(index) + " is required");
    }
    return found;
  }
  notSimulated("the op type " + call.type);
}

Dims attribute(const Signature& call, const char* name, const char* type, std::optional<Dims> fallback) {
  const auto found = call.attrs.values.find(name);
  if (found == call.attrs.values.end()) {
    if (!fallback) reject(std::string("the attribute ") + name + " is required");
    return *fallback;
  }
  if (found->second.type != type)
    reject(std::string("the attribute ") + name + " is " + found->second.type + ", not " + type);
  return found->second.ints;
}

std::optional<Dims> valuesOf(const aclTensorDesc& input) {
  requireIn(input.dtype, {ACL_INT32, ACL_INT64});
  if (input.shape.size() > 1)
    reject("a list of sizes or axes cannot have " + std::to_string(input.shape.size()) + " axes");
  if (countOf(input) == 0) return Dims{};
  if (!input.constant || !input.isStatic()) return std::nullopt;
  if (input.constant->size() < input.byteSize()) reject("a constant is smaller than its shape");
  return load<int64_t>(packedView(input.dtype, input.shape, input.constant->data()));
}

Dims reducedAxes(const Signature& call) {
  std::set<int64_t> axes;
  const Dims given = *valuesOf(call.inputs[1]);
  for (const int64_t axis : given) axes.insert(axisFromFront(axis, call.inputs[0].shape.size()));
  return {axes.begin(), axes.end()};
}

}  // namespace sim::aclop
