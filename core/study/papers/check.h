#pragma once

#include "core/scenario/parameter.h"

#include <optional>

namespace sledscope {

/// One rule for every published number. A published range, a count or a statement gets no slack.
inline constexpr double agreement_share = 0.05;

enum class Verdict : std::uint8_t { agrees, differs, not_run };

/// What a result of ours rests on.
enum class Basis : std::uint8_t {
    /// The paper's own parameters and workload, or no workload at all.
    model,
    stand_in,
    supplied_trace
};

/// A published result beside ours.
struct Check {
    Text what{};
    Text published{};
    Text ours{};
    Text difference{};
    Verdict verdict = Verdict::not_run;
    Text reason{};
    Basis basis = Basis::model;
    // For a result that is a number. A single one has both ends equal.
    std::optional<Range> published_range{};
    std::optional<double> our_value{};
    std::string_view unit{};

    /// Gives the reason, which is used only if the two differ.
    [[nodiscard]] Check because(const Text& why) &&;
    /// Says that ours comes from the workload of `scenario`, which then explains a difference.
    [[nodiscard]] Check on(const Scenario& scenario) &&;
};

// In all of these, NaN for ours means that the runs gave no such figure.
Check number_check(Text what, double published, double ours, std::string_view unit);
/// An infinite end leaves the range open above.
Check range_check(Text what, Range published, double ours, std::string_view unit);
Check claim_check(Text what, Text published, Text ours, bool holds);

/// The name that scripts see.
std::string_view name_of(Verdict verdict);
std::string_view name_of(Basis basis);
Text label_of(Verdict verdict);

/// To three significant digits.
Text amount(double value, std::string_view unit = {});

} // namespace sledscope
