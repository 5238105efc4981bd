// What CANN gets wrong, without a word, about a call's tensors.
#pragma once

#include "harness.h"

extern "C" {
int aclnnNegGetWorkspaceSize(const aclTensor*, aclTensor*, uint64_t*, aclOpExecutor**);
int aclnnNeg(void*, uint64_t, aclOpExecutor*, aclrtStream);
int aclnnFlipGetWorkspaceSize(const aclTensor*, const aclIntArray*, aclTensor*, uint64_t*, aclOpExecutor**);
int aclnnFlip(void*, uint64_t, aclOpExecutor*, aclrtStream);
int aclnnNonzeroGetWorkspaceSize(const aclTensor*, aclTensor*, uint64_t*, aclOpExecutor**);
int aclnnNonzero(void*, uint64_t, aclOpExecutor*, aclrtStream);
int aclnnForeachAddScalarGetWorkspaceSize(const aclTensorList*, const aclTensor*, const aclTensorList*, uint64_t*,
                                          aclOpExecutor**);
int aclnnForeachAddScalar(void*, uint64_t, aclOpExecutor*, aclrtStream);
}

template <typename Phase1, typename Phase2, typename... Args>
int bothPhases(aclrtStream stream, Phase1 phase1, Phase2 phase2, Args... args) {
  uint64_t size = 0;
  aclOpExecutor* executor = nullptr;
  const int status = phase1(args..., &size, &executor);
  return status != 0 ? status : phase2(size == 0 ? nullptr : deviceBytes(size), size, executor, stream);
}

#define RUN(op, ...) bothPhases(stream, op##GetWorkspaceSize, op, __VA_ARGS__)

// A column of `rows` indices.
inline aclTensor* indicesAt(void* address, int64_t rows, int64_t stride) {
  const int64_t shape[] = {rows, 1};
  const int64_t strides[] = {stride, 1};
  const int64_t storage = 32;
  return aclCreateTensor(shape, 2, ACL_INT64, strides, 0, ACL_FORMAT_ND, &storage, 1, address);
}

SCENARIO(an_output_that_is_written_densely_may_have_no_gaps) {
  const aclrtStream stream = start();
  OK(RUN(aclnnNeg, vectorAt(deviceFloat(1), 4), vectorAt(deviceFloat(0), 4, 2)));
  FAULT(RUN(aclnnNonzero, vectorAt(deviceFloat(1), 4), indicesAt(deviceFloat(0), 4, 2)), "writes it densely");
  Twice custom{vectorAt(deviceFloat(1), 4), vectorAt(deviceFloat(0), 4, 2)};
  OK(custom.plan());
  FAULT(custom.launch(stream, deviceBytes(512), 512), "writes it densely");
  // A tensor that is both an input and an output is packed and copied back.
  custom.input = custom.output;
  OK(custom.plan());
  OK(custom.launch(stream, deviceBytes(1024), 1024));
}

SCENARIO(an_output_may_overlap_an_input_only_where_cann_is_safe) {
  const aclrtStream stream = start();
  char* memory = deviceFloat(1);
  const int64_t axis = 0;
  const aclIntArray* dims = aclCreateIntArray(&axis, 1);
  FAULT(RUN(aclnnFlip, vectorAt(memory, 16), dims, vectorAt(memory, 16)), "overlaps an input");
  FAULT(RUN(aclnnNeg, vectorAt(memory, 16), vectorAt(memory + 32, 16)), "overlaps an input");
  OK(RUN(aclnnNeg, vectorAt(memory, 16), vectorAt(memory, 16)));
  OK(RUN(aclnnFlip, vectorAt(memory, 8), dims, vectorAt(memory + 32, 8)));
  OK(RUN(aclnnFlip, vectorAt(memory, 16, 2), dims, vectorAt(memory, 16)));
}

SCENARIO(an_empty_input_leaves_a_dynamic_shape_as_it_was) {
  const aclrtStream stream = start();
  aclTensor* out = indicesAt(deviceFloat(0), 4, 1);
  OK(RUN(aclnnNonzero, vectorAt(nullptr, 0), out));
  nodeCannSimTensor described;
  OK(nodeCannSimDescribe(out, &described));
  EXPECT(described.shape[0], 4);
}

SCENARIO(a_foreach_op_does_only_its_first_50_tensors) {
  const aclrtStream stream = start();
  std::vector<char*> addresses;
  std::vector<const aclTensor*> members;
  while (members.size() < 51) members.push_back(vectorAt(addresses.emplace_back(deviceFloat(1))));
  const aclTensorList* list = aclCreateTensorList(members.data(), members.size());
  OK(RUN(aclnnForeachAddScalar, list, vectorAt(deviceFloat(2)), list));
  OK(aclrtSynchronizeStream(stream));
  TRUE(readFloat(addresses[49]) == 3 && readFloat(addresses[50]) == 1);
}
