#include "core/scenario/toml_text.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <algorithm>

namespace sledscope {
namespace {

constexpr auto npos = std::string_view::npos;

/// The length of the quoted string that `text` starts with.
std::size_t string_length(std::string_view text) {
    const bool is_long = text.starts_with(R"(""")") || text.starts_with("'''");
    const std::string_view quote = text.substr(0, is_long ? 3 : 1);
    std::size_t at = quote.size();
    while (at < text.size() && !text.substr(at).starts_with(quote) &&
           (is_long || text[at] != '\n')) {
        at += quote[0] == '"' && text[at] == '\\' ? 2U : 1U;
    }
    // The last quotes of a run close a long string.
    const std::size_t end = is_long ? text.find_first_not_of(quote[0], at) : at + 1;
    return std::min(end, text.size());
}

std::string in_quotes(std::string_view text) {
    return std::string(1, '\'').append(text).append(1, '\'');
}

std::string without_curly_quotes(std::string_view value) {
    for (const auto& [open, close] :
         {std::pair("“", "”"), std::pair("„", "“"), std::pair("‘", "’")}) {
        constexpr std::size_t quote_bytes = 3;
        if (value.size() >= 2 * quote_bytes && value.starts_with(open) && value.ends_with(close)) {
            return in_quotes(value.substr(quote_bytes, value.size() - 2 * quote_bytes));
        }
    }
    return std::string(value);
}

std::string mended_value(std::string_view value) {
    std::string number(value);
    std::ranges::replace(number, ',', '.');
    if (const std::size_t comma = value.find(','); comma != npos && parse_real(number)) {
        if (comma <= 3 && value[0] != '0' && value.size() == comma + 4) {
            std::string grouped(value);
            throw InputError(Text::tr("The comma in %1 could mark decimals or thousands. Write %2 "
                                      "or %3.")
                                 .arg(value)
                                 .arg(number)
                                 .arg(grouped.erase(comma, 1)));
        }
        return number;
    }
    std::string lower = to_lower(value);
    if (lower == "true" || lower == "false" || lower == "inf" || lower == "nan") {
        return lower;
    }
    const bool is_word =
        !value.empty() && is_letter(value[0]) && value.find_first_of("'\" ") == npos;
    return is_word ? in_quotes(value) : without_curly_quotes(value);
}

std::string mended_line(std::string_view line) {
    line = stripped(line);
    if (line.starts_with(';') || line.starts_with("//") || line.starts_with("```")) {
        return {};
    }
    const std::size_t equals = line.find('=');
    if (equals == npos || line.starts_with('#')) {
        return std::string(line);
    }
    const std::string_view rest = stripped(line.substr(equals + 1));
    const std::string key = std::string(stripped(line.substr(0, equals))) + " = ";
    if (rest.find_first_of("\"'[{") == 0) {
        return key + std::string(rest);
    }
    return key + mended_value(stripped(rest.substr(0, rest.find_first_of("#;"))));
}

} // namespace

void check_nesting(std::string_view text, std::string_view origin) {
    int brackets = 0;
    int dots = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        switch (text[at]) {
        case '"':
        case '\'': at += string_length(text.substr(at)) - 1; break;
        case '#': at = std::min(text.find('\n', at), text.size()) - 1; break;
        case '.': ++dots; break;
        case '[':
        case '{': ++brackets; break;
        case ']':
        case '}': --brackets; break;
        case ',':
        case '=':
        case '\n': dots = 0; break;
        default: break;
        }
        if (std::max(brackets, dots) > max_toml_depth) {
            const auto line = 1 + std::ranges::count(text.substr(0, at), '\n');
            throw InputError(Text::tr("Keys or lists are nested more than the limit of %1 deep.")
                                 .arg(max_toml_depth))
                .at(origin, static_cast<std::size_t>(line));
        }
    }
}

std::string mended_toml(std::string_view text, std::string_view origin) {
    std::string mended;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = take_until(text, '\n');
        // A first line of words alone. "format 2" is no title, but a setting gone wrong.
        const bool is_title = number == 1 && line.find_first_of("=[:") == npos &&
                              !to_lower(stripped(line)).starts_with("format");
        try {
            mended.append(is_title ? "" : mended_line(line)).append("\n");
        } catch (const InputError& error) {
            throw error.at(origin, number);
        }
    }
    return mended;
}

} // namespace sledscope
