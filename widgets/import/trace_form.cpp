#include "widgets/import/trace_form.h"

#include "core/scenario/parameters.h"
#include "core/workload/trace_labels.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/slider.h"
#include "widgets/translated.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace sledscope {
namespace {

constexpr std::array column_names = {"time_column", "offset_column", "size_column", "op_column",
                                     "device_column"};

const Parameter& trace_parameter(std::string_view name) {
    return parameter(std::string("trace.").append(name));
}

/// A click selects the words that stand for 0, so that typing replaces them.
class NumberBox : public QDoubleSpinBox {
protected:
    void focusInEvent(QFocusEvent* event) override {
        QDoubleSpinBox::focusInEvent(event);
        QMetaObject::invokeMethod(this, &QDoubleSpinBox::selectAll, Qt::QueuedConnection);
    }
};

/// What 0 stands for.
QString zero_text(std::string_view name) {
    if (name == "start_s") {
        return TraceForm::tr("The start");
    }
    return name == "end_s" ? TraceForm::tr("The end") : TraceForm::tr("No limit");
}

} // namespace

TraceForm::TraceForm(const TraceSettings& settings, QWidget* parent)
    : QWidget(parent), layout_(new QFormLayout(this)) {
    scenario_.trace = settings;
    layout_->setContentsMargins(0, 0, 8, 0);
    layout_->setVerticalSpacing(3);
    layout_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    add_group(tr("How to read it"), {"format", "time_unit", "offset_unit", "size_unit", "event",
                                     "time_column", "offset_column", "size_column", "op_column",
                                     "device_column", "read_value", "skip_bad_lines"});
    add_group(tr("What to replay"),
              {"device", "start_s", "end_s", "max_requests", "max_gap_s", "spread_times"});
    show_columns({});
    offer("device", {{tr("All, side by side"), {}}});
}

void TraceForm::show_columns(const std::vector<FileRow>& rows) {
    QList<std::pair<QString, QString>> columns;
    const auto widest =
        std::ranges::max_element(rows, {}, [](const FileRow& row) { return row.cells.size(); });
    for (std::size_t i = 0; widest != rows.end() && i < widest->cells.size(); ++i) {
        const QString number = QString::number(i + 1);
        columns.append({tr("%1: %2").arg(number, to_qstring(widest->cells[i])), number});
    }
    for (const char* name : column_names) {
        QList<std::pair<QString, QString>> items = {{tr("Automatic"), {}}};
        if (const std::string_view role = name; role != "offset_column" && role != "size_column") {
            items.append({tr("None"), "none"});
        }
        offer(name, items + columns);
    }
}

void TraceForm::show_trace(const Trace* trace) {
    const auto show_found = [&](const char* name, const Text& found) {
        const bool is_known = trace != nullptr && list(name).currentIndex() == 0;
        list(name).setItemText(0, is_known ? tr("Automatic: %1").arg(translated(found))
                                           : tr("Automatic"));
    };
    const auto show_unit = [&](const char* name, auto unit) {
        show_found(name, unit == decltype(unit)::automatic ? Text::tr("no single unit")
                                                           : choice_of(unit).label);
    };
    const std::string format = trace ? trace->format : settings().format;
    const TraceUnits units = trace ? trace->units : TraceUnits();
    show_found("format", format_label(format));
    show_unit("time_unit", units.time);
    show_unit("offset_unit", units.offset);
    show_unit("size_unit", units.size);

    const bool has_events = format == "blkparse" || format == "blktrace" || format == "tracepoints";
    const bool is_table = !has_events && format != "fio" && format != "hp-srt" &&
                          format != "xperf" && format != "vscsi";
    layout_->setRowVisible(controls_.at("event"), has_events || format == "csv" ||
                                                      settings().event != TraceEvent::automatic);
    layout_->setRowVisible(controls_.at("read_value"), is_table);
    for (const char* name : column_names) {
        layout_->setRowVisible(controls_.at(name), is_table);
    }
    if (trace) {
        QList<std::pair<QString, QString>> devices;
        for (const std::string& name : trace->devices) {
            devices.append({to_qstring(name), to_qstring(name)});
        }
        // Shorter names first, which puts numbers in their order.
        std::ranges::sort(
            devices, {}, [](const auto& item) { return std::pair(item.first.size(), item.first); });
        devices.prepend({tr("All, side by side"), {}});
        offer("device", devices);
    }
}

void TraceForm::add_group(const QString& title, std::initializer_list<const char*> names) {
    auto* heading = new PlainLabel(title);
    set_bold(*heading);
    heading->setContentsMargins(0, layout_->rowCount() == 0 ? 0 : 10, 0, 2);
    layout_->addRow(heading);
    for (const char* name : names) {
        const Parameter& entry = trace_parameter(name);
        QWidget* control = make_control(entry);
        control->setObjectName(to_qstring(entry.key));
        control->setToolTip(plain_tooltip(translated(entry.help) + '\n' + control->objectName()));
        ignore_wheel_unless_focused(*control);
        controls_[name] = control;
        if (entry.type() == ValueType::flag) {
            layout_->addRow(control);
        } else {
            layout_->addRow(translated(entry.label), control);
        }
    }
}

QWidget* TraceForm::make_control(const Parameter& parameter) {
    const Value value = parameter.get(scenario_);
    if (parameter.type() == ValueType::flag) {
        auto* box = new QCheckBox(translated(parameter.label));
        box->setChecked(std::get<bool>(value));
        connect(box, &QCheckBox::toggled, this,
                [this, &parameter](bool is_on) { set(parameter, is_on); });
        return box;
    }
    if (parameter.is_numeric()) {
        auto* box = new NumberBox;
        box->setDecimals(parameter.type() == ValueType::real ? 3 : 0);
        box->setRange(parameter.limits.min, parameter.limits.max);
        box->setSuffix(parameter.unit.empty() ? QString() : ' ' + to_qstring(parameter.unit));
        box->setSpecialValueText(zero_text(parameter.name()));
        box->setKeyboardTracking(false);
        box->setValue(to_number(value));
        connect(box, &QDoubleSpinBox::valueChanged, this,
                [this, &parameter](double number) { set(parameter, number); });
        return box;
    }
    if (parameter.name() == "read_value") {
        auto* box = new QLineEdit(to_qstring(to_string(value)));
        box->setPlaceholderText(tr("Automatic"));
        connect(box, &QLineEdit::editingFinished, this,
                [this, &parameter, box] { set(parameter, box->text().trimmed().toStdString()); });
        return box;
    }
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(19);
    box->setMaxVisibleItems(20);
    box->setStyleSheet(
        "combobox-popup: 0"); // A list that scrolls: there may be thousands of devices.
    for (const Choice& choice : parameter.choices) {
        box->addItem(translated(choice.label), to_qstring(choice.name));
    }
    box->setCurrentIndex(box->findData(to_qstring(to_string(value))));
    connect(box, &QComboBox::activated, this, [this, &parameter, box] {
        set(parameter, box->currentData().toString().toStdString());
    });
    return box;
}

void TraceForm::set(const Parameter& parameter, const Value& value) {
    if (parameter.checked(value) != parameter.get(scenario_)) {
        parameter.set(scenario_, value);
        emit changed();
    }
}

void TraceForm::offer(const char* name, const QList<std::pair<QString, QString>>& items) {
    QComboBox& box = list(name);
    const QString present = to_qstring(to_string(trace_parameter(name).get(scenario_)));
    box.clear();
    for (const auto& [label, value] : items) {
        box.addItem(label, value);
    }
    if (box.findData(present) < 0) {
        box.addItem(present, present);
    }
    box.setCurrentIndex(box.findData(present));
}

QComboBox& TraceForm::list(const char* name) {
    return *static_cast<QComboBox*>(controls_.at(name));
}

} // namespace sledscope
