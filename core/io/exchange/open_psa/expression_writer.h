#pragma once

#include "core/evaluation/scope.h"
#include "core/io/exchange/name_pool.h"
#include "core/io/xml.h"

namespace nines::exchange::open_psa {

/// Gives each name an identifier that the format allows and no other name has.
class Identifiers {
public:
    QString of(const QString& name);
    /// Another that is like this one, for something that has no name.
    QString another(const QString& identifier) { return m_pool.fresh(identifier); }

private:
    QHash<QString, QString> m_given;
    NamePool m_pool;
};

/// Writes expressions of Nines as Open-PSA expressions. A part that the format has no word for becomes its value.
class ExpressionWriter {
public:
    ExpressionWriter(XmlWriter& xml, const Scope& scope) : m_xml(xml), m_scope(scope) {}

    void write(const QString& text) { write(Expression::parse(text)); }
    void write(const Expression& expression);
    void writeNumber(double value);
    /// Defines the parameters that were used, and those that they use in turn.
    void writeParameters(QStringList& summary);

    /// The measures and fits that were written as numbers.
    const QStringList& frozen() const { return m_frozen; }
    /// The parameters that were written without their uncertainty.
    const QStringList& madeCertain() const { return m_madeCertain; }

private:
    bool writeOperation(const Expression& expression);
    bool writeDeviate(const Parameter& parameter);

    XmlWriter& m_xml;
    const Scope& m_scope;
    Identifiers m_identifiers;
    QStringList m_parameters;
    QStringList m_frozen;
    QStringList m_madeCertain;
};

} // namespace nines::exchange::open_psa
