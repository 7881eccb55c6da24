#pragma once

#include "core/study/lesson.h"
#include "widgets/controls/labels.h"

class QButtonGroup;
class QPushButton;
class QVBoxLayout;

namespace sledscope {

/// One step of a lesson: its words, the guesses, and the answer once a guess has been made.
class LessonPage : public QWidget {
    Q_OBJECT
public:
    explicit LessonPage(QWidget* parent = nullptr);

    /// `after` is the run with the question's change. Without a question it is not used.
    void show_step(const Lesson& lesson, std::size_t step, const Result& before,
                   const Result& after);
    /// In place of a step that cannot run, or has not yet.
    void show_message(const Lesson& lesson, std::size_t step, const QString& text);

signals:
    void revealed();
    void step_wanted(std::size_t step);
    void end_wanted();

private:
    void reveal();

    std::size_t step_ = 0;
    bool is_last_ = false;
    int best_guess_ = 0;
    QString answer_text_;
    PlainLabel* title_;
    PlainLabel* place_;
    PlainLabel* text_;
    PlainLabel* question_;
    QVBoxLayout* guess_list_;
    QButtonGroup* guesses_;
    QPushButton* reveal_;
    PlainLabel* verdict_;
    PlainLabel* answer_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace sledscope
