#pragma once

#include "core/simulation/selection.h"

#include <QTableView>

#include <vector>

namespace sledscope {

/// Requests, to sort and to choose from.
class RequestList : public QTableView {
    Q_OBJECT

public:
    struct Row {
        RequestId id = 0;
        Request request;
        double response_ms = 0;
        double queue_ms = 0;
    };
    /// Sorting more would hold up the GUI thread.
    static constexpr std::size_t most_rows = 10'000;

    /// The slowest of the selection. It may be called on any thread.
    static std::vector<Row> rows_of(const Result& result, const Selection& selection);

    explicit RequestList(QWidget* parent = nullptr);

    void show_rows(std::vector<Row> rows);

signals:
    void chosen(sledscope::RequestId request);

private:
    class Model;

    Model* model_;
};

} // namespace sledscope
