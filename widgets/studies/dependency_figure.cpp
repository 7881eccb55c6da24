#include "widgets/format.h"
#include "widgets/studies/formula_figures.h"
#include "widgets/translated.h"

#include <QPainterPath>

namespace sledscope {
namespace {

struct Node {
    int column = 0;
    double row = 0;
    QString label;
    QString value;
    /// Indices of the nodes that this one is worked out from.
    std::vector<std::size_t> inputs{};
    QColor colour{};
};

constexpr double graph_rows = 14;
/// Edges that skip a column run below the last node of the second.
constexpr double free_row = 9.6;

class GraphBuilder {
public:
    std::size_t leaf(double row, const QString& label, const QString& value) {
        return add({0, row, label, value});
    }
    std::size_t leaf(double row, const QString& label, double value, const QString& unit = {}) {
        return leaf(row, label, with_unit(format_compact(value), unit));
    }
    std::size_t add(Node node) {
        nodes.push_back(std::move(node));
        return nodes.size() - 1;
    }

    std::vector<Node> nodes;
};

/// After Dramaliev and Madhyastha's figure 4 and equations 2 to 9.
std::vector<Node> nodes_of(const FormulaCheck& check) {
    const AnalyticDevice& d = check.device;
    const Estimate& e = check.formula;
    GraphBuilder g;
    const auto range_x = g.leaf(0, Ui::tr("Travel in x"), d.range_x_um, "µm");
    const auto accel_x = g.leaf(1, Ui::tr("Acceleration in x"), d.accel_x_m_s2, "m/s²");
    const auto settle = g.leaf(2, Ui::tr("Settle time"), d.settle_ms, "ms");
    const auto accel_y = g.leaf(3, Ui::tr("Acceleration in y"), d.accel_y_m_s2, "m/s²");
    const auto range_y = g.leaf(4, Ui::tr("Travel in y"), d.range_y_um, "µm");
    const auto run = g.leaf(5, Ui::tr("Mean run, r_l"), format_size(check.pattern.run_bytes));
    const auto size =
        g.leaf(6, Ui::tr("Mean request, r"), format_size(check.pattern.request_bytes));
    const auto tips = g.leaf(7, Ui::tr("Active tips"), d.active_tips);
    const auto bit = g.leaf(8, Ui::tr("Bit size"), d.bit_nm, "nm");
    const auto tracks = g.leaf(10, Ui::tr("Tracks per column"), d.tracks_per_column);
    const auto speed = g.leaf(11, Ui::tr("Access speed"), d.access_speed_mm_s, "mm/s");
    const auto turn = g.leaf(12, Ui::tr("Turnaround time"), d.turnaround_ms, "ms");
    const auto shift = g.leaf(13, Ui::tr("Column switch"), d.column_switch_ms, "ms");

    const QColor seeking = colour_of(PowerState::seek);
    const QColor reading = colour_of(Phase::media);
    const auto time = [](double time_ms) { return format_time(time_ms, 3); };
    const auto count = [](double value) { return format_compact(value, 3); };
    const auto seek_x = g.add({1,
                               1,
                               Ui::tr("Seek in x"),
                               time(e.seek.x_ms),
                               {range_x, accel_x, settle},
                               colour_of(Phase::seek_x)});
    const auto seek_y = g.add({1,
                               2.9,
                               Ui::tr("Seek in y"),
                               time(e.seek.y_ms),
                               {accel_y, range_y},
                               colour_of(Phase::seek_y)});
    const auto share = g.add(
        {1, 4.8, Ui::tr("Share that seeks"), format_percent(e.seek_share), {run, size}, seeking});
    const auto per_tip = g.add(
        {1, 6.7, Ui::tr("Bits per tip"), count(e.transfer.bits_per_tip), {size, tips}, reading});
    const auto per_track = g.add({1,
                                  8.6,
                                  Ui::tr("Bits per track"),
                                  count(1000 * d.range_y_um / d.bit_nm),
                                  {range_y, bit},
                                  reading});
    const auto seek =
        g.add({2, 1.95, Ui::tr("One seek"), time(e.seek.total_ms), {seek_x, seek_y}, seeking});
    const auto turns = g.add({2,
                              6.7,
                              Ui::tr("Turnarounds"),
                              count(e.transfer.turnarounds),
                              {per_tip, per_track},
                              colour_of(Phase::track_switch)});
    const auto shifts = g.add({2,
                               8.6,
                               Ui::tr("Column switches"),
                               count(e.transfer.column_switches),
                               {per_tip, per_track, tracks},
                               colour_of(Phase::track_switch)});
    const auto media = g.add({2,
                              10.6,
                              Ui::tr("Time over bits"),
                              time(e.transfer.media_ms),
                              {per_tip, bit, speed},
                              reading});
    const auto seeks = g.add({3,
                              3.4,
                              Ui::tr("Seek per request"),
                              time(e.seek_share * e.seek.total_ms),
                              {seek, share},
                              seeking});
    const auto transfer = g.add({3,
                                 9.6,
                                 Ui::tr("Transfer"),
                                 time(e.transfer.total_ms),
                                 {turns, shifts, media, turn, shift},
                                 reading});
    g.add(
        {4, 6.5, Ui::tr("Service time"), time(e.service_ms), {seeks, transfer}, series_colour(0)});
    return g.nodes;
}

/// Lays the nodes out in `room`, or in the least room that holds their text if that is larger.
class GraphLayout {
public:
    GraphLayout(const std::vector<Node>& nodes, QSizeF room, const FigureStyle& style)
        : line_(style.line_px()) {
        for (const Node& node : nodes) {
            const double label = style.width_px(node.label);
            const double value = QFontMetricsF(style.bold()).horizontalAdvance(node.value);
            double& width = node.column == 0 ? leaf_width_ : node_width_;
            width = std::max(width, line_ + (node.column == 0 ? label + value + line_ / 2
                                                              : std::max(label, value)));
        }
        const double boxes = leaf_width_ + 4 * node_width_;
        scale = std::min({room.width() / (boxes + 8 * line_),
                          room.height() / (1.45 * line_ * graph_rows), 1.15});
        gap_ = (room.width() / scale - boxes - 2) / 4;
        row_ = room.height() / scale / graph_rows;
    }

    [[nodiscard]] double left(int column) const {
        return column == 0 ? 1 : 1 + leaf_width_ + column * gap_ + (column - 1) * node_width_;
    }
    [[nodiscard]] double y(double row) const { return (row + 0.5) * row_; }
    [[nodiscard]] QRectF box(const Node& node) const {
        const QSizeF size =
            node.column == 0 ? QSizeF(leaf_width_, 1.25 * line_) : QSizeF(node_width_, 2.3 * line_);
        return anchored(size, {left(node.column), y(node.row)}, Qt::AlignLeft);
    }

    [[nodiscard]] QPainterPath edge(const Node& from, const Node& to) const {
        QPainterPath path({box(from).right(), y(from.row)});
        const auto bend_to = [&](QPointF end) {
            const QPointF start = path.currentPosition();
            const double middle = (start.x() + end.x()) / 2;
            path.cubicTo({middle, start.y()}, {middle, end.y()}, end);
        };
        if (to.column > from.column + 1) {
            const double lane = y(from.column == 0 ? std::max(from.row, free_row) : from.row);
            bend_to({left(from.column + 1), lane});
            path.lineTo(left(to.column) - gap_, lane);
        }
        bend_to({left(to.column), y(to.row)});
        return path;
    }

    double scale = 1;

private:
    double line_;
    double leaf_width_ = 0;
    double node_width_ = 0;
    double gap_ = 0;
    double row_ = 0;
};

void draw_node(QPainter& painter, const Node& node, const QRectF& box, const FigureStyle& style) {
    const double line = style.line_px();
    const bool is_leaf = node.column == 0;
    const QColor colour = is_leaf ? style.theme.muted : node.colour;
    painter.setPen(is_leaf ? QPen(Qt::NoPen) : QPen(colour, line / 12));
    painter.setBrush(style.theme.tint(colour, is_leaf ? 0.12 : 0.18));
    painter.drawRoundedRect(box, line / 4, line / 4);
    const QPointF step = is_leaf ? QPointF(box.width() / 2 - line / 2, 0) : QPointF(0, line / 2);
    painter.setFont(style.font);
    draw_text(painter, node.label, box.center() - step, is_leaf ? Qt::AlignLeft : Qt::AlignCenter,
              style.theme.ink);
    painter.setFont(style.bold());
    draw_text(painter, node.value, box.center() + step, is_leaf ? Qt::AlignRight : Qt::AlignCenter,
              style.theme.ink);
}

void draw_graph(QPainter& painter, const std::vector<Node>& nodes, const QRectF& room,
                const FigureStyle& style) {
    const GraphLayout layout(nodes, room.size(), style);
    painter.save();
    painter.translate(room.topLeft());
    painter.scale(layout.scale, layout.scale);
    for (const Node& node : nodes) {
        for (const std::size_t input : node.inputs) {
            painter.strokePath(layout.edge(nodes[input], node),
                               QPen(style.theme.tint(node.colour, 0.8), style.line_px() / 11));
        }
    }
    for (const Node& node : nodes) {
        draw_node(painter, node, layout.box(node), style);
    }
    painter.restore();
}

} // namespace

Figure dependency_figure(const FormulaCheck& check) {
    const std::vector<Node> nodes = nodes_of(check);
    Drawing drawing{[nodes](QPainter& painter, const QRectF& room, const FigureStyle& style) {
                        draw_graph(painter, nodes, room, style);
                    },
                    {{Ui::tr("Quantity"), Ui::tr("Value"), Ui::tr("Follows from")}}};
    for (const Node& node : nodes) {
        QStringList inputs;
        for (const std::size_t input : node.inputs) {
            inputs.append(nodes[input].label);
        }
        drawing.table.append({node.label, node.value, inputs.join("; ")});
    }
    return {Ui::tr("From parameters to service time"), std::move(drawing)};
}

} // namespace sledscope
