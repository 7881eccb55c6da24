#pragma once

#include "widgets/figures/figure_view.h"
#include "widgets/figures/named_view.h"
#include "widgets/studies/marked_figure.h"

namespace sledscope {

using MarkId = std::optional<std::size_t>;

/// A figure whose marks can be pointed at and chosen, by mouse or by keyboard.
class PointChart : public FigureView {
    Q_OBJECT
public:
    explicit PointChart(QWidget* parent = nullptr);

    void show_figure(MarkedFigure marked);
    /// Both are ringed. They may come from a linked chart.
    void set_present(MarkId id);
    void set_pointed(MarkId id);

    [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }
    [[nodiscard]] MarkId pointed() const { return pointed_; }

signals:
    void pointed_at(sledscope::MarkId id);
    void chosen(std::size_t id);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::vector<Mark>::const_iterator find(MarkId id) const;
    MarkId mark_at(QPointF pixel);
    MarkId step_from(const Mark& from, int key);
    void point_to(MarkId id);
    void draw_rings(QPainter& painter, const FigureFrame& frame, const FigureStyle& style) const;

    std::vector<Mark> marks_;
    bool is_grid_ = false;
    MarkId present_;
    MarkId pointed_;
};

/// Charts side by side that follow one pointer. Where their legends are the same, they share one.
class ChartRow : public QWidget {
    Q_OBJECT
public:
    explicit ChartRow(QWidget* parent = nullptr);

    /// Up to three.
    void show_figures(std::vector<MarkedFigure> figures);
    [[nodiscard]] std::vector<NamedView> views() const {
        return {{"sweep-chart-1", charts_[0]},
                {"sweep-chart-2", charts_[1]},
                {"sweep-chart-3", charts_[2]}};
    }
    void set_present(MarkId id);
    void set_pointed(MarkId id);

signals:
    void pointed_at(sledscope::MarkId id);
    void chosen(std::size_t id);

private:
    class Legend;

    Legend* legend_;
    std::array<PointChart*, 3> charts_{};
};

} // namespace sledscope
