#pragma once

#include "app/studies/study_page.h"
#include "app/studies/sweep_runner.h"

class QButtonGroup;
class QPushButton;
class QScrollArea;

namespace sledscope {

class ChartRow;
class JobBar;
class PlainLabel;
class PointTable;
class StudyEditor;
struct MarkedFigure;

/// Edits the scenario's study, and shows its sweep as curves, a heatmap, trade-offs or a table.
class SweepPage : public StudyPage {
    Q_OBJECT
public:
    SweepPage(Document& document, ViewBoard& board);

private:
    QLayout* view_bar();
    void refresh() override;
    void show_result();
    [[nodiscard]] std::vector<MarkedFigure> figures(const Ranking& ranking) const;
    void show_status(const Ranking& ranking);
    void show_point(std::optional<std::size_t> point);
    void load_point(std::size_t point);
    void load_preset(const QString& name);
    void set_view(StudyView view);

    SweepRunner runner_;
    QButtonGroup* views_;
    QPushButton* infeasible_;
    PlainLabel* notices_;
    QScrollArea* notice_box_;
    ChartRow* charts_;
    PointTable* table_;
    PointTable* best_;
    PlainLabel* detail_;
    JobBar* job_bar_;
    StudyEditor* editor_;
    std::optional<std::size_t> pointed_;
};

} // namespace sledscope
