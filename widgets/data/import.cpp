#include "widgets/data/import.h"

#include "core/analysis/estimation/columns.h"
#include "core/io/data/data_file.h"
#include "core/model/edits.h"
#include "core/storage/files.h"
#include "widgets/controls/messages.h"
#include "widgets/data/import_dialog.h"

#include <QFileDialog>

namespace nines {
namespace {

Id importSource(Document& document, const Source& source, QWidget* parent) {
    ImportDialog dialog(source, document.project().dataSets, parent);
    if (dialog.exec() != QDialog::Accepted)
        return noId;
    const DataSet imported = dialog.dataSet();
    Id id = imported.id;
    document.edit(Tr::tr("Import data"), [&](Project& project) {
        if (DataSet* joined = find(project.dataSets, id))
            *joined = imported;
        else
            id = addDataSet(project, imported).id;
    });
    return id;
}

QStringList askForDataFiles(QWidget* parent) {
    const Format& format = data::dataFormat();
    const QString filter =
        QString("%1 (*.%2);;%3 (*)").arg(Tr::tr("Failure data"), format.extensions.join(" *."), Tr::tr("All files"));
    return QFileDialog::getOpenFileNames(parent, Tr::tr("Import data"), {}, filter);
}

bool holdsOnlyFlags(const Source& source) {
    try {
        const QList<DataSet::Column> columns = data::readTable(source).data.columns;
        return columns.size() == 1 && isFlag(estimation::roleOf(columns.first()));
    } catch (const Error&) {
        return false; // Its preview will say why.
    }
}

} // namespace

bool isDataFile(const QString& path) {
    try {
        const Source source{path, readFile(path)};
        const auto recognises = [&](const Format* format) { return format->recognises && format->recognises(source); };
        const auto found = std::ranges::find_if(formats(), recognises);
        return found != formats().end() && *found == &data::dataFormat();
    } catch (const Error&) {
        return false;
    }
}

Id importDataFiles(Document& document, const QStringList& paths, QWidget* parent) {
    QList<Source> sources;
    QList<Source> flags;
    try {
        const QStringList chosen = paths.isEmpty() ? askForDataFiles(parent) : paths;
        for (const QString& path : chosen) {
            const Source source{path, readFile(path)};
            (chosen.size() > 1 && holdsOnlyFlags(source) ? flags : sources) << source;
        }
    } catch (const Error& error) {
        showFailure(parent, Tr::tr("The file could not be opened."), error.message());
        return noId;
    }
    Id last = noId;
    for (const Source& source : sources + flags) {
        const Id id = importSource(document, source, parent);
        if (id == noId)
            break;
        last = id;
    }
    return last;
}

Id importDataText(Document& document, const QString& text, QWidget* parent) {
    return importSource(document, {Tr::tr("Pasted data"), text.toUtf8()}, parent);
}

Id addEmptyDataSet(Document& document) {
    const DataSet empty{.name = Tr::tr("Data"), .columns = {{Tr::tr("Time"), roleKey(estimation::Role::Time), {}}}};
    Id id = noId;
    document.edit(Tr::tr("Add a data set"), [&](Project& project) { id = addDataSet(project, empty).id; });
    return id;
}

} // namespace nines
