#pragma once

#include "app/studies/study_page.h"
#include "core/study/sensitivity.h"

class QComboBox;

namespace sledscope {

class JobBar;
class NumberBox;
class PlainLabel;
class PointChart;

/// Which parameters matter most at the present settings.
class SensitivityPage : public StudyPage {
    Q_OBJECT
public:
    SensitivityPage(Document& document, ViewBoard& board);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh() override;
    void start();
    void show_chart();
    void show_end(std::optional<std::size_t> mark);
    void show_progress(double share);

    QComboBox* result_;
    NumberBox* step_;
    JobBar* job_bar_;
    PointChart* chart_;
    PlainLabel* detail_;
    PlainLabel* notices_;
    struct Question {
        Scenario settings;
        SweepLoads loads;
        double step_percent = 0;

        bool operator==(const Question&) const = default;
    };
    /// That of the newest job.
    std::optional<Question> asked_;
    std::optional<Sensitivity> sensitivity_;
    /// Why there is no chart.
    QString message_;
    LatestJob job_;
};

} // namespace sledscope
