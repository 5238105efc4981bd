// Rearranging views, and moving their elements to and from host memory.
#pragma once

#include <memory>

#include "iterator.h"

namespace sim {

View packedView(aclDataType dtype, const Dims& shape, const void* data);
bool isContiguous(const Dims& shape, const Dims& strides);

// `length` elements of one axis, from `start` and `step` apart. A negative step walks backwards.
View sliced(View view, size_t axis, int64_t start, int64_t length, int64_t step = 1);
View permuted(const View& view, const Dims& axes);
View withNewAxis(View view, size_t axis);
// Moves the given axes to the end, so that the elements along them become consecutive in row-major order.
View withAxesLast(const View& view, const Dims& axes);
// An NHWC or NDHWC tensor as NCHW or NCDHW; any other as it is.
View channelsFirst(const View& view);
Dims channelsFirst(const Dims& shape, aclFormat format);

// Whether the spans of memory that two views reach have a byte in common.
bool overlaps(const View& first, const View& second);

// Broadcasts and converts. The views may overlap.
void copy(const View& source, const View& target);
// The same, rounding to `via` on the way.
void copy(const View& source, aclDataType via, const View& target);
void fill(const View& target, int64_t value);

// Memory for a kernel's own use, alive as long as this object.
class Scratch {
 public:
  View allocate(aclDataType dtype, const Dims& shape);
  View packedCopy(const View& source);
  // `source`, or a copy of it if writing to `target` could change it.
  View apartFrom(const View& source, const View& target);

 private:
  std::vector<std::unique_ptr<unsigned char[]>> blocks_;
};

// A view's elements in row-major order, rounded to `via` on the way. Kernels that load all their inputs before they
// store need not care about strides, dtypes or outputs that overlap inputs.
template <typename T>
std::vector<T> load(const View& view, aclDataType via) {
  std::vector<T> values(elementCount(view.shape));
  copy(view, via, packedView(dtypeOf<T>(), view.shape, values.data()));
  return values;
}

template <typename T>
std::vector<T> load(const View& view) {
  return load<T>(view, view.dtype);
}

template <typename T>
void store(const std::vector<T>& values, aclDataType via, const View& target) {
  if (static_cast<int64_t>(values.size()) != elementCount(target.shape)) fault("a result does not fit its output");
  copy(packedView(dtypeOf<T>(), target.shape, values.data()), via, target);
}

template <typename T>
void store(const std::vector<T>& values, const View& target) {
  store(values, target.dtype, target);
}

}  // namespace sim
