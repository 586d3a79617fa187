#pragma once

#include "core/io/xml.h"

#include <span>

namespace nines::exchange {

/// What an element of an XML format may hold, as names with blanks between them.
struct XmlRule {
    const char* elements;
    const char* attributes;    ///< both those that are read and those that only say how it is drawn
    const char* children = ""; ///< "*" where the reader itself accounts for each
};

/// Collects the words of a file that its reader does not know, since any of them could change what the file means.
class UnknownWords {
public:
    /// `what` is the subject of a sentence, such as “The member “cost””.
    void add(const QString& what, const Location& location, const QString& hint = {});
    /// Looks through the element and all inside it, except inside those that have no rule.
    void check(const XmlElement& element, std::span<const XmlRule> rules, const QString& path);

    /// A sentence for each word, with the first place where it occurs.
    QStringList summary() const;

private:
    struct Finding {
        QString what;
        Location location;
        QString hint;
        qsizetype count = 1;
    };
    struct Allowed {
        QStringList attributes;
        QStringList children;
    };

    void check(const XmlElement& element, const QHash<QString, Allowed>& allowed, const QString& path);

    QList<Finding> m_findings;
    QHash<QString, qsizetype> m_indices;
};

} // namespace nines::exchange
