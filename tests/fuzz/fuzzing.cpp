#include "tests/fuzz/fuzzing.h"

#include "core/analysis/install.h"
#include "core/evaluation/validation.h"
#include "core/io/formats.h"
#include "core/storage/archive.h"
#include "core/support/contract.h"

#include <algorithm>
#include <cstdlib>

namespace nines::test {

namespace {

int fuzzSources(const char* formatId, const std::vector<Source>& sources) {
    const auto format = std::ranges::find_if(formats(), [&](const Format* f) { return qstrcmp(f->id, formatId) == 0; });
    if (format == formats().end())
        std::abort();
    try {
        if (std::ranges::all_of(sources, (*format)->recognises))
            validate((*format)->read(sources, {}).project);
    } catch (const Error& error) {
        if (error.cause().isEmpty())
            std::abort();
    }
    return 0;
}

} // namespace

QByteArray bytesOf(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), qsizetype(size)};
}

int fuzzFormat(const char* formatId, const QByteArray& bytes) {
    return fuzzSources(formatId, {{"input", bytes}});
}

int fuzzFiles(const char* formatId, const QByteArray& bytes) {
    std::vector<Source> sources;
    for (const QByteArray& file : QByteArray(bytes).replace("\n=====\n", "\n\f").split('\f'))
        sources.push_back({"input" + QString::number(sources.size()), file});
    return fuzzSources(formatId, sources);
}

QByteArray asArchive(const QByteArray& input, const QStringList& entryNames) {
    if (looksLikeArchive(input))
        return input;
    const QByteArray separator = "\n=====\n";
    QList<ArchiveEntry> entries;
    QByteArray rest = input;
    for (const QString& name : entryNames) {
        const qsizetype end = rest.indexOf(separator);
        entries.append({name, end < 0 ? rest : rest.left(end)});
        if (end < 0)
            break;
        rest.remove(0, end + separator.size());
    }
    return packArchive(entries);
}

} // namespace nines::test

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    nines::installCatalogs();
    nines::contract::areChecked = true;
    return 0;
}
