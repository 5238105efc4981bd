// Conversions to and from the 16-bit floats, rounding to nearest with ties to even.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

namespace sim {

template <typename To, typename From>
To bitCast(From value) {
  static_assert(sizeof(To) == sizeof(From));
  To result;
  std::memcpy(&result, &value, sizeof result);
  return result;
}

// Narrows to a float whose last bit records whether anything was lost, so that rounding it again to 16 bits gives
// what one rounding of the original would.
inline float roundToOdd(double value) {
  const float nearest = static_cast<float>(value);
  if (nearest == value || std::isnan(value)) return nearest;
  const uint32_t towardZero = bitCast<uint32_t>(nearest) - (std::fabs(nearest) > std::fabs(value) ? 1 : 0);
  return bitCast<float>(towardZero | 1);
}

inline float roundToOdd(float value) { return value; }

inline float roundToOdd(uint64_t value) {
  constexpr uint64_t kBeyondDouble = 0x7ff;
  if (value >> 53 != 0 && (value & kBeyondDouble) != 0) value = (value & ~kBeyondDouble) | (kBeyondDouble + 1);
  return roundToOdd(static_cast<double>(value));
}

inline float roundToOdd(int64_t value) {
  const auto bits = static_cast<uint64_t>(value);
  return value < 0 ? -roundToOdd(0 - bits) : roundToOdd(bits);
}

struct Float16 {
  uint16_t bits;

  static Float16 from(float value) {
    const uint32_t sign = (bitCast<uint32_t>(value) >> 16) & 0x8000;
    const float magnitude = std::fabs(value);
    const auto wide = bitCast<uint32_t>(magnitude);
    uint32_t narrow;
    if (std::isnan(value)) {
      narrow = 0x7e00;
    } else if (magnitude >= 65520.0f) {
      narrow = 0x7c00;
    } else if (magnitude < 0x1p-14f) {
      // Floats near one half are spaced as the subnormals are, so the addition does the rounding.
      narrow = bitCast<uint32_t>(magnitude + 0.5f) - bitCast<uint32_t>(0.5f);
    } else {
      narrow = (wide - kExponentShift + 0xfff + ((wide >> 13) & 1)) >> 13;
    }
    return {static_cast<uint16_t>(sign | narrow)};
  }

  operator float() const {
    const uint32_t rest = bits & 0x7fff;
    const float magnitude = rest < 0x400    ? static_cast<float>(rest) * 0x1p-24f
                            : rest < 0x7c00 ? bitCast<float>((rest << 13) + kExponentShift)
                                            : bitCast<float>((rest << 13) | 0x7f800000);
    return (bits & 0x8000) != 0 ? -magnitude : magnitude;
  }

 private:
  static constexpr uint32_t kExponentShift = (127 - 15) << 23;
};

struct BFloat16 {
  uint16_t bits;

  static BFloat16 from(float value) {
    if (std::isnan(value)) return {0x7fc0};
    const auto wide = bitCast<uint32_t>(value);
    return {static_cast<uint16_t>((wide + 0x7fff + ((wide >> 16) & 1)) >> 16)};
  }

  operator float() const { return bitCast<float>(static_cast<uint32_t>(bits) << 16); }
};

}  // namespace sim
