#include "elementwise.h"

#include <algorithm>

namespace sim {
namespace {

// Whether each result replaces exactly the element that it was computed from.
bool isSamePlace(const View& input, const View& out) {
  return input.data == out.data && input.dtype == out.dtype && input.shape == out.shape && input.strides == out.strides;
}

bool needsNoConversion(const Run& run, aclDataType via, aclDataType working) {
  return run.stride == 1 && run.dtype == working && via == working;
}

}  // namespace

void mapViews(Loop loop, aclDataType working, std::vector<View> inputs, const std::vector<aclDataType>& vias,
              const View& out) {
  const size_t arity = inputs.size();
  Scratch scratch;
  for (View& input : inputs) {
    if (!isSamePlace(input, out)) input = scratch.apartFrom(input, out);
  }
  inputs.push_back(out);

  Chunk chunks[kMaxInputs + 1];
  const void* held[kMaxInputs] = {};  // The repeated element that each chunk is already full of.
  const void* sources[kMaxInputs];
  for (Rows rows(out.shape, inputs); rows.next();) {
    const bool writesDirectly = needsNoConversion(rows[arity], vias[arity], working);
    for (int64_t done = 0; done < rows.length(); done += kChunk) {
      const int64_t count = std::min(kChunk, rows.length() - done);
      for (size_t i = 0; i < arity; ++i) {
        const Run run = rows[i].from(done);
        const bool readsDirectly = needsNoConversion(run, vias[i], working);
        sources[i] = readsDirectly ? run.data : chunks[i].bytes;
        if (readsDirectly || held[i] == run.data) continue;
        convert(run, vias[i], {working, chunks[i].bytes}, count);
        if (run.stride == 0) held[i] = run.data;
      }
      const Run target = rows[arity].from(done);
      loop(sources, writesDirectly ? target.data : chunks[arity].bytes, count);
      if (!writesDirectly) convert({working, chunks[arity].bytes}, vias[arity], target, count);
    }
  }
}

Elementwise::Elementwise(Plan& plan, std::vector<Tensor> inputs, Tensor out)
    : plan_(plan), out_(std::move(out)), dtype_(inputs.front().dtype) {
  for (const Tensor& input : inputs) {
    dtype_ = promote(dtype_, input.dtype);
    shape_ = broadcast(shape_, input.shape);
    inputs_.push_back({Role::Operand, input});
  }
}

Elementwise& Elementwise::operand(const Scalar& value) {
  dtype_ = promoteWithScalar(dtype_, value.dtype());
  inputs_.push_back({Role::Operand, {}, value});
  return *this;
}

Elementwise& Elementwise::coefficient(const Scalar& value) {
  inputs_.push_back({Role::Coefficient, {}, value});
  return *this;
}

Elementwise& Elementwise::mask(const Tensor& tensor) {
  if (tensor.dtype != ACL_UINT8) requireDtype(tensor, ACL_BOOL);
  shape_ = broadcast(shape_, tensor.shape);
  inputs_.push_back({Role::Mask, tensor});
  return *this;
}

Elementwise& Elementwise::in(aclDataType dtype) {
  dtype_ = dtype;
  return *this;
}

Elementwise& Elementwise::anyOutput() {
  checksCast_ = false;
  return *this;
}

void Elementwise::finish(Loop loop, size_t arity, bool isPredicate) {
  if (arity != inputs_.size()) notSimulated("an op whose function does not match its inputs");
  const aclDataType working = workingDtype(dtype_);
  const aclDataType result = isPredicate ? ACL_BOOL : dtype_;
  requireShape(out_, shape_);
  if (checksCast_) requireCast(result, out_);

  std::vector<aclDataType> vias;
  for (const Input& input : inputs_) {
    if (input.role == Role::Coefficient && isReal(input.scalar.dtype()) && !isReal(dtype_)) {
      invalid(std::string("a floating-point scalar cannot scale ") + dtypeName(dtype_) + " values");
    }
    vias.push_back(input.role == Role::Operand ? dtype_ : input.role == Role::Mask ? ACL_BOOL : working);
  }
  vias.push_back(result);

  plan_.run([loop, working, vias, inputs = inputs_, out = Operand(out_)](Launch& launch) {
    std::vector<View> views;
    for (const Input& input : inputs) views.push_back(input.tensor ? launch[input.tensor] : input.scalar.view());
    mapViews(loop, working, std::move(views), vias, launch[out]);
  });
}

}  // namespace sim
