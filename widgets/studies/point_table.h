#pragma once

#include "core/study/sweep_plan.h"

#include <QTableView>

namespace sledscope {

/// Points of a sweep, with their settings and results.
class PointTable : public QTableView {
    Q_OBJECT
public:
    struct Row {
        QString caption;
        /// None for the reference device.
        std::optional<std::size_t> point;
        /// Orders the captions.
        int rank = 0;
    };

    explicit PointTable(QWidget* parent = nullptr);

    /// Every point, with its standing and the reason for an infeasible one.
    void show_all(std::shared_ptr<const SweepResult> result, const Study& study,
                  const Ranking& ranking);
    /// The best point for each objective, or else the nearest, and the reference device. It is then
    /// as high as a few rows.
    void show_best(std::shared_ptr<const SweepResult> result, const Study& study,
                   const Ranking& ranking);

signals:
    void pointed_at(std::optional<std::size_t> point);
    void chosen(std::size_t point);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    class Model;

    void fit_cells();
    void fit_height();

    Model* model_;
    bool fits_rows_ = false;
};

} // namespace sledscope
