#include "core/study/study_presets.h"

#include "core/scenario/embedded_presets.h"
#include "core/scenario/scenario_file.h"
#include "core/scenario/toml_reader.h"
#include "core/study/study.h"
#include "core/support/error.h"
#include "core/support/suggest.h"

namespace sledscope {

std::span<const StudyPreset> study_presets() {
    static const std::vector<StudyPreset> all = [] {
        std::vector<StudyPreset> list;
        for (const EmbeddedPreset& file : embedded_presets()) {
            if (file.folder == "studies") {
                const toml::table document = parse_toml(file.toml, file.name);
                list.push_back({file.name, Text::tr(document["about"]["title"].value_or("")),
                                Text::tr(document["about"]["source"].value_or("")), file.toml});
            }
        }
        return list;
    }();
    return all;
}

void apply_study_preset(Scenario& scenario, std::string_view name) {
    std::vector<std::string_view> names;
    for (const StudyPreset& entry : study_presets()) {
        if (entry.name == name) {
            attach_study(scenario, {});
            Scenario studied = scenario_from_toml(entry.toml, name, scenario);
            if (scenario.uses_trace()) {
                studied.workload = scenario.workload;
            }
            scenario = std::move(studied);
            return;
        }
        names.push_back(entry.name);
    }
    throw InputError(Text::tr("There is no ready-made study \"%1\". Did you mean %2?")
                         .arg(name)
                         .arg(nearest_name(name, names)));
}

} // namespace sledscope
