// What we use of CANN's single-op interface, in the form of lists.h.
#pragma once

// clang-format off

#define ACLOP_ENGINE_TYPES(X) \
  X(ACL_ENGINE_SYS, 0) \
  X(ACL_ENGINE_AICORE, 1) \
  X(ACL_ENGINE_VECTOR, 2)

#define ACLOP_COMPILE_TYPES(X) \
  X(ACL_COMPILE_SYS, 0) \
  X(ACL_COMPILE_UNREGISTERED, 1)

#define ACLOP_MEMORY_TYPES(X) \
  X(ACL_MEMTYPE_DEVICE, 0) \
  X(ACL_MEMTYPE_HOST, 1) \
  X(ACL_MEMTYPE_HOST_COMPILE_INDEPENDENT, 2)

#define ACLOP_COMPILE_OPTIONS(X) \
  X(ACL_PRECISION_MODE, 0) \
  X(ACL_AICORE_NUM, 1) \
  X(ACL_AUTO_TUNE_MODE, 2) \
  X(ACL_OP_SELECT_IMPL_MODE, 3) \
  X(ACL_OPTYPELIST_FOR_IMPLMODE, 4) \
  X(ACL_OP_DEBUG_LEVEL, 5) \
  X(ACL_DEBUG_DIR, 6) \
  X(ACL_OP_COMPILER_CACHE_MODE, 7) \
  X(ACL_OP_COMPILER_CACHE_DIR, 8) \
  X(ACL_OP_PERFORMANCE_MODE, 9) \
  X(ACL_OP_JIT_COMPILE, 10) \
  X(ACL_OP_DETERMINISTIC, 11) \
  X(ACL_CUSTOMIZE_DTYPES, 12) \
  X(ACL_OP_PRECISION_MODE, 13) \
  X(ACL_ALLOW_HF32, 14) \
  X(ACL_PRECISION_MODE_V2, 15) \
  X(ACL_OP_DEBUG_OPTION, 16)

#define ACLOP_STATUSES(X) \
  X(ACL_ERROR_PARSE_MODEL, 100013) \
  X(ACL_ERROR_READ_MODEL_FAILURE, 100014) \
  X(ACL_ERROR_OP_INPUT_NOT_MATCH, 100021) \
  X(ACL_ERROR_OP_OUTPUT_NOT_MATCH, 100022) \
  X(ACL_ERROR_OP_NOT_FOUND, 100024)

#define ACLOP_SIZES(X) \
  X(ACL_UNKNOWN_RANK, 0xFFFFFFFFFFFFFFFE) \
  X(ACL_TENSOR_SHAPE_RANGE_NUM, 2)

#define ACLOP_ENUMS(X) \
  X(aclopEngineType, ACLOP_ENGINE_TYPES) \
  X(aclopCompileType, ACLOP_COMPILE_TYPES) \
  X(aclMemType, ACLOP_MEMORY_TYPES) \
  X(aclCompileOpt, ACLOP_COMPILE_OPTIONS)

#define ACLOP_OPAQUE_TYPES(X) \
  X(aclTensorDesc) \
  X(aclDataBuffer) \
  X(aclopAttr) \
  X(aclopHandle)

// In libascendcl, or from 8.5 in libacl_rt, libacl_mdl and libacl_op_executor.
#define ACLOP_EXECUTOR_FUNCTIONS(X) \
  X(aclDataBuffer*, aclCreateDataBuffer, (void* data, size_t size)) \
  X(aclError, aclDestroyDataBuffer, (const aclDataBuffer* dataBuffer)) \
  X(aclTensorDesc*, aclCreateTensorDesc, (aclDataType dataType, int numDims, const int64_t* dims, aclFormat format)) \
  X(void, aclDestroyTensorDesc, (const aclTensorDesc* desc)) \
  X(aclError, aclSetTensorShapeRange, (aclTensorDesc* desc, size_t dimsCount, int64_t dimsRange[][ACL_TENSOR_SHAPE_RANGE_NUM])) \
  X(aclError, aclSetTensorConst, (aclTensorDesc* desc, void* dataBuffer, size_t length)) \
  X(aclError, aclSetTensorPlaceMent, (aclTensorDesc* desc, aclMemType memType)) \
  X(void, aclSetTensorDescName, (aclTensorDesc* desc, const char* name)) \
  X(aclDataType, aclGetTensorDescType, (const aclTensorDesc* desc)) \
  X(aclFormat, aclGetTensorDescFormat, (const aclTensorDesc* desc)) \
  X(size_t, aclGetTensorDescNumDims, (const aclTensorDesc* desc)) \
  X(aclError, aclGetTensorDescDimV2, (const aclTensorDesc* desc, size_t index, int64_t* dimSize)) \
  X(aclError, aclGetTensorDescDimRange, (const aclTensorDesc* desc, size_t index, size_t dimRangeNum, int64_t* dimRange)) \
  X(aclopAttr*, aclopCreateAttr, ()) \
  X(void, aclopDestroyAttr, (const aclopAttr* attr)) \
  X(aclError, aclopSetAttrBool, (aclopAttr* attr, const char* attrName, uint8_t attrValue)) \
  X(aclError, aclopSetAttrInt, (aclopAttr* attr, const char* attrName, int64_t attrValue)) \
  X(aclError, aclopSetAttrFloat, (aclopAttr* attr, const char* attrName, float attrValue)) \
  X(aclError, aclopSetAttrString, (aclopAttr* attr, const char* attrName, const char* attrValue)) \
  X(aclError, aclopSetAttrDataType, (aclopAttr* attr, const char* attrName, aclDataType attrValue)) \
  X(aclError, aclopSetAttrListBool, (aclopAttr* attr, const char* attrName, int numValues, const uint8_t* values)) \
  X(aclError, aclopSetAttrListInt, (aclopAttr* attr, const char* attrName, int numValues, const int64_t* values)) \
  X(aclError, aclopSetAttrListFloat, (aclopAttr* attr, const char* attrName, int numValues, const float* values)) \
  X(aclError, aclopSetAttrListString, (aclopAttr* attr, const char* attrName, int numValues, const char** values)) \
  X(aclError, aclopSetAttrListDataType, (aclopAttr* attr, const char* attrName, int numValues, const aclDataType values[])) \
  X(aclError, aclopSetAttrListListInt, (aclopAttr* attr, const char* attrName, int numLists, const int* numValues, const int64_t* const values[])) \
  X(aclError, aclopSetModelDir, (const char* modelDir)) \
  X(aclError, aclopLoad, (const void* model, size_t modelSize)) \
  X(aclError, aclopExecuteV2, (const char* opType, int numInputs, aclTensorDesc* inputDesc[], aclDataBuffer* inputs[], int numOutputs, aclTensorDesc* outputDesc[], aclDataBuffer* outputs[], aclopAttr* attr, aclrtStream stream)) \
  X(aclError, aclopInferShape, (const char* opType, int numInputs, aclTensorDesc* inputDesc[], aclDataBuffer* inputs[], int numOutputs, aclTensorDesc* outputDesc[], aclopAttr* attr)) \
  X(aclError, aclopCreateHandle, (const char* opType, int numInputs, const aclTensorDesc* const inputDesc[], int numOutputs, const aclTensorDesc* const outputDesc[], const aclopAttr* opAttr, aclopHandle** handle)) \
  X(void, aclopDestroyHandle, (aclopHandle* handle)) \
  X(aclError, aclopExecWithHandle, (aclopHandle* handle, int numInputs, const aclDataBuffer* const inputs[], int numOutputs, aclDataBuffer* const outputs[], aclrtStream stream))

// In libacl_op_compiler, which an install made only for inference lacks.
#define ACLOP_COMPILER_FUNCTIONS(X) \
  X(aclError, aclopCompile, (const char* opType, int numInputs, const aclTensorDesc* const inputDesc[], int numOutputs, const aclTensorDesc* const outputDesc[], const aclopAttr* attr, aclopEngineType engineType, aclopCompileType compileFlag, const char* opPath)) \
  X(aclError, aclopCompileAndExecute, (const char* opType, int numInputs, const aclTensorDesc* const inputDesc[], const aclDataBuffer* const inputs[], int numOutputs, const aclTensorDesc* const outputDesc[], aclDataBuffer* const outputs[], const aclopAttr* attr, aclopEngineType engineType, aclopCompileType compileFlag, const char* opPath, aclrtStream stream)) \
  X(aclError, aclopCompileAndExecuteV2, (const char* opType, int numInputs, aclTensorDesc* inputDesc[], aclDataBuffer* inputs[], int numOutputs, aclTensorDesc* outputDesc[], aclDataBuffer* outputs[], aclopAttr* attr, aclopEngineType engineType, aclopCompileType compileFlag, const char* opPath, aclrtStream stream)) \
  X(aclError, aclSetCompileopt, (aclCompileOpt opt, const char* value))

// In the same library. Compiling works without it.
#define ACLOP_OPTIONAL_FUNCTIONS(X) \
  X(size_t, aclGetCompileoptSize, (aclCompileOpt opt))

#define ACLOP_FUNCTIONS(X) ACLOP_EXECUTOR_FUNCTIONS(X) ACLOP_COMPILER_FUNCTIONS(X) ACLOP_OPTIONAL_FUNCTIONS(X)

// clang-format on
