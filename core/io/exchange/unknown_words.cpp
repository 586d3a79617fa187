#include "core/io/exchange/unknown_words.h"

#include "core/expression/names.h"

namespace nines::exchange {

void UnknownWords::add(const QString& what, const Location& location, const QString& hint) {
    if (const auto known = m_indices.constFind(what); known != m_indices.cend()) {
        ++m_findings[*known].count;
        return;
    }
    m_indices.insert(what, m_findings.size());
    m_findings.append({what, location, hint});
}

void UnknownWords::check(const XmlElement& element, std::span<const XmlRule> rules, const QString& path) {
    const auto words = [](const char* list) { return QString(list).split(' ', Qt::SkipEmptyParts); };
    QHash<QString, Allowed> allowed;
    for (const XmlRule& rule : rules) {
        for (const QString& name : words(rule.elements)) {
            allowed[name].attributes << words(rule.attributes);
            allowed[name].children << words(rule.children);
        }
    }
    check(element, allowed, path);
}

void UnknownWords::check(const XmlElement& element, const QHash<QString, Allowed>& allowed, const QString& path) {
    static const QStringList ofXmlItself = {"schemaLocation", "noNamespaceSchemaLocation", "base", "lang", "space"};
    const auto rule = allowed.constFind(element.name);
    if (rule == allowed.cend())
        return;
    const auto report = [&](const QString& what, qint64 line, const QString& word, const QStringList& known) {
        const QString subject = what.arg(word, element.name);
        add(subject, Location::inFile(path, line), m_indices.contains(subject) ? QString() : suggestion(word, known));
    };
    for (auto key = element.attributes.keyBegin(); key != element.attributes.keyEnd(); ++key) {
        if (!rule->attributes.contains(*key) && !ofXmlItself.contains(*key))
            report(Tr::tr("The attribute “%1” of <%2>"), element.line, *key, rule->attributes);
    }
    for (const XmlElement& child : element.children) {
        if (rule->children.contains(child.name) || rule->children.contains(u"*"))
            check(child, allowed, path);
        else
            report(Tr::tr("The element “%1” in <%2>"), child.line, child.name, rule->children);
    }
}

QStringList UnknownWords::summary() const {
    constexpr qsizetype mostListed = 20;
    QStringList sentences;
    for (const Finding& finding : m_findings.mid(0, mostListed)) {
        const QString cause = finding.count == 1 ? Tr::tr("%1 is not known, and is left out.").arg(finding.what)
                                                 : Tr::tr("%1 is not known, and is left out in all %2 places.")
                                                       .arg(finding.what, QString::number(finding.count));
        sentences << Error(cause + finding.hint, finding.location).message();
    }
    if (m_findings.size() > mostListed)
        sentences
            << Tr::tr("Further words that are not known and are left out: %1.").arg(m_findings.size() - mostListed);
    return sentences;
}

} // namespace nines::exchange
