#include "core/study/study.h"

#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/study/sweep_axis.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/strings.h"
#include "core/support/suggest.h"

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

constexpr std::array<std::string_view, 4> view_names = {"curves", "heatmap", "tradeoffs", "table"};

std::vector<Value> items_of(const Attachment& entry) {
    const auto* single = std::get_if<Value>(&entry);
    return single ? std::vector{*single} : std::get<std::vector<Value>>(entry);
}

std::string text_of(const Attachment& entry) {
    const auto* single = std::get_if<Value>(&entry);
    if (single == nullptr) {
        throw InputError(Text::tr("It takes one value, not a list."));
    }
    return to_string(*single);
}

template <typename Number>
Number number_of(const Attachment& entry, double least, double most) {
    const auto number = parse_real(text_of(entry));
    if (!number || *number < least || *number > most) {
        throw InputError(Text::tr("Use a number from %1 to %2.").arg(least).arg(most));
    }
    if (std::is_integral_v<Number> && *number != std::floor(*number)) {
        throw InputError(Text::tr("Use a whole number."));
    }
    return static_cast<Number>(*number);
}

template <typename Read>
auto read_list(const Attachment& entry, Read read) {
    std::vector<decltype(read(std::string()))> list;
    for (const Value& item : items_of(entry)) {
        list.push_back(read(to_string(item)));
    }
    return list;
}

template <typename Item, typename Write>
Attachment write_list(const std::vector<Item>& list, Write write) {
    std::vector<Value> items;
    items.reserve(list.size());
    for (const Item& item : list) {
        items.emplace_back(std::string(std::invoke(write, item)));
    }
    return items;
}

std::vector<const Measure*> measures_of(const Attachment& entry) {
    if (items_of(entry).empty()) {
        throw InputError(Text::tr("Name at least one result, such as response_mean_ms."));
    }
    return read_list(entry, [](const std::string& key) { return &measure(key); });
}

Variation variation_of(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        throw InputError(Text::tr("\"%1\" has no equals sign. Write KEY=VALUES.").arg(text));
    }
    return {std::string(sweepable_parameter(stripped(text.substr(0, equals))).key),
            std::string(stripped(text.substr(equals + 1)))};
}

StudyView view_of(const std::string& name) {
    const auto* found = std::ranges::find(view_names, name);
    if (found == view_names.end()) {
        throw InputError(Text::tr("There is no view \"%1\". Did you mean %2?")
                             .arg(name)
                             .arg(nearest_name(name, view_names)));
    }
    return static_cast<StudyView>(found - view_names.begin());
}

struct StudyKey {
    std::string_view name;
    void (*read)(Study&, const Attachment&);
    Attachment (*write)(const Study&);
};

using Entry = const Attachment&;

constexpr std::array<StudyKey, 13> study_keys = {{
    {"study.vary", [](Study& s, Entry e) { s.vary = read_list(e, variation_of); },
     [](const Study& s) {
         return write_list(s.vary, [](const Variation& v) { return v.key + "=" + v.values; });
     }},
    {"study.seeds", [](Study& s, Entry e) { s.seeds = number_of<std::int64_t>(e, 1, most_seeds); },
     [](const Study& s) -> Attachment { return s.seeds; }},
    {"study.keep",
     [](Study& s, Entry e) {
         s.keep = read_list(e, [](const std::string& k) { return std::string(parameter(k).key); });
     },
     [](const Study& s) { return write_list(s.keep, std::identity()); }},
    {"study.reference",
     [](Study& s, Entry e) {
         s.reference = text_of(e).empty() ? "" : preset(PresetKind::device, text_of(e)).name;
     },
     [](const Study& s) -> Attachment { return s.reference; }},
    {"study.objectives", [](Study& s, Entry e) { s.objectives = measures_of(e); },
     [](const Study& s) { return write_list(s.objectives, &Measure::key); }},
    {"study.require", [](Study& s, Entry e) { s.require = read_list(e, parse_constraint); },
     [](const Study& s) {
         return write_list(s.require, [](const Constraint& c) { return to_string(c); });
     }},
    {"study.response_ms", [](Study& s, Entry e) { s.response_ms = number_of<double>(e, 0, 1e9); },
     [](const Study& s) -> Attachment { return s.response_ms; }},
    {"study.view", [](Study& s, Entry e) { s.view = view_of(text_of(e)); },
     [](const Study& s) -> Attachment {
         return std::string(view_names.at(static_cast<std::size_t>(s.view)));
     }},
    {"study.results", [](Study& s, Entry e) { s.results = measures_of(e); },
     [](const Study& s) { return write_list(s.results, &Measure::key); }},
    {"study.optimize.active_tips",
     [](Study& s, Entry e) { s.optimize.active_tips = number_of<std::int64_t>(e, 0, 1e6); },
     [](const Study& s) -> Attachment { return s.optimize.active_tips; }},
    {"study.optimize.capacity_gb",
     [](Study& s, Entry e) { s.optimize.capacity_gb = number_of<double>(e, 0, 1e6); },
     [](const Study& s) -> Attachment { return s.optimize.capacity_gb; }},
    {"study.sensitivity.result",
     [](Study& s, Entry e) { s.sensitivity.result = &measure(text_of(e)); },
     [](const Study& s) -> Attachment { return s.sensitivity.result->key; }},
    {"study.sensitivity.step_percent",
     [](Study& s, Entry e) { s.sensitivity.step_percent = number_of<double>(e, 1, 90); },
     [](const Study& s) -> Attachment { return s.sensitivity.step_percent; }},
}};

const StudyKey& study_key(std::string_view name) {
    std::vector<std::string_view> names;
    for (const StudyKey& key : study_keys) {
        if (key.name == name) {
            return key;
        }
        names.push_back(key.name);
    }
    throw InputError(
        Text::tr("A study has no such key. Did you mean %1?").arg(nearest_name(name, names)));
}

} // namespace

Study study_of(const Scenario& scenario) {
    Study study;
    for (const auto& [name, entry] : scenario.attachments) {
        try {
            if (name.starts_with("study.")) {
                study_key(name).read(study, entry);
            }
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1: %2").arg(name).arg(error.text()));
        }
    }
    return study;
}

void attach_study(Scenario& scenario, const Study& study) {
    std::erase_if(scenario.attachments,
                  [](const auto& entry) { return entry.first.starts_with("study."); });
    const Study empty;
    for (const StudyKey& key : study_keys) {
        if (Attachment entry = key.write(study); entry != key.write(empty)) {
            scenario.attachments.emplace(key.name, std::move(entry));
        }
    }
}

} // namespace sledscope
