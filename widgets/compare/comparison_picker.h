#pragma once

#include "core/study/comparison.h"

#include <QTreeWidget>

namespace sledscope {

/// Lists of workloads, devices, schedulers and pins to tick.
class ComparisonPicker : public QTreeWidget {
    Q_OBJECT
public:
    explicit ComparisonPicker(QWidget* parent = nullptr);

    [[nodiscard]] ComparisonChoice choice() const;
    /// Ticks just these workloads, devices and policies.
    void set_choice(const ComparisonChoice& choice);
    void add_trace(const QString& path);
    /// New pins come ticked.
    void show_pins(const std::vector<Pin>& pins);

signals:
    void changed();

private:
    QTreeWidgetItem* add_list(const QString& title, const QString& own_label);

    QTreeWidgetItem* workloads_;
    QTreeWidgetItem* traces_;
    QTreeWidgetItem* devices_;
    QTreeWidgetItem* policies_;
    QTreeWidgetItem* pin_list_;
    std::vector<Pin> pins_;
};

} // namespace sledscope
