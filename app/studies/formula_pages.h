#pragma once

#include "app/studies/study_page.h"

class QBoxLayout;
class QFormLayout;
class QPushButton;

namespace sledscope {

class FigureView;
class NumberBox;
class PlainLabel;

/// What the two pages of the analytical model share: the latest run, and the formula's caveats.
class AnalyticPage : public StudyPage {
    Q_OBJECT
protected:
    AnalyticPage(Document& document, ViewBoard& board);

    /// Work for another thread on a finished run, whose finish fills the page.
    virtual LatestJob::Work analyse(RunPointer run) = 0;
    virtual void show_fault(const QString& message) = 0;
    void refresh() override;

    [[nodiscard]] QBoxLayout& column() const { return *column_; }

private:
    QBoxLayout* column_;
    QWidget* caveat_row_;
    PlainLabel* caveats_;
    QPushButton* paper_device_;
    LatestJob job_;
};

/// The formula beside the simulation, and the graph of how it is worked out.
class FormulaPage : public AnalyticPage {
    Q_OBJECT
public:
    FormulaPage(Document& document, ViewBoard& board);

private:
    LatestJob::Work analyse(RunPointer run) override;
    void show_fault(const QString& message) override;

    FigureView* bars_;
    FigureView* graph_;
};

/// The formula's best design within some limits.
class OptimiserPage : public AnalyticPage {
    Q_OBJECT
public:
    OptimiserPage(Document& document, ViewBoard& board);

private:
    void refresh() override;
    LatestJob::Work analyse(RunPointer run) override;
    void show_fault(const QString& message) override;
    void add_grid(QFormLayout& form);
    void edit_limits(const std::function<void(DesignLimits&)>& how);
    void show_optimum(const Scenario& present, const FormulaCheck& check, const Optimum& optimum);

    NumberBox* capacity_;
    NumberBox* tips_;
    /// The ends of the grid.
    std::vector<std::pair<NumberBox*, std::int64_t DesignLimits::*>> ends_;
    QPushButton* include_;
    PlainLabel* winner_text_;
    QPushButton* simulate_;
    FigureView* map_;
    FigureView* bars_;
    Design winner_;
    DesignLimits asked_;
};

} // namespace sledscope
