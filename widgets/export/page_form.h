#pragma once

#include "widgets/controls/labels.h"
#include "widgets/export/figure_export.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFontComboBox;
class QFormLayout;

namespace sledscope {

/// The rows of a form that set a page: its size, its type and its colours.
class PageForm : public QObject {
    Q_OBJECT
public:
    explicit PageForm(QFormLayout& form);

    [[nodiscard]] const Page& page() const { return page_; }
    /// Does not emit edited().
    void show_page(const Page& page);

signals:
    void edited();

private:
    QDoubleSpinBox* add_number(const char* name, const QString& label, double Page::* field);
    [[nodiscard]] double mm_per_unit() const;
    void edit(const Page& page);

    Page page_;
    bool is_showing_ = false;
    QComboBox* preset_;
    QComboBox* unit_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* font_pt_;
    QDoubleSpinBox* dpi_;
    QFontComboBox* font_;
    QCheckBox* greyscale_;
};

/// Shows a figure exactly as it will be exported, and under it what is amiss.
class ProofView : public QWidget {
    Q_OBJECT
public:
    explicit ProofView(QWidget* parent = nullptr);

    /// `make` may throw InputError, which is then shown. Returns whether it did not.
    bool show_figure(const std::function<FigureExport()>& make);
    void say(const QString& message, PlainLabel::Tone tone = PlainLabel::Tone::normal);

    [[nodiscard]] const Sheet& sheet() const { return sheet_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Sheet sheet_;
    QImage drawn_;
    QWidget* stage_;
    QCheckBox* is_actual_size_;
    PlainLabel* message_;
};

/// Adds a row of several controls, whose label leads to the first.
void add_row(QFormLayout& form, const QString& label, const QList<QWidget*>& controls);

/// Asks where to save. Empty if the user thinks better of it.
QString choose_file(QWidget& parent, const QString& name, const QString& ending);
/// Whether to go on, if any of `paths` is there already.
bool may_replace(QWidget& parent, const std::vector<std::filesystem::path>& paths);

} // namespace sledscope
