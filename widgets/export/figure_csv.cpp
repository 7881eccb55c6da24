#include "widgets/export/figure_csv.h"

#include "core/study/csv.h"
#include "core/support/numbers.h"

#include <QVariant>

namespace sledscope {
namespace {

using Row = std::vector<std::string>;

std::string cell(double value) {
    return std::isfinite(value) ? format_exact(value) : std::string();
}

/// Where an axis has names, the name. Points may stand a little to its side, to keep apart.
std::string cell(double value, const AxisSpec& axis) {
    const bool is_named = value > -0.5 && value < static_cast<double>(axis.categories.size()) - 0.5;
    return is_named ? axis.categories.value(qRound(value)).toStdString() : cell(value);
}

std::string heading(const AxisSpec& axis, const char* otherwise) {
    return axis.label.isEmpty() ? otherwise : axis.label.toStdString();
}

std::string csv_of(const Plot& plot, const Heatmap& map) {
    std::string csv =
        csv_line(Row{heading(plot.x, "x"), heading(plot.y, "y"), heading(map.scale, "value")});
    const auto middle = [](Range edges, int index, int count) {
        return std::lerp(edges.min, edges.max, (index + 0.5) / count);
    };
    auto value = map.values.begin();
    for (int row = 0; row < map.rows; ++row) {
        for (int column = 0; column < map.columns && value != map.values.end(); ++column) {
            csv += csv_line(Row{cell(middle(map.x, column, map.columns), plot.x),
                                cell(middle(map.y, row, map.rows), plot.y), cell(*value++)});
        }
    }
    return csv;
}

std::string csv_of(const Plot& plot) {
    if (plot.heatmap) {
        return csv_of(plot, *plot.heatmap);
    }
    const auto is_histogram = [](const Series& s) {
        return s.shape == Series::Shape::histogram && !s.y.empty();
    };
    const bool has_bins = std::ranges::any_of(plot.series, is_histogram);
    const bool has_errors =
        std::ranges::any_of(plot.series, [](const Series& s) { return !s.y_error.empty(); });
    std::string csv;
    const auto add = [&](Row row, const std::string& bin_end, const std::string& error) {
        row.insert(row.end(), has_bins ? 1 : 0, bin_end);
        row.insert(row.end(), has_errors ? 1 : 0, error);
        csv += csv_line(row);
    };
    add({"series", heading(plot.x, "x"), heading(plot.y, "y")}, "bin_end", "y_error");
    for (const Series& series : plot.series) {
        for (std::size_t i = 0; !series.is_remark && i < std::min(series.x.size(), series.y.size());
             ++i) {
            add({series.name.toStdString(), cell(series.x[i], plot.x), cell(series.y[i], plot.y)},
                is_histogram(series) ? cell(series.x.at(i + 1)) : "",
                i < series.y_error.size() ? cell(series.y_error[i]) : "");
        }
    }
    for (const Guide& guide : plot.guides) {
        Row row = {guide.label.toStdString(), {}, {}};
        row[guide.orientation == Qt::Vertical ? 1 : 2] = cell(guide.at);
        add(row, {}, {});
    }
    return csv;
}

std::string csv_of(const Bars& bars) {
    std::string csv;
    const auto add = [&](const QString& group, Row row) {
        row.insert(row.begin(), bars.groups.isEmpty() ? 0 : 1, group.toStdString());
        csv += csv_line(row);
    };
    add("group", {"bar", "part", heading(bars.axis, "value")});
    for (qsizetype bar = 0; bar < bars.categories.size(); ++bar) {
        for (const BarSet& set : bars.sets) {
            const auto index = static_cast<std::size_t>(bar);
            if (index < set.values.size() && set.values[index] != 0) {
                add(bars.groups.value(bar), {bars.categories[bar].toStdString(),
                                             set.name.toStdString(), cell(set.values[index])});
            }
        }
    }
    return csv;
}

std::string csv_of(const Drawing& drawing) {
    std::string csv;
    for (const QVariantList& values : drawing.table) {
        Row row;
        for (const QVariant& value : values) {
            row.push_back(value.typeId() == QMetaType::Double ? cell(value.toDouble())
                                                              : value.toString().toStdString());
        }
        csv += csv_line(row);
    }
    return csv;
}

} // namespace

std::string csv_of(const Figure& figure) {
    return std::visit([](const auto& content) { return csv_of(content); }, figure.content);
}

} // namespace sledscope
