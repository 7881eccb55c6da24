#pragma once

#include "core/project/edits.h"
#include "core/study/comparison_plan.h"

#include <QTreeWidget>

namespace sledscope {

/// The project's designs and workloads, and the presets and schedulers, each to tick.
class ComparisonPicker : public QTreeWidget {
    Q_OBJECT

public:
    /// Every tick of the lists.
    struct Ticks {
        std::vector<bool> designs;
        std::vector<bool> workloads;
        /// Its switch for edits is not among them.
        ProjectChoice choice;
    };

    explicit ComparisonPicker(QWidget* parent = nullptr);

    void show_project(const Project& project, const ProjectChoice& choice);
    /// Nothing while a preset or a heading has the cursor.
    [[nodiscard]] std::optional<EntryId> chosen_entry() const;

signals:
    void ticked(const sledscope::ComparisonPicker::Ticks& ticks);

private:
    QTreeWidgetItem* add_list(const QString& title);
    [[nodiscard]] Ticks ticks() const;

    QTreeWidgetItem* designs_;
    QTreeWidgetItem* workloads_;
    QTreeWidgetItem* device_presets_;
    QTreeWidgetItem* workload_presets_;
    QTreeWidgetItem* policies_;
};

} // namespace sledscope
