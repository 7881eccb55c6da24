#include "core/project/pack.h"

#include "core/project/names.h"
#include "core/project/project_file.h"
#include "core/scenario/saved_file.h"
#include "core/support/archive.h"
#include "core/support/files.h"
#include "core/support/strings.h"
#include "core/workload/recording.h"

namespace sledscope {
namespace fs = std::filesystem;
namespace {

/// Zip programs disagree about any other characters.
std::string portable_name(const fs::path& file) {
    std::string name = to_utf8(file.filename());
    std::ranges::replace_if(
        name,
        [](char c) {
            return !is_letter(c) && !is_digit(c) &&
                   std::string_view(" .-+,()").find(c) == std::string_view::npos;
        },
        '_');
    return name;
}

/// Gives each file of the project's traces a name in the archive.
class Members {
public:
    explicit Members(fs::path archive) : archive_(std::move(archive)) {}

    [[nodiscard]] bool is_in_the_archive(const fs::path& file) const {
        const auto member = archive_member_at(file);
        std::error_code ignored;
        return member && fs::equivalent(member->archive, archive_, ignored);
    }

    /// Returns the member for `trace` itself.
    std::string add(const fs::path& trace) {
        if (!can_reread(trace)) {
            throw InputError(Text::tr("The trace %1 is missing, or is a pipe, so it cannot be "
                                      "packed. Find its file, or delete its workload.")
                                 .arg(to_utf8(trace)));
        }
        const std::vector<fs::path> files = files_of_recording(trace);
        // An open project may be reading from the archive that is replaced, so its members stay
        // put.
        std::string folder =
            is_in_the_archive(trace)
                ? to_utf8(path_from_utf8(archive_member_at(trace)->name).parent_path())
                : "traces";
        for (int number = 2; std::ranges::any_of(
                 files, [&](const fs::path& file) { return clashes(folder, file, files); });
             ++number) {
            folder = "traces-" + std::to_string(number);
        }
        for (const fs::path& file : files) {
            sources_.emplace(name_in(folder, file), file);
        }
        return name_in(folder, trace);
    }

    [[nodiscard]] const std::map<std::string, fs::path>& sources() const { return sources_; }

private:
    static std::string name_in(const std::string& folder, const fs::path& file) {
        return (folder.empty() ? "" : folder + "/") + portable_name(file);
    }

    /// Whether the name is another file's, or would join another recording of the same name.
    [[nodiscard]] bool clashes(const std::string& folder, const fs::path& file,
                               const std::vector<fs::path>& recording) const {
        const auto stem = [](const std::string& name) {
            return to_lower(name.substr(0, name.rfind(".blktrace.")));
        };
        return std::ranges::any_of(sources_, [&](const auto& member) {
            return stem(member.first) == stem(name_in(folder, file)) &&
                   std::ranges::count(recording, member.second) == 0;
        });
    }

    fs::path archive_;
    std::map<std::string, fs::path> sources_;
};

} // namespace

void pack_project(Project project, const fs::path& path, const JobControl& control) {
    Members members(path);
    std::vector<std::string> traces = trace_paths(project);
    std::ranges::stable_partition(traces, [&](const std::string& trace) {
        return members.is_in_the_archive(path_from_utf8(trace));
    });
    std::map<std::string, std::string> member_of;
    for (const std::string& trace : traces) {
        if (std::error_code ignored; fs::equivalent(path_from_utf8(trace), path, ignored)) {
            throw InputError(Text::tr("%1 is one of the project's traces. Choose another name.")
                                 .arg(to_utf8(path)));
        }
        member_of[trace] = members.add(path_from_utf8(trace));
    }
    const std::vector<EntryName> names = names_of(project.workloads);
    change_trace_paths(project, [&](const std::string& trace) { return member_of.at(trace); });
    const std::vector<EntryName> packed_names = names_of(project.workloads);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (packed_names[i].key != names[i].key) {
            project.workloads[i].name = names[i].key;
        }
    }

    const std::string text = project_to_toml(project);
    std::vector<ArchiveEntry> entries = {
        {std::string(packed_project_name), [&] { return memory_stream(text); }}};
    for (const auto& [name, file] : members.sources()) {
        entries.push_back({name, [source = file] { return open_stream(source); }});
    }
    write_archive(path, entries, control);
}

} // namespace sledscope
