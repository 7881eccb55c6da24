#pragma once

#include "widgets/figures/figure.h"

#include <QVariant>

namespace sledscope {

/// A place in a plot that stands for something, such as a point of a sweep.
struct Mark {
    std::size_t id = 0;
    /// In the units of the data.
    QPointF at;
};

struct MarkedFigure {
    Figure figure;
    /// In the order in which the arrow keys visit them.
    std::vector<Mark> marks{};
    /// Each mark is the centre of a cell, one unit wide and high.
    bool is_grid = false;
};

} // namespace sledscope
