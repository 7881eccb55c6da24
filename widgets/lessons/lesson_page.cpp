#include "widgets/lessons/lesson_page.h"

#include "widgets/format.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QRadioButton>

namespace sledscope {
namespace {

QString filled(const Text& text, const Result& before, const Result& now) {
    return to_qstring(fill_in(translated(text).toStdString(), [&](std::string_view key) {
        const bool is_before = key.starts_with(before_prefix);
        const Quantity found = lesson_quantity(key.substr(is_before ? before_prefix.size() : 0),
                                               is_before ? before : now);
        return with_unit(format_compact(found.value, 3), to_qstring(found.unit)).toStdString();
    }));
}

} // namespace

LessonPage::LessonPage(QWidget* parent)
    : QWidget(parent),
      title_(new PlainLabel),
      place_(new PlainLabel({}, PlainLabel::Tone::muted)),
      text_(new PlainLabel),
      question_(new PlainLabel),
      guess_list_(new QVBoxLayout),
      guesses_(new QButtonGroup(this)),
      reveal_(new QPushButton(tr("Show me"))),
      verdict_(new PlainLabel),
      answer_(new PlainLabel),
      back_(new QPushButton(tr("Back"))),
      next_(new QPushButton) {
    text_->setObjectName("lesson_text");
    verdict_->setObjectName("lesson_verdict");
    answer_->setObjectName("lesson_answer");
    reveal_->setObjectName("lesson_reveal");
    next_->setObjectName("lesson_next");
    for (PlainLabel* label : {title_, place_, text_, question_, verdict_, answer_}) {
        label->set_wrapping();
    }
    for (PlainLabel* label : {title_, question_, verdict_}) {
        set_bold(*label);
    }
    auto* leave = new QPushButton(tr("Leave"));
    leave->setToolTip(tr("End the lesson, and bring your own scenario back"));
    auto* buttons = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    for (QPushButton* button : {leave, back_, next_}) {
        buttons->addWidget(button);
    }
    for (QWidget* part : {title_, place_, text_, question_}) {
        layout->addWidget(part);
    }
    layout->addLayout(guess_list_);
    layout->addWidget(reveal_);
    layout->addWidget(verdict_);
    layout->addWidget(answer_);
    layout->addLayout(buttons);
    layout->addStretch();

    connect(guesses_, &QButtonGroup::idToggled, this, [this] { reveal_->setEnabled(true); });
    connect(reveal_, &QPushButton::clicked, this, &LessonPage::reveal);
    connect(leave, &QPushButton::clicked, this, &LessonPage::end_wanted);
    connect(back_, &QPushButton::clicked, this, [this] { emit step_wanted(step_ - 1); });
    connect(next_, &QPushButton::clicked, this,
            [this] { is_last_ ? emit end_wanted() : emit step_wanted(step_ + 1); });
}

void LessonPage::show_step(const Lesson& lesson, std::size_t step, const Result& before,
                           const Result& after) {
    const LessonStep& shown = lesson.steps.at(step);
    show_message(lesson, step, filled(shown.text, before, before));
    if (!shown.question) {
        return;
    }
    question_->show_text(filled(shown.question->text, before, before));
    answer_text_ = filled(shown.question->answer, before, after);
    best_guess_ = static_cast<int>(shown.question->best_guess(before, after));
    for (const Guess& guess : shown.question->guesses) {
        auto* button = new QRadioButton(without_mnemonics(translated(guess.text)));
        guesses_->addButton(button, static_cast<int>(guesses_->buttons().size()));
        guess_list_->addWidget(button);
    }
    setTabOrder(guesses_->button(0), reveal_);
    reveal_->setEnabled(false);
    reveal_->show();
}

void LessonPage::show_message(const Lesson& lesson, std::size_t step, const QString& text) {
    step_ = step;
    is_last_ = step + 1 == lesson.steps.size();
    title_->setText(translated(lesson.title));
    place_->setText(tr("Step %1 of %2").arg(step + 1).arg(lesson.steps.size()));
    text_->setText(text);
    qDeleteAll(guesses_->buttons());
    for (QWidget* part : std::initializer_list<QWidget*>{question_, reveal_, verdict_, answer_}) {
        part->hide();
    }
    back_->setEnabled(step > 0);
    next_->setText(is_last_ ? tr("Finish") : tr("Next"));
}

void LessonPage::reveal() {
    const QAbstractButton* best = guesses_->button(best_guess_);
    verdict_->show_text(best->isChecked() ? tr("You were right: %1.").arg(best->text())
                                          : tr("The simulator says: %1.").arg(best->text()));
    answer_->show_text(answer_text_);
    for (QAbstractButton* button : guesses_->buttons()) {
        button->setEnabled(false);
    }
    next_->setFocus();
    reveal_->hide();
    emit revealed();
}

} // namespace sledscope
