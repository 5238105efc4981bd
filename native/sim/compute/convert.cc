#include "convert.h"

#include <algorithm>
#include <limits>

#include "half.h"

namespace sim {
namespace {

// Device memory may hold any byte where a bool is expected.
struct Boolean {
  uint8_t byte;
  operator int64_t() const { return byte != 0; }
};

// C++ leaves a float that does not fit undefined. This saturates at 32 or 64 bits, and narrower types then wrap.
template <typename To, typename From>
To truncate(From value) {
  using Wide = std::conditional_t<(sizeof(To) < 4 || std::is_same_v<To, int32_t>), int32_t, int64_t>;
  using Limits = std::numeric_limits<Wide>;
  if (std::isnan(value)) return 0;
  if constexpr (std::is_same_v<To, uint64_t>) {
    if (value >= 0) return value >= 0x1p64 ? UINT64_MAX : static_cast<To>(value);
  }
  if (value >= static_cast<From>(Limits::max())) return static_cast<To>(Limits::max());
  if (value <= static_cast<From>(Limits::min())) return static_cast<To>(Limits::min());
  return static_cast<To>(static_cast<Wide>(value));
}

template <typename To, typename From>
To cast(From value) {
  if constexpr (std::is_same_v<To, Boolean>) {
    return {value != 0};
  } else if constexpr (std::is_class_v<To>) {
    return To::from(roundToOdd(value));
  } else if constexpr (std::is_integral_v<To> && std::is_floating_point_v<From>) {
    return truncate<To>(value);
  } else {
    return static_cast<To>(value);
  }
}

template <typename From, typename To>
void castRun(Run source, Run target, int64_t count) {
  const auto* from = static_cast<const From*>(source.data);
  auto* to = static_cast<To*>(target.data);
  if (source.stride == 0 && target.stride == 1 && count > 0) {
    std::fill_n(to, count, cast<To>(*from));
    return;
  }
  for (int64_t i = 0; i < count; ++i) to[i * target.stride] = cast<To>(from[i * source.stride]);
}

using Converter = void (*)(Run source, Run target, int64_t count);

// Calls `pick` with a value of the type that stores `dtype`, and one of its working type.
template <typename Pick>
Converter forDtype(aclDataType dtype, Pick pick) {
  // clang-format off
  switch (dtype) {
    case ACL_BOOL: return pick(Boolean{}, int64_t{});
    case ACL_INT8: return pick(int8_t{}, int64_t{});
    case ACL_INT16: return pick(int16_t{}, int64_t{});
    case ACL_INT32: return pick(int32_t{}, int64_t{});
    case ACL_INT64: return pick(int64_t{}, int64_t{});
    case ACL_UINT8: return pick(uint8_t{}, int64_t{});
    case ACL_UINT16: return pick(uint16_t{}, int64_t{});
    case ACL_UINT32: return pick(uint32_t{}, int64_t{});
    case ACL_UINT64: return pick(uint64_t{}, uint64_t{});
    case ACL_FLOAT16: return pick(Float16{}, float{});
    case ACL_BF16: return pick(BFloat16{}, float{});
    case ACL_FLOAT: return pick(float{}, float{});
    case ACL_DOUBLE: return pick(double{}, double{});
    default: notSimulated(dtype);
  }
  // clang-format on
}

Converter widener(aclDataType from) {
  return forDtype(from, [](auto stored, auto working) { return &castRun<decltype(stored), decltype(working)>; });
}

template <typename Working>
Converter narrower(aclDataType to) {
  return forDtype(to, [](auto stored, auto) { return &castRun<Working, decltype(stored)>; });
}

Converter narrower(aclDataType working, aclDataType to) {
  if (working == ACL_FLOAT) return narrower<float>(to);
  if (working == ACL_DOUBLE) return narrower<double>(to);
  return working == ACL_INT64 ? narrower<int64_t>(to) : narrower<uint64_t>(to);
}

void copyBits(Run source, Run target, int64_t count) {
  const int64_t size = byteSize(source.dtype);
  if (source.stride == 1 && target.stride == 1) {
    std::memmove(target.data, source.data, count * size);
  } else if (size == 1) {
    castRun<uint8_t, uint8_t>(source, target, count);
  } else if (size == 2) {
    castRun<uint16_t, uint16_t>(source, target, count);
  } else if (size == 4) {
    castRun<uint32_t, uint32_t>(source, target, count);
  } else {
    castRun<uint64_t, uint64_t>(source, target, count);
  }
}

void convertInTwoSteps(Run source, aclDataType via, Run target, int64_t count) {
  Chunk chunk;
  const Run scratch{via, chunk.bytes};
  for (int64_t done = 0; done < count; done += kChunk) {
    const int64_t length = std::min(kChunk, count - done);
    convert(source.from(done), scratch, length);
    convert(scratch, target.from(done), length);
  }
}

}  // namespace

void convert(Run source, Run target, int64_t count) {
  const aclDataType working = workingDtype(source.dtype);
  if (source.dtype == target.dtype) {
    copyBits(source, target, count);
  } else if (source.dtype == working) {
    narrower(working, target.dtype)(source, target, count);
  } else if (target.dtype == working) {
    widener(source.dtype)(source, target, count);
  } else {
    convertInTwoSteps(source, working, target, count);
  }
}

void convert(Run source, aclDataType via, Run target, int64_t count) {
  if (via == source.dtype || via == target.dtype) {
    convert(source, target, count);
  } else {
    convertInTwoSteps(source, via, target, count);
  }
}

}  // namespace sim
