#include "app/cli/destinations.h"

#include "app/cli/file_commands.h"
#include "core/io/formats.h"
#include "core/storage/files.h"

#include <QFileInfo>

namespace nines::cli {
namespace {

bool namesProject(const QString& path) {
    return path.endsWith(u".nines", Qt::CaseInsensitive) || path.endsWith(u".json", Qt::CaseInsensitive);
}

/// Whether the path is that file, or would be with a number for its "{}".
bool leadsTo(const QString& path, const QString& file) {
    constexpr int mostItems = 1000;
    for (int number = 1; number <= mostItems && path.contains(u"{}"); ++number) {
        if (isSameFile(QString(path).replace("{}", QString::number(number)), file))
            return true;
    }
    return isSameFile(path, file);
}

} // namespace

void protectFiles(const Command& command, const Arguments& arguments) {
    const Properties& values = arguments.values();
    QStringList inputs = arguments.operands();
    for (const Field* option : command.options) {
        if (option->type == Field::Type::DataSet)
            inputs << values.text(*option);
    }
    const QString output =
        command.name == u"convert" ? inputs.takeAt(arguments.operands().size() - 1) : values.text(flag::output);
    const bool savesProject =
        std::ranges::count(command.options, &flag::output) + std::ranges::count(command.shared, &flag::output) > 0;
    const bool isProject = savesProject || (namesProject(output) && !arguments.has(writtenFormat));
    for (const QString& input : std::as_const(inputs)) {
        QStringList paths = values.list(flag::table) + values.list(flag::plot);
        if (!isProject || !isSameFile(output, input) || !isProjectFile(input))
            paths << output;
        for (const QString& path : std::as_const(paths)) {
            if (leadsTo(path, input))
                throw UsageError(
                    Tr::tr("Writing “%1” would destroy the input “%2”. Choose another name.").arg(path, input));
        }
    }
    if (savesProject && !namesProject(output) && !QFileInfo(output).suffix().isEmpty())
        throw UsageError(Tr::tr("--output saves a project, so its name must end in .nines or .nines.json. For a figure "
                                "use --plot, for a table --table, and for a document “nines report”."),
                         Location::inFile(output));
}

} // namespace nines::cli
