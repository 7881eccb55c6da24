#pragma once

#include "app/document/document.h"
#include "app/document/pins.h"
#include "widgets/controls/headline.h"
#include "widgets/controls/labels.h"

namespace sledscope {

/// The headline figures, and under them how the settings differ from the baseline's. Its actions
/// pin and unpin.
class HeadlineBar : public QWidget {
    Q_OBJECT
public:
    HeadlineBar(Document& document, Pins& pins, QWidget* parent = nullptr);

private:
    void refresh();

    Document& document_;
    Pins& pins_;
    Headline* headline_;
    PlainLabel* differences_;
    QAction* unpin_;
};

} // namespace sledscope
