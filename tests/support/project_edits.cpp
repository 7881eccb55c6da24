#include "tests/support/project_edits.h"

#include "core/project/edits.h"
#include "core/scenario/parameters.h"
#include "core/study/comparison_plan.h"
#include "core/study/study.h"
#include "core/support/comma_list.h"
#include "core/support/error.h"

#include <array>

namespace sledscope::test {
namespace {

constexpr std::array awkward_names = {"Mine", R"(a "b" \ c)", "[[designs]]", "ü = 'x' # y", "%1",
                                      "a,b",  "cmu-g2 fcfs",  "</x> &amp;",  "two\nlines",  ""};

std::size_t one_of(Dice& dice, std::size_t count) {
    return static_cast<std::size_t>(dice.whole(0, static_cast<int>(count) - 1));
}

template <typename Owner>
void set_any_key(const Keys<Owner>& keys, Owner& owner, Dice& dice) {
    const Key<Owner>& key = keys[one_of(dice, keys.size())];
    const double number =
        dice.real(std::max(key.limits.min, -100.0), std::min(key.limits.max, 100.0));
    const std::array<Value, 5> by_type = {
        number, static_cast<std::int64_t>(number), dice.coin(),
        std::string(key.choices.empty() ? "" : key.choices[one_of(dice, key.choices.size())].name),
        std::string(awkward_names[one_of(dice, awkward_names.size())])};
    key.set(owner, by_type.at(static_cast<std::size_t>(key.type())));
}

} // namespace

void edit_at_random(Project& project, Dice& dice, const std::string& folder) {
    const std::size_t design = one_of(dice, project.designs.size());
    const std::size_t workload = one_of(dice, project.workloads.size());
    const EntryId entry =
        dice.coin() ? EntryId{EntryKind::design, design} : EntryId{EntryKind::workload, workload};
    const std::string name = awkward_names[one_of(dice, awkward_names.size())];
    const std::string trace =
        folder + std::array{"/a.csv", "/deep/er/a.csv", "/b, c.trace", "/ü.txt"}[one_of(dice, 4)];
    Scenario scenario = project.scenario();
    const std::vector<std::function<void()>> edits = {
        [&] {
            Scenario other = dice.scenario();
            other.attachments = project.attachments;
            move_sliders(project, other);
        },
        [&] {
            assign(scenario, "device.bit_nm", std::to_string(dice.whole(20, 60)));
            move_sliders(project, scenario);
        },
        [&] { pin_design(project, "Pin"); },
        [&] { project.baseline.reset(); },
        [&] { rename_entry(project, entry, name); },
        [&] { duplicate_entry(project, entry, "Copy"); },
        [&] { remove_entry(project, entry); },
        [&] { make_current(project, entry); },
        [&] { project.designs[design].is_compared = dice.coin(); },
        [&] { project.workloads[workload].is_compared = dice.coin(); },
        [&] { use_workload(project, with_new_trace(project, trace)); },
        [&] { add_workload(project, with_new_trace(project, trace)); },
        [&] { project.workloads[workload].trace.start_s = dice.real(0, 9); },
        [&] { add_paper_trace(project, dice.coin() ? "snake" : "pda", trace); },
        [&] {
            use_placed_requests(project);
            project.workloads[project.current_workload].workload.placed.push_back(
                {dice.real(-0.5, 0.5), dice.real(-0.5, 0.5)});
        },
        [&] {
            adopt_comparison(project, {.devices = {"own", "cmu-g3"}, .carries_edits = dice.coin()});
        },
        [&] {
            const std::string_view table = dice.coin() ? view_table::compare : view_table::seek_map;
            ViewSettings view = project.view(table);
            set_any_key(view_keys(), view, dice);
            project.set_view(table, view);
        },
        [&] {
            FigureSettings figure = figure_settings_of(project.attachments, "energy");
            set_any_key(figure_keys(), figure, dice);
            attach_figure_settings(project.attachments, "energy", figure);
        },
        [&] {
            Study study;
            study.vary = {{"trace.path", join_list(std::array{trace, folder + "/a.csv"})}};
            study.seeds = dice.whole(1, 5);
            attach_study(scenario, study);
            project.attachments = scenario.attachments;
        },
    };
    try {
        edits[one_of(dice, edits.size())]();
    } catch (const InputError&) {
        return; // A name in use, or the last of its kind.
    }
}

} // namespace sledscope::test
