// Splits a tensor into lanes: the groups of elements that a reduction, scan or sort treats together.
#pragma once

#include "arguments.h"

namespace sim {

class Lanes {
 public:
  // Along one axis.
  static Lanes along(const Tensor& tensor, int64_t dim);
  // Across several axes, or all of them if `dims` is empty.
  static Lanes across(const Tensor& tensor, const Dims& dims);
  // Across the last `count` axes.
  static Lanes trailing(const Tensor& tensor, int64_t count);

  int64_t count() const { return count_; }
  int64_t length() const { return length_; }

  // The tensor's shape with `size` on each of the lanes' axes.
  Dims shapeWith(int64_t size) const;
  // Refuses an output that does not have one element for each lane. Shapes [] and [1] stand for each other.
  void requireReduced(const Tensor& out, bool keepsAxes) const;
  // For a reduction that has no answer for no elements.
  void requireElements() const;

  // A view of the tensor's rank, rearranged so that its lanes follow one another in row-major order.
  View inOrder(const View& view) const { return withAxesLast(view, axes_); }

 private:
  Lanes(const Tensor& tensor, Dims axes);

  Dims shape_;
  Dims axes_;
  int64_t count_;
  int64_t length_;
};

// The elements of one lane.
template <typename T>
struct Lane {
  T* data;
  int64_t size;

  Lane(std::vector<T>& values, int64_t index, int64_t length) : data(values.data() + index * length), size(length) {}
  T* begin() const { return data; }
  T* end() const { return data + size; }
  T& operator[](int64_t index) const { return data[index]; }
};

struct Moments {
  double mean;
  double squaredDeviations;  // Their sum.
};

Moments momentsOf(Lane<double> lane);

}  // namespace sim
