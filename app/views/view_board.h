#pragma once

#include "app/views/figure_source.h"

#include <QObject>
#include <QPoint>

#include <vector>

class QSplitter;

namespace sledscope {

/// Where the window's views are, and what its tabs have computed. Export asks here, and reads all
/// else from the project.
class ViewBoard : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// `widget` shows the view of that name. An empty name is whichever view is on the stage.
    /// `pane` is what is enlarged, if that is more than the widget.
    void place(std::string_view name, QWidget& widget, QWidget* pane = nullptr);
    /// Empty if the widget shows none.
    [[nodiscard]] std::string_view name_of(const QWidget* widget) const;

    /// That of the view under the pointer, or with the keyboard, or else of any in sight. It may be
    /// null.
    [[nodiscard]] QWidget* pane_in_use() const;
    /// Gives the keyboard to the view of that name, if it is in sight.
    void focus(std::string_view name) const;

    /// Each tab fills in its own, and empties them as soon as they are out of date.
    KnownResults results;
    /// Their sizes suit a screen, not a project, so they go by object name into the user's
    /// settings.
    QList<QSplitter*> splitters;

signals:
    void menu_wanted(QWidget* view, QPoint global_position);
    void double_clicked(QWidget* pane);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::map<QWidget*, std::string_view, std::less<>> names_;
    /// Each view that can be enlarged, and its pane, in the order of placing.
    std::vector<std::pair<QWidget*, QWidget*>> panes_;
};

} // namespace sledscope
