#include "widgets/studies/study_editor.h"

#include "core/scenario/presets.h"
#include "core/study/study_presets.h"
#include "core/study/sweep_axis.h"
#include "core/study/units.h"
#include "core/support/comma_list.h"
#include "widgets/controls/labels.h"
#include "widgets/studies/editor_parts.h"
#include "widgets/studies/study_controls.h"
#include "widgets/studies/study_text.h"
#include "widgets/studies/sweep_figures.h"
#include "widgets/studies/workload_list.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QLocale>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace sledscope {
namespace {

Variation variation_of(const Parameter& varied, const Scenario& scenario) {
    if (varied.key == "trace.path") {
        return {std::string(varied.key), join_list(std::array{scenario.trace.path})};
    }
    return {std::string(varied.key), is_load_key(varied.key) ? "auto" : suggested_values(varied)};
}

QString limit_text(const Constraint& constraint) {
    return to_qstring(quantity_text(constraint.limit, *constraint.measure))
        .replace('.', QLocale().decimalPoint());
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
      workloads_(new WorkloadList),
      vary_layout_(column_in(nullptr)),
      limit_layout_(column_in(nullptr)),
      seeds_(new NumberBox("seeds", tr("Seeds"), {1, most_seeds}, 0)),
      response_(new NumberBox("response_ms", tr("Throughput at"), {0, 1e9}, 3, "ms")),
      reference_(narrow_combo("reference", tr("Reference device"))),
      searches_(new QCheckBox(tr("Search, do not try them all"))),
      budget_(new NumberBox("budget", tr("Designs to try"), {1, largest_budget}, 0)),
      search_seed_(new NumberBox("search_seed", tr("Seed of the search"), {0, 1e9}, 0)) {
    auto* content = new QWidget;
    QVBoxLayout* column = column_in(content);
    column->setContentsMargins(editor_gap_px, 0, editor_gap_px, 0);
    add_presets(*column);
    column->addWidget(workloads_);
    connect(workloads_, &WorkloadList::combine_chosen, this,
            [this](Combine combine) { change([&](Study& s) { s.loads.combine = combine; }); });
    ranking_ = ranking_section();
    column->addWidget(ranking_);
    add_variations(*column);
    add_search(*column);
    drawing_ = drawing_section();
    column->addWidget(drawing_);
    column->addWidget(reference_section());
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
        if (name == "load" || name == "layout" || name == "search") {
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
    seeds_->setToolTip(tr("With several seeds, each point is their mean, with a 95% interval. Each "
                          "seed puts a trace at another place on the device."));
    connect(add, &QPushButton::clicked, this, [this] {
        const auto unused = std::ranges::find_if(sweepable_parameters(), [&](const Parameter* one) {
            return one->is_numeric() && one->applies(scenario_) && one->section() != "device" &&
                   std::ranges::count(study_.vary, one->key, &Variation::key) == 0;
        });
        if (unused != sweepable_parameters().end()) {
            change([&](Study& s) { s.vary.push_back(variation_of(**unused, scenario_)); });
        }
    });
    connect(seeds_, &NumberBox::valueChanged, this, [this](double seeds) {
        change([&](Study& s) {
            s.seeds = qRound(seeds);
            s.loads.shifts_traces = s.seeds > 1;
        });
    });
}

void StudyEditor::add_search(QBoxLayout& column) {
    searches_->setObjectName("searches");
    searches_->setToolTip(tr("Simulates only the most promising designs, by the objectives and "
                             "constraints. A range without a step is then continuous."));
    column.addWidget(searches_);
    column.addWidget(labelled(budget_));
    column.addWidget(labelled(search_seed_));
    connect(searches_, &QCheckBox::clicked, this, [this](bool searches) {
        change([&](Study& s) { s.budget = searches ? usual_budget : 0; });
    });
    connect(budget_, &NumberBox::valueChanged, this,
            [this](double budget) { change([&](Study& s) { s.budget = qRound(budget); }); });
    connect(search_seed_, &NumberBox::valueChanged, this,
            [this](double seed) { change([&](Study& s) { s.search_seed = qRound(seed); }); });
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
    connect(add, &QPushButton::clicked, this, [this] {
        change([](Study& s) { s.require.push_back({&measure("capacity_bytes"), true, 2e9}); });
        if (!limit_rows_.empty()) {
            limit_rows_.back().limit->setFocus();
            limit_rows_.back().limit->selectAll();
        }
    });
    return section;
}

QWidget* StudyEditor::reference_section() {
    auto* section = new QWidget;
    QVBoxLayout* column = column_in(section);
    add_heading(*column, tr("Compare with"));
    column->addWidget(reference_);
    reference_->addItem(tr("No other device"), QString());
    for (const Preset& entry : presets(PresetKind::device)) {
        reference_->addItem(translated(entry.title), to_qstring(entry.name));
    }
    connect(reference_, &QComboBox::activated, this, [this] {
        change([&](Study& s) { s.reference = reference_->currentData().toString().toStdString(); });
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
                      new QLineEdit, browse, push_button("pick_values", tr("Pick"))};
    row.pick->setMenu(new QMenu(row.pick));
    connect(row.pick->menu(), &QMenu::aboutToShow, this,
            [this, index, menu = row.pick->menu()] { offer_choices(*menu, index); });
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
    column->addWidget(side_by_side(row.values, row.pick, 0));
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
                       narrow_combo("limit_side", tr("Kind of limit")), new QLineEdit,
                       new PlainLabel({}, PlainLabel::Tone::error)};
    row.limit->setObjectName("limit");
    row.limit->setAccessibleName(tr("Limit"));
    row.limit->setToolTip(tr("A number with its unit, as in 2.4 GiB or 150 ms."));
    row.fault->setObjectName("limit_fault");
    row.fault->set_wrapping();
    row.fault->hide();
    row.side->addItems({tr("at least"), tr("at most")});
    QToolButton* remove = remove_button("remove_constraint", tr("Remove this constraint"));
    QVBoxLayout* column = column_in(row.row);
    column->setSpacing(1);
    add_heading(*column, tr("Constraint"));
    column->addWidget(side_by_side(row.measure, remove, 0));
    column->addWidget(side_by_side(row.side, row.limit));

    column->addWidget(row.fault);

    connect(row.measure, &QComboBox::activated, this, [this, index, row] {
        const Constraint old = study_.require[index];
        if (const Measure* limited = chosen_measure(*row.measure); limited != old.measure) {
            row.limit->setModified(false);
            change([&](Study& s) {
                s.require[index] = {limited, limited->goal == Goal::most,
                                    old.limit / old.measure->unit_size * limited->unit_size};
            });
            row.limit->setFocus();
            row.limit->selectAll();
        }
    });
    connect(row.side, &QComboBox::activated, this, [this, index](int side) {
        change([&](Study& s) { s.require[index].is_floor = side == 0; });
    });
    connect(row.limit, &QLineEdit::editingFinished, this, [this, index] { read_limit(index); });
    connect(remove, &QToolButton::clicked, this, [this, index] {
        change([&](Study& s) {
            s.require.erase(s.require.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
    return row;
}

void StudyEditor::read_limit(std::size_t index) {
    const LimitRow row = limit_rows_[index];
    const Measure& limited = *study_.require[index].measure;
    try {
        const QString text = row.limit->text().replace(locale().decimalPoint(), ".");
        const double limit = parse_quantity(text.toStdString(), limited, limited.unit_size);
        row.limit->setModified(false);
        row.fault->hide();
        row.limit->setText(limit_text({&limited, true, limit}));
        change([&](Study& s) { s.require[index].limit = limit; });
    } catch (const InputError& fault) {
        row.fault->show_text(translated(fault.text()));
    }
}

void StudyEditor::offer_choices(QMenu& menu, std::size_t index) {
    const Parameter& varied = sweepable_parameter(study_.vary[index].key);
    const std::vector<std::string> listed = split_list(study_.vary[index].values);
    menu.clear();
    for (const Choice& choice : varied.choices) {
        QAction* action = menu.addAction(without_mnemonics(translated(choice.label)));
        action->setData(to_qstring(choice.name));
        action->setCheckable(true);
        action->setChecked(study_.vary[index].values == "all" ||
                           std::ranges::count(listed, choice.name) > 0);
        connect(action, &QAction::triggered, this, [this, index, &menu] {
            std::vector<std::string> ticked;
            for (const QAction* one : menu.actions()) {
                if (one->isChecked()) {
                    ticked.push_back(one->data().toString().toStdString());
                }
            }
            change([&](Study& s) { s.vary[index].values = join_list(ticked); });
        });
    }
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
        const auto& [row, parameter, values, browse, pick] = vary_rows_[i];
        const Parameter& varied = sweepable_parameter(study.vary[i].key);
        browse->setVisible(varied.key == "trace.path");
        pick->setVisible(!varied.choices.empty());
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
        if (!limit_rows_[i].limit->isModified()) {
            limit_rows_[i].limit->setText(limit_text(constraint));
            limit_rows_[i].fault->hide();
        }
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
    searches_->setChecked(study.budget > 0);
    budget_->show_value(static_cast<double>(study.budget));
    search_seed_->show_value(static_cast<double>(study.search_seed));
    for (const NumberBox* box : {budget_, search_seed_}) {
        box->parentWidget()->setVisible(study.budget > 0);
    }
    drawing_->setVisible(view_of(study) != StudyView::tradeoffs);
    ranking_->setVisible(view_of(study) >= StudyView::tradeoffs);
    reference_->parentWidget()->setVisible(view_of(study) >= StudyView::tradeoffs);
    reading_->setVisible(
        view_of(study) == StudyView::curves &&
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
