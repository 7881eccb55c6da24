#pragma once

#include "app/document/document.h"
#include "app/lessons/lesson_list.h"
#include "core/study/lesson.h"

#include <QDockWidget>

namespace sledscope {

class LessonPage;

/// Lists the lessons and leads through one. The user's project is set aside meanwhile.
class LessonDock : public QDockWidget {
    Q_OBJECT
public:
    explicit LessonDock(Document& document, QWidget* parent = nullptr);

    void begin(Lesson lesson, std::size_t step = 0);
    /// Says why, in the list, if the file cannot be used.
    void open(const QString& path);
    void end();
    /// The one in progress, if any.
    [[nodiscard]] const std::optional<Lesson>& lesson() const { return lesson_; }
    [[nodiscard]] std::size_t step() const { return step_; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

signals:
    /// The document now holds the step's project.
    void step_shown(const sledscope::LessonStep& step);
    void ended();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void show_live();
    void show_step(std::size_t step);

    Document& document_;
    LessonList* list_;
    LessonPage* page_;

    std::optional<Lesson> lesson_;
    std::size_t step_ = 0;

    LatestJob job_;
};

} // namespace sledscope
