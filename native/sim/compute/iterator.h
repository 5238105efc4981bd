// The strided, broadcasting iterator under every kernel.
#pragma once

#include "convert.h"

namespace sim {

// Walks several views together in row-major order, a row at a time. Neighbouring axes that are evenly spaced in all
// the views are merged first, so contiguous tensors of any shape make a single row.
//
//   for (Rows rows(shape, {a, b}); rows.next();) convert(rows[0], rows[1], rows.length());
class Rows {
 public:
  // Each view must broadcast to `shape`.
  Rows(const Dims& shape, const std::vector<View>& views);

  bool next();
  int64_t length() const { return length_; }
  const Run& operator[](size_t view) const { return runs_[view]; }

 private:
  struct Axis {
    int64_t size;
    Dims strides;  // One for each view.
    int64_t position = 0;
  };

  void move(const Axis& axis, int64_t steps);

  std::vector<Axis> outer_;  // Innermost first.
  std::vector<Run> runs_;
  int64_t length_ = 1;
  bool started_ = false;
};

}  // namespace sim
