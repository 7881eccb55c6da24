#pragma once

#include "widgets/export/page_form.h"

#include <QDialog>

class QLineEdit;

namespace sledscope {

/// Sets up the figures of a window for print, beside a preview, and exports them.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    /// There must be a figure.
    ExportDialog(std::vector<FigureExport> figures, std::size_t first, QWidget* parent);

    /// Those that were changed or exported, whose settings are worth keeping.
    [[nodiscard]] std::vector<const FigureExport*> touched() const;

    /// Under the preview.
    void warn(const QString& message);

    // Each of these says under the preview how it went.
    void save_to(const QString& path);
    /// Every figure, on the page and in the format that are shown.
    void save_all_to(const QString& folder);
    void copy();

private:
    struct AxisRow {
        Qt::Orientation orientation;
        QLineEdit* label = nullptr;
        QLineEdit* min = nullptr;
        QLineEdit* max = nullptr;
        QCheckBox* is_log = nullptr;
    };

    AxisRow add_axis(QFormLayout& form, Qt::Orientation orientation);
    QLayout* make_buttons();
    [[nodiscard]] FigureFormat format() const;
    FigureExport& current();
    void show_current();
    /// Takes the controls' values. Throws InputError.
    FigureExport& read_controls();
    void refresh();
    void attempt(const QString& success, const std::function<std::vector<Text>()>& work);

    std::vector<FigureExport> figures_;
    std::vector<bool> is_touched_;
    QComboBox* choice_;
    QComboBox* format_;
    PageForm* page_ = nullptr;
    QLineEdit* title_;
    QComboBox* legend_;
    AxisRow x_{Qt::Horizontal};
    AxisRow y_{Qt::Vertical};
    ProofView* preview_;
    QList<QWidget*> buttons_;
};

} // namespace sledscope
