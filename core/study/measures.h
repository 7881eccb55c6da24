#pragma once

#include "core/simulation/result.h"

#include <functional>

namespace sledscope {

enum class Goal : std::uint8_t { least, most };

/// One number that a run gives. Users call these results; the key names a column of a sweep.
struct Measure {
    std::string key;
    Text label;
    /// The unit that people are shown, which may be larger than the key's.
    std::string_view unit;
    std::function<double(const Summary&)> of;
    /// How many of the key's unit make one of `unit`.
    double unit_size = 1;
    Goal goal = Goal::least;
    /// Its place in measures().
    std::size_t index = 0;
    /// It is the same under every workload, and takes no run to tell.
    bool is_of_design = false;
};

std::span<const Measure> measures();

/// Throws InputError, naming the nearest key, if there is none.
const Measure& measure(std::string_view key);

} // namespace sledscope
