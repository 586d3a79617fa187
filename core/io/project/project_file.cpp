#include "core/io/project/project_file.h"

#include "core/storage/archive.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"

#include <QStringTokenizer>

#include <cmath>

namespace nines {
namespace {

constexpr const char* projectEntry = "project.json";
/// What the data of a project may unpack to: so many values, each as long as a number can be.
constexpr qsizetype mostDataValues = 64'000'000;
constexpr qint64 largestData = mostDataValues * qint64(sizeof("-1.2345678901234567e-100"));

void limitDataValues(qsizetype count) {
    if (count > mostDataValues)
        throw Error(Tr::tr("The data have %1 values, and a project holds %2. Remove some, or split the project.")
                        .arg(count)
                        .arg(mostDataValues));
}

void limitSavedSize(const QByteArray& bytes, const QString& advice) {
    if (bytes.size() > largestFile)
        throw Error(Tr::tr("The file was not written: it would be larger than the %1 MB that Nines opens.")
                        .arg(largestFile >> 20) +
                    ' ' + advice);
}

/// A save that cannot be opened would replace the last one that can, so the reader sees the text first.
void requireReadable(const QByteArray& json) {
    try {
        projectFromJson(json, Tr::tr("project"), [](const QString& /*file*/, DataSet& /*data*/) {});
    } catch (const Error& error) {
        throw Error(Tr::tr("The file was not written, since it would not open again. %1").arg(error.message()));
    }
}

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
    const auto isData = [](const QString& name) { return name.startsWith(u"data/"); };
    QList<ArchiveEntry> entries = unpackArchive(source.bytes, largestFile, std::not_fn(isData));
    qsizetype values = 0;
    for (const ArchiveEntry& data : unpackArchive(source.bytes, largestData, isData)) {
        values += data.bytes.count(',') + data.bytes.count('\n');
        entries << data;
    }
    limitDataValues(values);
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

Exported writeJson(const Project& project, const Model& /*model*/, const Job& /*job*/) {
    const QByteArray json = projectToJson(project);
    limitSavedSize(json, Tr::tr("Save it as .nines, which is compressed."));
    requireReadable(project.dataSets.isEmpty() ? json : projectToJson(project, dataEntry));
    return {json};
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
    qsizetype values = 0;
    for (const DataSet& data : project.dataSets) {
        for (const DataSet::Column& column : data.columns)
            values += column.values.size();
    }
    limitDataValues(values);
    const QString advice = Tr::tr("Split the project.");
    QList<ArchiveEntry> entries = {{projectEntry, projectToJson(project, dataEntry)}};
    limitSavedSize(entries.first().bytes, advice);
    requireReadable(entries.first().bytes);
    for (const DataSet& data : project.dataSets)
        entries.append({dataEntry(data), valuesToCsv(data)});
    QByteArray archive = packArchive(entries);
    limitSavedSize(archive, advice);
    return archive;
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
    static const Format format{.id = "json",
                               .title = Tr::mark("Nines project as text"),
                               .extensions = {"nines.json", "json"},
                               .recognises = isJson,
                               .read = readJson,
                               .write = writeJson};
    return format;
}

} // namespace nines
