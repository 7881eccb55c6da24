#include "widgets/studies/study_controls.h"

#include "widgets/controls/labels.h"
#include "widgets/controls/slider.h"
#include "widgets/format.h"
#include "widgets/translated.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace sledscope {
namespace {

constexpr int progress_steps = 1000;

/// A dark palette hardly shows which button is down, so this one takes the highlight colour.
class ChoiceButton : public QPushButton {
public:
    using QPushButton::QPushButton;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStyleOptionButton option;
        initStyleOption(&option);
        if (isChecked()) {
            option.palette.setBrush(QPalette::Button, palette().highlight());
            option.palette.setBrush(QPalette::ButtonText, palette().highlightedText());
        }
        QStylePainter(this).drawControl(QStyle::CE_PushButton, option);
    }
};

/// Its list is as wide as its entries, however narrow the box.
class NarrowCombo : public QComboBox {
public:
    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
        QComboBox::showPopup();
    }
};

} // namespace

QComboBox* narrow_combo(const char* name, const QString& label) {
    auto* combo = new NarrowCombo;
    combo->setObjectName(name);
    combo->setAccessibleName(label);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(5);
    combo->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    combo->setMaxVisibleItems(24);
    ignore_wheel_unless_focused(*combo);
    return combo;
}

QComboBox* measure_combo(const char* name, const QString& label, bool can_be_none) {
    QComboBox* combo = narrow_combo(name, label);
    if (can_be_none) {
        combo->addItem(Ui::tr("None"), QString());
    }
    for (const Measure& entry : measures()) {
        combo->addItem(translated(entry.label), to_qstring(entry.key));
    }
    return combo;
}

const Measure* chosen_measure(const QComboBox& combo) {
    const std::string key = combo.currentData().toString().toStdString();
    return key.empty() ? nullptr : &measure(key);
}

void show_measure(QComboBox& combo, const Measure* measure) {
    combo.setCurrentIndex(measure ? combo.findData(to_qstring(measure->key)) : 0);
}

QPushButton* choice_button(const QString& text) {
    auto* button = new ChoiceButton(text);
    button->setCheckable(true);
    return button;
}

NumberBox::NumberBox(const char* name, const QString& label, Range limits, int decimals,
                     const QString& unit) {
    setObjectName(name);
    setAccessibleName(label);
    setDecimals(decimals);
    setRange(limits.min, limits.max);
    setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    setKeyboardTracking(false);
    setStepType(decimals > 0 ? AdaptiveDecimalStepType : DefaultStepType);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    with_line_height(*this, [this](int line_px) { setMinimumWidth(5 * line_px); });
    ignore_wheel_unless_focused(*this);
}

void NumberBox::show_value(double value) {
    if (value != this->value()) {
        const QSignalBlocker quiet(this);
        setValue(value);
    }
}

QString NumberBox::textFromValue(double value) const {
    return format_compact(value, 12).remove(locale().groupSeparator());
}

void NumberBox::fixup(QString& text) const {
    if (!specialValueText().isEmpty() && cleanText().isEmpty()) {
        text = specialValueText();
    }
    QDoubleSpinBox::fixup(text);
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    // A digit replaces the word for no value, wherever the cursor is.
    if (text() == specialValueText() && !event->text().isEmpty() && event->text()[0].isDigit()) {
        selectAll();
    }
    QDoubleSpinBox::keyPressEvent(event);
}

JobBar::JobBar(QWidget* parent)
    : QWidget(parent),
      status_(new PlainLabel),
      progress_(new QProgressBar),
      button_(new QPushButton(tr("Run"))) {
    status_->setObjectName("job_status");
    status_->set_wrapping();
    progress_->setRange(0, progress_steps);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    with_line_height(
        *this, [this](int line_px) { progress_->setFixedSize(8 * line_px, line_px * 2 / 3); });
    button_->setObjectName("job_button");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(status_, 1);
    layout->addWidget(progress_);
    layout->addWidget(button_);
    connect(button_, &QPushButton::clicked, this, [this] {
        if (progress_->isHidden()) {
            emit run_wanted();
        } else {
            emit cancel_wanted();
        }
    });
}

void JobBar::show_running(const QString& status, double share) {
    show_resting(status, tr("Cancel"));
    progress_->setValue(qRound(share * progress_steps));
    progress_->show();
}

void JobBar::show_resting(const QString& status, const QString& action) {
    status_->setText(status);
    progress_->hide();
    button_->setVisible(!action.isEmpty());
    if (!action.isEmpty()) {
        button_->setText(action);
    }
}

} // namespace sledscope
