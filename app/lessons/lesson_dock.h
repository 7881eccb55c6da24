#pragma once

#include "app/document/document.h"
#include "core/study/lesson.h"

#include <QDockWidget>

class QScrollArea;

namespace sledscope {

class LessonPage;
class PlainLabel;

std::vector<Lesson> built_in_lessons();

/// Lists the lessons and leads through one. The user's scenario is set aside meanwhile.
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
    /// The document's run is now the step's. The window should show what it asks for.
    void step_ready(const sledscope::LessonStep& step);
    void ended();

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void fill_list();
    void show_step(std::size_t step);
    void announce_when_ready();

    Document& document_;
    QWidget* list_;
    LessonPage* page_;
    PlainLabel* fault_;
    std::optional<Lesson> lesson_;
    std::size_t step_ = 0;
    bool is_announced_ = true;
    LatestJob job_;
};

} // namespace sledscope
