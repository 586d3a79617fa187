#include "core/io/formats.h"

#include "core/io/catalog.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"

namespace nines {
namespace {

const Format& formatOf(const Source& source) {
    if (source.bytes.trimmed().isEmpty())
        throw Error(Tr::tr("The file is empty."));
    QStringList known;
    for (const Format* format : formats()) {
        if (format->recognises && format->recognises(source))
            return *format;
        if (format->recognises)
            known << Tr::tr(format->title);
    }
    throw Error(Tr::tr("The file is damaged, or in none of the formats that Nines reads: %1.").arg(known.join(", ")));
}

} // namespace

const std::vector<const Format*>& formats() {
    static const std::vector<const Format*> all = [] {
        std::vector<const Format*> list = {&projectArchiveFormat(), &projectJsonFormat()};
        for (const auto& group : {openPsaFormats(), galileoFormats(), exchangeFormats(), dataFormats()})
            list.insert(list.end(), group.begin(), group.end());
        return list;
    }();
    return all;
}

Opened openFiles(const QStringList& paths, const Properties& options) {
    std::vector<Source> sources;
    const Format* format = nullptr;
    for (const QString& path : paths) {
        const Source& source = sources.emplace_back(Source{path, readFile(path)});
        const Format* own = located(Location::inFile(path), [&] { return &formatOf(source); });
        if (format && (own != format || !format->readsSeveral))
            throw Error(
                Tr::tr("It cannot be read as one model together with %1. Give one file at a time.").arg(paths.first()),
                Location::inFile(path));
        format = own;
    }
    if (!format)
        throw Error(Tr::tr("No file was given."));
    return located(Location::inFile(paths.first()), [&] { return format->read(sources, options); });
}

void saveProject(const Project& project, const QString& path) {
    writeFile(path, path.endsWith(".json", Qt::CaseInsensitive) ? projectToJson(project) : projectToArchive(project));
}

const Format* formatToWrite(const QString& path) {
    for (const Format* format : formats()) {
        const auto matches = [&](const QString& extension) {
            return path.endsWith('.' + extension, Qt::CaseInsensitive);
        };
        if (format->write && std::ranges::any_of(format->extensions, matches))
            return format;
    }
    return nullptr;
}

} // namespace nines
