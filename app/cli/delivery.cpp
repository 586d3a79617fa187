#include "app/cli/delivery.h"

#include "app/cli/painter.h"
#include "app/cli/terminal.h"
#include "core/analysis/additions.h"
#include "core/analysis/failed_results.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/presentation/cells.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "core/presentation/table_export.h"

namespace nines::cli {
namespace {

/// Writes the first item, or every item where the path has a place for its number.
template <class Item, class Write>
void writeEach(const QStringList& paths, const std::vector<Item>& items, const QString& ifNone, Write write) {
    for (const QString& path : paths) {
        if (items.empty())
            throw Error(ifNone, Location::inFile(path));
        const std::size_t count = path.contains("{}") ? items.size() : 1;
        for (std::size_t i = 0; i < count; ++i)
            write(items[i], QString(path).replace("{}", QString::number(i + 1)));
    }
}

void saveWithProducts(Project project, const std::vector<Section>& sections, const QString& path) {
    for (const Section& section : sections) {
        if (const Id last = addProducts(project, section.outcome); const Model* made = find(project.models, last)) {
            project.properties.set(study::mainModel, made->name);
            project.measures.clear();
        }
    }
    saveProject(project, path);
}

} // namespace

StyleSettings styleOf(const Arguments& arguments) {
    return located({"--style"}, [&] { return parseStyle(arguments.values().list(flag::style)); });
}

void checkDestinations(const Arguments& arguments) {
    const QStringList plots = arguments.values().list(flag::plot);
    try {
        for (const QString& path : plots)
            painter().requirePictureFormat(path);
        std::ranges::for_each(arguments.values().list(flag::table), tableFormatOf);
        styleOf(arguments);
    } catch (const Error& error) {
        throw UsageError(error.cause(), error.location());
    }
}

void deliver(const std::vector<Section>& sections, const Project& project, const Arguments& arguments) {
    const Properties& flags = arguments.values();
    std::vector<Figure> figures;
    std::vector<Table> tables;
    QStringList texts;
    for (const Section& section : sections) {
        const Outcome outcome = styled(section.outcome, project, section.style);
        // A key that was just asked for must not be dropped with a mere warning.
        if (sections.size() == 1 && arguments.has(flag::style) &&
            outcome.warnings.size() > section.outcome.warnings.size())
            throw Error(outcome.warnings.last(), {"--style"});
        std::ranges::for_each(outcome.warnings, printMessage);
        if ((!outcome.newModels.isEmpty() || !outcome.newDataSets.isEmpty()) && !arguments.has(flag::output))
            printMessage(Tr::tr("To keep the new model or data, save the project with --output."));
        if (!flags.flag(flag::json))
            texts << outcomeText(
                {section.analysis,
                 Outcome{.results = outcome.results, .tables = outcome.tables, .findings = section.outcome.findings}});
        if (arguments.has(flag::plot))
            figures.insert(figures.end(), outcome.figures.begin(), outcome.figures.end());
        if (arguments.has(flag::table) && outcome.tables.empty())
            tables.push_back(styled(resultsTable(section.outcome.results), project, section.style));
        else if (arguments.has(flag::table))
            tables.insert(tables.end(), outcome.tables.begin(), outcome.tables.end());
    }
    print(flags.flag(flag::json) ? outcomeJson(sections) : texts.join('\n'));
    writeEach(flags.list(flag::table), tables, Tr::tr("This analysis has no table."), writeTable);
    writeEach(flags.list(flag::plot), figures, Tr::tr("This analysis has no figure."),
              [](const Figure& figure, const QString& path) { painter().writeFigure(figure, path); });
    if (arguments.has(flag::output))
        saveWithProducts(project, sections, flags.text(flag::output));
    for (const Section& section : sections) {
        if (std::ranges::any_of(section.outcome.results, hasFailed))
            throw Error(Tr::tr("Some measures have no value."));
    }
}

} // namespace nines::cli
