#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <functional>

// Zip archives in memory, for projects, spreadsheets and word-processor documents.
namespace nines {

struct ArchiveEntry {
    QString name;
    QByteArray bytes;
};

bool looksLikeArchive(const QByteArray& bytes);

/// Throws if the archive is damaged, or unpacks to more than `largestFile`.
QList<ArchiveEntry> unpackArchive(const QByteArray& bytes);

/// The wanted entries alone, which may come to `limit` bytes.
QList<ArchiveEntry> unpackArchive(const QByteArray& bytes, qint64 limit,
                                  const std::function<bool(const QString& name)>& isWanted);
/// The same entries always give the same bytes.
QByteArray packArchive(const QList<ArchiveEntry>& entries);

} // namespace nines
