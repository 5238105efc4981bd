// Sorting. It is always stable, and NaN counts as the greatest value.
#include <algorithm>
#include <numeric>

#include "../compute/arithmetic.h"
#include "../compute/lanes.h"

namespace sim {
namespace {

// Writes the first `kept` elements of each sorted lane. `valuesOut` may be left out.
void planSort(Plan& plan, const Tensor& self, const Lanes& lanes, int64_t kept, bool descending,
              const Tensor& valuesOut, const Tensor& indicesOut) {
  if (valuesOut) requireShape(valuesOut, lanes.shapeWith(kept));
  requireShape(indicesOut, lanes.shapeWith(kept));
  if (indicesOut.dtype != ACL_INT32) requireDtype(indicesOut, ACL_INT64);
  if (indicesOut.count() == 0) return;
  plan.run([=](Launch& launch) {
    withWidestType(self.dtype, [&](auto zero) {
      using T = decltype(zero);
      std::vector<T> values = load<T>(lanes.inOrder(launch[self]));
      std::vector<T> sorted;
      std::vector<int64_t> indices;
      std::vector<int64_t> order(lanes.length());
      for (int64_t i = 0; i < lanes.count(); ++i) {
        const Lane<T> lane(values, i, lanes.length());
        const auto comesFirst = [&](int64_t a, int64_t b) {
          if (sortsBefore(lane[a], lane[b])) return !descending;
          return sortsBefore(lane[b], lane[a]) ? descending : a < b;
        };
        std::iota(order.begin(), order.end(), 0);
        if (kept < lane.size) {
          std::partial_sort(order.begin(), order.begin() + kept, order.end(), comesFirst);
        } else {
          std::sort(order.begin(), order.end(), comesFirst);
        }
        for (int64_t rank = 0; rank < kept; ++rank) {
          indices.push_back(order[rank]);
          sorted.push_back(lane[order[rank]]);
        }
      }
      if (valuesOut) store(sorted, lanes.inOrder(launch[valuesOut]));
      store(indices, lanes.inOrder(launch[indicesOut]));
    });
  });
}

}  // namespace

SIM_OP(aclnnSort,
       (const aclTensor* self, bool /*stable*/, int64_t dim, bool descending, aclTensor* valuesOut,
        aclTensor* indicesOut),
       {
         const Tensor source = IN(self);
         const Tensor values = OUT(valuesOut);
         const Lanes lanes = Lanes::along(source, dim);
         planSort(plan, source, lanes, lanes.length(), descending, values, OUT(indicesOut));
       })

SIM_OP(aclnnArgsort, (const aclTensor* self, int64_t dim, bool descending, aclTensor* out), {
  const Tensor source = IN(self);
  const Lanes lanes = Lanes::along(source, dim);
  planSort(plan, source, lanes, lanes.length(), descending, {}, OUT(out));
})

SIM_OP(aclnnTopk,
       (const aclTensor* self, int64_t k, int64_t dim, bool largest, bool /*sorted*/, aclTensor* valuesOut,
        aclTensor* indicesOut),
       {
         const Tensor source = IN(self);
         const Tensor values = OUT(valuesOut);
         const Lanes lanes = Lanes::along(source, dim);
         if (k < 0 || k > lanes.length()) {
           invalid("k is " + std::to_string(k) + " (allowed: 0 to " + std::to_string(lanes.length()) + ")");
         }
         planSort(plan, source, lanes, source.rank() == 0 ? 1 : k, largest, values, OUT(indicesOut));
       })

}  // namespace sim
