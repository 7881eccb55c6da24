#pragma once

#include "core/study/study.h"

#include <QScrollArea>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLineEdit;
class QMenu;
class QPushButton;

namespace sledscope {

class NumberBox;
class PlainLabel;
class WorkloadList;

/// The controls of a sweep. It shows a study, and reports each change as a whole new one.
class StudyEditor : public QScrollArea {
    Q_OBJECT
public:
    explicit StudyEditor(QWidget* parent = nullptr);

    /// `scenario` decides which parameter a new row starts with.
    void show_study(const Study& study, const Scenario& scenario);

    [[nodiscard]] WorkloadList& workloads() const { return *workloads_; }

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void edited(const sledscope::Study& study);
    void preset_chosen(const QString& name);

private:
    struct VaryRow {
        QWidget* row;
        QComboBox* parameter;
        QLineEdit* values;
        QWidget* browse;
        QPushButton* pick;
    };
    struct LimitRow {
        QWidget* row;
        QComboBox* measure;
        QComboBox* side;
        QLineEdit* limit;
        PlainLabel* fault;
    };

    void add_presets(QBoxLayout& column);
    void add_variations(QBoxLayout& column);
    void add_search(QBoxLayout& column);
    QWidget* drawing_section();
    QWidget* ranking_section();
    QWidget* reference_section();
    std::vector<QComboBox*> add_measure_list(QBoxLayout& column, const char* name,
                                             const QString& label, std::size_t count,
                                             std::vector<const Measure*> Study::* list);
    VaryRow make_vary_row(std::size_t index);
    LimitRow make_limit_row(std::size_t index);
    void add_traces(std::size_t index);
    void offer_choices(QMenu& menu, std::size_t index);
    void read_limit(std::size_t index);
    void change(const std::function<void(Study&)>& how);
    void order_focus();

    Study study_;
    Scenario scenario_;
    WorkloadList* workloads_;
    QBoxLayout* vary_layout_;
    QBoxLayout* limit_layout_;
    std::vector<VaryRow> vary_rows_;
    std::vector<LimitRow> limit_rows_;
    NumberBox* seeds_;
    NumberBox* response_;
    QComboBox* reference_;
    QCheckBox* searches_;
    NumberBox* budget_;
    NumberBox* search_seed_;
    std::vector<QComboBox*> results_;
    std::vector<QComboBox*> objectives_;
    QWidget* drawing_ = nullptr;
    QWidget* reading_ = nullptr;
    QWidget* ranking_ = nullptr;
};

} // namespace sledscope
