#pragma once

#include "widgets/painting.h"
#include "widgets/sled/sled_frame.h"

namespace sledscope {

/// The chip from above, in a square: the sled on its springs between four comb actuators, over the
/// tip array. The travel is exaggerated, since it is really the width of one tip's region.
class DevicePicture {
public:
    DevicePicture(const QRectF& square, const Scenario& scenario, const FigureStyle& style);

    /// How many times larger than life the travel is drawn, against the tip array.
    [[nodiscard]] double exaggeration() const;

    void paint_fixed_parts(QPainter& painter) const;
    void paint_moving_parts(QPainter& painter, const SledFrame& frame) const;

    /// Names the parts, if the picture is large enough for words not to hide them.
    void paint_names(QPainter& painter) const;

private:
    /// Maps the square from -1 to 1, with y upward, and turned by quarter turns.
    [[nodiscard]] QTransform side(int quarter_turns) const;
    void paint_tip_array(QPainter& painter) const;
    void paint_spring(QPainter& painter, QPointF anchor, QPointF corner) const;
    void paint_actuator(QPainter& painter, int quarter_turns, QPointF shift, double push) const;
    void paint_tips_on(QPainter& painter, const SledFrame& frame) const;

    QRectF square_;
    const FigureStyle& style_;
    double unit_px_;
    std::int64_t tips_;
    std::int64_t tip_columns_;
    std::int64_t tip_rows_;
    bool has_springs_;
};

} // namespace sledscope
