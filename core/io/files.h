#pragma once

#include <QByteArray>
#include <QString>

namespace nines {

/// The most that is read from one file, or unpacked from one archive entry.
inline constexpr qint64 largestFile = qint64(512) << 20;

/// Throws an error that names the file and the cause.
QByteArray readFile(const QString& path);

/// Replaces the file atomically: after any failure the old one is as it was. The error says why.
void writeFile(const QString& path, const QByteArray& bytes);

/// Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
/// Every kind of line end becomes "\n".
QString decodeText(const QByteArray& bytes);

} // namespace nines
