#include "core/study/csv.h"

#include "core/support/numbers.h"

namespace sledscope {
namespace {

std::string guarded(const std::string& cell) {
    const bool could_be_formula = cell.find_first_of("=+-@\t\r'") == 0 && !parse_real(cell);
    return could_be_formula ? "'" + cell : cell;
}

std::string quoted(const std::string& cell) {
    // Some spreadsheets split at semicolons and tabs too.
    if (cell.find_first_of(",\"\n\r;\t") == std::string::npos) {
        return cell;
    }
    std::string result = "\"";
    for (const char character : cell) {
        result.append(character == '"' ? 2 : 1, character);
    }
    return result + '"';
}

} // namespace

std::string csv_line(std::span<const std::string> cells) {
    std::string line;
    for (const std::string& cell : cells) {
        line.append(&cell == cells.data() ? "" : ",").append(quoted(guarded(cell)));
    }
    return line + '\n';
}

std::vector<std::string> take_csv_line(std::string_view& text) {
    std::vector<std::string> cells(1);
    bool is_quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (is_quoted && text.substr(i).starts_with("\"\"")) {
            cells.back() += text[++i];
        } else if (text[i] == '"') {
            is_quoted = !is_quoted;
        } else if (!is_quoted && text[i] == ',') {
            cells.emplace_back();
        } else if (!is_quoted && text[i] == '\n') {
            text.remove_prefix(i + 1);
            for (std::string& cell : cells) {
                cell.erase(0, cell.starts_with('\'') ? 1 : 0);
            }
            return cells;
        } else if (is_quoted || text[i] != '\r') {
            cells.back() += text[i];
        }
    }
    return {};
}

} // namespace sledscope
