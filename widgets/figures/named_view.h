#pragma once

#include <string_view>
#include <vector>

class QWidget;

namespace sledscope {

/// A part of a widget that shows one of views().
struct NamedView {
    std::string_view name;
    QWidget* widget = nullptr;
};

} // namespace sledscope
