#pragma once

#include <cmath>
#include <concepts>

namespace sledscope {

/// Two numbers that every operator acts on at once, each with the result that it would have alone.
using Pair [[gnu::vector_size(2 * sizeof(double))]] = double;

template <typename T>
concept Lanes = std::same_as<T, double> || std::same_as<T, Pair>;

/// 1 or -1, never 0.
inline double sign_of(double value) {
    return std::copysign(1.0, value);
}

inline Pair sign_of(Pair value) {
    return Pair{sign_of(value[0]), sign_of(value[1])};
}

/// 1 from zero upward, and 0 below it.
inline double step(double value) {
    return 0.5 + std::copysign(0.5, value);
}

inline Pair step(Pair value) {
    return value >= 0 ? Pair{1, 1} : Pair{};
}

inline double root_of(double value) {
    return std::sqrt(value);
}

inline Pair root_of(Pair value) {
    return Pair{root_of(value[0]), root_of(value[1])};
}

} // namespace sledscope
