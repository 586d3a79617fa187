#pragma once

#include <QByteArray>
#include <QStringList>

namespace nines {

/// The most that is read from one file, or unpacked from one archive entry.
inline constexpr qint64 largestFile = qint64(512) << 20;

/// Throws an error that names the file and the cause.
QByteArray readFile(const QString& path);

/// Finds the files that others include, and refuses a circle of them or too many.
class Includes {
public:
    /// The path of `target`, which is relative to the last of `chain`: the files that lead to it, outermost first.
    QString resolve(const QString& target, const QStringList& chain);

private:
    int m_count = 0;
    qint64 m_bytes = 0;
};

/// Replaces the file, which keeps its owner and group. It is touched only once all the bytes are on the disk, so after
/// a failure it is as it was. The error says why.
void writeFile(const QString& path, const QByteArray& bytes);

/// Whether both lead to one existing file, through any links.
bool isSameFile(const QString& first, const QString& second);

/// Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
/// Every kind of line end becomes "\n".
/// `codePage` is the one that the file names, for where it is not Unicode.
QString decodeText(const QByteArray& bytes, const QByteArray& codePage = {});

} // namespace nines
