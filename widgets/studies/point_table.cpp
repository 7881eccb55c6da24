#include "widgets/studies/point_table.h"

#include "core/scenario/presets.h"
#include "core/study/verdict.h"
#include "widgets/controls/labels.h"
#include "widgets/studies/study_text.h"
#include "widgets/translated.h"

#include <QHeaderView>
#include <QScrollBar>

namespace sledscope {
namespace {

/// Breaks a heading near its middle, so that columns are about as narrow as their numbers.
QString on_two_lines(QString heading) {
    const qsizetype middle = heading.size() / 2;
    const qsizetype before = heading.lastIndexOf(' ', middle);
    const qsizetype after = heading.indexOf(' ', middle);
    const bool takes_after = after > 0 && (before < 0 || after - middle < middle - before);
    if (const qsizetype space = takes_after ? after : before; space > 0) {
        heading[space] = '\n';
    }
    return heading;
}

} // namespace

/// The columns are the caption, the axes, the results and the remark.
class PointTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void fill(std::shared_ptr<const SweepResult> result, const Study& study, const Ranking& ranking,
              std::vector<const Measure*> measures, std::vector<Row> rows) {
        QStringList headings = {QString()};
        for (const SweepAxis& axis : result->sweep.axes()) {
            headings.append(on_two_lines(heading_of(*axis.parameter)));
        }
        for (const Measure* entry : measures) {
            headings.append(on_two_lines(heading_of(*entry)));
        }
        headings.append(QString());
        // A reset would lose the user's place each time that a point finishes.
        const bool is_reset = headings != headings_ || rows.size() != rows_.size();
        if (is_reset) {
            beginResetModel();
        }
        result_ = std::move(result);
        study_ = study;
        ranking_ = ranking;
        measures_ = std::move(measures);
        rows_ = std::move(rows);
        headings_ = headings;
        if (is_reset) {
            endResetModel();
        }
        sort(sorted_column_, order_);
    }

    [[nodiscard]] std::optional<std::size_t> point_at(const QModelIndex& index) const {
        return index.isValid() ? rows_[static_cast<std::size_t>(index.row())].point : std::nullopt;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(headings_.size());
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation /*side*/,
                                      int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return alignment_of(section);
        }
        return role == Qt::DisplayRole ? headings_.value(section) : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Row& row = rows_[static_cast<std::size_t>(index.row())];
        switch (role) {
        case Qt::DisplayRole: return cell(row, index.column()).text;
        case Qt::ToolTipRole: return plain_tooltip(remark_of(row));
        case Qt::TextAlignmentRole: return alignment_of(index.column());
        default: return {};
        }
    }

    void sort(int column, Qt::SortOrder order) override {
        sorted_column_ = column;
        order_ = order;
        if (column >= 0 && column < headings_.size()) {
            const double sign = order == Qt::AscendingOrder ? 1 : -1;
            std::ranges::stable_sort(rows_, {}, [&](const Row& row) {
                const double key = cell(row, column, false).key;
                return std::isnan(key) ? std::numeric_limits<double>::infinity() : sign * key;
            });
        }
        if (!rows_.empty()) {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
    }

private:
    struct Cell {
        double key = 0;
        QString text{};
    };

    [[nodiscard]] const Outcome& outcome_of(const Row& row) const {
        return row.point ? result_->outcomes[*row.point] : result_->reference;
    }

    [[nodiscard]] QString remark_of(const Row& row) const {
        return row.point ? remark_text(*result_, study_, ranking_, *row.point)
                         : translated(result_->reference.reason);
    }
    [[nodiscard]] QVariant alignment_of(int column) const {
        const bool is_text = column == 0 || column == headings_.size() - 1;
        return ((is_text ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
    }

    [[nodiscard]] Cell cell(const Row& row, int column, bool needs_text = true) const {
        if (column == 0) {
            return {static_cast<double>(row.rank), row.caption};
        }
        const std::vector<SweepAxis>& axes = result_->sweep.axes();
        const Outcome& outcome = outcome_of(row);
        auto at = static_cast<std::size_t>(column - 1);
        if (at < axes.size()) {
            if (!row.point) {
                return {};
            }
            const std::size_t place = result_->sweep.place(*row.point, at);
            return {axes[at].parameter->is_numeric() ? to_number(axes[at].values[place])
                                                     : static_cast<double>(place),
                    needs_text ? value_text(axes[at], place) : QString()};
        }
        if (at -= axes.size(); at < measures_.size()) {
            return {shown_mean(outcome, *measures_[at]),
                    needs_text ? mean_text(outcome, *measures_[at]) : QString()};
        }
        const QString remark = remark_of(row);
        return {remark.isEmpty() ? std::nan("") : static_cast<double>(outcome.is_feasible()),
                remark};
    }

    std::shared_ptr<const SweepResult> result_;
    Study study_;
    Ranking ranking_;
    std::vector<const Measure*> measures_;
    std::vector<Row> rows_;
    QStringList headings_;
    int sorted_column_ = -1;
    Qt::SortOrder order_ = Qt::AscendingOrder;
};

PointTable::PointTable(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    setModel(model_);
    style_as_list(*this);
    setMouseTracking(true);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultSectionSize(1); // The least that the last column takes.
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);

    // Queued, because the header gets its new font after the table.
    with_line_height(*this, [this](int) {
        QMetaObject::invokeMethod(this, &PointTable::fit_cells, Qt::QueuedConnection);
    });

    const auto choose = [this](const QModelIndex& index) {
        if (const auto point = model_->point_at(index)) {
            emit chosen(*point);
        }
    };
    connect(this, &QTableView::clicked, this, choose);
    connect(this, &QTableView::activated, this, choose);
    connect(this, &QTableView::entered, this,
            [this](const QModelIndex& index) { emit pointed_at(model_->point_at(index)); });
}

void PointTable::show_all(std::shared_ptr<const SweepResult> result, const Study& study,
                          const Ranking& ranking) {
    std::vector<Row> rows;
    std::map<Standing, QString> captions;
    for (const Standing standing : ranking.standings) {
        if (!captions.contains(standing)) {
            captions[standing] = standing_text(standing);
        }
        rows.push_back({captions[standing], rows.size(), -static_cast<int>(standing)});
    }
    model_->fill(std::move(result), study, ranking, measures_in(study), std::move(rows));
    if (!isSortingEnabled()) {
        setSortingEnabled(true);
    }
    fit_cells();
}

void PointTable::show_best(std::shared_ptr<const SweepResult> result, const Study& study,
                           const Ranking& ranking) {
    std::vector<Row> rows;
    rows.reserve(ranking.best.size() + 1);
    for (std::size_t i = 0; i < ranking.best.size(); ++i) {
        rows.push_back({best_text(objective_at(study, i)), ranking.best[i]});
    }
    for (const std::size_t point :
         result->is_whole() ? near_misses(*result, study, ranking) : std::vector<std::size_t>()) {
        rows.push_back({tr("Nearest"), point});
    }
    if (!result->reference.is_pending() && !study.reference.empty()) {
        rows.push_back({translated(preset(PresetKind::device, study.reference).title), {}});
    }
    Study ranked = study;
    ranked.results.clear();
    model_->fill(std::move(result), study, ranking, measures_in(ranked), std::move(rows));
    fits_rows_ = true;

    fit_cells();
}

void PointTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    emit pointed_at(model_->point_at(current));
}

void PointTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fit_height();
}

void PointTable::leaveEvent(QEvent* /*event*/) {
    emit pointed_at(std::nullopt);
}

void PointTable::fit_height() {
    if (fits_rows_) {
        const int scroller = horizontalHeader()->length() > viewport()->width()
                                 ? horizontalScrollBar()->sizeHint().height()
                                 : 0;
        constexpr int most_rows = 6;
        setFixedHeight(horizontalHeader()->sizeHint().height() +
                       std::min(verticalHeader()->length(),
                                most_rows * verticalHeader()->defaultSectionSize()) +
                       scroller);
    }
}

void PointTable::fit_cells() {
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 4 / 3);
    for (int column = 0; column + 1 < model_->columnCount({}); ++column) {
        resizeColumnToContents(column);
        setColumnWidth(column, columnWidth(column) + (fits_rows_ ? fontMetrics().height() / 2 : 0));
    }
    fit_height();
}

} // namespace sledscope
