#pragma once

#include "app/document/document.h"
#include "widgets/controls/headline.h"
#include "widgets/controls/labels.h"

namespace sledscope {

/// The headline figures, and under them how the settings differ from the baseline's. Its actions
/// pin and unpin.
class HeadlineBar : public QWidget {
    Q_OBJECT
public:
    explicit HeadlineBar(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

private:
    void pin();
    /// Runs the baseline, unless its figures are in hand.
    void follow_baseline();
    void refresh();
    [[nodiscard]] QString changes_since(const Scenario& baseline);

    Document& document_;

    Headline* headline_;
    PlainLabel* differences_;
    QAction* unpin_;
    std::optional<Scenario> baseline_;
    /// Its figures, or why it has none. Neither while it runs.
    std::optional<Summary> summary_;
    QString fault_;
    LatestJob job_;
};

} // namespace sledscope
