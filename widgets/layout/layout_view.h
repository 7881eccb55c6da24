#pragma once

#include "core/scenario/scenario.h"
#include "widgets/controls/labels.h"
#include "widgets/figures/figure_view.h"

class QComboBox;
class QLineEdit;

namespace sledscope {

/// How a sector is striped, what the media is spent on, and where a typed address lies.
class LayoutView : public QWidget {
    Q_OBJECT
public:
    explicit LayoutView(QWidget* parent = nullptr);

    /// Its layout must be feasible.
    void show_scenario(const Scenario& scenario);

private:
    QWidget* make_finder();
    void show_address();

    std::optional<Scenario> scenario_;
    FigureView* stripe_;
    FigureView* use_;
    FigureView* place_;
    QWidget* finder_ = nullptr;
    QLineEdit* address_ = nullptr;
    QComboBox* unit_ = nullptr;
    PlainLabel* where_ = nullptr;
};

} // namespace sledscope
