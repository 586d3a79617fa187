#include "core/io/formats.h"

#include "core/io/data/data_file.h"
#include "core/io/exchange/galileo/galileo.h"
#include "core/io/exchange/nets/readers.h"
#include "core/io/exchange/omissions.h"
#include "core/io/exchange/open_psa/open_psa.h"
#include "core/io/exchange/sharpe/reader.h"
#include "core/io/exchange/writers/writers.h"
#include "core/io/project/project_file.h"
#include "core/storage/files.h"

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

template <Opened (*Read)(const Source&)>
Opened readOnlySource(const std::vector<Source>& sources, const Properties& /*options*/) {
    return Read(sources.front());
}

template <Exported (*Write)(const Project&, const Model&, const Job&)>
Exported writePlainly(const Project& project, const Model& model, const Job& job) {
    QStringList omissions;
    const Project plain = exchange::withoutCrewsAndFlows(project, model.id, omissions);
    Exported exported = Write(plain, *find(plain.models, model.id), job);
    exported.summary = omissions + exported.summary;
    return exported;
}

std::vector<Format> formatsOfOtherTools() {
    using namespace exchange;
    return {
        {.id = "open-psa",
         .title = Tr::mark("Open-PSA fault tree"),
         .extensions = {"xml", "opsa", "mef"},
         .recognises = open_psa::recognises,
         .read = open_psa::read,
         .write = writePlainly<open_psa::write>,
         .readsSeveral = true},
        {"galileo",
         Tr::mark("Galileo dynamic fault tree"),
         {"dft"},
         galileo::recognises,
         galileo::read,
         writePlainly<galileo::write>},
        {"timenet", Tr::mark("TimeNET"), {"xml"}, isTimeNet, readOnlySource<readTimeNet>},
        {"greatspn", Tr::mark("GreatSPN"), {"pnpro"}, isGreatSpn, readOnlySource<readGreatSpn>},
        {"pnml", Tr::mark("PNML"), {"pnml"}, isPnml, readOnlySource<readPnml>, writePlainly<writePnml>},
        {.id = "sharpe-editor",
         .title = Tr::mark("SHARPE editor project"),
         .extensions = {"rgl", "srn"},
         .recognises = isSharpeEditorFile,
         .read = readSharpeEditorProject,
         .readsSeveral = true},
        {"sharpe", Tr::mark("SHARPE"), {"sharpe"}, isSharpe, readOnlySource<readSharpe>, writePlainly<writeSharpe>},
        {"prism", Tr::mark("PRISM"), {"prism", "sm"}, nullptr, nullptr, writePlainly<writePrism>},
        {"dot", Tr::mark("Graphviz DOT"), {"dot", "gv"}, nullptr, nullptr, writeDot},
        {"mtx", Tr::mark("Matrix Market"), {"mtx"}, nullptr, nullptr, writePlainly<writeMatrixMarket>},
    };
}

} // namespace

const std::vector<const Format*>& formats() {
    static const std::vector<Format> foreign = formatsOfOtherTools();
    static const Format storm = {"storm",
                                 Tr::mark("Storm dynamic fault tree"),
                                 {"json"},
                                 exchange::galileo::recognisesJson,
                                 readOnlySource<exchange::galileo::readJson>};
    static const std::vector<const Format*> all = [] {
        // Any other JSON is taken for a project.
        std::vector<const Format*> list = {&projectArchiveFormat(), &storm, &projectJsonFormat()};
        for (const Format& format : foreign)
            list.push_back(&format);
        list.push_back(&data::dataFormat()); // last, since almost any text could be a table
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
    const Format& format = path.endsWith(".json", Qt::CaseInsensitive) ? projectJsonFormat() : projectArchiveFormat();
    writeFile(path, located(Location::inFile(path), [&] { return format.write(project, {}, Job()); }).bytes);
}

bool isProjectFile(const QString& path) {
    const Format* format = located(Location::inFile(path), [&] { return &formatOf({path, readFile(path)}); });
    return format == &projectArchiveFormat() || format == &projectJsonFormat();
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
