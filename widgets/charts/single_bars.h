#pragma once

#include "widgets/figures/figure.h"

namespace sledscope {

/// Adds a category that has one bar, in a colour of its own.
inline void add_bar(Bars& bars, const QString& name, const QColor& colour, double value,
                    const QString& note) {
    std::vector<double> values(bars.sets.size());
    values.push_back(value);
    bars.sets.push_back({name, colour, values});
    bars.categories.append(name);
    bars.notes.append(note);
}

} // namespace sledscope
