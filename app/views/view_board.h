#pragma once

#include "app/views/figure_source.h"

#include <QObject>
#include <QPoint>

class QSplitter;

namespace sledscope {

/// Where the window's views are, and what its tabs have computed. Export asks here, and reads all
/// else from the project.
class ViewBoard : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// `widget` shows the view of that name. An empty name is whichever view is on the stage.
    void place(std::string_view name, QWidget& widget);
    /// Empty if the widget shows none.
    [[nodiscard]] std::string_view name_of(const QWidget* widget) const;

    /// Gives the keyboard to the view of that name, if it is in sight.
    void focus(std::string_view name) const;

    /// Each tab fills in its own, and empties them as soon as they are out of date.
    KnownResults results;
    /// Their sizes suit a screen, not a project, so they go by object name into the user's
    /// settings.
    QList<QSplitter*> splitters;

signals:
    void menu_wanted(QWidget* view, QPoint global_position);

private:
    std::map<QWidget*, std::string_view, std::less<>> names_;
};

} // namespace sledscope
