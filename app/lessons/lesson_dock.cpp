#include "app/lessons/lesson_dock.h"

#include "app/lessons/lesson_record.h"
#include "core/simulation/simulate.h"
#include "core/study/lesson_project.h"
#include "core/support/files.h"
#include "widgets/lessons/lesson_page.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QShortcut>

namespace sledscope {

LessonDock::LessonDock(Document& document, QWidget* parent)
    : QDockWidget(tr("Lessons"), parent),
      document_(document),
      list_(new LessonList),
      page_(new LessonPage) {
    setObjectName("lessons");
    auto* content = new QWidget;
    content->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->addWidget(list_);
    layout->addWidget(page_);
    page_->hide();
    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    with_line_height(*scroll, [scroll](int line_px) { scroll->setMinimumWidth(20 * line_px); });
    setWidget(scroll);

    connect(page_, &LessonPage::step_wanted, this, &LessonDock::show_step);
    connect(page_, &LessonPage::end_wanted, this, &LessonDock::end);
    connect(page_, &LessonPage::finished, this, [this] {
        note_progress(*lesson_, lesson_->steps.size());
        end();
    });
    connect(list_, &LessonList::chosen, this, &LessonDock::begin);
    connect(list_, &LessonList::file_chosen, this, &LessonDock::open);
    connect(&document, &Document::run_changed, this, &LessonDock::show_live);
    // They belong to the page, and so are off while it is hidden.
    for (const auto& [key, turn] : {std::pair(Qt::Key_PageDown, &LessonPage::go_forward),
                                    std::pair(Qt::Key_PageUp, &LessonPage::go_back)}) {
        auto* shortcut = new QShortcut(key, page_);
        shortcut->setContext(Qt::WindowShortcut);
        connect(shortcut, &QShortcut::activated, page_, turn);
    }
    connect(page_, &LessonPage::revealed, this, [this](int guess, int best) {
        if (guess >= 0) {
            note_prediction(*lesson_, step_, static_cast<std::size_t>(guess),
                            static_cast<std::size_t>(best));
        }

        const LessonStep& step = lesson_->steps[step_];
        const Scenario changed = lesson_project(step, step.question->changed).scenario();
        document_.edit(changed, windowTitle());
    });
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        page_->show_message(*lesson_, step_, translated(fault.text()));
    });

    connect(&document, &Document::own_restored, this, &LessonDock::end);
}

void LessonDock::begin(Lesson lesson, std::size_t step) {
    document_.set_own_aside();
    lesson_ = std::move(lesson);
    list_->show_fault({});
    list_->hide();
    page_->show();
    show();
    show_step(step);
}

void LessonDock::open(const QString& path) {
    try {
        begin(load_lesson(path_from_utf8(path.toStdString())));
    } catch (const Error& error) {
        end();
        list_->show_fault(translated(error.text()));
        show();
    }
}

void LessonDock::end() {
    if (!std::exchange(lesson_, std::nullopt)) {
        return;
    }
    job_.cancel();
    page_->hide();
    list_->show();
    document_.restore_own();
    emit ended();
}

void LessonDock::closeEvent(QCloseEvent* event) {
    end();
    QDockWidget::closeEvent(event);
}

void LessonDock::show_live() {
    if (const RunPointer& run = document_.run();
        lesson_ && run &&
        (document_.is_dragging() || run->result().scenario == document_.scenario())) {
        page_->show_live({run, &run->result()});
    }
}

void LessonDock::show_step(std::size_t step) {
    step_ = step;
    note_progress(*lesson_, step);
    const LessonStep& shown = lesson_->steps.at(step);
    page_->show_message(*lesson_, step, {});
    // Its numbers come from runs of its own, which the student's sliders cannot disturb.
    job_.start([this, shown](const JobControl& control) -> LatestJob::Finish {
        WorkloadCache cache;
        return [this, runs = run_step(shown, cache, control)] {
            page_->show_step(*lesson_, step_, runs);
            show_live();
        };
    });
    Project project = lesson_project(shown, shown.scenario);
    // The pace is the student's own.
    project.stage.speed = document_.project().stage.speed;
    project.stage.skips_gaps = document_.project().stage.skips_gaps;
    document_.open(std::move(project), windowTitle());
    emit step_shown(shown);
}

} // namespace sledscope
