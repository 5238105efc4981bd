#include "iterator.h"

#include <algorithm>

namespace sim {

Rows::Rows(const Dims& shape, const std::vector<View>& views) {
  for (const View& view : views) runs_.push_back({view.dtype, view.data});
  if (elementCount(shape) == 0) {
    length_ = 0;
    return;
  }
  for (size_t fromEnd = 1; fromEnd <= shape.size(); ++fromEnd) {
    Axis axis{shape[shape.size() - fromEnd], Dims(views.size())};
    if (axis.size == 1) continue;
    bool merges = !outer_.empty();
    for (size_t i = 0; i < views.size(); ++i) {
      const size_t rank = views[i].shape.size();
      if (fromEnd <= rank && views[i].shape[rank - fromEnd] != 1) axis.strides[i] = views[i].strides[rank - fromEnd];
      merges = merges && axis.strides[i] == outer_.back().strides[i] * outer_.back().size;
    }
    if (merges) {
      outer_.back().size *= axis.size;
    } else {
      outer_.push_back(std::move(axis));
    }
  }
  if (outer_.empty()) return;
  length_ = outer_.front().size;
  for (size_t i = 0; i < runs_.size(); ++i) runs_[i].stride = outer_.front().strides[i];
  outer_.erase(outer_.begin());
}

bool Rows::next() {
  if (!started_) {
    started_ = true;
    return length_ > 0;
  }
  for (Axis& axis : outer_) {
    if (++axis.position < axis.size) {
      move(axis, 1);
      return true;
    }
    axis.position = 0;
    move(axis, 1 - axis.size);
  }
  return false;
}

void Rows::move(const Axis& axis, int64_t steps) {
  for (size_t i = 0; i < runs_.size(); ++i) {
    runs_[i].data = Run{runs_[i].dtype, runs_[i].data, axis.strides[i]}.from(steps).data;
  }
}

Blocks::Blocks(const Dims& shape, const std::vector<View>& views, int64_t longest)
    : planes_(shape, views), stacked_{1, Dims(views.size())}, longest_(longest) {
  if (!planes_.outer_.empty() && planes_.length() <= kChunk / 2) {
    stacked_ = std::move(planes_.outer_.front());
    planes_.outer_.erase(planes_.outer_.begin());
    mostRows_ = kChunk / planes_.length();
  }
  // As if at the end of a plane.
  top_ = stacked_.size;
  left_ = planes_.length();
}

bool Blocks::next() {
  if ((left_ += columns_) >= planes_.length()) {
    left_ = 0;
    if ((top_ += rows_) >= stacked_.size) {
      top_ = 0;
      if (!planes_.next()) return false;
    }
  }
  rows_ = std::min(mostRows_, stacked_.size - top_);
  columns_ = std::min(longest_, planes_.length() - left_);
  return true;
}

Block Blocks::operator[](size_t view) const {
  const Run& origin = planes_[view];
  const int64_t pitch = stacked_.strides[view];
  void* corner = Run{origin.dtype, origin.data}.from(top_ * pitch + left_ * origin.stride).data;
  return {{origin.dtype, corner, origin.stride}, pitch};
}

void Blocks::convert(const Block& source, aclDataType via, const Block& target) const {
  if (isRun(source) && isRun(target)) return sim::convert(source.first, via, target.first, count());
  // Going along the longer side takes fewer calls.
  const bool downColumns = rows_ > columns_;
  const auto line = [downColumns](const Block& block, int64_t index) {
    const Run& row = block.first;
    if (downColumns) return Run{row.dtype, row.from(index).data, block.pitch};
    return Run{row.dtype, Run{row.dtype, row.data, block.pitch}.from(index).data, row.stride};
  };
  for (int64_t i = 0; i < std::min(rows_, columns_); ++i) {
    sim::convert(line(source, i), via, line(target, i), std::max(rows_, columns_));
  }
}

}  // namespace sim
