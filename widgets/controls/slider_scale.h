#pragma once

#include "core/scenario/parameter.h"

namespace sledscope {

/// Maps a numeric parameter to a slider's positions, and those to round values.
class SliderScale {
public:
    explicit SliderScale(const Parameter& parameter);

    [[nodiscard]] int last_position() const { return last_; }
    /// A value beyond the slider's range gives its nearer end.
    [[nodiscard]] int position_of(double value) const;
    [[nodiscard]] double value_at(int position) const;

private:
    Range range_;
    bool is_log_;
    bool is_whole_;
    /// A log scale that starts at 0 spends its first position on it, and goes on from here.
    double log_start_;
    int last_;
};

} // namespace sledscope
