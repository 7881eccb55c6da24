#pragma once

#include "app/document/document.h"
#include "app/document/pins.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace sledscope {

class ComparisonPicker;
class ComparisonTable;
class FigureView;

/// Breakdowns and figures for any workloads, devices, schedulers and pins, side by side. It runs
/// only while it is shown.
class CompareTab : public QWidget {
    Q_OBJECT
public:
    CompareTab(Document& document, Pins& pins, QWidget* parent = nullptr);

    [[nodiscard]] ComparisonPicker& picker() const { return *picker_; }
    [[nodiscard]] const std::vector<ComparisonRow>& rows() const { return rows_; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* make_choices();
    QWidget* make_results();
    void start();
    void redraw();

    Document& document_;
    ComparisonPicker* picker_;
    QComboBox* scale_;
    QCheckBox* has_queue_;
    FigureView* latency_;
    FigureView* energy_;
    ComparisonTable* table_;
    std::vector<ComparisonRow> rows_;
    std::shared_ptr<TraceCaches> caches_ = std::make_shared<TraceCaches>();
    LatestJob job_;
};

} // namespace sledscope
