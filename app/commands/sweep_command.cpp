#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "app/commands/sweep_options.h"
#include "app/commands/sweep_output.h"
#include "core/study/project_study.h"
#include "core/study/sweep_journal.h"
#include "core/study/sweep_notices.h"
#include "core/study/sweep_plan.h"
#include "core/study/sweep_table.h"
#include "core/support/error.h"
#include "core/workload/workload_cache.h"
#include "widgets/translated.h"

#include <QElapsedTimer>

namespace sledscope {
namespace {

namespace fs = std::filesystem;

void add_options(QCommandLineParser& parser) {
    add_scenario_argument(parser);
    add_study_options(parser);
    parser.addOptions({
        {"sensitivity",
         translated(Text::tr("In place of a sweep, rank the parameters by how much they move "
                             "this result.")),
         "RESULT"},
        {"step-percent",
         translated(Text::tr("How far --sensitivity moves each parameter. The default is 10.")),
         "PERCENT"},
        {"jobs", translated(Text::tr("Use N threads. The default is one for each core.")), "N"},
        {"out",
         translated(Text::tr("Write the table to this file as it grows. If the file holds part of "
                             "the same sweep, go on from there.")),
         "FILE"},
        {"overwrite", translated(Text::tr("Start --out afresh, whatever it holds."))},
        {"shard", translated(Text::tr("Run only part I of N.")), "I/N"},
        {"merge",
         translated(Text::tr("Run nothing, but join and rank the shards in these files, or in "
                             "this folder.")),
         "PATH..."},
    });
    add_scenario_options(parser);
    add_json_option(parser);
}

fs::path to_path(const QString& name) {
    return path_from_utf8(name.toStdString());
}

struct Files {
    QString scenario;
    std::vector<fs::path> shards;
    std::optional<fs::path> out;
};

/// A shell expands `--merge part-*.csv` into one value and many arguments.
Files files_from(const QCommandLineParser& parser) {
    Files files;
    for (const QString& name : parser.values("merge")) {
        if (!fs::is_directory(to_path(name))) {
            files.shards.push_back(to_path(name));
            continue;
        }
        for (const fs::directory_entry& entry : fs::directory_iterator(to_path(name))) {
            if (entry.is_regular_file() && is_sweep_table(entry.path())) {
                files.shards.push_back(entry.path());
            }
        }
    }
    for (const QString& name : parser.positionalArguments()) {
        if (parser.isSet("merge") && is_sweep_table(to_path(name))) {
            files.shards.push_back(to_path(name));
        } else if (files.scenario.isEmpty()) {
            files.scenario = name;
        } else {
            throw InputError(
                Text::tr("\"%1\" is one argument too many. See sledscope sweep --help.")
                    .arg(name.toStdString()));
        }
    }
    if (parser.isSet("out")) {
        if (parser.value("out").isEmpty()) {
            throw InputError(Text::tr("--out needs the name of a file."));
        }
        files.out = to_path(parser.value("out"));
    }
    return files;
}

void refuse_together(const QCommandLineParser& parser, const char* option,
                     std::initializer_list<const char*> others) {
    for (const char* other : others) {
        if (parser.isSet(option) && parser.isSet(other)) {
            throw InputError(
                Text::tr("--%1 does not go with --%2. Give one of them.").arg(option).arg(other));
        }
    }
}

void resume(const SweepTable& table, const fs::path& out, SweepResult& result) {
    try {
        table.read(out, result.outcomes);
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1 To start afresh, choose another file or add --overwrite.")
                             .arg(error.text()));
    }
    if (const std::size_t known = result.finished_points(); known > 0) {
        print_notice(Text::tr("Resuming: %1 already holds %2 of the %3 points.")
                         .arg(to_utf8(out))
                         .arg(known)
                         .arg(result.outcomes.size()));
    }
}

void merge(const SweepTable& table, std::span<const fs::path> shards, SweepResult& result) {
    for (const fs::path& shard : shards) {
        table.read(shard, result.outcomes);
    }
    const auto missing = std::ranges::find_if(result.outcomes, &Outcome::is_pending);
    if (missing != result.outcomes.end()) {
        throw InputError(Text::tr("The shards hold only %1 of the %2 points, and the first that is "
                                  "missing is number %3. Run the shards again, and they will go on "
                                  "where they stopped.")
                             .arg(result.finished_points())
                             .arg(result.outcomes.size())
                             .arg(missing - result.outcomes.begin()));
    }
}

/// Says how far a long sweep has come, every few seconds.
class ProgressReport {
public:
    ProgressReport(std::span<const Outcome> outcomes, Shard shard) {
        for (std::size_t point = 0; point < outcomes.size(); ++point) {
            total_ += outcomes[point].is_pending() && shard.holds(point) ? 1U : 0U;
        }
        timer_.start();
    }

    void advance() {
        ++finished_;
        if (timer_.hasExpired(5000)) {
            timer_.restart();
            print_notice(Text::tr("%1 of %2 points are done.").arg(finished_).arg(total_));
        }
    }

private:
    std::size_t total_ = 0;
    std::size_t finished_ = 0;
    QElapsedTimer timer_;
};

void run_sensitivity(const QCommandLineParser& parser, const Scenario& scenario, unsigned jobs) {
    refuse_together(parser, "sensitivity", {"vary", "seeds", "shard", "merge", "out"});
    const Measure& result = measure(parser.value("sensitivity").toStdString());
    const double step_percent = real_option(parser, "step-percent", {1, 90})
                                    .value_or(study_of(scenario).sensitivity.step_percent);
    WorkloadCache cache;
    const Sensitivity sensitivity = sensitivity_of(scenario, step_percent, cache, {}, jobs);
    std::ranges::for_each(sensitivity.present.notices, print_notice);
    if (parser.isSet("json")) {
        print(QJsonDocument(sensitivity_json(sensitivity, result)));
    } else {
        print(to_qstring(sensitivity_csv(sensitivity, result)));
    }
}

void report(const QCommandLineParser& parser, const SweepResult& result, const Study& study,
            const SweepTable& table, const std::optional<fs::path>& out) {
    if (out) {
        write_file(*out, table.text(result.outcomes, study));
    }
    if (parser.isSet("json")) {
        print(QJsonDocument(sweep_json(result, study)));
    } else if (!out) {
        print(to_qstring(table.text(result.outcomes, study)));
    }
    std::ranges::for_each(sweep_notices(result, study), print_notice);
    std::ranges::for_each(sweep_findings(result, study), print_notice);
}

void run(const QCommandLineParser& parser) {
    refuse_together(parser, "merge", {"shard"});
    const Files files = files_from(parser);
    const Project project = opened_project_from(parser, files.scenario).project;
    const Scenario scenario = studied_scenario_from(parser, files.scenario, project.scenario());
    const auto jobs = static_cast<unsigned>(whole_option(parser, "jobs", {1, 1024}).value_or(0));
    if (parser.isSet("sensitivity")) {
        run_sensitivity(parser, scenario, jobs);
        return;
    }
    const Shard shard = shard_from(parser);
    const Study study = with_traces_of(project, study_from(parser, scenario));
    if (study.vary.empty()) {
        throw InputError(Text::tr("There is nothing to vary. Give --vary KEY=A,B,C, or --study "
                                  "NAME, or a scenario that was saved with a study."));
    }
    WorkloadCache cache;
    SweepResult result(plan_sweep(scenario, study, cache));
    const SweepTable table(result.sweep, cache);

    // A pipe or a device can be neither read back nor rewritten.
    const bool is_journalled =
        files.out && (fs::is_regular_file(*files.out) || !fs::exists(*files.out));
    if (is_journalled && fs::exists(*files.out) && !parser.isSet("overwrite")) {
        resume(table, *files.out, result);
    }
    const bool has_read_points = parser.isSet("merge") || result.finished_points() > 0;
    if (parser.isSet("merge")) {
        merge(table, files.shards, result);
    } else {
        std::optional<SweepJournal> journal;
        if (is_journalled) {
            journal.emplace(*files.out, table.text(result.outcomes, study));
        }
        ProgressReport progress(result.outcomes, shard);
        const auto on_point = [&](std::size_t point, const Outcome& outcome) {
            if (journal) {
                journal->add(table.row(point, outcome));
            }
            progress.advance();
        };
        continue_sweep(result.sweep, result.outcomes, cache, {jobs, shard, {}, on_point});
    }
    if (has_read_points) {
        recall_notices(result, cache);
    }
    result.reference = evaluate_reference(result.sweep, study, cache);
    report(parser, result, study, table, files.out);
}

} // namespace

Command sweep_command() {
    return {"sweep",
            Text::tr("Simulate every combination of some parameters, and rank them."),
            add_options,
            run,
            std::numeric_limits<int>::max(),
            {"vary", "require", "objectives", "merge"}};
}

} // namespace sledscope
