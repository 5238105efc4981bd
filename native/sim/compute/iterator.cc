#include "iterator.h"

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

}  // namespace sim
