#include "core/storage/archive.h"

#include "core/storage/files.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QBuffer>

#include <quazip.h>
#include <quazipfile.h>

namespace nines {
namespace {

[[noreturn]] void throwDamaged() {
    throw Error(Tr::tr("The archive is damaged or cut short. Try another copy of the file."));
}

QByteArray unpackCurrent(QuaZip& zip, qint64 allowance, qint64 limit) {
    QuaZipFileInfo64 info;
    QuaZipFile entry(&zip);
    if (!zip.getCurrentFileInfo(&info) || !entry.open(QIODevice::ReadOnly))
        throwDamaged();
    if (info.uncompressedSize > quint64(allowance))
        throw Error(Tr::tr("The archive unpacks to more than the limit of %1 MB.").arg(limit >> 20));
    QByteArray bytes = entry.read(qint64(info.uncompressedSize));
    entry.close(); // Verifies the checksum.
    if (entry.getZipError() != UNZ_OK || quint64(bytes.size()) != info.uncompressedSize)
        throwDamaged();
    return bytes;
}

} // namespace

bool looksLikeArchive(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

QList<ArchiveEntry> unpackArchive(const QByteArray& bytes) {
    return unpackArchive(bytes, largestFile, [](const QString& /*name*/) { return true; });
}

QList<ArchiveEntry> unpackArchive(const QByteArray& bytes, qint64 limit,
                                  const std::function<bool(const QString& name)>& isWanted) {
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip))
        throwDamaged();
    QList<ArchiveEntry> entries;
    qint64 allowance = limit;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        if (!isWanted(zip.getCurrentFileName()))
            continue;
        entries.append({zip.getCurrentFileName(), unpackCurrent(zip, allowance, limit)});
        allowance -= entries.last().bytes.size();
    }
    if (zip.getZipError() != UNZ_OK)
        throwDamaged();
    return entries;
}

QByteArray packArchive(const QList<ArchiveEntry>& entries) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    bool packed = zip.open(QuaZip::mdCreate);
    for (const ArchiveEntry& entry : entries) {
        QuaZipNewInfo info(entry.name);
        info.dateTime = QDateTime(QDate(1980, 1, 1), QTime(12, 0));
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile file(&zip);
        packed = packed && file.open(QIODevice::WriteOnly, info) && file.write(entry.bytes) == entry.bytes.size();
        file.close();
    }
    zip.close();
    if (!packed || zip.getZipError() != ZIP_OK)
        throw Error(Tr::tr("The archive could not be packed."));
    return bytes;
}

} // namespace nines
