#include "widgets/studies/study_editor.h"

#include "core/scenario/presets.h"
#include "core/study/study_presets.h"
#include "core/study/sweep_axis.h"
#include "core/support/comma_list.h"
#include "widgets/controls/labels.h"
#include "widgets/studies/study_controls.h"
#include "widgets/studies/study_text.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace sledscope {
namespace {

constexpr int gap_px = 4;

QVBoxLayout* column_in(QWidget* widget) {
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(gap_px);
    return column;
}

void add_heading(QBoxLayout& column, const QString& text) {
    auto* label = new PlainLabel(text);
    set_bold(*label);
    label->setContentsMargins(0, 2 * gap_px, 0, 0);
    column.addWidget(label);
}

QWidget* side_by_side(QWidget* first, QWidget* second, int second_stretch = 1) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(gap_px);
    layout->addWidget(first, 1);
    layout->addWidget(second, second_stretch);
    return row;
}

QWidget* labelled(QWidget* control) {
    return side_by_side(new PlainLabel(control->accessibleName()), control);
}

QPushButton* push_button(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    return button;
}

QToolButton* remove_button(const char* name, const QString& label) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText("×");
    button->setAutoRaise(true);
    button->setToolTip(label);
    button->setAccessibleName(label);
    return button;
}

Variation variation_of(const Parameter& varied, const Scenario& scenario) {
    if (varied.key == "trace.path") {
        return {std::string(varied.key), join_list(std::array{scenario.trace.path})};
    }
    return {std::string(varied.key), is_load_key(varied.key) ? "auto" : suggested_values(varied)};
}

/// Rows are kept and refilled, so that the one being typed in keeps the focus.
template <typename Row, typename Make>
bool resize_rows(std::vector<Row>& rows, std::size_t count, QBoxLayout& layout, Make make) {
    const bool changes = rows.size() != count;
    while (rows.size() < count) {
        rows.push_back(make(rows.size()));
        layout.addWidget(rows.back().row);
    }
    for (; rows.size() > count; rows.pop_back()) {
        for (QObject* child : rows.back().row->template findChildren<QObject*>()) {
            child->blockSignals(true); // Losing the focus would report an edit.
        }
        rows.back().row->hide();
        rows.back().row->deleteLater();
    }
    return changes;
}

void collect_controls(const QLayout& layout, QWidgetList& controls) {
    for (int i = 0; i < layout.count(); ++i) {
        QLayoutItem* item = layout.itemAt(i);
        QWidget* widget = item->widget();
        if (widget && widget->focusPolicy() != Qt::NoFocus) {
            controls.append(widget);
        } else if (const QLayout* inner = widget ? widget->layout() : item->layout()) {
            collect_controls(*inner, controls);
        }
    }
}

} // namespace

StudyEditor::StudyEditor(QWidget* parent)
    : QScrollArea(parent),
      vary_layout_(column_in(nullptr)),
      limit_layout_(column_in(nullptr)),
      seeds_(new NumberBox("seeds", tr("Seeds"), {1, most_seeds}, 0)),
      response_(new NumberBox("response_ms", tr("Throughput at"), {0, 1e9}, 3, "ms")),
      reference_(narrow_combo("reference", tr("Reference device"))) {
    auto* content = new QWidget;
    QVBoxLayout* column = column_in(content);
    column->setContentsMargins(gap_px, 0, gap_px, 0);
    add_presets(*column);
    add_variations(*column);
    drawing_ = drawing_section();
    ranking_ = ranking_section();
    column->addWidget(drawing_);
    column->addWidget(ranking_);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

QSize StudyEditor::sizeHint() const {
    return QSize(16, 20) * fontMetrics().height();
}

void StudyEditor::add_presets(QBoxLayout& column) {
    auto* more = push_button("more_studies", tr("More studies"));
    more->setMenu(new QMenu(more));
    more->menu()->setToolTipsVisible(true);
    const int first = column.count();
    for (const StudyPreset& entry : study_presets()) {
        const QString name = to_qstring(entry.name);
        const QString title = without_mnemonics(translated(entry.title));
        const QString help = plain_tooltip(translated(entry.source));
        const auto choose = [this, name] { emit preset_chosen(name); };
        if (name == "load" || name == "layout") {
            QPushButton* button = push_button("study_" + name, title);
            button->setToolTip(help);
            connect(button, &QPushButton::clicked, this, choose);
            column.insertWidget(first, button);
        } else {
            more->menu()->addAction(title, this, choose)->setToolTip(help);
        }
    }
    column.addWidget(more);
}

void StudyEditor::add_variations(QBoxLayout& column) {
    add_heading(column, tr("Vary"));
    column.addLayout(vary_layout_);
    QPushButton* add = push_button("add_parameter", tr("Add a parameter"));
    column.addWidget(add);
    column.addWidget(labelled(seeds_));
    seeds_->setToolTip(tr("With several seeds, each point is their mean, with a 95% interval."));
    connect(add, &QPushButton::clicked, this, [this] {
        const auto unused = std::ranges::find_if(sweepable_parameters(), [&](const Parameter* one) {
            return one->is_numeric() && one->applies(scenario_) && one->section() != "device" &&
                   std::ranges::count(study_.vary, one->key, &Variation::key) == 0;
        });
        if (unused != sweepable_parameters().end()) {
            change([&](Study& s) { s.vary.push_back(variation_of(**unused, scenario_)); });
        }
    });
    connect(seeds_, &NumberBox::valueChanged, this,
            [this](double seeds) { change([&](Study& s) { s.seeds = qRound(seeds); }); });
}

QWidget* StudyEditor::drawing_section() {
    auto* section = new QWidget;
    QVBoxLayout* column = column_in(section);
    add_heading(*column, tr("Show"));
    results_ = add_measure_list(*column, "result", tr("Result %1"), 2, &Study::results);
    response_->setSpecialValueText(tr("None"));
    response_->setToolTip(tr("Reads off each curve's throughput at this mean response time."));
    reading_ = labelled(response_);
    column->addWidget(reading_);
    connect(response_, &NumberBox::valueChanged, this,
            [this](double time_ms) { change([&](Study& s) { s.response_ms = time_ms; }); });
    return section;
}

QWidget* StudyEditor::ranking_section() {
    auto* section = new QWidget;
    QVBoxLayout* column = column_in(section);
    add_heading(*column, tr("Objectives"));
    objectives_ = add_measure_list(*column, "objective", tr("Objective %1"), 3, &Study::objectives);
    column->addLayout(limit_layout_);
    QPushButton* add = push_button("add_constraint", tr("Add a constraint"));
    column->addWidget(add);
    add_heading(*column, tr("Compare with"));
    column->addWidget(reference_);
    reference_->addItem(tr("No other device"), QString());
    for (const Preset& entry : presets(PresetKind::device)) {
        reference_->addItem(translated(entry.title), to_qstring(entry.name));
    }
    connect(reference_, &QComboBox::activated, this, [this] {
        change([&](Study& s) { s.reference = reference_->currentData().toString().toStdString(); });
    });
    connect(add, &QPushButton::clicked, this, [this] {
        change([](Study& s) { s.require.push_back({&measure("capacity_bytes"), true, 2e9}); });
    });
    return section;
}

std::vector<QComboBox*> StudyEditor::add_measure_list(QBoxLayout& column, const char* name,
                                                      const QString& label, std::size_t count,
                                                      std::vector<const Measure*> Study::* list) {
    std::vector<QComboBox*> combos;
    for (std::size_t i = 0; i < count; ++i) {
        QComboBox* combo = measure_combo(name, label.arg(i + 1), i > 0);
        column.addWidget(combo);
        combos.push_back(combo);
        connect(combo, &QComboBox::activated, this, [this, combo, list, i] {
            change([&](Study& s) {
                (s.*list).resize(std::max((s.*list).size(), i + 1));
                (s.*list)[i] = chosen_measure(*combo);
                std::erase(s.*list, nullptr);
            });
        });
    }
    return combos;
}

StudyEditor::VaryRow StudyEditor::make_vary_row(std::size_t index) {
    QPushButton* browse = push_button("add_varied_traces", tr("Add traces…"));
    connect(browse, &QPushButton::clicked, this, [this, index] { add_traces(index); });
    const VaryRow row{new QWidget,
                      narrow_combo("vary_parameter", tr("Parameter %1").arg(index + 1)),
                      new QLineEdit, browse};
    std::string_view section;
    for (const Parameter* entry : sweepable_parameters()) {
        if (entry->name() != "preset" &&
            std::exchange(section, entry->section()) != entry->section()) {
            row.parameter->insertSeparator(row.parameter->count());
        }
        row.parameter->addItem(heading_of(*entry), to_qstring(entry->key));
    }
    row.values->setObjectName("vary_values");
    row.values->setAccessibleName(tr("Values of parameter %1").arg(index + 1));
    QToolButton* remove = remove_button("remove_parameter", tr("Stop varying this parameter"));
    QVBoxLayout* column = column_in(row.row);
    column->setSpacing(1);
    column->addWidget(side_by_side(row.parameter, remove, 0));
    column->addWidget(row.values);
    column->addWidget(browse);

    connect(row.parameter, &QComboBox::activated, this, [this, index, combo = row.parameter] {
        const std::string key = combo->currentData().toString().toStdString();
        if (key != study_.vary[index].key) {
            change([&](Study& s) {
                s.vary[index] = variation_of(sweepable_parameter(key), scenario_);
            });
        }
    });
    connect(row.values, &QLineEdit::editingFinished, this, [this, index, edit = row.values] {
        edit->setModified(false);
        change([&](Study& s) { s.vary[index].values = edit->text().trimmed().toStdString(); });
    });
    connect(remove, &QToolButton::clicked, this, [this, index] {
        change(
            [&](Study& s) { s.vary.erase(s.vary.begin() + static_cast<std::ptrdiff_t>(index)); });
    });
    return row;
}

StudyEditor::LimitRow StudyEditor::make_limit_row(std::size_t index) {
    const LimitRow row{new QWidget,
                       measure_combo("limit_result", tr("Constraint %1").arg(index + 1)),
                       narrow_combo("limit_side", tr("Kind of limit")),
                       new NumberBox("limit", tr("Limit"), {0, 1e12}, 6)};
    row.side->addItems({tr("at least"), tr("at most")});
    QToolButton* remove = remove_button("remove_constraint", tr("Remove this constraint"));
    QVBoxLayout* column = column_in(row.row);
    column->setSpacing(1);
    add_heading(*column, tr("Constraint"));
    column->addWidget(side_by_side(row.measure, remove, 0));
    column->addWidget(side_by_side(row.side, row.limit));

    const auto report = [this, index, row] {
        const Measure* limited = chosen_measure(*row.measure);
        const bool is_floor = limited == study_.require[index].measure
                                  ? row.side->currentIndex() == 0
                                  : limited->goal == Goal::most;
        change([&](Study& s) {
            s.require[index] = {limited, is_floor, row.limit->value() * limited->unit_size};
        });
    };
    connect(row.measure, &QComboBox::activated, this, report);
    connect(row.side, &QComboBox::activated, this, report);
    connect(row.limit, &NumberBox::valueChanged, this, report);
    connect(remove, &QToolButton::clicked, this, [this, index] {
        change([&](Study& s) {
            s.require.erase(s.require.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
    return row;
}

void StudyEditor::show_study(const Study& study, const Scenario& scenario) {
    study_ = study;
    scenario_ = scenario;
    const bool varies_anew = resize_rows(vary_rows_, study.vary.size(), *vary_layout_,
                                         std::bind_front(&StudyEditor::make_vary_row, this));
    const bool limits_anew = resize_rows(limit_rows_, study.require.size(), *limit_layout_,
                                         std::bind_front(&StudyEditor::make_limit_row, this));
    if (varies_anew || limits_anew) {
        order_focus();
    }
    for (std::size_t i = 0; i < vary_rows_.size(); ++i) {
        const auto& [row, parameter, values, browse] = vary_rows_[i];
        const Parameter& varied = sweepable_parameter(study.vary[i].key);
        browse->setVisible(varied.key == "trace.path");
        parameter->setCurrentIndex(parameter->findData(to_qstring(varied.key)));
        if (const QString text = to_qstring(study.vary[i].values);
            text != values->text() && !values->isModified()) {
            values->setText(text);
            values->setCursorPosition(0);
        }
        const QString forms = varied.is_numeric()
                                  ? tr("A list such as 1,2,5, or FROM:TO:STEP, or FROM:TO:xFACTOR.")
                                  : tr("A list with commas, or \"all\".");
        values->setToolTip(
            plain_tooltip(tr("%1\nAllowed: %2").arg(forms, translated(varied.allowed_values()))));
    }
    for (std::size_t i = 0; i < limit_rows_.size(); ++i) {
        const Constraint& constraint = study.require[i];
        show_measure(*limit_rows_[i].measure, constraint.measure);
        limit_rows_[i].side->setCurrentIndex(constraint.is_floor ? 0 : 1);
        limit_rows_[i].limit->setSuffix(' ' + to_qstring(constraint.measure->unit));
        limit_rows_[i].limit->show_value(constraint.limit / constraint.measure->unit_size);
    }
    for (const auto& [combos, list] :
         {std::pair(&results_, &study.results), std::pair(&objectives_, &study.objectives)}) {
        for (std::size_t i = 0; i < combos->size(); ++i) {
            show_measure(*combos->at(i), i < list->size() ? list->at(i) : nullptr);
        }
    }
    seeds_->show_value(static_cast<double>(study.seeds));
    response_->show_value(study.response_ms);
    reference_->setCurrentIndex(std::max(reference_->findData(to_qstring(study.reference)), 0));
    drawing_->setVisible(study.view != StudyView::tradeoffs);
    ranking_->setVisible(study.view == StudyView::tradeoffs || study.view == StudyView::table);
    reading_->setVisible(
        study.view == StudyView::curves &&
        (study.response_ms > 0 || std::ranges::any_of(study.vary, is_load_key, &Variation::key)));
}

void StudyEditor::add_traces(std::size_t index) {
    std::vector<std::string> paths = split_list(study_.vary[index].values);
    std::erase(paths, std::string());
    for (const QString& path : QFileDialog::getOpenFileNames(this, tr("Add traces to the study"))) {
        paths.push_back(path.toStdString());
    }
    change([&](Study& s) { s.vary[index].values = join_list(paths); });
}

void StudyEditor::change(const std::function<void(Study&)>& how) {
    Study changed = study_;
    how(changed);
    emit edited(changed);
}

void StudyEditor::order_focus() {
    QWidgetList controls;
    collect_controls(*widget()->layout(), controls);
    for (qsizetype i = 1; i < controls.size(); ++i) {
        setTabOrder(controls[i - 1], controls[i]);
    }
}

} // namespace sledscope
