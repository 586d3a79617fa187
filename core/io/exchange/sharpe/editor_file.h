#pragma once

#include "core/io/exchange/sharpe/lines.h"
#include "core/io/exchange/unknown_words.h"

// The files of SHARPE's graphical editor: lines of "Key: value", in records that begin with a key alone.
namespace nines::exchange::sharpe {

struct EditorRecord {
    struct Entry {
        QString key;
        QString value;
        int line = 0;
    };

    QString kind; ///< "Place", "Arc"…; empty for the head of the file
    Origin origin;
    QList<Entry> entries;
    std::vector<Line> body; ///< of a function, or the project's comment

    /// The first of that key. The editor writes "null" for none.
    QString value(const char* key, const QString& fallback = {}) const;
    /// Throws if it has none.
    QString required(const char* key) const;
    /// The numbers in a value such as "204,324" or a list of Java's points, two by two.
    QList<QPointF> points(const char* key) const;
    [[noreturn]] void fail(const QString& cause) const { throw Error(cause, origin.location()); }
};

/// The head comes first. Records and keys that the editor is not known to write go to `unknown`.
std::vector<EditorRecord> readEditorFile(const Source& source, UnknownWords& unknown);

} // namespace nines::exchange::sharpe
