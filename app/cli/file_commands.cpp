#include "app/cli/file_commands.h"

#include "app/cli/delivery.h"
#include "app/cli/input.h"
#include "app/cli/input_warnings.h"
#include "app/cli/painter.h"
#include "app/cli/terminal.h"
#include "app/common/examples.h"
#include "core/analysis/report/sections.h"
#include "core/analysis/solve.h"
#include "core/expression/names.h"
#include "core/io/formats.h"
#include "core/presentation/style.h"
#include "core/storage/files.h"

#include <QFileInfo>

namespace nines::cli {
namespace {

constexpr Field reportOutput{.key = "output",
                             .label = Tr::mark("The report to write: .pdf, .html, .docx or .tex"),
                             .type = Field::Type::Text,
                             .required = true};
constexpr Field reportGrids{
    .key = "grids", .label = Tr::mark("Add the appendix of raw grids"), .type = Field::Type::Flag, .fallback = "false"};
constexpr Field diagramResults{.key = "results",
                               .label = Tr::mark("Solve the model, and show its results on the diagram"),
                               .type = Field::Type::Flag,
                               .fallback = "false"};

void writeProjectReport(const Arguments& arguments) {
    const Painter& drawing = painter();
    const Job job = startJob(arguments);
    Project project = openProject(arguments.operands(), arguments);
    std::ranges::for_each(inputWarnings(project, {}, arguments), printMessage);
    const StyleSettings style = styleOf(arguments);
    project.style = overridden(project.style, style);
    for (Model& model : project.models)
        model.style = overridden(model.style, style);
    for (SavedAnalysis& saved : project.analyses)
        saved.style = overridden(saved.style, style);
    if (arguments.values().flag(reportGrids))
        project = withSection(project, section::grids);
    const QStringList failures = drawing.writeReport(project, arguments.values().text(reportOutput), job);
    std::ranges::for_each(failures, printMessage);
    if (!failures.isEmpty())
        throw Error(Tr::tr("The report was written, but some of its sections could not be completed."));
}

/// Null for a picture of the diagram.
const Format* chosenFormat(const Arguments& arguments) {
    const QString id = arguments.values().text(writtenFormat);
    const QString path = arguments.operands().last();
    if (id.isEmpty() && formatToWrite(path))
        return formatToWrite(path);
    QStringList offered;
    for (const Format* format : formats()) {
        if (format->write && id == QLatin1String(format->id))
            return format;
        if (format->write)
            offered << QString("%1 (.%2)").arg(format->id, format->extensions.first());
    }
    const QStringList pictures = painter().pictureExtensions();
    if (id.isEmpty() && pictures.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return nullptr;
    throw UsageError(Tr::tr("Nines does not write “%1”. It writes %2, and diagrams as .%3.")
                         .arg(id.isEmpty() ? path : id, offered.join(", "), pictures.join(", .")));
}

void writeDiagram(const Project& project, const Model& model, const QString& path, const Arguments& arguments,
                  const Job& job) {
    const StyleSettings style = layered(project.style, overridden(model.style, styleOf(arguments)));
    const bool showsResults = arguments.values().flag(diagramResults) || style.value("results") == u"yes";
    const std::vector<Annotation> results =
        showsResults ? solveModel(project, model.id, job).annotations : std::vector<Annotation>();
    if (const QString sheets = painter().writeDiagram(project, model, results, pageStyleOf(style), path, job);
        !sheets.isEmpty())
        printMessage(sheets);
}

void convertFile(const Arguments& arguments) {
    const Format* format = chosenFormat(arguments);
    const Job job = startJob(arguments);
    QStringList inputs = arguments.operands();
    const QString output = inputs.takeLast();
    const Project project = openProject(inputs, arguments);
    // A project of data alone can still be saved as a project.
    const bool needsModel = !format || !format->extensions.first().startsWith("nines") || arguments.has(option::model);
    const Model model = needsModel ? requireModel(project, arguments.values().text(option::model)) : Model();
    if (format && (arguments.has(flag::style) || arguments.has(diagramResults)))
        throw UsageError(Tr::tr("--style and --results are for diagrams: end the name in .svg, .pdf or .png."));
    if (!format) {
        writeDiagram(project, model, output, arguments, job);
        return;
    }
    const Exported exported = format->write(project, model, job);
    writeFile(output, exported.bytes);
    std::ranges::for_each(exported.summary, printMessage);
}

void listOrWriteExample(const Arguments& arguments) {
    const QStringList names = exampleNames();
    if (arguments.operands().isEmpty()) {
        for (const QString& name : names)
            print(name.leftJustified(22) + ' ' + openTranslatedExample(name).properties.text(study::title) + '\n');
        return;
    }
    const QString name = QString(arguments.operands().first()).remove(exampleSuffix);
    if (!names.contains(name))
        throw Error(Tr::tr("There is no example “%1”. There are: %2.").arg(name, names.join(", ")));
    const QString path = arguments.has(flag::output) ? arguments.values().text(flag::output) : name + exampleSuffix;
    const Project project = openExample(name);
    if (!arguments.has(flag::output) && QFileInfo::exists(path) && openFiles({path}).project != project)
        throw Error(Tr::tr("The file exists and differs from the example. Name another with --output."),
                    Location::inFile(path));
    saveProject(project, path);
    print(path + '\n');
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .summary = Tr::mark("Writes the whole study as a document."),
            .operands = "FILE --output OUT",
            .mostOperands = std::numeric_limits<int>::max(),
            .options = {&reportOutput, &reportGrids, &flag::style},
            .shared = inputFlags(),
            .run = writeProjectReport};
}

Command convertCommand() {
    return {.name = "convert",
            .summary = Tr::mark("Writes a file in another format, or a diagram as a picture."),
            .operands = "IN... OUT",
            .fewestOperands = 2,
            .mostOperands = std::numeric_limits<int>::max(),
            .options = {&writtenFormat, &option::model, &diagramResults, &flag::style},
            .shared = inputFlags(),
            .run = convertFile,
            .readsData = true};
}

Command examplesCommand() {
    return {.name = "examples",
            .summary = Tr::mark("Lists the examples, or writes one into the current folder."),
            .operands = "[NAME]",
            .fewestOperands = 0,
            .options = {&flag::output},
            .shared = {&flag::language},
            .run = listOrWriteExample};
}

} // namespace nines::cli
