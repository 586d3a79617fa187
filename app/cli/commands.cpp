#include "app/cli/commands.h"

#include "app/cli/delivery.h"
#include "app/cli/file_commands.h"
#include "app/cli/help.h"
#include "app/cli/input.h"
#include "app/cli/input_warnings.h"
#include "app/cli/terminal.h"
#include "core/analysis/analysis.h"
#include "core/expression/names.h"
#include "core/io/project/json_schema.h"
#include "core/model/edits.h"
#include "core/presentation/style.h"

namespace nines::cli {
namespace {

constexpr int anyNumber = std::numeric_limits<int>::max();

Fields analysisFlags(const Fields& options) {
    Fields flags = {&flag::json, &flag::plot, &flag::table, &flag::style, &flag::output};
    for (const Field* field : inputFlags(options))
        flags.push_back(field);
    return flags;
}

/// On the command line, an option that names a data set may name a data file instead.
void importDataOptions(const Analysis& analysis, const Arguments& arguments, Request& request) {
    for (const Field* option : analysis.options) {
        if (option->type != Field::Type::DataSet || !request.settings.has(*option))
            continue;
        const QString given = request.settings.text(*option);
        if (find(request.project.dataSets, given))
            continue;
        const Project opened = openFile(given, arguments);
        if (opened.dataSets.isEmpty())
            throw Error(Tr::tr("The file holds no data."), Location::inFile(given));
        request.settings.set(*option, addDataSet(request.project, opened.dataSets.first()).name);
    }
}

Command analysisCommand(const Analysis& analysis, const char* heading) {
    const auto run = [&analysis](const Arguments& arguments) {
        checkDestinations(arguments);
        const Job job = startJob(arguments);
        Request request{openProject(arguments.operands(), arguments), arguments.valuesOf(analysis.options), job};
        importDataOptions(analysis, arguments, request);
        request.horizontalUnit = horizontalUnitOf(request.project, styleOf(arguments));
        Outcome outcome = runAnalysis(analysis, request);
        outcome.warnings = inputWarnings(request.project, analysis.options, arguments) + outcome.warnings;
        deliver({{.outcome = std::move(outcome), .style = styleOf(arguments)}}, request.project, arguments);
    };
    return {.name = analysis.id,
            .heading = heading,
            .summary = analysis.summary,
            .operands = analysis.needsInput ? "FILE..." : "[FILE]...",
            .fewestOperands = int(analysis.needsInput),
            .mostOperands = anyNumber,
            .options = analysis.options,
            .shared = analysisFlags(analysis.options),
            .run = run,
            .readsData = std::ranges::count(analysis.options, Field::Type::DataSet, &Field::type) > 0};
}

QList<SavedAnalysis> chosenAnalyses(const Project& project, const QStringList& operands) {
    if (project.analyses.isEmpty())
        throw Error(Tr::tr("The file has no saved analyses."), Location::inFile(operands.first()));
    if (operands.size() == 1)
        return project.analyses;
    if (const SavedAnalysis* saved = find(project.analyses, operands.last()))
        return {*saved};
    throw Error(Tr::tr("There is no analysis “%1”. The file has: “%2”.")
                    .arg(operands.last(), namesOf(project.analyses).join("”, “")),
                Location::inFile(operands.first()));
}

void runSaved(const Arguments& arguments) {
    checkDestinations(arguments);
    const Job job = startJob(arguments);
    Project project = openProject(arguments.operands().first(1), arguments);
    std::vector<Section> sections;
    for (SavedAnalysis saved : chosenAnalyses(project, arguments.operands())) {
        saved.style = overridden(saved.style, styleOf(arguments));
        find(project.analyses, saved.id)->style = saved.style;
        sections.push_back({saved.name, runAnalysis(project, saved, job), saved.style});
    }
    QStringList& warnings = sections.front().outcome.warnings;
    warnings = inputWarnings(project, {}, arguments) + warnings;
    deliver(sections, project, arguments);
}

void showHelp(const Arguments& arguments) {
    const Command* command = findCommand(arguments.operands().value(0));
    if (!command && !arguments.operands().isEmpty())
        throw UsageError(Tr::tr("There is no command or file “%1”.").arg(arguments.operands().first()));
    print(command ? helpText(*command) : overviewText());
}

std::vector<Command> listCommands() {
    std::vector<Command> all;
    for (const AnalysisGroup& group : analysisGroups()) {
        for (const Analysis* analysis : group.analyses)
            all.push_back(analysisCommand(*analysis, group.title));
    }
    all.push_back({.name = "run",
                   .summary = Tr::mark("Runs one of a project's saved analyses, or all of them."),
                   .operands = "FILE [ANALYSIS]",
                   .mostOperands = 2,
                   .shared = analysisFlags({}),
                   .run = runSaved});
    all.insert(all.end(), {reportCommand(), convertCommand(), examplesCommand()});
    all.push_back({.name = "schema",
                   .summary = Tr::mark("Prints the JSON Schema of project files."),
                   .operands = "",
                   .fewestOperands = 0,
                   .mostOperands = 0,
                   .run = [](const Arguments&) { print(projectSchema()); }});
    all.push_back({.name = "help",
                   .summary = Tr::mark("Lists the commands, or the options of one."),
                   .operands = "[COMMAND]",
                   .fewestOperands = 0,
                   .shared = {&flag::language},
                   .run = showHelp});
    return all;
}

} // namespace

const std::vector<Command>& commands() {
    static const std::vector<Command> all = listCommands();
    return all;
}

const Command* findCommand(const QString& name) {
    const auto found = std::ranges::find(commands(), name, &Command::name);
    return found == commands().end() ? nullptr : &*found;
}

} // namespace nines::cli
