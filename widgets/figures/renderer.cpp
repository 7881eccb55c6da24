#include "widgets/figures/renderer.h"

#include "widgets/figures/bar_painter.h"
#include "widgets/figures/legend.h"
#include "widgets/figures/message.h"
#include "widgets/figures/plot_painter.h"

namespace sledscope {
namespace {

/// Takes the title's room from the top of `room`.
void draw_title(QPainter& painter, const QString& title, const FigureStyle& style, QRectF& room) {
    if (title.isEmpty()) {
        return;
    }
    painter.setFont(style.bold());
    painter.setPen(style.theme.ink);
    QRectF used;
    painter.drawText(room, Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap, title, &used);
    painter.setFont(style.font);
    room.setTop(used.bottom() + 0.25 * style.line_px());
}

} // namespace

Figure message_figure(const QString& title, const QString& message) {
    return {title, Drawing{Message{message}}};
}

FigureRenderer::FigureRenderer()
    : plots_(std::make_unique<PlotPainter>()), bars_(std::make_unique<BarPainter>()) {}

FigureRenderer::~FigureRenderer() = default;

FigureLayout FigureRenderer::render(const Figure& figure, const FigureStyle& style,
                                    QPaintDevice& device, QSizeF size, double scale) {
    const auto owner = PlotPainter::open_painter(device);
    QPainter& painter = *owner;
    painter.scale(scale, scale);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing |
                           QPainter::LosslessImageRendering);
    painter.setFont(style.font);

    const double margin = 0.4 * style.line_px();
    QRectF room = QRectF({0, 0}, size).adjusted(margin, margin, -margin, -margin);
    draw_title(painter, figure.title, style, room);
    draw_legend(painter, legend_of(figure), figure.legend, style, room);
    if (room.width() < 2 * style.line_px() || room.height() < style.line_px()) {
        return {};
    }
    if (const auto* plot = std::get_if<Plot>(&figure.content)) {
        return {plots_->paint(painter, *plot, room, style), {}};
    }
    if (const auto* bars = std::get_if<Bars>(&figure.content)) {
        return bars_->paint(painter, *bars, room, style);
    }
    if (const auto& paint = std::get<Drawing>(figure.content).paint) {
        paint(painter, room, style);
    }
    return {{.area = room}, {}};
}

} // namespace sledscope
