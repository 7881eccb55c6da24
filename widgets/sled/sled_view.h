#pragma once

#include "widgets/sled/sled_picture.h"

#include <QWidget>

namespace sledscope {

/// The animated sled. The wheel or + and - zoom the tip region, a drag or the arrow keys pan it,
/// and 0 shows all of it.
class SledView : public QWidget {
    Q_OBJECT
public:
    explicit SledView(QWidget* parent = nullptr);

    void show_frame(SledFrame frame);
    void set_selected(std::optional<RequestId> request);
    void set_shows_device(bool shows_device);
    /// A saved one, which may be meant for a run that is yet to be shown.
    void restore_viewport(const Viewport& viewport);

    [[nodiscard]] const SledFrame& frame() const { return frame_; }
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    /// Where the tip region lies in the widget, in bits. There must be a frame.
    [[nodiscard]] FigureFrame region() const { return picture().region(); }

    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void request_clicked(sledscope::RequestId request);
    /// Anywhere else in the tip region.
    void region_clicked(QPointF bits);
    void viewport_changed(const sledscope::Viewport& viewport);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] SledPicture picture() const;
    [[nodiscard]] bool has_sled() const { return frame_.run && frame_.run->sled() != nullptr; }
    [[nodiscard]] std::optional<RequestId> request_at(QPointF pixel) const;
    void set_viewport(const Viewport& viewport);
    void zoom_about(QPointF pixel, double factor);
    void zoom_on_tip(double factor);
    void pan(QPointF pixels);

    SledFrame frame_;
    Viewport viewport_;
    std::optional<RequestId> selected_;
    bool shows_device_ = true;
    /// Zooming with the buttons or keys keeps the tip in sight, until the user pans.
    bool follows_tip_ = false;
    QPixmap still_;
    QWidget* buttons_;
    QPointF pressed_at_;
    bool is_panning_ = false;
};

} // namespace sledscope
