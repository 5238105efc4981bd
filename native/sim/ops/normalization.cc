// Normalisations and losses. Statistics are taken in float64.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "../compute/lanes.h"

namespace sim {
namespace {

using Values = std::vector<double>;

Values loadOr(Launch& launch, const Tensor& tensor, int64_t count, double absent) {
  return tensor ? load<double>(launch[tensor]) : Values(count, absent);
}

// Layer normalisation, or without `centres` its root-mean-square form. Only `input` and `out` must be given.
struct LayerNorm {
  Tensor input;
  Tensor weight;
  Tensor bias;
  Tensor out;
  Tensor meanOut;
  Tensor rstdOut;
  double epsilon;
  bool centres;

  void planOver(Plan& plan, const Dims& normalized) const {
    requireReal(input);
    if (normalized.size() > input.shape.size() ||
        !std::equal(normalized.rbegin(), normalized.rend(), input.shape.rbegin())) {
      invalid(input.name + " has shape " + toString(input.shape) + ", which does not end in " + toString(normalized));
    }
    const Lanes lanes = Lanes::trailing(input, normalized.size());
    requireShape(out, input.shape);
    for (const Tensor* factor : {&weight, &bias}) {
      if (*factor) requireShape(*factor, normalized);
    }
    for (const Tensor* statistic : {&meanOut, &rstdOut}) {
      if (*statistic && statistic->count() != lanes.count()) requireShape(*statistic, lanes.shapeWith(1));
    }
    plan.run([*this, lanes](Launch& launch) { compute(launch, lanes); });
  }

  void compute(Launch& launch, const Lanes& lanes) const {
    Values values = load<double>(launch[input]);
    const Values scales = loadOr(launch, weight, lanes.length(), 1);
    const Values shifts = loadOr(launch, bias, lanes.length(), -0.0);
    Values means(lanes.count());
    Values rstds(lanes.count());
    for (int64_t i = 0; i < lanes.count(); ++i) {
      const Lane<double> lane(values, i, lanes.length());
      const Moments moments =
          centres ? momentsOf(lane) : Moments{0, std::inner_product(lane.begin(), lane.end(), lane.begin(), 0.0)};
      means[i] = lane.size == 0 ? 0 : moments.mean;
      rstds[i] = 1 / std::sqrt(moments.squaredDeviations / lane.size + epsilon);
      for (int64_t j = 0; j < lane.size; ++j) lane[j] = (lane[j] - means[i]) * rstds[i] * scales[j] + shifts[j];
    }
    store(values, launch[out]);
    if (meanOut) store(means, launch[meanOut]);
    if (rstdOut) store(rstds, launch[rstdOut]);
  }
};

struct BatchNorm {
  Tensor input;
  Tensor weight;
  Tensor bias;
  Tensor runningMean;
  Tensor runningVar;
  Tensor output;
  Tensor saveMean;
  Tensor saveInvstd;
  bool training;
  double momentum;
  double epsilon;
  // Before Ascend 950, saveInvstd holds the variance.
  bool savesVariance = product() != Product::Ascend950;

  int64_t channels() const { return channelsFirst(input.shape, input.format)[1]; }

  void check() const {
    requireReal(input);
    requireRank(input, 2, 8);
    requireShape(output, input.shape);
    for (const Tensor* perChannel : {&weight, &bias, &runningMean, &runningVar}) {
      if (*perChannel) requireShape(*perChannel, {channels()});
    }
    if (!training) return;
    if (!saveMean || !saveInvstd) refuse(kNullArgument, "saveMean and saveInvstd must not be null in training");
    requireShape(saveMean, {channels()});
    requireShape(saveInvstd, {channels()});
  }

  View byChannel(View view) const {
    view.format = input.format;
    view = channelsFirst(view);
    std::swap(view.shape[0], view.shape[1]);
    std::swap(view.strides[0], view.strides[1]);
    return view;
  }

  void operator()(Launch& launch) const {
    const int64_t count = channels();
    Values values = load<double>(byChannel(launch[input]));
    const Values scales = loadOr(launch, weight, count, 1);
    const Values shifts = loadOr(launch, bias, count, 0);
    Values means = loadOr(launch, runningMean, count, 0);
    Values variances = loadOr(launch, runningVar, count, 1);
    Values batchMeans(count, 0.0);
    Values batchSpreads(count, NAN);
    for (int64_t c = 0; c < count && !values.empty(); ++c) {
      const Lane<double> lane(values, c, input.count() / count);
      double mean = means[c];
      double variance = variances[c];
      if (training) {
        const Moments moments = momentsOf(lane);
        mean = batchMeans[c] = moments.mean;
        variance = moments.squaredDeviations / lane.size;
        batchSpreads[c] = savesVariance ? variance : 1 / std::sqrt(variance + epsilon);
        means[c] += momentum * (mean - means[c]);
        variances[c] += momentum * (moments.squaredDeviations / (lane.size - 1) - variances[c]);
      }
      const double scale = scales[c] / std::sqrt(variance + epsilon);
      for (double& x : lane) x = (x - mean) * scale + shifts[c];
    }
    store(values, byChannel(launch[output]));
    if (!training) return;
    store(batchMeans, launch[saveMean]);
    store(batchSpreads, launch[saveInvstd]);
    if (runningMean) store(means, launch[runningMean]);
    if (runningVar) store(variances, launch[runningVar]);
  }
};

}  // namespace

SIM_OP(aclnnLayerNorm,
       (const aclTensor* input, const aclIntArray* normalizedShape, const aclTensor* weightOptional,
        const aclTensor* biasOptional, double eps, aclTensor* out, aclTensor* meanOutOptional,
        aclTensor* rstdOutOptional),
       {
         const LayerNorm norm{IN(input),
                              OPTIONAL_IN(weightOptional),
                              OPTIONAL_IN(biasOptional),
                              OUT(out),
                              OPTIONAL_OUT(meanOutOptional),
                              OPTIONAL_OUT(rstdOutOptional),
                              eps,
                              true};
         if (INTS(normalizedShape).empty()) invalid("normalizedShape must not be empty");
         norm.planOver(plan, normalizedShape->values);
       })

SIM_OP(aclnnRmsNorm,
       (const aclTensor* x, const aclTensor* gamma, double epsilon, const aclTensor* yOut, const aclTensor* rstdOut), {
         plan.generated();
         const LayerNorm norm{IN(x), IN(gamma), {}, OUT(yOut), {}, OUT(rstdOut), epsilon, false};
         norm.planOver(plan, norm.weight.shape);
       })

SIM_OP(aclnnBatchNorm,
       (const aclTensor* input, const aclTensor* weight, const aclTensor* bias, aclTensor* runningMean,
        aclTensor* runningVar, bool training, double momentum, double eps, aclTensor* output, aclTensor* saveMean,
        aclTensor* saveInvstd),
       {
         const Use running = training ? Use::Update : Use::Read;
         const BatchNorm norm{IN(input),
                              OPTIONAL_IN(weight),
                              OPTIONAL_IN(bias),
                              useIfGiven(plan, running, runningMean, "runningMean"),
                              useIfGiven(plan, running, runningVar, "runningVar"),
                              OUT(output),
                              OPTIONAL_OUT(saveMean),
                              OPTIONAL_OUT(saveInvstd),
                              training,
                              momentum,
                              eps};
         norm.check();
         plan.run(norm);
       })

SIM_OP(aclnnMseLoss, (const aclTensor* self, const aclTensor* target, int64_t reduction, aclTensor* out), {
  enum { kNone, kMean, kSum };
  const Tensor actual = IN(self);
  const Tensor wanted = IN(target);
  const Tensor loss = OUT(out);
  if (reduction < kNone || reduction > kSum) invalid("reduction must be 0 (none), 1 (mean) or 2 (sum)");
  const aclDataType dtype = promote(actual.dtype, wanted.dtype);
  const Dims shape = broadcast(actual.shape, wanted.shape);
  requireReal(loss);
  if (reduction == kNone || loss.count() != 1) requireShape(loss, reduction == kNone ? shape : Dims{});
  plan.run([=](Launch& launch) {
    Values errors(elementCount(shape));
    Values goals(errors.size());
    copy(launch[actual], dtype, packedView(ACL_DOUBLE, shape, errors.data()));
    copy(launch[wanted], dtype, packedView(ACL_DOUBLE, shape, goals.data()));
    for (size_t i = 0; i < errors.size(); ++i) errors[i] = (errors[i] - goals[i]) * (errors[i] - goals[i]);
    if (reduction != kNone) {
      errors = {std::accumulate(errors.begin(), errors.end(), 0.0) / (reduction == kMean ? errors.size() : 1)};
    }
    store(errors, launch[loss]);
  });
})

}  // namespace sim
