#pragma once

#include <QProxyStyle>

namespace sledscope {

/// Fusion, but for its empty check boxes and radio buttons, whose edges vanish on a dark palette.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
};

} // namespace sledscope
