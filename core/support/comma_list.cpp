#include "core/support/comma_list.h"

#include "core/support/strings.h"

namespace sledscope {

std::vector<std::string> split_list(std::string_view list) {
    std::vector<std::string> items(1);
    for (std::size_t at = 0; at < list.size(); ++at) {
        if (list.substr(at).starts_with("\\,")) {
            items.back() += list[++at];
        } else if (list[at] == ',') {
            items.emplace_back();
        } else {
            items.back() += list[at];
        }
    }
    for (std::string& item : items) {
        item = std::string(stripped(item));
    }
    return items;
}

std::string join_list(std::span<const std::string> items) {
    std::string list;
    for (const std::string& item : items) {
        list += &item == items.data() ? "" : ",";
        for (const char character : item) {
            list.append(character == ',' ? "\\" : "").push_back(character);
        }
    }
    return list;
}

} // namespace sledscope
