// Ops that read or write where a tensor of indices or a mask says. Every index is checked before anything is written.
#include <algorithm>

#include "../compute/arguments.h"
#include "../compute/arithmetic.h"

namespace sim {
namespace {

enum class Combine { Replace = 0, Add = 1, Multiply = 2 };

void requireIndices(const Tensor& index) {
  if (index.dtype != ACL_INT32) requireDtype(index, ACL_INT64);
}

Dims atLeastOneAxis(const Dims& shape) { return shape.empty() ? Dims{1} : shape; }
View atLeastOneAxis(const View& view) { return view.shape.empty() ? withNewAxis(view, 0) : view; }

// Faults on an index outside `least` to size - 1. A negative one that is allowed counts from the end.
Dims loadIndices(const View& view, const std::string& name, int64_t least, int64_t size) {
  Dims indices = load<int64_t>(view);
  for (size_t i = 0; i < indices.size(); ++i) {
    if (indices[i] < least || indices[i] >= size) {
      fault("element " + std::to_string(i) + " of " + name + " is " + std::to_string(indices[i]) +
            ", which is out of range for an axis of size " + std::to_string(size));
    }
    if (indices[i] < 0) indices[i] += size;
  }
  return indices;
}

// Visits the coordinates of a shape in row-major order.
void advance(Dims& coordinates, const Dims& shape) {
  for (size_t axis = shape.size(); axis-- > 0 && ++coordinates[axis] == shape[axis];) coordinates[axis] = 0;
}

// Turns each index into the offset of the element that it names: its own coordinates, but its value on `axis`.
Dims offsetsOf(Dims indices, const Dims& indexShape, size_t axis, const Dims& strides) {
  Dims coordinates(indexShape.size());
  for (int64_t& index : indices) {
    index *= strides[axis];
    for (size_t other = 0; other < coordinates.size(); ++other) {
      if (other != axis) index += coordinates[other] * strides[other];
    }
    advance(coordinates, indexShape);
  }
  return indices;
}

// `index` must have the rank of `bound`, and be no larger on any axis but `freeAxis`.
void requireWithin(const Tensor& index, const Tensor& bound, int64_t freeAxis) {
  const Dims sizes = atLeastOneAxis(index.shape);
  const Dims limits = atLeastOneAxis(bound.shape);
  bool fits = sizes.size() == limits.size();
  for (int64_t axis = 0; fits && axis < static_cast<int64_t>(sizes.size()); ++axis) {
    fits = axis == freeAxis || sizes[axis] <= limits[axis];
  }
  if (fits || index.count() == 0) return;
  invalid(index.name + " has shape " + toString(index.shape) + ", which does not fit within " + bound.name + " " +
          toString(bound.shape));
}

void planSelect(Plan& plan, const Tensor& self, int64_t axis, const Tensor& index, const Tensor& out) {
  requireIndices(index);
  plan.run([=](Launch& launch) {
    const View source = atLeastOneAxis(launch[self]);
    const Dims indices = loadIndices(launch[index], index.name, 0, source.shape[axis]);
    Dims shape = source.shape;
    shape[axis] = index.count();
    Scratch scratch;
    const View picked = scratch.allocate(source.dtype, shape);
    for (size_t i = 0; i < indices.size(); ++i) copy(sliced(source, axis, indices[i], 1), sliced(picked, axis, i, 1));
    copy(packedView(picked.dtype, out.shape, picked.data), launch[out]);
  });
}

void planScatterWith(Plan& plan, const Tensor& self, int64_t dim, const Tensor& index, const Tensor& src,
                     Combine combine, const Tensor& out) {
  const int64_t axis = axisOf(dim, self.rank(), "dim");
  requireIndices(index);
  requireWithin(index, self, axis);
  requireWithin(index, src, -1);
  requireDtype(src, self.dtype);
  requireShape(out, self.shape);
  plan.run([=](Launch& launch) {
    if (index.count() == 0) return copy(launch[self], launch[out]);
    const Dims shape = atLeastOneAxis(self.shape);
    View used = atLeastOneAxis(launch[src]);
    used.shape = atLeastOneAxis(index.shape);
    const Dims offsets =
        offsetsOf(loadIndices(launch[index], index.name, 0, shape[axis]), used.shape, axis, contiguousStrides(shape));
    withWidestType(self.dtype, [&](auto zero) {
      using T = decltype(zero);
      const std::vector<T> updates = load<T>(used);
      std::vector<T> values = load<T>(launch[self]);
      for (size_t i = 0; i < offsets.size(); ++i) {
        T& value = values[offsets[i]];
        value = combine == Combine::Replace ? updates[i]
                : combine == Combine::Add   ? plus(value, updates[i])
                                            : times(value, updates[i]);
      }
      store(values, self.dtype, launch[out]);
    });
  });
}

// Gives an output whose size depends on the data its true shape, and returns a view of that shape.
View resized(Launch& launch, const Tensor& out, const Dims& shape) {
  if (elementCount(shape) > out.count()) {
    fault("the result has shape " + toString(shape) + ", which does not fit in " + out.name + " " +
          toString(out.shape));
  }
  const View view = packedView(out.dtype, shape, launch[out].data);
  launch.setShape(out, shape);
  return view;
}

}  // namespace

SIM_OP(aclnnEmbedding, (const aclTensor* weight, const aclTensor* indices, const aclTensor* out), {
  const Tensor table = IN(weight);
  const Tensor rows = IN(indices);
  const Tensor target = OUT(out);
  requireRank(table, 2, 2);
  Dims shape = rows.shape;
  shape.push_back(table.shape[1]);
  requireShape(target, shape);
  planSelect(plan, table, 0, rows, target);
})

SIM_OP(aclnnIndexSelect, (const aclTensor* self, int64_t dim, const aclTensor* index, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor positions = IN(index);
  const Tensor target = OUT(out);
  const int64_t axis = axisOf(dim, source.rank(), "dim");
  requireRank(positions, 0, 1);
  Dims shape = atLeastOneAxis(source.shape);
  shape[axis] = positions.count();
  if (atLeastOneAxis(target.shape) != shape) requireShape(target, shape);
  planSelect(plan, source, axis, positions, target);
})

SIM_OP(aclnnGather, (const aclTensor* self, const int64_t dim, const aclTensor* index, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor positions = IN(index);
  const Tensor target = OUT(out);
  const int64_t axis = axisOf(dim, source.rank(), "dim");
  requireIndices(positions);
  requireWithin(positions, source, axis);
  requireShape(target, positions.shape);
  if (target.count() == 0) return;
  plan.run([=](Launch& launch) {
    const View from = atLeastOneAxis(launch[source]);
    const Dims indices = loadIndices(launch[positions], positions.name, -from.shape[axis], from.shape[axis]);
    const Dims offsets = offsetsOf(indices, atLeastOneAxis(positions.shape), axis, from.strides);
    Scratch scratch;
    const View picked = scratch.allocate(from.dtype, target.shape);
    for (size_t i = 0; i < offsets.size(); ++i) {
      convert(Run{from.dtype, from.data}.from(offsets[i]), Run{picked.dtype, picked.data}.from(i), 1);
    }
    copy(picked, launch[target]);
  });
})

SIM_OP_AND_TWIN(Scatter, (int64_t dim, const aclTensor* index, const aclTensor* src, int64_t reduce),
                (dim, index, src, reduce), {
                  const Tensor positions = IN(index);
                  if (reduce < 0 || reduce > 2) invalid("reduce must be 0 (replace), 1 (add) or 2 (multiply)");
                  planScatterWith(plan, self, dim, positions, IN(src), static_cast<Combine>(reduce), out);
                })

SIM_OP(aclnnScatterAdd,
       (const aclTensor* self, int64_t dim, const aclTensor* index, const aclTensor* src, aclTensor* out), {
         const Tensor source = IN(self);
         const Tensor positions = IN(index);
         const Tensor updates = IN(src);
         planScatterWith(plan, source, dim, positions, updates, Combine::Add, OUT(out));
       })

SIM_OP(aclnnMaskedSelect, (const aclTensor* self, const aclTensor* mask, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor chooser = IN(mask);
  const Tensor target = use(plan, Use::WriteUpTo, out, "out");
  if (chooser.dtype != ACL_UINT8) requireDtype(chooser, ACL_BOOL);
  const Dims shape = broadcast(source.shape, chooser.shape);
  requireShape(target, {elementCount(shape)});
  if (target.count() == 0) return;
  plan.run([=](Launch& launch) {
    Scratch scratch;
    const Run picked{source.dtype, scratch.allocate(source.dtype, shape).data};
    int64_t count = 0;
    for (Rows rows(shape, {launch[source], launch[chooser]}); rows.next();) {
      const auto* flags = static_cast<const uint8_t*>(rows[1].data);
      for (int64_t i = 0; i < rows.length(); ++i) {
        if (flags[i * rows[1].stride] != 0) convert(rows[0].from(i), picked.from(count++), 1);
      }
    }
    copy(packedView(picked.dtype, {count}, picked.data), resized(launch, target, {count}));
  });
})

SIM_OP(aclnnNonzero, (const aclTensor* self, aclTensor* out), {
  const Tensor source = IN(self);
  const Tensor target = use(plan, Use::WriteUpTo, out, "out");
  requireIndices(target);
  // CANN returns at once, and leaves the output's shape as it was given.
  if (source.count() == 0 || target.count() == 0) return;
  plan.run([=](Launch& launch) {
    const Dims shape = atLeastOneAxis(source.shape);
    Dims found;
    Dims coordinates(shape.size());
    int64_t count = 0;
    for (const int64_t isSet : load<int64_t>(launch[source], ACL_BOOL)) {
      if (isSet != 0) found.insert(found.end(), coordinates.begin(), coordinates.end());
      count += isSet;
      advance(coordinates, shape);
    }
    store(found, resized(launch, target, {count, static_cast<int64_t>(shape.size())}));
  });
})

}  // namespace sim
