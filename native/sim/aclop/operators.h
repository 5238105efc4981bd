// The graph engine's operators that the simulator computes.
#pragma once

#include "signature.h"

namespace sim::aclop {

// An omitted input has an undefined dtype.
using Views = std::vector<View>;

struct Operator {
  size_t leastInputs;
  size_t mostInputs;
  // Checks a call and gives its outputs. An input's values are known only where its descriptor has a constant.
  Descs (*infer)(const Signature& call);
  // Runs on the stream's thread. Where an output's shape depends on the data, it sets that view's shape.
  void (*compute)(const Signature& call, const Views& inputs, Views& outputs);
  // The input whose values decide the output's shape, if there is one.
  int valueInput = -1;
  // Whether each element is read before its place is written, so that the output may be an input.
  bool isElementwise = false;
  // The name that the inputs share, where there may be any number.
  const char* dynamicInput = nullptr;
};

// Refuses a type that is not simulated, or a call with the wrong number of inputs.
const Operator& operatorFor(const Signature& call);

// An attribute's integers, or `fallback` if it was left out.
Dims attribute(const Signature& call, const char* name, const char* type, std::optional<Dims> fallback = std::nullopt);
// The integers of a constant input, if it is one.
std::optional<Dims> valuesOf(const aclTensorDesc& input);
// The axes that ReduceSum reduces, from 0 and in order.
Dims reducedAxes(const Signature& call);

void computeAdd(const Signature& call, const Views& inputs, Views& outputs);
void computeAddN(const Signature& call, const Views& inputs, Views& outputs);
void computeRoll(const Signature& call, const Views& inputs, Views& outputs);
void computeLerp(const Signature& call, const Views& inputs, Views& outputs);
void computeCopy(const Signature& call, const Views& inputs, Views& outputs);
void computeMatMul(const Signature& call, const Views& inputs, Views& outputs);
void computeReduceSum(const Signature& call, const Views& inputs, Views& outputs);
void computeNonZero(const Signature& call, const Views& inputs, Views& outputs);
void computeUnique(const Signature& call, const Views& inputs, Views& outputs);

}  // namespace sim::aclop
