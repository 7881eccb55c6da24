#pragma once

#include <QString>

class QBoxLayout;
class QPushButton;
class QToolButton;
class QVBoxLayout;
class QWidget;

// What the sections of the study editor are made of.
namespace sledscope {

inline constexpr int editor_gap_px = 4;

QVBoxLayout* column_in(QWidget* widget);
void add_heading(QBoxLayout& column, const QString& text);
QWidget* side_by_side(QWidget* first, QWidget* second, int second_stretch = 1);
/// Beside its accessible name.
QWidget* labelled(QWidget* control);
QPushButton* push_button(const QString& name, const QString& text);
QToolButton* remove_button(const char* name, const QString& label);

} // namespace sledscope
