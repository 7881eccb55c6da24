#include "app/views/view_board.h"

#include "widgets/translated.h"

#include <QWidget>

namespace sledscope {

void ViewBoard::place(std::string_view name, QWidget& widget) {
    if (!name.empty()) {
        names_[&widget] = view_named(name).name;
        widget.setObjectName(to_qstring(name));
    }
    widget.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&widget, &QWidget::customContextMenuRequested, this,
            [this, &widget](QPoint at) { emit menu_wanted(&widget, widget.mapToGlobal(at)); });
}

std::string_view ViewBoard::name_of(const QWidget* widget) const {
    const auto found = names_.find(widget);
    return found == names_.end() ? std::string_view() : found->second;
}

void ViewBoard::focus(std::string_view name) const {
    for (const auto& [widget, shown] : names_) {
        if (shown == name && widget->isVisible()) {
            widget->setFocus();
        }
    }
}

} // namespace sledscope
