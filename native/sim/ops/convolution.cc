// Convolution in one to three dimensions, as a matrix product over the patches that the kernel covers.
#include <algorithm>

#include "../compute/arguments.h"
#include "../compute/gemm.h"

namespace sim {
namespace {

// Patches are unfolded this many at a time, which bounds the scratch memory.
constexpr int64_t kPatchBlock = 512;
constexpr int64_t kPadding = -1;

// The kernel slides over an image, and each stop is a patch. In a plain convolution the image is the input and there
// is one output for each patch; a transposed one has it the other way round.
struct Axis {
  int64_t image;
  int64_t patches;
  int64_t kernel;
  int64_t stride;
  int64_t dilation;
  int64_t padBefore;
};

struct Convolution {
  Tensor input;
  Tensor weight;
  Tensor bias;
  Tensor output;
  bool transposed;
  int64_t groups;
  aclDataType dtype = ACL_FLOAT;
  std::vector<Axis> axes = {};

  int64_t volume(int64_t Axis::* size) const {
    int64_t product = 1;
    for (const Axis& axis : axes) product *= axis.*size;
    return product;
  }

  // For each element of the kernel and each of `count` patches, the image offset under it, or kPadding.
  Dims offsetsUnderKernel(int64_t firstPatch, int64_t count) const {
    Dims offsets(volume(&Axis::kernel) * count);
    for (size_t i = 0; i < offsets.size(); ++i) {
      int64_t tap = i / count;
      int64_t patch = firstPatch + i % count;
      int64_t spacing = 1;
      for (auto axis = axes.rbegin(); axis != axes.rend() && offsets[i] != kPadding; ++axis) {
        const int64_t at = patch % axis->patches * axis->stride + tap % axis->kernel * axis->dilation - axis->padBefore;
        offsets[i] = at < 0 || at >= axis->image ? kPadding : offsets[i] + at * spacing;
        tap /= axis->kernel;
        patch /= axis->patches;
        spacing *= axis->image;
      }
    }
    return offsets;
  }

  void accumulate(const float* inputs, const float* weights, float* outputs) const {
    const Dims weightShape = channelsFirst(weight.shape, weight.format);
    const int64_t patchChannels = weightShape[0] / groups;
    const int64_t imageChannels = weightShape[1];
    const int64_t imageSize = volume(&Axis::image);
    const int64_t patches = volume(&Axis::patches);
    const int64_t depth = imageChannels * volume(&Axis::kernel);
    std::vector<float> unfolded;
    for (int64_t first = 0; first < patches; first += kPatchBlock) {
      const int64_t count = std::min(kPatchBlock, patches - first);
      const Dims offsets = offsetsUnderKernel(first, count);
      for (int64_t slab = 0; slab < input.shape[0] * groups; ++slab) {
        const float* const filters = weights + slab % groups * patchChannels * depth;
        const int64_t imageStart = slab * imageChannels * imageSize;
        const int64_t patchStart = slab * patchChannels * patches + first;
        unfolded.assign(depth * count, 0.0f);
        const auto forEachCovered = [&](auto visit) {
          for (int64_t channel = 0; channel < imageChannels; ++channel) {
            float* const cells = unfolded.data() + channel * offsets.size();
            for (size_t i = 0; i < offsets.size(); ++i) {
              if (offsets[i] != kPadding) visit(cells[i], imageStart + channel * imageSize + offsets[i]);
            }
          }
        };
        if (transposed) {
          gemm(depth, count, patchChannels, {filters, 1, depth}, {inputs + patchStart, patches, 1}, unfolded.data(),
               count);
          forEachCovered([=](float cell, int64_t at) { outputs[at] += cell; });
        } else {
          forEachCovered([=](float& cell, int64_t at) { cell = inputs[at]; });
          gemm(patchChannels, count, depth, {filters, depth, 1}, {unfolded.data(), count, 1}, outputs + patchStart,
               patches);
        }
      }
    }
  }

  void operator()(Launch& launch) const {
    const View target = channelsFirst(launch[output]);
    const std::vector<float> inputs = load<float>(channelsFirst(launch[input]), dtype);
    const std::vector<float> weights = load<float>(channelsFirst(launch[weight]), dtype);
    std::vector<float> outputs(output.count());
    if (bias) {
      Dims perChannel(1 + axes.size(), 1);
      perChannel[0] = bias.count();
      copy(packedView(ACL_FLOAT, perChannel, load<float>(launch[bias]).data()),
           packedView(ACL_FLOAT, target.shape, outputs.data()));
    }
    if (!inputs.empty() && !weights.empty()) accumulate(inputs.data(), weights.data(), outputs.data());
    store(outputs, target);
  }
};

// One value for each spatial axis. A single value stands for all.
Dims perAxis(const Dims& values, size_t axes, int64_t least, const char* name) {
  requireAtLeast(values, least, name);
  if (values.size() == 1) return Dims(axes, values[0]);
  if (values.size() != axes) invalid(std::string(name) + " must have an element for each spatial axis of input");
  return values;
}

// The padding before and after each spatial axis.
Dims paddingPairs(const Dims& padding, size_t axes) {
  if (padding.size() == 2 * axes) return perAxis(padding, 2 * axes, 0, "padding");
  Dims pairs;
  for (const int64_t size : perAxis(padding, axes, 0, "padding")) pairs.insert(pairs.end(), 2, size);
  return pairs;
}

int64_t outputChannels(const Convolution& conv, const Dims& inputShape, const Dims& weightShape) {
  requireAtLeast({conv.groups}, 1, "groups");
  const int64_t expected = conv.transposed ? weightShape[0] : weightShape[1] * conv.groups;
  if (inputShape[1] != expected) {
    invalid("input has " + std::to_string(inputShape[1]) + " channels, but weight and groups need " +
            std::to_string(expected));
  }
  if (weightShape[0] % conv.groups != 0) invalid("groups must divide the first axis of weight");
  const int64_t channels = conv.transposed ? weightShape[1] * conv.groups : weightShape[0];
  if (conv.bias && conv.bias.count() != channels) requireShape(conv.bias, {channels});
  return channels;
}

}  // namespace

SIM_OP(aclnnConvolution,
       (const aclTensor* input, const aclTensor* weight, const aclTensor* bias, const aclIntArray* stride,
        const aclIntArray* padding, const aclIntArray* dilation, bool transposed, const aclIntArray* outputPadding,
        const int64_t groups, aclTensor* output, int8_t cubeMathType),
       {
         Convolution conv{IN(input), IN(weight), OPTIONAL_IN(bias), OUT(output), transposed, groups};
         conv.dtype = cubeDtype(promote(input->dtype, weight->dtype), cubeMathType);
         requireReal(conv.output);
         requireRank(conv.input, 3, 5);
         requireRank(conv.weight, conv.input.rank(), conv.input.rank());
         requireAtLeast(input->shape, 0, "the shape of input");
         requireAtLeast(weight->shape, 0, "the shape of weight");
         const Dims inputShape = channelsFirst(input->shape, input->format);
         const Dims weightShape = channelsFirst(weight->shape, weight->format);
         const size_t axes = inputShape.size() - 2;
         const Dims strides = perAxis(INTS(stride), axes, 1, "stride");
         const Dims pads = paddingPairs(INTS(padding), axes);
         const Dims dilations = perAxis(INTS(dilation), axes, 1, "dilation");
         const Dims extras = transposed ? perAxis(INTS(outputPadding), axes, 0, "outputPadding") : Dims(axes);

         Dims shape{inputShape[0], outputChannels(conv, inputShape, weightShape)};
         for (size_t i = 0; i < axes; ++i) {
           const int64_t size = inputShape[i + 2];
           const int64_t kernel = weightShape[i + 2];
           const int64_t overhang = dilations[i] * (kernel - 1) + 1 - pads[2 * i] - pads[2 * i + 1];
           if (!transposed && size < overhang && conv.input.count() > 0)
             invalid("the kernel is larger than the padded input");
           const int64_t result =
               transposed ? (size - 1) * strides[i] + overhang + extras[i] : (size - overhang) / strides[i] + 1;
           shape.push_back(result);
           conv.axes.push_back(
               {transposed ? result : size, transposed ? size : result, kernel, strides[i], dilations[i], pads[2 * i]});
         }
         Tensor planar = conv.output;
         planar.shape = channelsFirst(output->shape, output->format);
         requireShape(planar, shape);
         if (conv.output.count() > 0) plan.run(conv);
       })

}  // namespace sim
