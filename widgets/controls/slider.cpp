#include "widgets/controls/slider.h"

#include "widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

namespace sledscope {
namespace {

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        const bool passes_by =
            event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus();
        if (passes_by) {
            event->ignore(); // Qt then offers it to the parent.
        }
        return passes_by;
    }
};

} // namespace

Slider::Slider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {
    ignore_wheel_unless_focused(*this);
}

void Slider::set_mark(std::optional<int> position) {
    if (std::exchange(mark_, position) != position) {
        update();
    }
}

QPoint Slider::point_of(int position) const {
    const int inset = radius() + 3;
    return {inset + QStyle::sliderPositionFromValue(minimum(), maximum(), position,
                                                    width() - 2 * inset),
            height() / 2};
}

QSize Slider::sizeHint() const {
    return {8 * fontMetrics().height(), 2 * radius() + 7};
}

void Slider::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    const QColor accent = isEnabled() ? theme.accent : theme.muted;
    const QPointF handle = point_of(sliderPosition());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.tint(theme.muted, 0.3), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(point_of(minimum()), point_of(maximum()));
    painter.setPen(QPen(theme.tint(accent, 0.7), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(point_of(minimum())), handle);
    if (mark_) {
        painter.setPen(QPen(theme.muted, 2));
        painter.drawLine(point_of(*mark_) - QPoint(0, 4), point_of(*mark_) + QPoint(0, 4));
    }
    if (hasFocus()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(with_alpha(accent, 0.3));
        painter.drawEllipse(handle, radius() + 3.0, radius() + 3.0);
    }
    painter.setPen(QPen(accent, 2));
    painter.setBrush(isSliderDown() ? accent : theme.paper);
    painter.drawEllipse(handle, radius() - 0.5, radius() - 0.5);
}

void Slider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const int offset = event->pos().x() - point_of(value()).x();
    const bool is_on_handle = std::abs(offset) <= radius();
    grip_px_ = is_on_handle ? offset : 0;
    setSliderDown(true);
    if (!is_on_handle) {
        mouseMoveEvent(event);
    }
    update();
}

void Slider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown()) {
        const int left = point_of(minimum()).x();
        setSliderPosition(QStyle::sliderValueFromPosition(minimum(), maximum(),
                                                          event->pos().x() - grip_px_ - left,
                                                          point_of(maximum()).x() - left));
    }
}

void Slider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        setSliderDown(false);
        update();
    }
}

int Slider::radius() const {
    return fontMetrics().height() * 2 / 5;
}

void ignore_wheel_unless_focused(QWidget& control) {
    control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(new WheelGuard(&control));
}

} // namespace sledscope
