#include "core/io/project/project_file.h"

#include "core/io/archive.h"
#include "core/io/files.h"
#include "core/support/numbers.h"

#include <QStringTokenizer>

#include <cmath>

namespace nines {
namespace {

constexpr const char* projectEntry = "project.json";

QString dataEntry(const DataSet& data) {
    return QString("data/%1.csv").arg(data.id);
}

/// Numbers only: the titles are in project.json.
QByteArray valuesToCsv(const DataSet& data) {
    QByteArray csv;
    const qsizetype rows = data.columns.isEmpty() ? 0 : data.columns.first().values.size();
    for (qsizetype row = 0; row < rows; ++row) {
        for (const DataSet::Column& column : data.columns) {
            const double value = column.values.value(row, NAN);
            csv += (std::isnan(value) ? QByteArray() : exactText(value).toLatin1()) + ',';
        }
        csv.back() = '\n';
    }
    return csv;
}

std::optional<double> cellValue(QStringView cell) {
    if (cell == u"inf" || cell == u"-inf")
        return cell == u"inf" ? infinity : -infinity;
    return cell.isEmpty() ? double(NAN) : parseNumber(cell);
}

void valuesFromCsv(const ArchiveEntry& entry, const QString& path, DataSet& data) {
    const QString text = decodeText(entry.bytes);
    if (text.isEmpty())
        return;
    qint64 lineNumber = 0;
    for (const QStringView line : qTokenize(QStringView(text).chopped(int(text.endsWith('\n'))), u'\n')) {
        ++lineNumber;
        const QList<QStringView> cells = line.split(',');
        for (qsizetype i = 0; i < cells.size(); ++i) {
            const std::optional<double> value = cellValue(cells[i]);
            if (!value || cells.size() != data.columns.size())
                throw Error(Tr::tr("The data are damaged: this is not a row of %1 numbers.").arg(data.columns.size()),
                            Location::inFile(path + ", " + entry.name, lineNumber));
            data.columns[i].values << *value;
        }
    }
}

Opened readArchive(const std::vector<Source>& sources, const Properties& /*options*/) {
    const Source& source = sources.front();
    const QList<ArchiveEntry> entries = unpackArchive(source.bytes);
    const auto entry = [&](const QString& name) -> const ArchiveEntry& {
        if (const ArchiveEntry* found = find(entries, name))
            return *found;
        throw Error(Tr::tr("The project is damaged: %1 is missing from it.").arg(name));
    };
    const auto loadData = [&](const QString& file, DataSet& data) { valuesFromCsv(entry(file), source.path, data); };
    return {.project = projectFromJson(entry(projectEntry).bytes, source.path, loadData), .isNative = true};
}

Opened readJson(const std::vector<Source>& sources, const Properties& /*options*/) {
    return {.project = projectFromJson(sources.front().bytes, sources.front().path), .isNative = true};
}

bool isProjectArchive(const Source& source) {
    return looksLikeArchive(source.bytes) && (source.bytes.contains(projectEntry) || source.path.endsWith(".nines"));
}

bool isJson(const Source& source) {
    constexpr qsizetype enoughToTell = 256;
    return decodeText(source.bytes.left(enoughToTell)).trimmed().startsWith('{') || source.path.endsWith(".nines.json");
}

} // namespace

QByteArray projectToArchive(const Project& project) {
    QList<ArchiveEntry> entries = {{projectEntry, projectToJson(project, dataEntry)}};
    for (const DataSet& data : project.dataSets)
        entries.append({dataEntry(data), valuesToCsv(data)});
    return packArchive(entries);
}

const Format& projectArchiveFormat() {
    static const Format format{
        .id = "nines",
        .title = Tr::mark("Nines project"),
        .extensions = {"nines"},
        .recognises = isProjectArchive,
        .read = readArchive,
        .write = [](const Project& project, const Model&, const Job&) { return Exported{projectToArchive(project)}; }};
    return format;
}

const Format& projectJsonFormat() {
    static const Format format{
        .id = "json",
        .title = Tr::mark("Nines project as text"),
        .extensions = {"nines.json", "json"},
        .recognises = isJson,
        .read = readJson,
        .write = [](const Project& project, const Model&, const Job&) { return Exported{projectToJson(project)}; }};
    return format;
}

} // namespace nines
