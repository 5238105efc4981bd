// All that we use of CANN's C interface, as lists that declare nothing, so that they can stand beside the real headers.
#pragma once

// clang-format off

// Values: X(name, value).

#define ACL_DATA_TYPES(X) \
  X(ACL_DT_UNDEFINED, -1) \
  X(ACL_FLOAT, 0) \
  X(ACL_FLOAT16, 1) \
  X(ACL_INT8, 2) \
  X(ACL_INT32, 3) \
  X(ACL_UINT8, 4) \
  X(ACL_INT16, 6) \
  X(ACL_UINT16, 7) \
  X(ACL_UINT32, 8) \
  X(ACL_INT64, 9) \
  X(ACL_UINT64, 10) \
  X(ACL_DOUBLE, 11) \
  X(ACL_BOOL, 12) \
  X(ACL_STRING, 13) \
  X(ACL_COMPLEX64, 16) \
  X(ACL_COMPLEX128, 17) \
  X(ACL_BF16, 27) \
  X(ACL_INT4, 29) \
  X(ACL_UINT1, 30) \
  X(ACL_COMPLEX32, 33) \
  X(ACL_HIFLOAT8, 34) \
  X(ACL_FLOAT8_E5M2, 35) \
  X(ACL_FLOAT8_E4M3FN, 36) \
  X(ACL_FLOAT8_E8M0, 37) \
  X(ACL_FLOAT6_E3M2, 38) \
  X(ACL_FLOAT6_E2M3, 39) \
  X(ACL_FLOAT4_E2M1, 40) \
  X(ACL_FLOAT4_E1M2, 41) \
  X(ACL_HIFLOAT4, 42)

#define ACL_FORMATS(X) \
  X(ACL_FORMAT_UNDEFINED, -1) \
  X(ACL_FORMAT_NCHW, 0) \
  X(ACL_FORMAT_NHWC, 1) \
  X(ACL_FORMAT_ND, 2) \
  X(ACL_FORMAT_NC1HWC0, 3) \
  X(ACL_FORMAT_FRACTAL_Z, 4) \
  X(ACL_FORMAT_NC1HWC0_C04, 12) \
  X(ACL_FORMAT_HWCN, 16) \
  X(ACL_FORMAT_NDHWC, 27) \
  X(ACL_FORMAT_FRACTAL_NZ, 29) \
  X(ACL_FORMAT_NCDHW, 30) \
  X(ACL_FORMAT_NDC1HWC0, 32) \
  X(ACL_FRACTAL_Z_3D, 33) \
  X(ACL_FORMAT_NC, 35) \
  X(ACL_FORMAT_NCL, 47) \
  X(ACL_FORMAT_FRACTAL_NZ_C0_16, 50) \
  X(ACL_FORMAT_FRACTAL_NZ_C0_32, 51) \
  X(ACL_FORMAT_FRACTAL_NZ_C0_2, 52) \
  X(ACL_FORMAT_FRACTAL_NZ_C0_4, 53) \
  X(ACL_FORMAT_FRACTAL_NZ_C0_8, 54)

#define ACL_MEMCPY_KINDS(X) \
  X(ACL_MEMCPY_HOST_TO_HOST, 0) \
  X(ACL_MEMCPY_HOST_TO_DEVICE, 1) \
  X(ACL_MEMCPY_DEVICE_TO_HOST, 2) \
  X(ACL_MEMCPY_DEVICE_TO_DEVICE, 3)

#define ACL_MALLOC_POLICIES(X) \
  X(ACL_MEM_MALLOC_HUGE_FIRST, 0) \
  X(ACL_MEM_MALLOC_HUGE_ONLY, 1) \
  X(ACL_MEM_MALLOC_NORMAL_ONLY, 2)

#define ACL_MEMORY_ATTRIBUTES(X) \
  X(ACL_DDR_MEM, 0) \
  X(ACL_HBM_MEM, 1)

#define ACL_EVENT_STATUSES(X) \
  X(ACL_EVENT_RECORDED_STATUS_NOT_READY, 0) \
  X(ACL_EVENT_RECORDED_STATUS_COMPLETE, 1)

#define ACL_STREAM_STATUSES(X) \
  X(ACL_STREAM_STATUS_COMPLETE, 0) \
  X(ACL_STREAM_STATUS_NOT_READY, 1)

#define ACL_PACKAGE_NAMES(X) \
  X(ACL_PKG_NAME_CANN, 0) \
  X(ACL_PKG_NAME_RUNTIME, 1)

#define ACL_STATUSES(X) \
  X(ACL_SUCCESS, 0) \
  X(ACL_ERROR_INVALID_PARAM, 100000) \
  X(ACL_ERROR_UNINITIALIZE, 100001) \
  X(ACL_ERROR_REPEAT_INITIALIZE, 100002) \
  X(ACL_ERROR_INVALID_FILE, 100003) \
  X(ACL_ERROR_REPEAT_FINALIZE, 100037) \
  X(ACL_ERROR_BAD_ALLOC, 200000) \
  X(ACL_ERROR_API_NOT_SUPPORT, 200001) \
  X(ACL_ERROR_FEATURE_UNSUPPORTED, 200006) \
  X(ACL_ERROR_INTERNAL_ERROR, 500000) \
  X(ACL_ERROR_GE_FAILURE, 500002) \
  X(ACL_ERROR_RT_PARAM_INVALID, 107000) \
  X(ACL_ERROR_RT_INVALID_DEVICEID, 107001) \
  X(ACL_ERROR_RT_CONTEXT_NULL, 107002) \
  X(ACL_ERROR_RT_STREAM_CONTEXT, 107003) \
  X(ACL_ERROR_RT_ADDR_UNALIGNED, 107008) \
  X(ACL_ERROR_RT_FEATURE_NOT_SUPPORT, 207000) \
  X(ACL_ERROR_RT_MEMORY_ALLOCATION, 207001) \
  X(ACL_ERROR_RT_NO_DEVICE, 207004) \
  X(ACL_ERROR_RT_NO_STREAM_RESOURCE, 207008) \
  X(ACL_ERROR_RT_DEVICE_OOM, 207018) \
  X(ACL_ERROR_RT_INTERNAL_ERROR, 507000) \
  X(ACL_ERROR_RT_AICORE_TIMEOUT, 507014) \
  X(ACL_ERROR_RT_AICORE_EXCEPTION, 507015) \
  X(ACL_ERROR_RT_AICPU_TIMEOUT, 507017) \
  X(ACL_ERROR_RT_AICPU_EXCEPTION, 507018) \
  X(ACL_ERROR_RT_DEV_SETUP_ERROR, 507033) \
  X(ACL_ERROR_RT_VECTOR_CORE_TIMEOUT, 507034) \
  X(ACL_ERROR_RT_VECTOR_CORE_EXCEPTION, 507035) \
  X(ACL_ERROR_RT_STREAM_SYNC_TIMEOUT, 507046) \
  X(ACL_ERROR_RT_EVENT_SYNC_TIMEOUT, 507047) \
  X(ACL_ERROR_RT_DRV_INTERNAL_ERROR, 507899) \
  X(ACLNN_ERR_PARAM_NULLPTR, 161001) \
  X(ACLNN_ERR_PARAM_INVALID, 161002) \
  X(ACLNN_ERR_RUNTIME_ERROR, 361001) \
  X(ACLNN_ERR_INNER, 561000) \
  X(ACLNN_ERR_INNER_INFERSHAPE_ERROR, 561001) \
  X(ACLNN_ERR_INNER_TILING_ERROR, 561002) \
  X(ACLNN_ERR_INNER_FIND_KERNEL_ERROR, 561003) \
  X(ACLNN_ERR_INNER_CREATE_EXECUTOR, 561101) \
  X(ACLNN_ERR_INNER_NULLPTR, 561103) \
  X(ACLNN_ERR_INNER_OPP_PATH_NOT_FOUND, 561107) \
  X(ACLNN_ERR_INNER_OPP_KERNEL_PKG_NOT_FOUND, 561112)

#define ACL_EVENT_FLAGS(X) \
  X(ACL_EVENT_SYNC, 1) \
  X(ACL_EVENT_CAPTURE_STREAM_PROGRESS, 2) \
  X(ACL_EVENT_TIME_LINE, 8)

// X(type, list of its values)
#define ACL_ENUMS(X) \
  X(aclDataType, ACL_DATA_TYPES) \
  X(aclFormat, ACL_FORMATS) \
  X(aclrtMemcpyKind, ACL_MEMCPY_KINDS) \
  X(aclrtMemMallocPolicy, ACL_MALLOC_POLICIES) \
  X(aclrtMemAttr, ACL_MEMORY_ATTRIBUTES) \
  X(aclrtEventRecordedStatus, ACL_EVENT_STATUSES) \
  X(aclrtStreamStatus, ACL_STREAM_STATUSES) \
  X(aclCANNPackageName, ACL_PACKAGE_NAMES)

// X(name, type)
#define ACL_ALIASES(X) \
  X(aclError, int) \
  X(aclnnStatus, int32_t) \
  X(aclrtContext, void*) \
  X(aclrtStream, void*) \
  X(aclrtEvent, void*)

// X(name)
#define ACL_OPAQUE_TYPES(X) \
  X(aclOpExecutor) \
  X(aclTensor) \
  X(aclScalar) \
  X(aclIntArray) \
  X(aclFloatArray) \
  X(aclBoolArray) \
  X(aclTensorList) \
  X(aclScalarList)

// The char arrays of aclCANNPackageVersion, in order: X(name, length).
#define ACL_PACKAGE_VERSION_FIELDS(X) \
  X(version, 128) \
  X(majorVersion, 64) \
  X(minorVersion, 64) \
  X(releaseVersion, 64) \
  X(patchVersion, 64) \
  X(reserved, 128)

// Functions: X(result, name, (parameters)).

// In libascendcl, or from 8.5 in libacl_rt.
#define ACL_RUNTIME_FUNCTIONS(X) \
  X(aclError, aclInit, (const char* configPath)) \
  X(aclError, aclFinalize, ()) \
  X(aclError, aclrtGetVersion, (int32_t* majorVersion, int32_t* minorVersion, int32_t* patchVersion)) \
  X(const char*, aclGetRecentErrMsg, ()) \
  X(const char*, aclrtGetSocName, ()) \
  X(aclError, aclrtGetDeviceCount, (uint32_t* count)) \
  X(aclError, aclrtSetDevice, (int32_t deviceId)) \
  X(aclError, aclrtResetDevice, (int32_t deviceId)) \
  X(aclError, aclrtGetCurrentContext, (aclrtContext* context)) \
  X(aclError, aclrtSetCurrentContext, (aclrtContext context)) \
  X(aclError, aclrtCreateStream, (aclrtStream* stream)) \
  X(aclError, aclrtDestroyStream, (aclrtStream stream)) \
  X(aclError, aclrtSynchronizeStreamWithTimeout, (aclrtStream stream, int32_t timeout)) \
  X(aclError, aclrtStreamWaitEvent, (aclrtStream stream, aclrtEvent event)) \
  X(aclError, aclrtCreateEventExWithFlag, (aclrtEvent* event, uint32_t flag)) \
  X(aclError, aclrtDestroyEvent, (aclrtEvent event)) \
  X(aclError, aclrtRecordEvent, (aclrtEvent event, aclrtStream stream)) \
  X(aclError, aclrtQueryEventStatus, (aclrtEvent event, aclrtEventRecordedStatus* status)) \
  X(aclError, aclrtSynchronizeEventWithTimeout, (aclrtEvent event, int32_t timeout)) \
  X(aclError, aclrtEventElapsedTime, (float* ms, aclrtEvent startEvent, aclrtEvent endEvent)) \
  X(aclError, aclrtMalloc, (void** devPtr, size_t size, aclrtMemMallocPolicy policy)) \
  X(aclError, aclrtFree, (void* devPtr)) \
  X(aclError, aclrtMallocHost, (void** hostPtr, size_t size)) \
  X(aclError, aclrtFreeHost, (void* hostPtr)) \
  X(aclError, aclrtMemcpy, (void* dst, size_t destMax, const void* src, size_t count, aclrtMemcpyKind kind)) \
  X(aclError, aclrtMemcpyAsync, (void* dst, size_t destMax, const void* src, size_t count, aclrtMemcpyKind kind, aclrtStream stream)) \
  X(aclError, aclrtMemsetAsync, (void* devPtr, size_t maxCount, int32_t value, size_t count, aclrtStream stream)) \
  X(aclError, aclrtGetMemInfo, (aclrtMemAttr attr, size_t* free, size_t* total))

// In the same library, but not in every release.
#define ACL_OPTIONAL_FUNCTIONS(X) \
  X(aclError, aclrtStreamQuery, (aclrtStream stream, aclrtStreamStatus* status)) \
  X(aclError, aclFinalizeReference, (uint64_t* refCount)) \
  X(aclError, aclsysGetCANNVersion, (aclCANNPackageName name, aclCANNPackageVersion* version)) \
  X(aclError, aclsysGetVersionStr, (char* pkgName, char* versionStr))

// In libnnopbase.
#define ACL_NNOPBASE_FUNCTIONS(X) \
  X(aclTensor*, aclCreateTensor, (const int64_t* viewDims, uint64_t viewDimsNum, aclDataType dataType, const int64_t* stride, int64_t offset, aclFormat format, const int64_t* storageDims, uint64_t storageDimsNum, void* tensorData)) \
  X(aclScalar*, aclCreateScalar, (void* value, aclDataType dataType)) \
  X(aclIntArray*, aclCreateIntArray, (const int64_t* value, uint64_t size)) \
  X(aclFloatArray*, aclCreateFloatArray, (const float* value, uint64_t size)) \
  X(aclBoolArray*, aclCreateBoolArray, (const bool* value, uint64_t size)) \
  X(aclTensorList*, aclCreateTensorList, (const aclTensor* const* value, uint64_t size)) \
  X(aclScalarList*, aclCreateScalarList, (const aclScalar* const* value, uint64_t size)) \
  X(aclnnStatus, aclDestroyTensor, (const aclTensor* tensor)) \
  X(aclnnStatus, aclDestroyScalar, (const aclScalar* scalar)) \
  X(aclnnStatus, aclDestroyIntArray, (const aclIntArray* array)) \
  X(aclnnStatus, aclDestroyFloatArray, (const aclFloatArray* array)) \
  X(aclnnStatus, aclDestroyBoolArray, (const aclBoolArray* array)) \
  X(aclnnStatus, aclDestroyTensorList, (const aclTensorList* array)) \
  X(aclnnStatus, aclDestroyScalarList, (const aclScalarList* array)) \
  X(aclnnStatus, aclGetViewShape, (const aclTensor* tensor, int64_t** viewDims, uint64_t* viewDimsNum)) \
  X(aclnnStatus, aclGetStorageShape, (const aclTensor* tensor, int64_t** storageDims, uint64_t* storageDimsNum)) \
  X(aclnnStatus, aclSetAclOpExecutorRepeatable, (aclOpExecutor* executor)) \
  X(aclnnStatus, aclDestroyAclOpExecutor, (aclOpExecutor* executor))

#define ACL_FUNCTIONS(X) ACL_RUNTIME_FUNCTIONS(X) ACL_OPTIONAL_FUNCTIONS(X) ACL_NNOPBASE_FUNCTIONS(X)

// clang-format on
