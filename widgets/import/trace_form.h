#pragma once

#include "core/scenario/parameter.h"
#include "core/workload/trace.h"

#include <QWidget>

#include <map>

class QComboBox;
class QFormLayout;

namespace sledscope {

/// The settings that say how a trace is read. Each control's object name is its key.
class TraceForm : public QWidget {
    Q_OBJECT
public:
    explicit TraceForm(const TraceSettings& settings, QWidget* parent = nullptr);

    [[nodiscard]] const TraceSettings& settings() const { return scenario_.trace; }

    /// Offers the columns that these rows have.
    void show_columns(const std::vector<FileRow>& rows);
    /// Offers the trace's devices, says what each "Automatic" came to, and hides what has no
    /// bearing on its format. Null if the file could not be read.
    void show_trace(const Trace* trace);

signals:
    void changed();

private:
    void add_group(const QString& title, std::initializer_list<const char*> names);
    QWidget* make_control(const Parameter& parameter);
    void set(const Parameter& parameter, const Value& value);
    /// Each item is a label and a value. The setting's present value is always among them.
    void offer(const char* name, const QList<std::pair<QString, QString>>& items);
    QComboBox& list(const char* name);

    /// Parameters read and write whole scenarios.
    Scenario scenario_;
    QFormLayout* layout_;
    std::map<std::string, QWidget*, std::less<>> controls_;
};

} // namespace sledscope
