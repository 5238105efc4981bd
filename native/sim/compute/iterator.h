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
  friend class Blocks;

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

// Evenly spaced rows.
struct Block {
  Run first;
  int64_t pitch;  // From one row to the next, in elements.
};

// Walks views as Rows does, but takes short rows up to a chunk at a time, since each step costs more than a few
// elements do, and cuts long ones into pieces of `longest`.
class Blocks {
 public:
  Blocks(const Dims& shape, const std::vector<View>& views, int64_t longest);

  bool next();
  int64_t count() const { return rows_ * columns_; }
  Block operator[](size_t view) const;

  // A block of the current size with no gaps.
  Block packed(aclDataType dtype, void* data) const { return {{dtype, data}, columns_}; }
  // Whether the block's elements are evenly spaced throughout.
  bool isRun(const Block& block) const { return rows_ == 1 || block.pitch == block.first.stride * columns_; }
  void convert(const Block& source, aclDataType via, const Block& target) const;

 private:
  Rows planes_;
  Rows::Axis stacked_;  // The axis along which rows are taken together.
  int64_t longest_;
  int64_t mostRows_ = 1;
  int64_t top_, left_;
  int64_t rows_ = 0, columns_ = 0;
};

}  // namespace sim
