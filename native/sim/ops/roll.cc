// aclnnRoll. Its checks follow the vendor's page and source, not this project's definition.
#include "documented.h"

namespace sim {
namespace {

void checkRoll(const aclTensor* x, const aclIntArray* shifts, const aclIntArray* dims, const aclTensor* out) {
  required(x, "x");
  required(shifts, "shifts");
  required(dims, "dims");
  required(out, "out");
  requireKernelUnless(Product::Atlas200iA2);

  std::vector<aclDataType> supported{ACL_FLOAT16, ACL_FLOAT,  ACL_INT8,  ACL_UINT8,
                                     ACL_INT32,   ACL_UINT32, ACL_INT64, ACL_BOOL};
  if (hasBFloat16()) supported.push_back(ACL_BF16);
  if (hasBFloat16() && releaseAtLeast(9, 1)) supported.push_back(ACL_INT16);
  requireSupported(x, "x", supported);
  if (out->dtype != x->dtype) invalid("out must have the dtype of x");

  if (dims->values.empty() && shifts->values.size() != 1) invalid("shifts must have one element when dims is empty");
  if (!dims->values.empty() && shifts->values.size() != dims->values.size()) {
    invalid("shifts and dims must have the same length");
  }
  if (x->shape.empty() && !dims->values.empty()) invalid("dims must be empty when x has no axes");
}

// Adds `shift` to `total`, keeping it between 0 and size - 1.
int64_t addShift(int64_t total, int64_t shift, int64_t size) { return (total + shift % size + size) % size; }

// Each shifted axis splits the tensor into two parts that swap places.
void roll(const View& source, const View& target, const Dims& shifts, size_t axis = 0) {
  while (axis < shifts.size() && shifts[axis] == 0) ++axis;
  if (axis == shifts.size()) return copy(source, target);
  const int64_t wrapped = shifts[axis];
  const int64_t rest = source.shape[axis] - wrapped;
  roll(sliced(source, axis, rest, wrapped), sliced(target, axis, 0, wrapped), shifts, axis + 1);
  roll(sliced(source, axis, 0, rest), sliced(target, axis, wrapped, rest), shifts, axis + 1);
}

void rollFlattened(const View& source, const View& target, int64_t shift) {
  Scratch scratch;
  const Dims flat{elementCount(source.shape)};
  const View from = isContiguous(source.shape, source.strides) ? source : scratch.packedCopy(source);
  const View to = isContiguous(target.shape, target.strides) ? target : scratch.allocate(target.dtype, target.shape);
  roll(packedView(from.dtype, flat, from.data), packedView(to.dtype, flat, to.data), {shift});
  if (to.data != target.data) copy(to, target);
}

}  // namespace

SIM_OP(aclnnRoll, (const aclTensor* x, const aclIntArray* shifts, const aclIntArray* dims, aclTensor* out), {
  checkRoll(x, shifts, dims, out);
  const Tensor source = IN(x);
  const Tensor target = OUT(out);
  requireShape(target, source.shape);
  requireRank(source, 0, kMaxRank);
  // CANN does not look at the values of dims when there is nothing to move.
  if (source.count() == 0) return;

  const bool flattens = dims->values.empty();
  Dims totals(flattens ? 1 : source.rank());
  for (size_t i = 0; i < shifts->values.size(); ++i) {
    const int64_t axis = flattens ? 0 : axisOf(dims->values[i], source.rank(), "dims");
    totals[axis] = addShift(totals[axis], shifts->values[i], flattens ? source.count() : source.shape[axis]);
  }
  requireCopiedFormat(x, out);
  plan.run([=](Launch& launch) {
    Scratch scratch;
    const View from = scratch.apartFrom(launch[source], launch[target]);
    flattens ? rollFlattened(from, launch[target], totals[0]) : roll(from, launch[target], totals);
  });
})

}  // namespace sim
