#include "core/support/suggest.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace sledscope {
namespace {

constexpr std::size_t longest_compared = 100;

char lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replace = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replace, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

std::string_view without_section(std::string_view key) {
    return key.substr(key.find('.') + 1);
}

} // namespace

std::string_view nearest_name(std::string_view typed, std::span<const std::string_view> names) {
    typed = typed.substr(0, longest_compared);
    const std::string_view stem = without_section(typed);
    return *std::ranges::min_element(names, {}, [&](std::string_view name) {
        const std::size_t whole = edit_distance(typed, name);
        // A key in the wrong section, or a name cut short, counts as a single slip.
        const bool is_part = stem.size() >= 2 && name.find(stem) != std::string_view::npos;
        const std::size_t partial = is_part ? 1 : 1 + edit_distance(stem, without_section(name));
        return std::pair(std::min(whole, partial), whole);
    });
}

} // namespace sledscope
