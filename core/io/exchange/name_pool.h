#pragma once

#include <QHash>
#include <QSet>
#include <QString>

namespace nines::exchange {

/// Hands out distinct names, and keeps the file's own names for the things that bear them there.
class NamePool {
public:
    NamePool() = default;
    explicit NamePool(QChar separator) : m_separator(separator) {}

    void reserve(const QString& name) { m_reserved << name; }
    /// The name itself the first time, even if it is reserved; after that, as `fresh`.
    QString claim(const QString& name);
    /// A name that is neither given out nor reserved: this one, or this one with a number.
    QString fresh(const QString& name);

private:
    QChar m_separator = '_';
    QSet<QString> m_reserved;
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumbers;
};

/// The nearest name that a parameter or a reward may have.
QString plainName(const QString& name);

/// “a”, “b”, “c” and an ellipsis for the rest, to name a few of many in a summary.
QString someOf(const QStringList& names);

} // namespace nines::exchange
