// Pooling and resampling: each output element comes from a rectangle of one input plane.
#include <algorithm>

#include "../compute/arguments.h"
#include "../compute/arithmetic.h"

namespace sim {
namespace {

// The elements of one axis that an output position covers.
struct Window {
  int64_t begin;
  int64_t end;
  int64_t paddedSize;  // Counting padding too.
};

// One spatial axis of the output.
struct Axis {
  int64_t size;
  std::function<Window(int64_t position)> windowAt;
};

// `divisor` gives what the sum over a rectangle is divided by; without it the op takes the maximum.
using Divisor = std::function<int64_t(const Window& rows, const Window& columns)>;

int64_t coveredCount(const Window& rows, const Window& columns) {
  return (rows.end - rows.begin) * (columns.end - columns.begin);
}

class Pooling {
 public:
  Pooling(Tensor self, Tensor out) : self_(std::move(self)), out_(std::move(out)) {
    requireRank(self_, 3, 4);
    shape_ = channelsFirst(self_.shape, self_.format);
  }

  // Axis 0 is the height, and 1 the width.
  int64_t size(size_t axis) const { return shape_[shape_.size() - 2 + axis]; }

  Axis sliding(size_t axis, int64_t kernel, int64_t stride, int64_t before, int64_t after, bool ceilMode) const {
    const int64_t length = size(axis);
    const int64_t room = length + before + after - kernel + (ceilMode ? stride - 1 : 0);
    if (room < 0) invalid("the kernel is larger than the padded input");
    if (std::max(before, after) >= kernel) invalid("the padding must be smaller than the kernel");
    int64_t count = room / stride + 1;
    if (ceilMode && (count - 1) * stride >= length + before) --count;
    return {count, [=](int64_t position) {
              const int64_t begin = position * stride - before;
              const int64_t end = std::min(begin + kernel, length + after);
              return Window{std::max<int64_t>(begin, 0), std::min(end, length), end - begin};
            }};
  }

  void planOver(Plan& plan, const Axis& rows, const Axis& columns, const Divisor& divisor = nullptr) const {
    Tensor planar = out_;
    planar.shape = channelsFirst(out_.shape, self_.format);
    Dims shape = shape_;
    shape.end()[-2] = rows.size;
    shape.back() = columns.size;
    requireShape(planar, shape);
    if (out_.count() == 0) return;
    if (self_.count() == 0) invalid("self has no elements to fill out with");
    plan.run([*this, rows, columns, divisor](Launch& launch) {
      withWidestType(divisor ? ACL_DOUBLE : self_.dtype,
                     [&](auto zero) { compute<decltype(zero)>(launch, rows, columns, divisor); });
    });
  }

 private:
  template <typename T>
  void compute(Launch& launch, const Axis& rows, const Axis& columns, const Divisor& divisor) const {
    const std::vector<T> values = load<T>(channelsFirst(launch[self_]));
    const int64_t width = size(1);
    std::vector<T> results;
    results.reserve(out_.count());
    for (const T* plane = values.data(); plane != values.data() + values.size(); plane += size(0) * width) {
      for (int64_t y = 0; y < rows.size; ++y) {
        const Window down = rows.windowAt(y);
        for (int64_t x = 0; x < columns.size; ++x) {
          const Window across = columns.windowAt(x);
          T result = divisor ? 0 : plane[down.begin * width + across.begin];
          for (int64_t i = down.begin; i < down.end; ++i) {
            for (int64_t j = across.begin; j < across.end; ++j) {
              result = divisor ? result + plane[i * width + j] : larger(result, plane[i * width + j]);
            }
          }
          results.push_back(divisor ? result / static_cast<T>(divisor(down, across)) : result);
        }
      }
    }
    View target = launch[out_];
    target.format = self_.format;
    store(results, channelsFirst(target));
  }

  Tensor self_;
  Tensor out_;
  Dims shape_;
};

// Repeats a short list until it has `length` values. An empty one stands for `absent`.
Dims spread(const Dims& given, size_t length, int64_t least, const char* name, const Dims& absent = {}) {
  const Dims& values = given.empty() ? absent : given;
  if (values.empty() || length % values.size() != 0) {
    invalid(std::string(name) + " cannot have " + std::to_string(given.size()) + " elements");
  }
  requireAtLeast(values, least, name);
  Dims result(length);
  for (size_t i = 0; i < length; ++i) result[i] = values[i % values.size()];
  return result;
}

Dims outputSizeOf(const aclIntArray* outputSize) {
  if (INTS(outputSize).size() != 2) invalid("outputSize must have 2 elements");
  requireAtLeast(outputSize->values, 0, "outputSize");
  return outputSize->values;
}

Axis adaptive(int64_t length, int64_t count) {
  return {count, [=](int64_t position) {
            return Window{position * length / count, ((position + 1) * length + count - 1) / count, 0};
          }};
}

// The scale is a float32, as in PyTorch: exact division would sometimes pick the next element.
Axis nearest(int64_t length, int64_t count) {
  return {count, [=](int64_t position) {
            const float scaled =
                static_cast<float>(position) * (static_cast<float>(length) / static_cast<float>(count));
            const int64_t source = std::min(static_cast<int64_t>(scaled), length - 1);
            return Window{source, source + 1, 0};
          }};
}

}  // namespace

SIM_OP(aclnnMaxPool,
       (const aclTensor* self, const aclIntArray* kernelShape, const aclIntArray* strides, const int64_t autoPad,
        const aclIntArray* pads, const aclIntArray* dilations, const int64_t ceilMode, aclTensor* out),
       {
         const Pooling pooling{IN(self), OUT(out)};
         const Dims kernel = spread(INTS(kernelShape), 2, 1, "kernelShape");
         const Dims stride = spread(INTS(strides), 2, 1, "strides", {1});
         const Dims pad = spread(INTS(pads), 4, 0, "pads", {0});  // Top, left, bottom, right.
         if (autoPad != 0) invalid("autoPad must be 0");
         if (spread(INTS(dilations), 4, 1, "dilations", {1}) != Dims(4, 1)) invalid("dilations must be 1");
         const auto axis = [&](size_t i) {
           return pooling.sliding(i, kernel[i], stride[i], pad[i], pad[i + 2], ceilMode != 0);
         };
         pooling.planOver(plan, axis(0), axis(1));
       })

SIM_OP(aclnnAvgPool2d,
       (const aclTensor* self, const aclIntArray* kernelSize, const aclIntArray* strides, const aclIntArray* paddings,
        const bool ceilMode, const bool countIncludePad, const int64_t divisorOverride, const int8_t /*cubeMathType*/,
        aclTensor* out),
       {
         const Pooling pooling{IN(self), OUT(out)};
         const Dims kernel = spread(INTS(kernelSize), 2, 1, "kernelSize");
         const Dims stride = spread(INTS(strides), 2, 1, "strides", kernel);
         const Dims pad = spread(INTS(paddings), 2, 0, "paddings");
         const auto axis = [&](size_t i) { return pooling.sliding(i, kernel[i], stride[i], pad[i], pad[i], ceilMode); };
         pooling.planOver(plan, axis(0), axis(1), [=](const Window& rows, const Window& columns) {
           if (divisorOverride != 0) return divisorOverride;
           return countIncludePad ? rows.paddedSize * columns.paddedSize : coveredCount(rows, columns);
         });
       })

SIM_OP(aclnnAdaptiveAvgPool2d, (const aclTensor* self, const aclIntArray* outputSize, aclTensor* out), {
  const Pooling pooling{IN(self), OUT(out)};
  const Dims size = outputSizeOf(outputSize);
  pooling.planOver(plan, adaptive(pooling.size(0), size[0]), adaptive(pooling.size(1), size[1]), coveredCount);
})

SIM_OP(aclnnUpsampleNearest2d, (const aclTensor* self, const aclIntArray* outputSize, aclTensor* out), {
  const Pooling pooling{IN(self), OUT(out)};
  const Dims size = outputSizeOf(outputSize);
  pooling.planOver(plan, nearest(pooling.size(0), size[0]), nearest(pooling.size(1), size[1]));
})

}  // namespace sim
