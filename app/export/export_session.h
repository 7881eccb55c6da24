#pragma once

#include "app/document/document.h"
#include "app/export/view_settings.h"
#include "widgets/export/figure_export.h"

#include <QWidget>

namespace sledscope {

/// Exporting the figures of a window. It finds them among the window's children, and gives each a
/// context menu.
class ExportSession : public QObject {
    Q_OBJECT
public:
    ExportSession(Document& document, Playback& playback, QWidget& window);

    /// For the File menu. The first is for the toolbar too.
    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }

    /// Those in sight, as they are shown, and then the rest of the run's. Throws InputError for
    /// saved settings that are wrong.
    [[nodiscard]] std::vector<FigureExport> figures() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QList<QWidget*> views_in_sight() const;
    /// The saved settings, with what the views are showing now.
    [[nodiscard]] FigureSettings settings_of(std::string_view name) const;
    /// Those of figures(), and the place of the one in `view` or else of the first.
    [[nodiscard]] std::pair<std::vector<FigureExport>, std::size_t>
    figures_around(const QWidget* view) const;
    void open_dialog(const QWidget* view);
    void open_animation_dialog();
    void copy(const QWidget* view, FigureFormat format);
    void keep_settings(std::span<const FigureExport* const> figures);
    void attempt(const std::function<void()>& work);

    Document& document_;
    Playback& playback_;
    QWidget& window_;
    ViewSettings views_;
    QList<QAction*> actions_;
};

} // namespace sledscope
