// Arithmetic on the working types that is defined for every input: integers wrap, and NaN propagates.
#pragma once

#include <cmath>
#include <cstdint>
#include <type_traits>

#include "../op.h"

namespace sim {

template <typename T>
using Wrapping = std::conditional_t<std::is_integral_v<T>, uint64_t, T>;

template <typename T>
T plus(T a, T b) {
  return static_cast<T>(static_cast<Wrapping<T>>(a) + static_cast<Wrapping<T>>(b));
}

template <typename T>
T minus(T a, T b) {
  return static_cast<T>(static_cast<Wrapping<T>>(a) - static_cast<Wrapping<T>>(b));
}

template <typename T>
T times(T a, T b) {
  return static_cast<T>(static_cast<Wrapping<T>>(a) * static_cast<Wrapping<T>>(b));
}

template <typename T>
T negated(T a) {
  return static_cast<T>(-static_cast<Wrapping<T>>(a));
}

template <typename T>
bool isNan(T a) {
  return a != a;
}

template <typename T>
bool isNegative([[maybe_unused]] T a) {
  if constexpr (std::is_signed_v<T>) return a < 0;
  return false;
}

template <typename T>
T larger(T a, T b) {
  return a > b || isNan(a) ? a : b;
}

template <typename T>
T smaller(T a, T b) {
  return a < b || isNan(a) ? a : b;
}

// Integers round toward zero. The processor would trap on a divisor of 0, and on the least integer over -1.
template <typename T>
T quotient(T a, T b) {
  if constexpr (std::is_integral_v<T>) {
    if (b == 0) fault("integer division by zero");
    if (isNegative(b) && b == static_cast<T>(-1)) return negated(a);
  }
  return a / b;
}

// The order of sorting, in which NaN is greater than everything else.
template <typename T>
bool sortsBefore(T a, T b) {
  return a < b || (isNan(b) && !isNan(a));
}

}  // namespace sim
