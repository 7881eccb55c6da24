#pragma once

#include "widgets/painting.h"

#include <QVariant>

#include <functional>
#include <optional>
#include <variant>

// A figure is a value, with no widget in it, so that one definition serves the screen, a file and
// the command line. All its text is plain.
namespace sledscope {

struct AxisSpec {
    /// With its unit, as in "Response time (ms)".
    QString label{};
    bool is_log = false;
    /// Left out, it fits the data.
    std::optional<Range> range{};
    /// Names for the values 0, 1, 2 and so on, in place of numbers.
    QStringList categories{};
};

struct Series {
    enum class Shape : std::uint8_t {
        line,
        points,
        line_and_points,
        /// Filled steps. x holds the bins' edges, one more than y.
        histogram
    };

    /// Left empty, the series stays out of the legend.
    QString name{};
    std::vector<double> x{};
    /// NaN leaves a gap.
    std::vector<double> y{};
    Shape shape = Shape::line;
    /// Picks the dash and the marker, and the colour unless one is given.
    int pattern = 0;
    QColor colour{};
    bool is_hollow = false;
    /// Against the usual size of a marker.
    double marker_scale = 1;
    /// Half the height of each point's error bar, or nothing.
    std::vector<double> y_error{};
    /// What to say of each point under the pointer, or nothing.
    QStringList notes{};
    /// It only rings points of other series, so it is no row of the figure's table.
    bool is_remark = false;

    [[nodiscard]] QColor shown_colour() const {
        return colour.isValid() ? colour : series_colour(pattern);
    }
};

struct Heatmap {
    /// To the outer edges of the cells.
    Range x{};
    Range y{};
    int columns = 0;
    int rows = 0;
    /// Row by row from the bottom. NaN leaves a cell blank.
    std::vector<double> values{};
    /// Of the colour scale.
    AxisSpec scale{};
};

/// A labelled line across a plot, such as a mean.
struct Guide {
    double at = 0;
    QString label{};
    /// A vertical line stands at a value of x.
    Qt::Orientation orientation = Qt::Vertical;
};

using Decoration = std::function<void(QPainter&, const FigureFrame&, const FigureStyle&)>;

struct Plot {
    AxisSpec x{};
    AxisSpec y{};
    std::vector<Series> series{};
    std::optional<Heatmap> heatmap{};
    std::vector<Guide> guides{};
    /// One unit is as long in x as in y.
    bool is_to_scale = false;
    /// Vectors drawn over the data, such as contours.
    Decoration decoration{};
};

struct BarSet {
    QString name{};
    QColor colour{};
    /// One for each category. Negative ones stack to the left.
    std::vector<double> values{};
};

/// Horizontal stacked bars, listed from the top.
struct Bars {
    AxisSpec axis{};
    QStringList categories{};
    std::vector<BarSet> sets{};
    /// For each category, or none: a heading over the categories that share it.
    QStringList groups{};
    /// For each category, or none: what to write at the end of its bar.
    QStringList notes{};
};

/// A picture that is not a chart.
struct Drawing {
    std::function<void(QPainter&, const QRectF&, const FigureStyle&)> paint{};
    /// The numbers behind it, with a header first.
    QList<QVariantList> table{};
};

enum class LegendPlace : std::uint8_t { top, bottom, right, none };

struct Figure {
    QString title{};
    std::variant<Drawing, Plot, Bars> content{};
    LegendPlace legend = LegendPlace::top;
};

/// Words in place of a picture, to say why there is none.
Figure message_figure(const QString& title, const QString& message);

} // namespace sledscope
