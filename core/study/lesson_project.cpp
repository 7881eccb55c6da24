#include "core/study/lesson_project.h"

#include "core/project/edits.h"
#include "core/study/comparison_plan.h"
#include "core/study/views.h"

namespace sledscope {

Project lesson_project(const LessonStep& step, const Scenario& scenario) {
    Project project(scenario);
    const std::string_view shown = step.shown.empty() ? name_of(step.view) : step.shown;
    const View* view = find_view(shown);
    if (view != nullptr) {
        view->put_on(project.stage);
        project.stage.figure = view->table == view_table::details ? shown : "";
    } else if (step.view == LessonView::placing) {
        project.stage.tab = Tab::side_by_side;
        if (scenario.has_sled()) {
            use_placed_requests(project);
        }
    } else {
        project.stage.show_page(shown);
    }

    ViewSettings compared;
    set_choice(compared, {.devices = step.devices, .carries_edits = true});
    project.set_view(view_table::compare, compared);
    project.set_view(view_table::race_right,
                     {.policies = step.rival.empty() ? std::nullopt : std::optional(step.rival)});
    ViewSettings seek;
    if (step.seek) {
        seek.from = settings_of(step.seek->first);
        seek.to = settings_of(step.seek->second);
        project.set_view(view_table::details, seek);
        project.set_view(view_table::seek_map,
                         {.from = seek.from, .to = {.is_down = seek.to.is_down}});
    }
    seek.time_ms = step.seek ? 0 : step.start_ms;
    project.set_view(view_table::sled, seek);
    return project;
}

} // namespace sledscope
