/* Lets a custom-op library compute on the simulator. Plain C; link to nothing. Statuses are aclnnStatus. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct aclTensor aclTensor;
typedef struct aclScalar aclScalar;
typedef struct aclIntArray aclIntArray;
typedef struct aclOpExecutor aclOpExecutor;

typedef struct nodeCannSimTensor {
  int dtype; /* An aclDataType; -1 for an omitted tensor. */
  size_t rank;
  const int64_t* shape;
  const int64_t* strides; /* In elements. */
  void* data;             /* In a kernel, the first element in host memory. Otherwise null. */
} nodeCannSimTensor;

/* Runs on the stream's thread. Returns null, or the text of a fault that the next wait reports. */
typedef const char* (*nodeCannSimKernel)(const nodeCannSimTensor* inputs, const nodeCannSimTensor* outputs,
                                         const void* attributes, void* workspace);

typedef struct nodeCannSimOp {
  const char* symbol; /* The name of phase 2, such as "aclnnAddCustom". */
  nodeCannSimKernel kernel;
  const aclTensor* const* inputs; /* A null member is an omitted tensor. */
  size_t inputCount;
  const aclTensor* const* outputs;
  size_t outputCount;
  const void* attributes; /* Copied, and handed to the kernel. */
  size_t attributesSize;
  uint64_t workspaceSize; /* Bytes of scratch memory that the kernel needs. */
} nodeCannSimOp;

/* For phase 1: read the arguments. What they point to lasts as long as the argument. */
int nodeCannSimDescribe(const aclTensor* tensor, nodeCannSimTensor* result);
int nodeCannSimReadScalar(const aclScalar* scalar, int* dtype, const void** value);
int nodeCannSimReadInts(const aclIntArray* array, const int64_t** values, size_t* count);

/* Ends phase 1 in failure: sets the thread's error text and returns `status`. */
int nodeCannSimRefuse(const char* symbol, int status, const char* text);

/* Ends phase 1 with an executor. */
int nodeCannSimPlan(const nodeCannSimOp* op, uint64_t* workspaceSize, aclOpExecutor** executor);

/* All of phase 2. */
int nodeCannSimLaunch(const char* symbol, void* workspace, uint64_t workspaceSize, aclOpExecutor* executor,
                      void* stream);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
