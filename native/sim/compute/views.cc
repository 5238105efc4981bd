#include "views.h"

#include <algorithm>

namespace sim {
namespace {

struct Span {
  uintptr_t begin;
  uintptr_t end;
};

Span spanOf(const View& view) {
  const int64_t size = byteSize(view.dtype);
  const auto first = reinterpret_cast<uintptr_t>(view.data);
  Span span{first, first + size};
  for (size_t axis = 0; axis < view.shape.size(); ++axis) {
    const int64_t reach = (view.shape[axis] - 1) * view.strides[axis] * size;
    (reach < 0 ? span.begin : span.end) += reach;
  }
  return span;
}

}  // namespace

View packedView(aclDataType dtype, const Dims& shape, const void* data) {
  return {dtype, ACL_FORMAT_ND, shape, contiguousStrides(shape), const_cast<void*>(data)};
}

bool isContiguous(const Dims& shape, const Dims& strides) {
  if (elementCount(shape) == 0) return true;
  int64_t expected = 1;
  for (size_t axis = shape.size(); axis-- > 0; expected *= shape[axis]) {
    if (shape[axis] != 1 && strides[axis] != expected) return false;
  }
  return true;
}

View sliced(View view, size_t axis, int64_t start, int64_t length, int64_t step) {
  view.shape[axis] = length;
  if (elementCount(view.shape) > 0) view.data = Run{view.dtype, view.data, view.strides[axis]}.from(start).data;
  if (length > 1) view.strides[axis] *= step;
  return view;
}

View permuted(const View& view, const Dims& axes) {
  View result = view;
  for (size_t axis = 0; axis < view.shape.size(); ++axis) {
    result.shape[axis] = view.shape[axes[axis]];
    result.strides[axis] = view.strides[axes[axis]];
  }
  return result;
}

View withNewAxis(View view, size_t axis) {
  view.shape.insert(view.shape.begin() + axis, 1);
  view.strides.insert(view.strides.begin() + axis, 0);
  return view;
}

View withAxesLast(const View& view, const Dims& axes) {
  Dims order;
  for (int64_t axis = 0; axis < static_cast<int64_t>(view.shape.size()); ++axis) {
    if (std::find(axes.begin(), axes.end(), axis) == axes.end()) order.push_back(axis);
  }
  order.insert(order.end(), axes.begin(), axes.end());
  return permuted(view, order);
}

Dims channelsFirst(const Dims& shape, aclFormat format) {
  Dims result = shape;
  if ((format == ACL_FORMAT_NHWC && shape.size() == 4) || (format == ACL_FORMAT_NDHWC && shape.size() == 5)) {
    std::rotate(result.begin() + 1, result.end() - 1, result.end());
  }
  return result;
}

View channelsFirst(const View& view) {
  return {view.dtype, ACL_FORMAT_ND, channelsFirst(view.shape, view.format), channelsFirst(view.strides, view.format),
          view.data};
}

bool overlaps(const View& first, const View& second) {
  if (elementCount(first.shape) == 0 || elementCount(second.shape) == 0) return false;
  const Span a = spanOf(first);
  const Span b = spanOf(second);
  return a.begin < b.end && b.begin < a.end;
}

void copy(const View& source, const View& target) { copy(source, source.dtype, target); }

void copy(const View& source, aclDataType via, const View& target) {
  Scratch scratch;
  for (Blocks blocks(target.shape, {scratch.apartFrom(source, target), target}, INT64_MAX); blocks.next();) {
    blocks.convert(blocks[0], via, blocks[1]);
  }
}

void fill(const View& target, int64_t value) { copy(packedView(ACL_INT64, {}, &value), target); }

View Scratch::allocate(aclDataType dtype, const Dims& shape) {
  size_t bytes;
  if (__builtin_mul_overflow(elementCount(shape), byteSize(dtype), &bytes)) throw std::bad_alloc();
  std::unique_ptr<unsigned char[]> block(new unsigned char[bytes]);
  blocks_.push_back(std::move(block));
  return packedView(dtype, shape, blocks_.back().get());
}

View Scratch::packedCopy(const View& source) {
  const View packed = allocate(source.dtype, source.shape);
  copy(source, packed);
  return packed;
}

View Scratch::apartFrom(const View& source, const View& target) {
  return overlaps(source, target) ? packedCopy(source) : source;
}

}  // namespace sim
