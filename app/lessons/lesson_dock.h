#pragma once

#include "app/document/document.h"
#include "core/study/lesson.h"

#include <QDockWidget>

class QScrollArea;

namespace sledscope {

class LessonPage;
class PlainLabel;

std::vector<Lesson> built_in_lessons();

/// Lists the lessons and leads through one. The user's project is set aside meanwhile.
class LessonDock : public QDockWidget {
    Q_OBJECT
public:
    explicit LessonDock(Document& document, QWidget* parent = nullptr);

    void begin(Lesson lesson);
    /// Says why, in the list, if the file cannot be used.
    void open(const QString& path);
    void end();
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

signals:
    /// The document now holds the step's project.
    void step_shown(const sledscope::LessonStep& step);
    void ended();

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void fill_list();
    void show_step(std::size_t step);

    Document& document_;
    QWidget* list_;
    LessonPage* page_;
    PlainLabel* fault_;
    std::optional<Lesson> lesson_;
    std::size_t step_ = 0;

    LatestJob job_;
};

} // namespace sledscope
