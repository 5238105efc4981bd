// A CANN that computes nothing: one heap block for each descriptor and each executor, and memcpy for copies.
#include <cstdlib>
#include <cstring>

#include "ops.h"

namespace {

// A descriptor is a count and then that many words, which are copies of what it was given.
template <typename Descriptor, typename Fill>
Descriptor* describe(size_t count, Fill fill) {
  auto* words = static_cast<int64_t*>(std::malloc((count + 1) * sizeof(int64_t)));
  words[0] = count;
  fill(words + 1);
  return reinterpret_cast<Descriptor*>(words);
}

aclnnStatus destroy(const void* descriptor) {
  std::free(const_cast<void*>(descriptor));
  return ACL_SUCCESS;
}

aclError allocate(void** address, size_t size) {
  *address = std::calloc(size, 1);
  return *address ? ACL_SUCCESS : ACL_ERROR_RT_MEMORY_ALLOCATION;
}

uint64_t launches = 0;

}  // namespace

struct aclOpExecutor {
  bool repeatable = false;
};

aclTensor* aclCreateTensor(const int64_t* dims, uint64_t rank, aclDataType dtype, const int64_t* strides,
                           int64_t offset, aclFormat format, const int64_t* storage, uint64_t storageRank, void* data) {
  return describe<aclTensor>(4 + 2 * rank + storageRank, [&](int64_t* next) {
    *next++ = dtype;
    *next++ = format;
    *next++ = offset;
    *next++ = reinterpret_cast<intptr_t>(data);
    for (uint64_t axis = 0; axis < rank; axis++) *next++ = dims[axis], *next++ = strides[axis];
    for (uint64_t axis = 0; axis < storageRank; axis++) *next++ = storage[axis];
  });
}

aclScalar* aclCreateScalar(void* value, aclDataType) {
  return describe<aclScalar>(1, [&](int64_t* words) { std::memcpy(words, value, sizeof(int64_t)); });
}

aclIntArray* aclCreateIntArray(const int64_t* values, uint64_t count) {
  return describe<aclIntArray>(count, [&](int64_t* words) {
    for (uint64_t index = 0; index < count; index++) words[index] = values[index];
  });
}

aclTensorList* aclCreateTensorList(const aclTensor* const* members, uint64_t count) {
  return describe<aclTensorList>(count, [&](int64_t* words) { std::memcpy(words, members, count * sizeof(int64_t)); });
}

aclnnStatus aclDestroyTensor(const aclTensor* tensor) { return destroy(tensor); }
aclnnStatus aclDestroyScalar(const aclScalar* scalar) { return destroy(scalar); }
aclnnStatus aclDestroyIntArray(const aclIntArray* array) { return destroy(array); }

aclnnStatus aclDestroyTensorList(const aclTensorList* list) {
  const auto* words = reinterpret_cast<const int64_t*>(list);
  for (int64_t index = 1; index <= words[0]; index++) destroy(reinterpret_cast<void*>(words[index]));
  return destroy(list);
}

aclnnStatus aclSetAclOpExecutorRepeatable(aclOpExecutor* executor) {
  executor->repeatable = true;
  return ACL_SUCCESS;
}

aclnnStatus aclDestroyAclOpExecutor(aclOpExecutor* executor) {
  delete executor;
  return ACL_SUCCESS;
}

#define BENCH_DEFINE_OP(symbol, ...)                                                            \
  aclnnStatus symbol##GetWorkspaceSize(__VA_ARGS__, uint64_t* size, aclOpExecutor** executor) { \
    *size = 0;                                                                                  \
    *executor = new aclOpExecutor;                                                              \
    return ACL_SUCCESS;                                                                         \
  }                                                                                             \
  aclnnStatus symbol(void*, uint64_t, aclOpExecutor* executor, aclrtStream) {                   \
    launches++;                                                                                 \
    if (!executor->repeatable) delete executor;                                                 \
    return ACL_SUCCESS;                                                                         \
  }
BENCH_OPS(BENCH_DEFINE_OP)

uint64_t benchLaunches() { return launches; }

aclError aclrtMalloc(void** address, size_t size, aclrtMemMallocPolicy) { return allocate(address, size); }
aclError aclrtMallocHost(void** address, size_t size) { return allocate(address, size); }
aclError aclrtFree(void* address) { return destroy(address); }
aclError aclrtFreeHost(void* address) { return destroy(address); }

aclError aclrtGetMemInfo(aclrtMemAttr, size_t* free, size_t* total) {
  *free = *total = size_t{1} << 35;
  return ACL_SUCCESS;
}

aclError aclrtMemcpy(void* to, size_t, const void* from, size_t count, aclrtMemcpyKind) {
  std::memcpy(to, from, count);
  return ACL_SUCCESS;
}

aclError aclrtMemcpyAsync(void* to, size_t room, const void* from, size_t count, aclrtMemcpyKind kind, aclrtStream) {
  return aclrtMemcpy(to, room, from, count, kind);
}

aclError aclrtGetVersion(int32_t* major, int32_t* minor, int32_t* patch) {
  *major = 1, *minor = 17, *patch = 0;
  return ACL_SUCCESS;
}

aclError aclsysGetVersionStr(char*, char* version) {
  std::strcpy(version, "9.1.0");
  return ACL_SUCCESS;
}

aclError aclrtGetDeviceCount(uint32_t* count) {
  *count = 1;
  return ACL_SUCCESS;
}

const char* aclrtGetSocName() { return "Ascend910B1"; }
