#include "app/document/document.h"

#include "core/scenario/parameters.h"
#include "core/simulation/simulate.h"
#include "widgets/translated.h"

#include <QThreadPool>

namespace sledscope {
namespace {

constexpr std::size_t long_run_requests = 200'000;

Scenario without_attachments(Scenario scenario) {
    scenario.attachments.clear();
    return scenario;
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, Scenario after, const QString& description)
        : QUndoCommand(description),
          document_(document),
          before_(document.scenario_),
          after_(std::move(after)),
          drag_(document.drag_) {}

    void undo() override { document_.apply(before_); }
    void redo() override { document_.apply(after_); }
    [[nodiscard]] int id() const override { return drag_ == 0 ? -1 : drag_; }

    bool mergeWith(const QUndoCommand* next) override {
        after_ = static_cast<const Step*>(next)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    Scenario before_;
    Scenario after_;
    int drag_;
};

Document::Document(Scenario scenario, QObject* parent)
    : QObject(parent), scenario_(std::move(scenario)) {
    histories_.addStack(&history_);
    histories_.addStack(&aside_history_);
    history_.setActive();
    connect(&job_, &LatestJob::failed, this, &Document::set_fault);
    connect(&job_, &LatestJob::busy_changed, this, &Document::busy_changed);
    connect(&job_, &LatestJob::progressed, this, &Document::progressed);
    rerun();
}

void Document::edit(Scenario scenario, const QString& description) {
    if (scenario != scenario_) {
        histories_.activeStack()->push(new Step(*this, std::move(scenario), description));
    }
}

void Document::set(const Parameter& parameter, const Value& value) {
    Scenario changed = scenario_;
    parameter.set(changed, value);
    edit(std::move(changed), translated(parameter.label));
}

void Document::begin_drag() {
    drag_ = ++drags_;
}

void Document::end_drag() {
    drag_ = 0;
}

void Document::set_own_aside() {
    own_ = own_scenario();
    aside_history_.setActive();
}

void Document::restore_own() {
    if (const std::optional<Scenario> own = std::exchange(own_, std::nullopt)) {
        aside_history_.clear();
        history_.setActive();
        apply(*own);
        emit own_restored();
    }
}

void Document::rerun() {
    job_.start(
        [this, scenario = scenario_,
         cache = cache_](const JobControl& control) -> LatestJob::Finish {
            return [this, run = share_run(simulate(scenario, *cache, control))] {
                run_ = run;
                set_fault(std::nullopt);
                emit run_changed();
            };
        },
        stale_rule());
}

void Document::cancel_run() {
    if (is_busy()) {
        job_.cancel();
        set_fault(InputError(Text::tr("The run was cancelled.")));
    }
}

void Document::apply(const Scenario& scenario) {
    const bool affects_run = without_attachments(scenario) != without_attachments(scenario_);
    scenario_ = scenario;
    if (affects_run) {
        rerun();
    }
    emit scenario_changed();
}

void Document::set_fault(std::optional<InputError> fault) {
    if (fault || fault_) {
        fault_ = std::move(fault);
        emit fault_changed();
    }
}

RunPointer share_run(Result result) {
    if (result.services.size() < long_run_requests) {
        return std::make_shared<const Timeline>(std::move(result));
    }
    return {new Timeline(std::move(result)), [](const Timeline* run) {
                QThreadPool::globalInstance()->start([run] { delete run; });
            }};
}

} // namespace sledscope
