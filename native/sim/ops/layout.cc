// Ops that copy elements to new places without computing on them.
#include <algorithm>

#include "../compute/arguments.h"

namespace sim {
namespace {

// Copies a rearranged view of `source`, which must come out with the given shape or broadcast to it.
void planCopy(Plan& plan, const Tensor& source, const Tensor& target, const Dims& shape,
              std::function<View(const View&)> rearrange = nullptr) {
  requireShape(target, shape);
  plan.run([=](Launch& launch) { copy(rearrange ? rearrange(launch[source]) : launch[source], launch[target]); });
}

// Lays `parts` side by side along `axis`, which for a stack is a new one.
void planJoin(Plan& plan, const std::vector<Tensor>& parts, const Tensor& out, int64_t axis, bool stacks) {
  aclDataType dtype = parts[0].dtype;
  Dims shape = parts[0].shape;
  int64_t total = 0;
  for (const Tensor& part : parts) {
    dtype = promote(dtype, part.dtype);
    requireRank(part, parts[0].rank(), parts[0].rank());
    if (!stacks) shape[axis] = part.shape[axis];
    requireShape(part, shape);
    if (__builtin_add_overflow(total, stacks ? 1 : shape[axis], &total)) invalid("the result is too large");
  }
  if (stacks) shape.insert(shape.begin() + axis, 0);
  shape[axis] = total;
  requireShape(out, shape);
  requireCast(dtype, out);
  plan.run([=](Launch& launch) {
    Scratch scratch;
    std::vector<View> views;
    for (const Tensor& part : parts) views.push_back(scratch.apartFrom(launch[part], launch[out]));
    int64_t start = 0;
    for (View& view : views) {
      if (stacks) view = withNewAxis(view, axis);
      copy(view, dtype, sliced(launch[out], axis, start, view.shape[axis]));
      start += view.shape[axis];
    }
  });
}

void planTriangle(Plan& plan, const Tensor& self, const Tensor& out, int64_t diagonal, bool keepsLower) {
  if (self.rank() < 2) invalid(self.name + " must have at least 2 axes");
  requireShape(out, self.shape);
  if (out.count() == 0) return;
  const size_t rowAxis = self.rank() - 2;
  const int64_t rows = self.shape[rowAxis];
  const int64_t columns = self.shape.back();
  diagonal = std::clamp(diagonal, -rows, columns);
  plan.run([=](Launch& launch) {
    copy(launch[self], launch[out]);
    for (int64_t row = 0; row < rows; ++row) {
      const int64_t edge = std::clamp<int64_t>(row + diagonal + (keepsLower ? 1 : 0), 0, columns);
      const View line = sliced(launch[out], rowAxis, row, 1);
      fill(keepsLower ? sliced(line, rowAxis + 1, edge, columns - edge) : sliced(line, rowAxis + 1, 0, edge), 0);
    }
  });
}

int64_t sliceBound(int64_t bound, int64_t size) {
  return std::clamp<int64_t>(bound < 0 ? bound + size : bound, 0, size);
}

}  // namespace

SIM_OP(aclnnCast, (const aclTensor* self, const aclDataType dtype, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor target = OUT(out);
  requireDtype(target, computable(dtype));
  plan.mayOverwrite(source, target);
  planCopy(plan, source, target, source.shape);
})

SIM_OP(aclnnInplaceCopy, (aclTensor * selfRef, const aclTensor* src), {
  const Tensor target = INOUT(selfRef);
  const Tensor source = IN(src);
  requireBroadcastsTo(source, target.shape);
  plan.mayOverwrite(source, target);
  planCopy(plan, source, target, target.shape);
})

SIM_OP(aclnnExpand, (const aclTensor* self, const aclIntArray* size, aclTensor* out), {
  const Tensor source = IN(self);
  Dims shape = INTS(size);
  for (size_t fromEnd = 1; fromEnd <= std::min(shape.size(), source.shape.size()); ++fromEnd) {
    if (shape.end()[-fromEnd] == -1) shape.end()[-fromEnd] = source.shape.end()[-fromEnd];
  }
  requireBroadcastsTo(source, shape);
  planCopy(plan, source, OUT(out), shape);
})

SIM_OP(aclnnFlip, (const aclTensor* self, const aclIntArray* dims, aclTensor* out), {
  const Tensor source = IN(self);
  const Dims axes = axesOf(INTS(dims), source.rank(), "dims");
  planCopy(plan, source, OUT(out), source.shape, [axes](View view) {
    for (const int64_t axis : axes) view = sliced(view, axis, view.shape[axis] - 1, view.shape[axis], -1);
    return view;
  });
})

SIM_OP(aclnnPermute, (const aclTensor* self, const aclIntArray* dims, aclTensor* out), {
  const Tensor source = IN(self);
  const Dims axes = axesOf(INTS(dims), source.rank(), "dims");
  if (axes.size() != source.shape.size()) invalid("dims must name every axis of self");
  Dims shape;
  for (const int64_t axis : axes) shape.push_back(source.shape[axis]);
  planCopy(plan, source, OUT(out), shape, [axes](const View& view) { return permuted(view, axes); });
})

SIM_OP(aclnnSlice, (const aclTensor* self, int64_t dim, int64_t start, int64_t end, int64_t step, aclTensor* out), {
  const Tensor source = IN(self);
  if (source.rank() == 0) invalid("self must have at least 1 axis");
  if (step <= 0) invalid("step must be positive");
  const int64_t axis = axisOf(dim, source.rank(), "dim");
  const int64_t first = sliceBound(start, source.shape[axis]);
  const int64_t span = sliceBound(end, source.shape[axis]) - first;
  Dims shape = source.shape;
  const int64_t length = shape[axis] = span > 0 ? (span - 1) / step + 1 : 0;
  planCopy(plan, source, OUT(out), shape, [=](const View& view) { return sliced(view, axis, first, length, step); });
})

SIM_OP(aclnnRepeat, (const aclTensor* self, const aclIntArray* repeats, aclTensor* out), {
  const Tensor source = IN(self);
  const Dims counts = INTS(repeats);
  const Tensor target = OUT(out);
  requireAtLeast(counts, 0, "repeats");
  if (counts.size() < source.shape.size()) invalid("repeats must have an element for every axis of self");
  Dims sizes = source.shape;
  sizes.insert(sizes.begin(), counts.size() - sizes.size(), 1);
  Dims shape(sizes.size());
  for (size_t axis = 0; axis < sizes.size(); ++axis) {
    if (__builtin_mul_overflow(sizes[axis], counts[axis], &shape[axis])) invalid("the result is too large");
  }
  requireShape(target, shape);
  // Splitting each axis of the output into copies and elements turns repeating into broadcasting.
  plan.run([=](Launch& launch) {
    View from = launch[source];
    View to = launch[target];
    while (from.shape.size() < sizes.size()) from = withNewAxis(from, 0);
    for (size_t axis = sizes.size(); axis-- > 0;) {
      from = withNewAxis(from, axis);
      to = withNewAxis(to, axis);
      to.shape[axis] = counts[axis];
      to.shape[axis + 1] = sizes[axis];
      to.strides[axis] = to.strides[axis + 1] * sizes[axis];
    }
    copy(from, to);
  });
})

SIM_OP(aclnnConstantPadNd, (const aclTensor* self, const aclIntArray* pad, const aclScalar* value, aclTensor* out), {
  const Tensor source = IN(self);
  const Dims pads = INTS(pad);
  const Scalar filler = SCALAR(value);
  const Tensor target = OUT(out);
  if (pads.size() % 2 != 0 || pads.size() / 2 > source.shape.size()) {
    invalid("pad must hold pairs, and at most one for each axis of self");
  }
  requireAtLeast(pads, -INT32_MAX, "pad");
  Dims shape = source.shape;
  for (size_t i = 0; i < pads.size(); ++i) {
    const size_t axis = shape.size() - 1 - i / 2;
    if (source.shape[axis] + pads[i] < 0) invalid("pad removes more elements than self has");
    shape[axis] += pads[i];
  }
  requireShape(target, shape);
  plan.run([=](Launch& launch) {
    Scratch scratch;
    View from = scratch.apartFrom(launch[source], launch[target]);
    View to = launch[target];
    copy(filler.view(), to);
    for (size_t i = 0; i < pads.size(); i += 2) {
      const size_t axis = shape.size() - 1 - i / 2;
      const int64_t cut = std::max<int64_t>(-pads[i], 0);
      const int64_t kept = std::max<int64_t>(from.shape[axis] - cut + std::min<int64_t>(pads[i + 1], 0), 0);
      from = sliced(from, axis, cut, kept);
      to = sliced(to, axis, pads[i] + cut, kept);
    }
    copy(from, to);
  });
})

SIM_OP(aclnnCat, (const aclTensorList* tensors, int64_t dim, aclTensor* out), {
  std::vector<Tensor> parts = IN(tensors);
  const Tensor target = OUT(out);
  // As in PyTorch, a tensor of shape [0] fits any others.
  const auto isPlaceholder = [](const Tensor& part) { return part.shape == Dims{0}; };
  parts.erase(std::remove_if(parts.begin(), parts.end(), isPlaceholder), parts.end());
  if (parts.empty()) {
    if (target.count() > 0) invalid("tensors holds no elements to fill out with");
    return;
  }
  if (parts[0].rank() == 0) invalid("tensors must have at least 1 axis");
  planJoin(plan, parts, target, axisOf(dim, parts[0].rank(), "dim"), false);
})

SIM_OP(aclnnStack, (const aclTensorList* tensors, int64_t dim, aclTensor* out), {
  const std::vector<Tensor> parts = IN(tensors);
  if (parts.empty()) invalid("tensors must not be empty");
  planJoin(plan, parts, OUT(out), axisOf(dim, parts[0].rank() + 1, "dim"), true);
})

SIM_OP_AND_TWIN(Tril, (int64_t diagonal), (diagonal), planTriangle(plan, self, out, diagonal, true))
SIM_OP_AND_TWIN(Triu, (int64_t diagonal), (diagonal), planTriangle(plan, self, out, diagonal, false))

}  // namespace sim
