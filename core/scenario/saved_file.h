#pragma once

#include "core/scenario/toml_reader.h"

#include <filesystem>

// Private to the core.
namespace sledscope {

/// The member of a packed project that holds the project itself.
inline constexpr std::string_view packed_project_name = "sledscope-project.toml";

/// The TOML of a scenario or a project, wherever it was kept: in a file of its own, in an
/// exported figure, or in an archive.
class SavedFile {
public:
    /// Throws InputError.
    explicit SavedFile(const std::filesystem::path& path);

    [[nodiscard]] const toml::table& document() const { return document_; }
    [[nodiscard]] const std::string& origin() const { return origin_; }
    [[nodiscard]] int format() const { return format_of(document_, origin_); }
    /// Its current scenario over `base`, with the traces found. Throws InputError.
    [[nodiscard]] Scenario scenario(Scenario base) const;
    /// Where a trace that the file names lies.
    [[nodiscard]] std::string find_trace(std::string path) const;

private:
    std::string origin_;
    std::filesystem::path folder_;
    toml::table document_;
};

/// How a file at `file` names a trace: relative to itself.
std::string trace_path_for(const std::filesystem::path& file, const std::string& trace);

/// Replaces each file that a study gives to trace.path by what `change` makes of it.
void change_studied_traces(Attachments& attachments,
                           const std::function<std::string(const std::string&)>& change);

} // namespace sledscope
