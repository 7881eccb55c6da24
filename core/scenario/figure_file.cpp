#include "core/scenario/figure_file.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/version.h"

#include <algorithm>
#include <array>

namespace sledscope {
namespace {

constexpr std::size_t max_figure_bytes = std::size_t{256} << 20;
constexpr std::string_view opening_tag = "<sledscope:scenario>";
constexpr std::string_view closing_tag = "</sledscope:scenario>";

struct Entity {
    char character;
    std::string_view name;
};

// We write only the first three, but an editor that saves the figure again may write the others.
constexpr std::array<Entity, 6> entities = {{{'&', "&amp;"},
                                             {'<', "&lt;"},
                                             {'>', "&gt;"},
                                             {'"', "&quot;"},
                                             {'\'', "&apos;"},
                                             {'\n', "&#xA;"}}};

std::string escaped(std::string_view text) {
    std::string result;
    for (const char character : text) {
        const auto* entity = std::ranges::find(entities, character, &Entity::character);
        result += entity - entities.begin() < 3 ? entity->name : std::string_view(&character, 1);
    }
    return result;
}

std::string unescaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const auto* entity = std::ranges::find_if(
            entities, [&](const Entity& known) { return text.starts_with(known.name); });
        result += entity == entities.end() ? text.front() : entity->character;
        text.remove_prefix(entity == entities.end() ? 1 : entity->name.size());
    }
    return result;
}

} // namespace

std::string figure_metadata(std::string_view scenario_toml) {
    return std::string(R"(<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:sledscope="urn:sledscope:figure#">
<xmp:CreatorTool>Sledscope )")
        .append(version())
        .append("</xmp:CreatorTool>\n")
        .append(opening_tag)
        .append(escaped(scenario_toml))
        .append(closing_tag)
        .append("\n</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n");
}

bool is_figure_file(const std::filesystem::path& path) {
    // Looking into a pipe would use up the start of a trace.
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        return false;
    }
    std::string start(8, '\0');
    start.resize(std::fread(start.data(), 1, start.size(), open_for_reading(path).get()));
    return std::ranges::any_of(std::array{"%PDF-", "\x89PNG", "<?xml", "<svg"},
                               [&](const char* magic) { return start.starts_with(magic); });
}

std::string read_figure_scenario(const std::filesystem::path& path) {
    const std::string bytes = read_file(path, max_figure_bytes);
    const std::size_t opening = bytes.find(opening_tag);
    const std::size_t closing = bytes.find(closing_tag, opening);
    if (closing == std::string::npos) {
        throw InputError(Text::tr("%1 holds no scenario. Open the figure as Sledscope exported it: "
                                  "other programs may drop the scenario when they save it.")
                             .arg(to_utf8(path)));
    }
    const std::size_t begin = opening + opening_tag.size();
    return unescaped(std::string_view(bytes).substr(begin, closing - begin));
}

} // namespace sledscope
