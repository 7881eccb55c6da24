#pragma once

#include "core/project/project.h"
#include "core/study/sweep.h"

#include <QWidget>

class QComboBox;
class QListWidget;

namespace sledscope {

/// The project's workloads, to tick those that a study runs each design on.
class WorkloadList : public QWidget {
    Q_OBJECT

public:
    explicit WorkloadList(QWidget* parent = nullptr);

    void show_project(const Project& project, Combine combine);

signals:
    void ticked(std::size_t workload, bool is_studied);
    void traces_wanted();
    void combine_chosen(sledscope::Combine combine);

private:
    QListWidget* list_;
    QComboBox* combine_;
};

} // namespace sledscope
