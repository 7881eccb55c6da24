#pragma once

#include <QSlider>

#include <optional>

namespace sledscope {

/// A horizontal slider that jumps to where it is pressed, and can mark one position.
class Slider : public QSlider {
public:
    explicit Slider(QWidget* parent = nullptr);

    void set_mark(std::optional<int> position);
    /// Where the handle is when the slider is at `position`.
    [[nodiscard]] QPoint point_of(int position) const;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] int radius() const;

    std::optional<int> mark_;
    /// Between the pointer and the handle's centre, so that taking hold of it moves nothing.
    int grip_px_ = 0;
};

/// Lets the wheel scroll past `control` unless it has the focus.
void ignore_wheel_unless_focused(QWidget& control);

} // namespace sledscope
