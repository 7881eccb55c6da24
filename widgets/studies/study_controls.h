#pragma once

#include "core/scenario/parameter.h"
#include "core/study/measures.h"

#include <QComboBox>
#include <QDoubleSpinBox>

class QProgressBar;
class QPushButton;

// The small controls that the pages of the Studies tab share.
namespace sledscope {

class PlainLabel;

/// A combo box that its longest entry does not widen. `name` is for tests, `label` for people.
QComboBox* narrow_combo(const char* name, const QString& label);

/// A choice among the results. With `can_be_none`, its first entry is none of them.
QComboBox* measure_combo(const char* name, const QString& label, bool can_be_none = false);
const Measure* chosen_measure(const QComboBox& combo);
void show_measure(QComboBox& combo, const Measure* measure);

/// One of a row of buttons, of which one is down.
QPushButton* choice_button(const QString& text);

/// A number with no trailing zeros, which reports a change only when typing ends.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(const char* name, const QString& label, Range limits, int decimals,
              const QString& unit = {});

    /// Sets the value without a signal.
    void show_value(double value);
    [[nodiscard]] QString textFromValue(double value) const override;
    /// An emptied box goes back to its word for no value, if it has one.
    void fixup(QString& text) const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

/// What a long job has come to, with a button that cancels it or runs it again.
class JobBar : public QWidget {
    Q_OBJECT
public:
    explicit JobBar(QWidget* parent = nullptr);

    void show_running(const QString& status, double share);
    /// An empty `action` hides the button.
    void show_resting(const QString& status, const QString& action);

signals:
    void cancel_wanted();
    void run_wanted();

private:
    PlainLabel* status_;
    QProgressBar* progress_;
    QPushButton* button_;
};

} // namespace sledscope
