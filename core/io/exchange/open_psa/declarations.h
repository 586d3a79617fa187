#pragma once

#include "core/io/exchange/unknown_words.h"
#include "core/io/xml.h"
#include "core/notations/components/sets.h"
#include "core/storage/files.h"

#include <deque>

// The Open-PSA Model Exchange Format, version 2.
namespace nines::exchange::open_psa {

using logic::missionTime;

/// Where a piece of XML stands: in which file, and in which fault tree and components.
struct Context {
    QString file;
    QString path; ///< "Tree.Pumps", or empty
    bool isPrivate = false;

    [[noreturn]] void fail(const XmlElement& element, const QString& cause) const;
    QString required(const XmlElement& element, const char* attribute) const;
};

struct Declaration {
    enum class Kind { Gate, BasicEvent, HouseEvent, Parameter, CommonCause };

    Kind kind;
    QString name; ///< unique: a private one has its path in front
    const XmlElement* element;
    Context context;
    const XmlElement* group = nullptr; ///< the common-cause group that declares this basic event
};

/// All that a set of files defines, with their includes read.
class Declarations {
public:
    static constexpr int none = -1;

    explicit Declarations(const std::vector<Source>& sources);

    const std::vector<Declaration>& all() const { return m_all; }
    /// The place in `all()` of what a reference made in that context means.
    int findEvent(const QString& reference, const Context& context) const { return m_events.find(reference, context); }
    int findParameter(const QString& reference, const Context& context) const {
        return m_parameters.find(reference, context);
    }
    QStringList namesOf(bool parameters) const;
    /// The kinds of element that have no bearing on the fault trees, and were left out.
    const QStringList& leftOut() const { return m_leftOut; }
    const UnknownWords& unknownWords() const { return m_unknown; }

private:
    struct NameSpace {
        QHash<QString, int> byName;
        QHash<QString, int> byPath;

        int find(const QString& reference, const Context& context) const;
    };

    const XmlElement& load(const Source& source);
    void readContent(const XmlElement& element, const Context& context);
    void readInclude(const XmlElement& include, const Context& context);
    void readGroup(const XmlElement& group, const Context& context);
    void declare(Declaration::Kind kind, const XmlElement& element, const Context& context,
                 const XmlElement* group = nullptr);

    std::deque<XmlElement> m_documents;
    std::vector<Declaration> m_all;
    NameSpace m_events;
    NameSpace m_parameters;
    NameSpace m_groups;
    QStringList m_leftOut;
    QStringList m_openFiles;
    Includes m_includes;
    UnknownWords m_unknown;
};

/// The children of a definition, without its label and attributes.
std::vector<const XmlElement*> contentOf(const XmlElement& element);

} // namespace nines::exchange::open_psa
