#include "lanes.h"

#include <algorithm>
#include <numeric>

namespace sim {

Lanes::Lanes(const Tensor& tensor, Dims axes) : shape_(tensor.shape), axes_(std::move(axes)) {
  std::sort(axes_.begin(), axes_.end());
  Dims sizes;
  for (const int64_t axis : axes_) sizes.push_back(shape_[axis]);
  length_ = elementCount(sizes);
  count_ = elementCount(shapeWith(1));
}

Lanes Lanes::along(const Tensor& tensor, int64_t dim) { return {tensor, axesOf({dim}, tensor.rank(), "dim")}; }

Lanes Lanes::across(const Tensor& tensor, const Dims& dims) {
  return dims.empty() ? trailing(tensor, tensor.rank()) : Lanes(tensor, axesOf(dims, tensor.rank(), "dim"));
}

Lanes Lanes::trailing(const Tensor& tensor, int64_t count) {
  Dims axes(count);
  std::iota(axes.begin(), axes.end(), tensor.rank() - count);
  return {tensor, axes};
}

Dims Lanes::shapeWith(int64_t size) const {
  Dims shape = shape_;
  for (const int64_t axis : axes_) shape[axis] = size;
  return shape;
}

void Lanes::requireReduced(const Tensor& out, bool keepsAxes) const {
  Dims shape = shapeWith(1);
  if (!keepsAxes) {
    for (auto axis = axes_.rbegin(); axis != axes_.rend(); ++axis) shape.erase(shape.begin() + *axis);
  }
  const bool bothSingle = count_ == 1 && out.count() == 1 && shape.size() <= 1 && out.rank() <= 1;
  if (!bothSingle) requireShape(out, shape);
}

void Lanes::requireElements() const {
  if (length_ == 0 && count_ > 0) invalid("self has no elements along the reduced axes");
}

Moments momentsOf(Lane<double> lane) {
  Moments moments{std::accumulate(lane.begin(), lane.end(), 0.0) / static_cast<double>(lane.size), 0.0};
  for (const double x : lane) moments.squaredDeviations += (x - moments.mean) * (x - moments.mean);
  return moments;
}

}  // namespace sim
