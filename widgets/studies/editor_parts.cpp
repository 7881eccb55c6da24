#include "widgets/studies/editor_parts.h"

#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace sledscope {

QVBoxLayout* column_in(QWidget* widget) {
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(editor_gap_px);
    return column;
}

void add_heading(QBoxLayout& column, const QString& text) {
    auto* label = new PlainLabel(text);
    set_bold(*label);
    label->setContentsMargins(0, 2 * editor_gap_px, 0, 0);
    column.addWidget(label);
}

QWidget* side_by_side(QWidget* first, QWidget* second, int second_stretch) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(editor_gap_px);
    layout->addWidget(first, 1);
    layout->addWidget(second, second_stretch);
    return row;
}

QWidget* labelled(QWidget* control) {
    return side_by_side(new PlainLabel(control->accessibleName()), control);
}

QPushButton* push_button(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    return button;
}

QToolButton* remove_button(const char* name, const QString& label) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText("×");
    button->setAutoRaise(true);
    button->setToolTip(label);
    button->setAccessibleName(label);
    return button;
}

} // namespace sledscope
