#pragma once

#include "acl/aclop_types.h"
#include "harness.h"

ACLOP_FUNCTIONS(ACL_DECLARE_FUNCTION)

inline aclTensorDesc* describe(int64_t size) { return aclCreateTensorDesc(ACL_FLOAT, 1, &size, ACL_FORMAT_ND); }

// Adds a one-element vector to itself, in place.
struct Doubling {
  char* memory = deviceFloat(1);
  aclTensorDesc* descs[2] = {describe(1), describe(1)};
  aclDataBuffer* buffers[2] = {aclCreateDataBuffer(memory, 4), aclCreateDataBuffer(memory, 4)};

  int compile(aclopCompileType flag = ACL_COMPILE_SYS) {
    return aclopCompile("Add", 2, descs, 1, descs, nullptr, ACL_ENGINE_SYS, flag, nullptr);
  }
  int execute(aclrtStream stream) {
    return aclopExecuteV2("Add", 2, descs, buffers, 1, descs, buffers, nullptr, stream);
  }
};

SCENARIO(a_descriptor_has_only_the_ranges_that_were_set) {
  aclTensorDesc* desc = describe(-1);
  int64_t range[1][2] = {{1, -1}};
  EXPECT(aclGetTensorDescDimRange(desc, 0, 2, range[0]), 100000);
  OK(aclSetTensorShapeRange(desc, 1, range));
  EXPECT(aclGetTensorDescDimRange(desc, 0, 1, range[0]), 100000);
  int64_t read[2] = {};
  OK(aclGetTensorDescDimRange(desc, 0, 2, read));
  TRUE(read[0] == 1 && read[1] == -1);
  TRUE(aclGetTensorDescNumDims(describe(-2)) == ACL_UNKNOWN_RANK);
  TRUE(aclCreateTensorDesc(ACL_FLOAT, 1, nullptr, ACL_FORMAT_ND) == nullptr);
  EXPECT(aclSetTensorConst(desc, read, 0), 100000);
  aclDestroyTensorDesc(desc);
  aclDestroyTensorDesc(desc);
  TRUE(contains(control("faults"), "already destroyed"));
}

SCENARIO(single_ops_are_refused_as_cann_refuses_them) {
  const aclrtStream stream = start();
  Doubling op;
  EXPECT(op.execute(stream), 100024);
  EXPECT(op.compile(ACL_COMPILE_UNREGISTERED), 100000);
  EXPECT(op.compile(static_cast<aclopCompileType>(2)), 200001);
  EXPECT(aclSetCompileopt(ACL_AUTO_TUNE_MODE, "RL"), 200006);
  EXPECT(aclSetCompileopt(static_cast<aclCompileOpt>(17), ""), 500000);
  OK(op.compile());
  aclopHandle* handle = nullptr;
  OK(aclopCreateHandle("Add", 2, op.descs, 1, op.descs, nullptr, &handle));
  EXPECT(aclopExecWithHandle(handle, 1, op.buffers, 1, op.buffers, stream), 100021);
  EXPECT(aclopExecWithHandle(handle, 2, op.buffers, 2, op.buffers, stream), 100022);
  FAULT(aclopInferShape("Add", 2, op.descs, op.buffers, 1, op.descs, nullptr), "host memory");
  op.buffers[1] = aclCreateDataBuffer(nullptr, 4);
  EXPECT(op.execute(stream), 100000);
  op.buffers[1] = aclCreateDataBuffer(op.memory, 2);
  EXPECT(op.execute(stream), 500002);
  op.descs[1] = describe(-1);
  EXPECT(op.execute(stream), 100000);
  op.descs[0] = describe(0);
  OK(op.execute(stream));
  control("play product ascend-950");
  EXPECT(op.compile(), 200001);
}

SCENARIO(only_the_thread_that_started_the_compiler_can_finalize) {
  start();
  OK(aclSetCompileopt(ACL_OP_DEBUG_LEVEL, "0"));
  std::thread([] { FAULT(aclFinalize(), "never return"); }).join();
  OK(aclFinalize());
}

SCENARIO(a_handle_needs_its_models_bytes_and_its_streams) {
  const aclrtStream stream = start();
  const aclrtStream other = newStream();
  Doubling op;
  OK(op.compile());
  aclopHandle* early = nullptr;
  aclopHandle* late = nullptr;
  OK(aclopCreateHandle("Add", 2, op.descs, 1, op.descs, nullptr, &early));
  OK(op.execute(stream));
  OK(aclopCreateHandle("Add", 2, op.descs, 1, op.descs, nullptr, &late));
  EXPECT(aclopExecWithHandle(late, 2, op.buffers, 1, op.buffers, stream), 145006);
  OK(aclopExecWithHandle(early, 2, op.buffers, 1, op.buffers, stream));
  OK(aclrtDestroyStream(stream));
  FAULT(aclopExecWithHandle(early, 2, op.buffers, 1, op.buffers, other), "destroyed");
}

SCENARIO(single_ops_fault_where_cann_would_crash_or_race) {
  const aclrtStream stream = start();
  Doubling op;
  aclTensorDesc* descs[3] = {describe(1), describe(1), describe(1)};
  aclDataBuffer* buffers[3] = {op.buffers[0], op.buffers[0], op.buffers[0]};
  FAULT(aclopInferShape("MatMul", 3, descs, buffers, 1, descs, nullptr), "optional input");
  EXPECT(aclopInferShape("AddN", 3, descs, buffers, 1, descs, nullptr), 500002);
  aclopAttr* attr = aclopCreateAttr();
  const int64_t dims[26] = {};
  OK(aclopSetAttrListInt(attr, "shifts", 1, dims));
  OK(aclopCompile("Roll", 1, descs, 1, descs, attr, ACL_ENGINE_SYS, ACL_COMPILE_SYS, nullptr));
  FAULT(aclopExecuteV2("Roll", 1, descs, buffers, 1, descs, buffers, attr, stream), "shares memory");
  TRUE(aclCreateTensorDesc(ACL_FLOAT, 26, dims, ACL_FORMAT_ND) == nullptr);
  TRUE(contains(control("faults"), "25 axes"));
}

SCENARIO(only_one_thread_queues_single_ops_on_a_stream) {
  const aclrtStream stream = start();
  Doubling op;
  OK(op.compile());
  OK(op.execute(stream));
  FAULT(aclrtFree(op.memory), "queued Add");
  std::thread([&] {
    OK(aclrtSetDevice(0));
    FAULT(op.execute(stream), "two threads");
  }).join();
  OK(aclrtSynchronizeStream(stream));
  EXPECT(readFloat(op.memory), 2);
}
