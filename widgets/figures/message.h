#pragma once

#include "widgets/figures/figure.h"

namespace sledscope {

/// What message_figure() paints.
struct Message {
    QString text;

    void operator()(QPainter& painter, const QRectF& room, const FigureStyle& style) const {
        painter.setPen(style.theme.muted);
        painter.drawText(room, Qt::AlignCenter | Qt::TextWordWrap, text);
    }
};

/// Whether the figure is empty, or only says why it is.
inline bool is_placeholder(const Figure& figure) {
    const auto* drawing = std::get_if<Drawing>(&figure.content);
    return drawing != nullptr && (!drawing->paint || drawing->paint.target<Message>() != nullptr);
}

} // namespace sledscope
