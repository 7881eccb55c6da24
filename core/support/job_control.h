#pragma once

#include <functional>
#include <stop_token>

namespace sledscope {

/// Lets a caller follow and stop long work.
struct JobControl {
    std::stop_token stop{};
    /// Called now and then, on the working thread, with the share that is done.
    std::function<void(double)> progress{};
};

} // namespace sledscope
