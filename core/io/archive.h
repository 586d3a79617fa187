#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

// Zip archives in memory, for projects, spreadsheets and word-processor documents.
namespace nines {

struct ArchiveEntry {
    QString name;
    QByteArray bytes;
};

bool looksLikeArchive(const QByteArray& bytes);

/// Throws if the archive is damaged, or unpacks to more than `largestFile`.
QList<ArchiveEntry> unpackArchive(const QByteArray& bytes);

/// The same entries always give the same bytes.
QByteArray packArchive(const QList<ArchiveEntry>& entries);

} // namespace nines
