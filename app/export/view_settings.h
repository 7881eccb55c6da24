#pragma once

#include "app/document/playback.h"
#include "widgets/export/figure_settings.h"

#include <QWidget>

namespace sledscope {

/// Reads what the views of a window are showing, as the settings that make the same figures from
/// the command line.
class ViewSettings : public QObject {
public:
    ViewSettings(Playback& playback, QWidget& window);

    /// The name of the figure that a widget shows. Empty if it shows none.
    static std::string name_of(const QWidget* widget);
    /// Changes only the settings that say what the figure shows.
    void read(std::string_view name, FigureSettings& settings) const;

private:
    void read_sled(std::string_view name, FigureSettings& settings) const;
    void read_comparison(FigureSettings& settings) const;

    Playback& playback_;
    QWidget& window_;
    /// What the inspector shows: a request, or else a seek.
    std::optional<RequestId> request_;
    std::optional<Leg> seek_;
};

/// The nearest of `widget` and those that hold it, or null.
template <typename Widget>
const Widget* ancestor_of(const QWidget* widget) {
    while (widget != nullptr && qobject_cast<const Widget*>(widget) == nullptr) {
        widget = widget->parentWidget();
    }
    return static_cast<const Widget*>(widget);
}

} // namespace sledscope
