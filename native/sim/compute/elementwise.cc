#include "elementwise.h"

namespace sim {
namespace {

// Whether each result replaces exactly the element that it was computed from.
bool isSamePlace(const View& input, const View& out) {
  return input.data == out.data && input.dtype == out.dtype && input.shape == out.shape && input.strides == out.strides;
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
  // What each chunk was last filled from, so that a broadcast operand is converted only once.
  struct {
    const void* data = nullptr;
    int64_t count = 0;
  } held[kMaxInputs];
  const void* sources[kMaxInputs];
  for (Blocks blocks(out.shape, inputs, kChunk); blocks.next();) {
    const auto isReady = [&](const Block& block, aclDataType via) {
      return blocks.isRun(block) && block.first.stride == 1 && block.first.dtype == working && via == working;
    };
    for (size_t i = 0; i < arity; ++i) {
      const Block source = blocks[i];
      const bool readsDirectly = isReady(source, vias[i]);
      sources[i] = readsDirectly ? source.first.data : chunks[i].bytes;
      if (readsDirectly || (held[i].data == source.first.data && held[i].count >= blocks.count())) continue;
      blocks.convert(source, vias[i], blocks.packed(working, chunks[i].bytes));
      held[i] = {source.first.data, blocks.count()};
    }
    const Block target = blocks[arity];
    const bool writesDirectly = isReady(target, vias[arity]);
    loop(sources, writesDirectly ? target.first.data : chunks[arity].bytes, blocks.count());
    if (!writesDirectly) blocks.convert(blocks.packed(working, chunks[arity].bytes), vias[arity], target);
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
    plan_.mayOverwrite(input.tensor, out_);
    const bool isBoolean = input.role == Role::Mask || dtype_ == ACL_BOOL;
    vias.push_back(isBoolean ? ACL_BOOL : input.role == Role::Operand ? dtype_ : working);
  }
  vias.push_back(result);

  plan_.run([loop, working, vias, inputs = inputs_, out = Operand(out_)](Launch& launch) {
    std::vector<View> views;
    for (const Input& input : inputs) views.push_back(input.tensor ? launch[input.tensor] : input.scalar.view());
    mapViews(loop, working, std::move(views), vias, launch[out]);
  });
}

}  // namespace sim
