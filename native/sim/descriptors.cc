// Tensors, scalars, arrays and lists. As in CANN, creating one validates almost nothing.
#include <algorithm>
#include <cstring>

#include "call.h"
#include "custom_op.h"
#include "objects.h"

using namespace sim;

namespace {

constexpr uint64_t kMostAxes = 25;

template <typename T>
std::vector<T> copyOf(const T* values, uint64_t size, const char* name) {
  return size == 0 ? std::vector<T>() : std::vector<T>(required(values, name), values + size);
}

template <typename Array, typename T>
Array* createArray(const char* name, Kind kind, const T* values, uint64_t size) {
  return callForValue(name, [&] { return create(kind, Array{copyOf(values, size, "value")}); });
}

template <typename List, typename Member>
List* createList(const char* name, Kind kind, Kind memberKind, const Member* const* members, uint64_t size) {
  return callForValue(name, [&] {
    List list{copyOf(members, size, "value")};
    for (const Member* member : list.values) {
      if (member != nullptr) lookUp(memberKind, member);
    }
    return create(kind, std::move(list));
  });
}

aclnnStatus destroy(const char* name, Kind kind, const void* handle) {
  return call(name, [&] {
    if (handle != nullptr) retire(kind, handle);
  });
}

// A list owns its members.
template <typename List>
aclnnStatus destroyList(const char* name, Kind kind, Kind memberKind, const List* list) {
  return call(name, [&] {
    if (list == nullptr) return;
    const auto members = live<List>(kind, list)->values;
    retire(kind, list);
    for (const auto* member : members) {
      if (member != nullptr) retire(memberKind, member);
    }
  });
}

aclTensor& tensorAt(const aclTensor* tensor) { return *live<aclTensor>(Kind::Tensor, required(tensor, "tensor")); }

template <typename T>
aclnnStatus getField(const char* name, const aclTensor* tensor, T aclTensor::* field, T* result) {
  return call(name, [&] { *required(result, "the result") = tensorAt(tensor).*field; });
}

aclnnStatus getDims(const char* name, const aclTensor* tensor, Dims aclTensor::* field, int64_t** result,
                    uint64_t* count) {
  return call(name, [&] {
    const Dims& dims = tensorAt(tensor).*field;
    required(result, "the result");
    *required(count, "the count") = dims.size();
    *result = new int64_t[dims.size()];
    std::copy(dims.begin(), dims.end(), *result);
  });
}

bool scalarCanHold(aclDataType dtype) {
  constexpr aclDataType kRefused[] = {ACL_COMPLEX32, ACL_INT4, ACL_UINT1, ACL_HIFLOAT4};
  return dtypeBits(dtype) != 0 && std::count(std::begin(kRefused), std::end(kRefused), dtype) == 0;
}

}  // namespace

aclTensor* aclCreateTensor(const int64_t* viewDims, uint64_t viewDimsNum, aclDataType dataType, const int64_t* stride,
                           int64_t offset, aclFormat format, const int64_t* storageDims, uint64_t storageDimsNum,
                           void* tensorData) {
  return callForValue(__func__, [&] {
    if (viewDimsNum > kMostAxes || storageDimsNum > kMostAxes) {
      violation("a shape has more than " + std::to_string(kMostAxes) + " axes, and CANN reads past those");
    }
    Dims shape = copyOf(viewDims, viewDimsNum, "viewDims");
    Dims strides = stride == nullptr ? contiguousStrides(shape) : copyOf(stride, viewDimsNum, "stride");
    return create(Kind::Tensor, aclTensor{dataType, format, std::move(shape), std::move(strides), offset,
                                          copyOf(storageDims, storageDimsNum, "storageDims"), tensorData});
  });
}

aclScalar* aclCreateScalar(void* value, aclDataType dataType) {
  return callForValue(__func__, [&] {
    if (!scalarCanHold(dataType)) refuse(kInvalidArgument, std::string("a scalar cannot be ") + dtypeName(dataType));
    aclScalar scalar{dataType, {}};
    std::memcpy(scalar.bytes, required(value, "value"), (dtypeBits(dataType) + 7) / 8);
    return create(Kind::Scalar, scalar);
  });
}

aclIntArray* aclCreateIntArray(const int64_t* value, uint64_t size) {
  return createArray<aclIntArray>(__func__, Kind::IntArray, value, size);
}

aclFloatArray* aclCreateFloatArray(const float* value, uint64_t size) {
  return createArray<aclFloatArray>(__func__, Kind::FloatArray, value, size);
}

aclBoolArray* aclCreateBoolArray(const bool* value, uint64_t size) {
  return createArray<aclBoolArray>(__func__, Kind::BoolArray, value, size);
}

aclTensorList* aclCreateTensorList(const aclTensor* const* value, uint64_t size) {
  return createList<aclTensorList>(__func__, Kind::TensorList, Kind::Tensor, value, size);
}

aclScalarList* aclCreateScalarList(const aclScalar* const* value, uint64_t size) {
  return createList<aclScalarList>(__func__, Kind::ScalarList, Kind::Scalar, value, size);
}

aclnnStatus aclDestroyTensor(const aclTensor* tensor) { return destroy(__func__, Kind::Tensor, tensor); }

aclnnStatus aclDestroyScalar(const aclScalar* scalar) { return destroy(__func__, Kind::Scalar, scalar); }

aclnnStatus aclDestroyIntArray(const aclIntArray* array) { return destroy(__func__, Kind::IntArray, array); }

aclnnStatus aclDestroyFloatArray(const aclFloatArray* array) { return destroy(__func__, Kind::FloatArray, array); }

aclnnStatus aclDestroyBoolArray(const aclBoolArray* array) { return destroy(__func__, Kind::BoolArray, array); }

aclnnStatus aclDestroyTensorList(const aclTensorList* array) {
  return destroyList(__func__, Kind::TensorList, Kind::Tensor, array);
}

aclnnStatus aclDestroyScalarList(const aclScalarList* array) {
  return destroyList(__func__, Kind::ScalarList, Kind::Scalar, array);
}

aclnnStatus aclGetViewShape(const aclTensor* tensor, int64_t** viewDims, uint64_t* viewDimsNum) {
  return getDims(__func__, tensor, &aclTensor::shape, viewDims, viewDimsNum);
}

ACL_EXPORT aclnnStatus aclGetViewStrides(const aclTensor* tensor, int64_t** strides, uint64_t* stridesNum) {
  return getDims(__func__, tensor, &aclTensor::strides, strides, stridesNum);
}

ACL_EXPORT aclnnStatus aclGetStorageShape(const aclTensor* tensor, int64_t** storageDims, uint64_t* storageDimsNum) {
  return getDims(__func__, tensor, &aclTensor::storageShape, storageDims, storageDimsNum);
}

ACL_EXPORT aclnnStatus aclGetViewOffset(const aclTensor* tensor, int64_t* offset) {
  return getField(__func__, tensor, &aclTensor::offset, offset);
}

ACL_EXPORT aclnnStatus aclGetFormat(const aclTensor* tensor, aclFormat* format) {
  return getField(__func__, tensor, &aclTensor::format, format);
}

ACL_EXPORT aclnnStatus aclGetDataType(const aclTensor* tensor, aclDataType* dataType) {
  return getField(__func__, tensor, &aclTensor::dtype, dataType);
}

// A repeatable executor reads its addresses from the descriptors at each launch.
ACL_EXPORT aclnnStatus aclSetTensorAddr(aclOpExecutor* executor, size_t, aclTensor* tensor, void* address) {
  return call(__func__, [&] {
    if (executor == nullptr || tensor == nullptr) refuse(ACLNN_ERR_INNER_NULLPTR, "an argument is null");
    lookUp(Kind::Executor, executor);
    tensorAt(tensor).address = address;
  });
}

int nodeCannSimDescribe(const aclTensor* tensor, nodeCannSimTensor* result) {
  return call(__func__, [&] {
    const aclTensor& found = tensorAt(tensor);
    *required(result, "result") = {found.dtype, found.shape.size(), found.shape.data(), found.strides.data(), nullptr};
  });
}

int nodeCannSimReadScalar(const aclScalar* scalar, int* dtype, const void** value) {
  return call(__func__, [&] {
    const auto found = live<aclScalar>(Kind::Scalar, required(scalar, "scalar"));
    *required(dtype, "dtype") = found->dtype;
    *required(value, "value") = found->bytes;
  });
}

int nodeCannSimReadInts(const aclIntArray* array, const int64_t** values, size_t* count) {
  return call(__func__, [&] {
    const auto found = live<aclIntArray>(Kind::IntArray, required(array, "array"));
    *required(values, "values") = found->values.data();
    *required(count, "count") = found->values.size();
  });
}
