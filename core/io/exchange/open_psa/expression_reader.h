#pragma once

#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/open_psa/declarations.h"

namespace nines::exchange::open_psa {

/// Turns Open-PSA expressions into those of Nines. A random deviate becomes a parameter whose value is its
/// mean, and whose uncertainty is its distribution.
class ExpressionReader {
public:
    explicit ExpressionReader(const Declarations& declarations);

    QString text(const XmlElement& element, const Context& context);
    /// The one expression inside a definition.
    QString content(const XmlElement& definition, const Context& context);
    /// How a basic event fails: a life, if the expression is one over the mission time, or else a probability.
    Properties behaviour(const XmlElement& definition, const Context& context);
    Parameter parameter(int declaration);

    /// Deviates that stand in the next expressions are named after this.
    void enter(const QString& definition) { m_definition = definition; }
    /// Those made for the deviates that are not a parameter of the file.
    const QList<Parameter>& deviates() const { return m_deviates; }
    bool hasMetDeviates() const { return m_hasMetDeviates; }
    /// The definitions with a deviate whose distribution Nines lacks.
    const QStringList& madeCertain() const { return m_madeCertain; }

private:
    /// A deviate gives its mean.
    QString value(const XmlElement& element, const Context& context);
    QString operation(const XmlElement& element, const Context& context);
    QString conditional(const XmlElement& element, const Context& context);
    QString histogram(const XmlElement& element, const Context& context);
    QString uncertainty(const XmlElement& element, const Context& context);
    QStringList operands(const XmlElement& element, const Context& context);
    int parameterOf(const XmlElement& reference, const Context& context) const;
    /// What the element comes to once references to parameters are followed.
    std::pair<const XmlElement*, const Context*> followed(const XmlElement& element, const Context& context) const;

    const Declarations& m_declarations;
    QHash<int, QString> m_parameterNames;
    NamePool m_names;
    QString m_definition;
    QList<Parameter> m_deviates;
    QHash<const XmlElement*, QString> m_deviateNames;
    QStringList m_madeCertain;
    bool m_hasMetDeviates = false;
};

/// Reads the `value` of a `<constant>` or a `<bool>`.
bool truthOf(const XmlElement& element, const Context& context);

} // namespace nines::exchange::open_psa
