// Matrix products. They accumulate in float32, as the cube unit does.
#include "../compute/arguments.h"
#include "../compute/arithmetic.h"
#include "../compute/gemm.h"

namespace sim {
namespace {

// A product by NumPy's rules: a vector stands for a row on the left or a column on the right, and batches broadcast.
class MatrixProduct {
 public:
  MatrixProduct(const Tensor& left, const Tensor& right, int8_t cubeMathType)
      : left_(left), right_(right), dtype_(cubeDtype(promote(left.dtype, right.dtype), cubeMathType)) {
    if (left.rank() == 0 || right.rank() == 0) invalid(left.name + " and " + right.name + " must have at least 1 axis");
    m_ = left.rank() == 1 ? 1 : left.shape.end()[-2];
    n_ = right.rank() == 1 ? 1 : right.shape.back();
    k_ = left.shape.back();
    if (k_ != (right.rank() == 1 ? right.shape[0] : right.shape.end()[-2])) {
      invalid(left.name + " " + toString(left.shape) + " cannot be multiplied by " + right.name + " " +
              toString(right.shape));
    }
    batch_ = broadcast(batchOf(left), batchOf(right));
  }

  Dims shape() const {
    Dims result = batch_;
    if (left_.rank() > 1) result.push_back(m_);
    if (right_.rank() > 1) result.push_back(n_);
    return result;
  }

  std::vector<float> compute(Launch& launch) const {
    std::vector<float> result(elementCount(shape()));
    if (result.empty() || k_ == 0) return result;
    Scratch scratch;
    const View a = asFloats(scratch, left_.rank() == 1 ? withNewAxis(launch[left_], 0) : launch[left_]);
    const View b = asFloats(scratch, right_.rank() == 1 ? withNewAxis(launch[right_], 1) : launch[right_]);
    float* c = result.data();
    for (Rows rows(batch_, {corners(a), corners(b)}); rows.next();) {
      for (int64_t i = 0; i < rows.length(); ++i, c += m_ * n_) {
        gemm(m_, n_, k_, matrixAt(rows[0].from(i), a), matrixAt(rows[1].from(i), b), c, n_);
      }
    }
    return result;
  }

 private:
  static Dims batchOf(const Tensor& tensor) {
    return tensor.rank() <= 2 ? Dims{} : Dims(tensor.shape.begin(), tensor.shape.end() - 2);
  }

  // The first element of each matrix in a batch.
  static View corners(View view) {
    view.shape.resize(view.shape.size() - 2);
    view.strides.resize(view.shape.size());
    return view;
  }

  static Matrix matrixAt(const Run& corner, const View& view) {
    return {static_cast<const float*>(corner.data), view.strides.end()[-2], view.strides.back()};
  }

  View asFloats(Scratch& scratch, const View& view) const {
    if (view.dtype == ACL_FLOAT && dtype_ == ACL_FLOAT) return view;
    const View floats = scratch.allocate(ACL_FLOAT, view.shape);
    copy(view, dtype_, floats);
    return floats;
  }

  Tensor left_;
  Tensor right_;
  aclDataType dtype_;
  Dims batch_;
  int64_t m_;
  int64_t n_;
  int64_t k_;
};

// The operands of an op that only multiplies.
struct Multiplication {
  Tensor left;
  Tensor right;
  Tensor out;

  const Multiplication& withRanks(int64_t leftRank, int64_t rightRank) const {
    requireRank(left, leftRank, leftRank);
    requireRank(right, rightRank, rightRank);
    return *this;
  }

  void planWith(Plan& plan, int8_t cubeMathType) const {
    const MatrixProduct product(left, right, cubeMathType);
    if (out.shape != Dims{1} || !product.shape().empty()) requireShape(out, product.shape());
    requireReal(out);
    plan.run([product, target = Operand(out)](Launch& launch) { store(product.compute(launch), launch[target]); });
  }
};

void planAddmm(Plan& plan, const Tensor& self, const Multiplication& operands, const Scalar& beta, const Scalar& alpha,
               int8_t cubeMathType) {
  const Tensor out = operands.withRanks(2, 2).out;
  const MatrixProduct product(operands.left, operands.right, cubeMathType);
  requireShape(out, product.shape());
  requireReal(out);
  requireBroadcastsTo(self, out.shape);
  plan.run([=, selfScale = beta.as<float>(), productScale = alpha.as<float>()](Launch& launch) {
    // A term whose scale is zero is left out, NaN and all.
    std::vector<float> sums(out.count());
    if (selfScale != 0) copy(launch[self], packedView(ACL_FLOAT, out.shape, sums.data()));
    const std::vector<float> products = productScale != 0 ? product.compute(launch) : std::vector<float>(sums.size());
    for (size_t i = 0; i < sums.size(); ++i) sums[i] = selfScale * sums[i] + productScale * products[i];
    store(sums, launch[out]);
  });
}

}  // namespace

SIM_OP(aclnnMatmul, (const aclTensor* self, const aclTensor* mat2, aclTensor* out, int8_t cubeMathType),
       Multiplication{IN(self), IN(mat2), OUT(out)}.planWith(plan, cubeMathType))
SIM_OP(aclnnMm, (const aclTensor* self, const aclTensor* mat2, aclTensor* out, int8_t cubeMathType),
       Multiplication{IN(self), IN(mat2), OUT(out)}.withRanks(2, 2).planWith(plan, cubeMathType))
SIM_OP(aclnnBatchMatMul, (const aclTensor* self, const aclTensor* mat2, aclTensor* out, int8_t cubeMathType),
       Multiplication{IN(self), IN(mat2), OUT(out)}.withRanks(3, 3).planWith(plan, cubeMathType))
SIM_OP(aclnnMv, (const aclTensor* self, const aclTensor* vec, aclTensor* out, int8_t cubeMathType),
       Multiplication{IN(self), IN(vec), OUT(out)}.withRanks(2, 1).planWith(plan, cubeMathType))

SIM_OP(aclnnAddmm,
       (const aclTensor* self, const aclTensor* mat1, const aclTensor* mat2, const aclScalar* beta,
        const aclScalar* alpha, aclTensor* out, int8_t cubeMathType),
       {
         const Tensor addend = IN(self);
         planAddmm(plan, addend, {IN(mat1), IN(mat2), OUT(out)}, SCALAR(beta), SCALAR(alpha), cubeMathType);
       })

SIM_OP(aclnnInplaceAddmm,
       (const aclTensor* selfRef, const aclTensor* mat1, const aclTensor* mat2, const aclScalar* beta,
        const aclScalar* alpha, int8_t cubeMathType),
       {
         const Tensor self = INOUT(selfRef);
         planAddmm(plan, self, {IN(mat1), IN(mat2), self}, SCALAR(beta), SCALAR(alpha), cubeMathType);
       })

SIM_OP(aclnnDot, (const aclTensor* self, const aclTensor* tensor, aclTensor* out), {
  const Tensor left = IN(self);
  const Tensor right = IN(tensor);
  const Tensor target = OUT(out);
  requireRank(left, 1, 1);
  requireShape(right, left.shape);
  requireDtype(right, left.dtype);
  requireShape(target, {});
  plan.run([=](Launch& launch) {
    withWidestType(left.dtype, [&](auto total) {
      using T = decltype(total);
      const std::vector<T> a = load<T>(launch[left]);
      const std::vector<T> b = load<T>(launch[right]);
      for (size_t i = 0; i < a.size(); ++i) total = plus(total, times(a[i], b[i]));
      store(std::vector<T>{total}, launch[target]);
    });
  });
})

}  // namespace sim
