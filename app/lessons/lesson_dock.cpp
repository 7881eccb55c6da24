#include "app/lessons/lesson_dock.h"

#include "core/simulation/simulate.h"
#include "core/study/lesson_project.h"
#include "core/support/files.h"
#include "widgets/lessons/lesson_page.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollArea>

namespace sledscope {

std::vector<Lesson> built_in_lessons() {
    std::vector<Lesson> lessons;
    for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly)) {
            lessons.push_back(
                lesson_from_toml(file.readAll().toStdString(), entry.fileName().toStdString()));
        }
    }
    return lessons;
}

LessonDock::LessonDock(Document& document, QWidget* parent)
    : QDockWidget(tr("Lessons"), parent),
      document_(document),
      list_(new QWidget),
      page_(new LessonPage),
      fault_(new PlainLabel({}, PlainLabel::Tone::error, list_)) {
    setObjectName("lessons");
    fault_->setObjectName("lesson_fault");
    fault_->set_wrapping();
    fault_->hide();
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
    connect(page_, &LessonPage::revealed, this, [this] {
        const LessonStep& step = lesson_->steps[step_];
        const Scenario changed = lesson_project(step, step.question->changed).scenario();
        document_.edit(changed, windowTitle());
    });
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        page_->show_message(*lesson_, step_, translated(fault.text()));
    });

    connect(&document, &Document::own_restored, this, &LessonDock::end);
}

void LessonDock::begin(Lesson lesson) {
    document_.set_own_aside();
    lesson_ = std::move(lesson);
    fault_->hide();
    list_->hide();
    page_->show();
    show();
    show_step(0);
}

void LessonDock::open(const QString& path) {
    try {
        begin(load_lesson(path_from_utf8(path.toStdString())));
    } catch (const Error& error) {
        fault_->show_text(translated(error.text()));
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

void LessonDock::showEvent(QShowEvent* /*event*/) {
    if (list_->layout() == nullptr) {
        fill_list();
    }
}

void LessonDock::closeEvent(QCloseEvent* event) {
    end();
    QDockWidget::closeEvent(event);
}

void LessonDock::fill_list() {
    auto* layout = new QVBoxLayout(list_);
    layout->setSpacing(2);
    for (const Lesson& lesson : built_in_lessons()) {
        auto* button = new QPushButton(translated(lesson.title));
        auto* summary = new PlainLabel(translated(lesson.summary), PlainLabel::Tone::muted);
        summary->set_wrapping();
        summary->setAlignment(Qt::AlignHCenter);
        layout->addWidget(button);
        layout->addWidget(summary);
        layout->addSpacing(8);
        connect(button, &QPushButton::clicked, this, [this, lesson] { begin(lesson); });
    }
    auto* other = new QPushButton(tr("Open a lesson of your own…"));
    connect(other, &QPushButton::clicked, this, [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, tr("Open a lesson"), {}, tr("Lessons (*.toml)"));
            !path.isEmpty()) {
            open(path);
        }
    });
    layout->addStretch();
    layout->addWidget(fault_);
    layout->addWidget(other);
}

void LessonDock::show_step(std::size_t step) {
    step_ = step;
    const LessonStep& shown = lesson_->steps.at(step);
    page_->show_message(*lesson_, step, {});
    // Its numbers come from runs of its own, which the student's sliders cannot disturb.
    job_.start([this, shown](const JobControl& control) -> LatestJob::Finish {
        WorkloadCache cache;
        const auto before = std::make_shared<Result>(simulate(shown.scenario, cache, control));
        const auto after =
            shown.question
                ? std::make_shared<Result>(simulate(shown.question->changed, cache, control))
                : before;
        return [this, before, after] { page_->show_step(*lesson_, step_, *before, *after); };
    });
    Project project = lesson_project(shown, shown.scenario);
    // The pace is the student's own.
    project.stage.speed = document_.project().stage.speed;
    project.stage.skips_gaps = document_.project().stage.skips_gaps;
    document_.open(std::move(project), windowTitle());
    emit step_shown(shown);
}

} // namespace sledscope
