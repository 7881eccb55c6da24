#pragma once

#include "app/document/document.h"
#include "core/simulation/selection.h"

#include <QWidget>

class QPushButton;

namespace sledscope {

class BrushedView;
class FigureView;
class PlainLabel;
class RequestList;
class ViewBoard;

/// Makes `selection` the chosen requests, and turns to their page.
void choose_requests(Document& document, const Selection& selection);
Selection chosen_requests(const Document& document);

/// Response time over the run, with the breakdowns and a list of the chosen requests.
class SlowPage : public QWidget {
    Q_OBJECT

public:
    SlowPage(Document& document, ViewBoard& board);

    void show_run(const RunPointer& run);

signals:
    void request_chosen(sledscope::RequestId request);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow_selection();
    void summarise(const RunPointer& run);

    Document& document_;
    PlainLabel* caption_;
    QPushButton* reset_;
    BrushedView* history_;
    FigureView* latency_;
    FigureView* energy_;
    RequestList* list_;
    /// Weak, so that a hidden page keeps no old run in memory.
    std::weak_ptr<const Timeline> run_;
    Selection selection_;
    LatestJob job_;
};

} // namespace sledscope
