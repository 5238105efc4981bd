#include "gemm.h"

#include <algorithm>
#include <cstring>

namespace sim {
namespace {

// A tile of the result stays in registers; a block of each operand stays in cache.
constexpr int64_t kTileRows = 6;
constexpr int64_t kTileColumns = 16;
constexpr int64_t kBlockDepth = 256;
constexpr int64_t kBlockRows = 16 * kTileRows;
constexpr int64_t kBlockColumns = 32 * kTileColumns;

using Tile = float[kTileRows][kTileColumns];
using Floats4 = float __attribute__((vector_size(16)));

// Copies `count` lines of `depth` values into strips `width` lines wide, in the order that a tile reads them.
void pack(const float* from, int64_t lineStride, int64_t depthStride, int64_t count, int64_t depth, int64_t width,
          std::vector<float>& strips) {
  strips.assign((count + width - 1) / width * width * depth, 0.0f);
  for (int64_t first = 0; first < count; first += width) {
    const int64_t lines = std::min(width, count - first);
    float* to = strips.data() + first * depth;
    for (int64_t p = 0; p < depth; ++p, to += width) {
      for (int64_t line = 0; line < lines; ++line) to[line] = from[(first + line) * lineStride + p * depthStride];
    }
  }
}

template <typename Vector>
__attribute__((always_inline)) inline void multiplyStrips(int64_t depth, const float* a, const float* b, Tile& tile) {
  constexpr int64_t kLanes = sizeof(Vector) / sizeof(float);
  constexpr int64_t kVectors = kTileColumns / kLanes;
  Vector sums[kTileRows][kVectors] = {};
  for (int64_t p = 0; p < depth; ++p, a += kTileRows, b += kTileColumns) {
#pragma GCC unroll 8
    for (int64_t row = 0; row < kTileRows; ++row) {
#pragma GCC unroll 8
      for (int64_t v = 0; v < kVectors; ++v) {
        Vector columns;
        std::memcpy(&columns, b + v * kLanes, sizeof columns);
        sums[row][v] += a[row] * columns;
      }
    }
  }
  std::memcpy(tile, sums, sizeof tile);
}

#if defined(__x86_64__)
__attribute__((target("avx2,fma"))) void multiplyWithAvx2(int64_t depth, const float* a, const float* b, Tile& tile) {
  using Floats8 = float __attribute__((vector_size(32)));
  multiplyStrips<Floats8>(depth, a, b, tile);
}
#endif

void multiply(int64_t depth, const float* a, const float* b, Tile& tile) {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return multiplyWithAvx2(depth, a, b, tile);
#endif
  multiplyStrips<Floats4>(depth, a, b, tile);
}

void addBlockProduct(int64_t m, int64_t n, int64_t depth, const float* a, const float* b, float* c,
                     int64_t cRowStride) {
  for (int64_t left = 0; left < n; left += kTileColumns) {
    const int64_t columns = std::min(kTileColumns, n - left);
    for (int64_t top = 0; top < m; top += kTileRows) {
      Tile tile;
      multiply(depth, a + top * depth, b + left * depth, tile);
      for (int64_t row = 0; row < std::min(kTileRows, m - top); ++row) {
        float* const to = c + (top + row) * cRowStride + left;
        for (int64_t column = 0; column < columns; ++column) to[column] += tile[row][column];
      }
    }
  }
}

}  // namespace

void gemm(int64_t m, int64_t n, int64_t k, Matrix a, Matrix b, float* c, int64_t cRowStride) {
  std::vector<float> aStrips;
  std::vector<float> bStrips;
  for (int64_t left = 0; left < n; left += kBlockColumns) {
    const int64_t columns = std::min(kBlockColumns, n - left);
    for (int64_t p = 0; p < k; p += kBlockDepth) {
      const int64_t depth = std::min(kBlockDepth, k - p);
      pack(b.data + p * b.rowStride + left * b.columnStride, b.columnStride, b.rowStride, columns, depth, kTileColumns,
           bStrips);
      for (int64_t top = 0; top < m; top += kBlockRows) {
        const int64_t rows = std::min(kBlockRows, m - top);
        pack(a.data + top * a.rowStride + p * a.columnStride, a.rowStride, a.columnStride, rows, depth, kTileRows,
             aStrips);
        addBlockProduct(rows, columns, depth, aStrips.data(), bStrips.data(), c + top * cRowStride + left, cRowStride);
      }
    }
  }
}

aclDataType cubeDtype(aclDataType promoted, int8_t cubeMathType) {
  constexpr int8_t kAllowLowerPrecision = 1;
  constexpr int8_t kUseFloat16 = 2;
  if (workingDtype(promoted) != ACL_FLOAT) {
    refuse(kInvalidArgument, std::string("the cube unit cannot multiply ") + dtypeName(promoted));
  }
  const bool lacksFloat32 = product() == Product::AtlasTraining || product() == Product::AtlasInference;
  const bool lowers = cubeMathType == kUseFloat16 || (cubeMathType == kAllowLowerPrecision && lacksFloat32);
  return promoted == ACL_FLOAT && lowers ? ACL_FLOAT16 : promoted;
}

}  // namespace sim
