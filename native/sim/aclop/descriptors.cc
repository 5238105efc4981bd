#include <algorithm>

#include "signature.h"
#include "sim/memory.h"
#include "sim/objects.h"

using namespace sim;
using namespace sim::aclop;

namespace {

constexpr int kMostAxes = 25;

template <typename T>
std::vector<T> copyAll(Kind kind, int count, const T* const* handles, const char* name) {
  if (count < 0) refuse(ACL_ERROR_INVALID_PARAM, std::string("the number of ") + name + " is negative");
  std::vector<T> copies;
  for (int i = 0; i < count; ++i) copies.push_back(*live<T>(kind, notNull(notNull(handles, name)[i], name)));
  return copies;
}

aclTensorDesc& descAt(const aclTensorDesc* desc) {
  return *live<aclTensorDesc>(Kind::TensorDesc, notNull(desc, "desc"));
}

// The getters cannot fail in CANN, so no failure can be injected into them.
template <typename Result, typename Read>
Result readDesc(const aclTensorDesc* desc, Result fallback, const Read& read) {
  const Locked locked;
  try {
    return read(descAt(desc));
  } catch (...) {
    return fallback;
  }
}

}  // namespace

bool aclTensorDesc::isStatic() const {
  return std::all_of(shape.begin(), shape.end(), [](int64_t size) { return size >= 0; });
}

size_t aclTensorDesc::byteSize() const {
  return isStatic() ? (elementCount({elementCount(shape), static_cast<int64_t>(dtypeBits(dtype))}) + size_t{7}) / 8 : 0;
}

Signature aclop::readSignature(const char* type, int inputCount, const aclTensorDesc* const* inputs, int outputCount,
                               const aclTensorDesc* const* outputs, const aclopAttr* attrs) {
  return {notNull(type, "opType"), copyAll(Kind::TensorDesc, inputCount, inputs, "input descriptors"),
          copyAll(Kind::TensorDesc, outputCount, outputs, "output descriptors"),
          attrs == nullptr ? aclopAttr{} : *live<aclopAttr>(Kind::OpAttr, attrs)};
}

Buffers aclop::readBuffers(int count, const aclDataBuffer* const* buffers) {
  Buffers copies = copyAll(Kind::DataBuffer, count, buffers, "buffers");
  for (const aclDataBuffer& buffer : copies) {
    if (buffer.size > 0) notNull(buffer.data, "the data of a buffer with a size");
  }
  return copies;
}

aclDataBuffer* aclCreateDataBuffer(void* data, size_t size) {
  return callForValue(__func__, [&] { return create(Kind::DataBuffer, aclDataBuffer{data, size}); });
}

aclError aclDestroyDataBuffer(const aclDataBuffer* dataBuffer) {
  return call(__func__, [&] { retire(Kind::DataBuffer, notNull(dataBuffer, "dataBuffer")); });
}

aclTensorDesc* aclCreateTensorDesc(aclDataType dataType, int numDims, const int64_t* dims, aclFormat format) {
  return callForValue(__func__, [&] {
    if (numDims < 0) refuse(ACL_ERROR_INVALID_PARAM, "numDims is negative");
    if (numDims > kMostAxes) violation("an op would see only the first " + std::to_string(kMostAxes) + " axes");
    const Dims shape = numDims == 0 ? Dims() : Dims(notNull(dims, "dims"), dims + numDims);
    return create(Kind::TensorDesc, aclTensorDesc{dataType, shape, {}, format});
  });
}

void aclDestroyTensorDesc(const aclTensorDesc* desc) {
  call(__func__, [&] {
    if (desc != nullptr) retire(Kind::TensorDesc, desc);
  });
}

aclError aclSetTensorShapeRange(aclTensorDesc* desc, size_t dimsCount, int64_t dimsRange[][2]) {
  return call(__func__, [&] {
    std::vector<Range>& ranges = descAt(desc).ranges;
    if (dimsCount > 0 && dimsRange == nullptr) violation("dimsRange is null");
    ranges.clear();
    for (size_t axis = 0; axis < dimsCount; ++axis) ranges.push_back({dimsRange[axis][0], dimsRange[axis][1]});
  });
}

aclError aclSetTensorConst(aclTensorDesc* desc, void* dataBuffer, size_t length) {
  return call(__func__, [&] {
    if (length == 0) refuse(ACL_ERROR_INVALID_PARAM, "length must be above 0");
    if (isDeviceAddress(dataBuffer)) violation("a constant must be in host memory");
    descAt(desc).constant.emplace(static_cast<const char*>(notNull(dataBuffer, "dataBuffer")), length);
  });
}

aclError aclSetTensorPlaceMent(aclTensorDesc* desc, aclMemType memType) {
  return call(__func__, [&] { descAt(desc).placement = memType; });
}

void aclSetTensorDescName(aclTensorDesc* desc, const char* name) {
  call(__func__, [&] { descAt(desc).name = name == nullptr ? "" : name; });
}

aclDataType aclGetTensorDescType(const aclTensorDesc* desc) {
  return readDesc(desc, ACL_DT_UNDEFINED, [](const aclTensorDesc& found) { return found.dtype; });
}

aclFormat aclGetTensorDescFormat(const aclTensorDesc* desc) {
  return readDesc(desc, ACL_FORMAT_UNDEFINED, [](const aclTensorDesc& found) { return found.format; });
}

size_t aclGetTensorDescNumDims(const aclTensorDesc* desc) {
  return readDesc(desc, size_t{0},
                  [](const aclTensorDesc& found) { return found.hasRank() ? found.shape.size() : ACL_UNKNOWN_RANK; });
}

aclError aclGetTensorDescDimV2(const aclTensorDesc* desc, size_t index, int64_t* dimSize) {
  return call(__func__, [&] {
    const Dims& shape = descAt(desc).shape;
    if (index >= shape.size()) refuse(ACL_ERROR_INVALID_PARAM, "index is past the last axis");
    *notNull(dimSize, "dimSize") = shape[index];
  });
}

aclError aclGetTensorDescDimRange(const aclTensorDesc* desc, size_t index, size_t dimRangeNum, int64_t* dimRange) {
  return call(__func__, [&] {
    const std::vector<Range>& ranges = descAt(desc).ranges;
    if (dimRangeNum < ACL_TENSOR_SHAPE_RANGE_NUM) refuse(ACL_ERROR_INVALID_PARAM, "dimRangeNum must be at least 2");
    if (index >= ranges.size()) refuse(ACL_ERROR_INVALID_PARAM, "index is past the descriptor's ranges");
    std::copy(ranges[index].begin(), ranges[index].end(), notNull(dimRange, "dimRange"));
  });
}
