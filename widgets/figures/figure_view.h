#pragma once

#include "widgets/figures/renderer.h"

#include <QWidget>

namespace sledscope {

/// Shows a Figure. It is drawn once and kept, so that an overlay can move over it cheaply.
class FigureView : public QWidget {
    Q_OBJECT
public:
    explicit FigureView(QWidget* parent = nullptr);

    void set_figure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return figure_; }
    /// Drawn on screen only, over the figure: a cursor, say.
    void set_overlay(Decoration overlay);

    /// Where the figure's parts lie in the widget.
    const FigureLayout& figure_layout();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// Of a Plot: the indices of a series and of one of its points.
    void point_clicked(int series, int point);
    /// Both are -1 when the pointer is on no point.
    void point_hovered(int series, int point);
    /// Of a Plot: anywhere else within the axes, in the units of the data.
    void area_clicked(QPointF data);
    void bar_clicked(int category);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    std::pair<int, int> point_at(QPointF pixel);
    int bar_at(QPointF pixel);
    QString note_at(QPointF pixel);

    Figure figure_;
    Decoration overlay_;
    FigureRenderer renderer_;
    FigureLayout layout_;
    QPixmap drawn_;
    std::pair<int, int> hovered_{-1, -1};
};

} // namespace sledscope
