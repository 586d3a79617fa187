#include "core/io/exchange/open_psa/expression_writer.h"

#include "core/expression/names.h"
#include "core/io/exchange/omissions.h"
#include "core/io/exchange/open_psa/declarations.h"
#include "core/support/distribution.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::exchange::open_psa {
namespace {

constexpr auto elementsOfOperators = std::to_array<std::pair<Operator, const char*>>({
    {Operator::Negate, "neg"},
    {Operator::Not, "not"},
    {Operator::Floor, "floor"},
    {Operator::Ceil, "ceil"},
    {Operator::Abs, "abs"},
    {Operator::Exp, "exp"},
    {Operator::Ln, "log"},
    {Operator::Log10, "log10"},
    {Operator::Sqrt, "sqrt"},
    {Operator::Sin, "sin"},
    {Operator::Cos, "cos"},
    {Operator::Tan, "tan"},
    {Operator::Add, "add"},
    {Operator::Subtract, "sub"},
    {Operator::Multiply, "mul"},
    {Operator::Divide, "div"},
    {Operator::Power, "pow"},
    {Operator::Min, "min"},
    {Operator::Max, "max"},
    {Operator::Less, "lt"},
    {Operator::LessOrEqual, "leq"},
    {Operator::Greater, "gt"},
    {Operator::GreaterOrEqual, "geq"},
    {Operator::Equal, "eq"},
    {Operator::NotEqual, "df"},
    {Operator::And, "and"},
    {Operator::Or, "or"},
    {Operator::If, "ite"},
});

} // namespace

QString Identifiers::of(const QString& name) {
    if (const auto known = m_given.constFind(name); known != m_given.cend())
        return *known;
    QString identifier;
    for (const QChar character : name) {
        const bool isPlain = character.unicode() < 0x80 && character.isLetterOrNumber();
        const bool isInnerHyphen = character == '-' && !identifier.isEmpty() && !identifier.endsWith('-') &&
                                   identifier.size() + 1 < name.size();
        identifier += isPlain || isInnerHyphen ? character : QChar('_');
    }
    if (identifier.isEmpty() || identifier.front().isDigit())
        identifier.prepend('_');
    return *m_given.insert(name, m_pool.fresh(identifier));
}

void ExpressionWriter::writeNumber(double value) {
    m_xml.leaf("float", {{"value", exactText(value)}});
}

bool ExpressionWriter::writeOperation(const Expression& expression) {
    // The format has no expm1, but its exponential law is 1 − exp(−rate × time).
    if (expression.op() == Operator::Negate && expression.operand(0).kind() == Expression::Kind::Operation &&
        expression.operand(0).op() == Operator::Expm1 && m_scope.number(expression) >= 0) {
        m_xml.start("exponential");
        m_xml.start("neg");
        write(expression.operand(0).operand(0));
        m_xml.end();
        writeNumber(1);
        m_xml.end();
        return true;
    }
    const auto* entry =
        std::ranges::find(elementsOfOperators, expression.op(), &std::pair<Operator, const char*>::first);
    if (entry == elementsOfOperators.end())
        return false;
    m_xml.start(entry->second);
    for (const Expression& operand : expression.operands())
        write(operand);
    m_xml.end();
    return true;
}

void ExpressionWriter::write(const Expression& expression) {
    using Kind = Expression::Kind;
    if (expression.kind() == Kind::Name && expression.name() == QLatin1String(missionTime)) {
        m_xml.leaf("system-mission-time");
    } else if (expression.kind() == Kind::Name) {
        m_scope.parameter(expression.name());
        // An expression reads “λ” as “lambda”, and the project may have either spelling.
        const QString& name = requireParameter(m_scope.project(), expression.name()).name;
        if (!m_parameters.contains(name))
            m_parameters << name;
        m_xml.leaf("parameter", {{"name", m_identifiers.of(canonicalName(name))}});
    } else if (expression.kind() != Kind::Operation || !writeOperation(expression)) {
        writeNumber(m_scope.number(expression));
        if (expression.kind() != Kind::Number && expression.kind() != Kind::Unit)
            m_frozen << expression.text();
    }
}

/// A deviate has no value but its mean, and its samples must be valid wherever that is: as a rate, or a probability.
bool ExpressionWriter::writeDeviate(const Parameter& parameter) {
    using Family = Distribution::Family;
    if (parameter.uncertainty.isEmpty())
        return false;
    const Distribution law = m_scope.distribution(Expression::parse(parameter.uncertainty));
    const Family family = law.family();
    if (family != Family::Uniform && family != Family::Normal && family != Family::Lognormal && family != Family::Gamma)
        return false;
    constexpr double rounding = 1e-9;
    constexpr double sixDeviations = 9.8e-10;
    const double value = m_scope.parameter(parameter.name);
    const double highest = law.quantile(family == Family::Lognormal ? 0.999 : 1 - sixDeviations);
    if (std::abs(law.mean() - value) > rounding * std::abs(value) || law.quantile(sixDeviations) < 0 ||
        (value <= 1 && highest > 1))
        return false;
    m_xml.start(QString(law.signature().name) + "-deviate");
    writeNumber(law.parameter(0));
    writeNumber(law.parameter(1));
    m_xml.end();
    return true;
}

void ExpressionWriter::writeParameters(QStringList& summary) {
    for (qsizetype i = 0; i < m_parameters.size(); ++i) { // NOLINT(modernize-loop-convert): the list grows
        const Parameter& parameter = requireParameter(m_scope.project(), m_parameters[i]);
        m_xml.start("define-parameter", {{"name", m_identifiers.of(canonicalName(parameter.name))}});
        if (!parameter.note.trimmed().isEmpty())
            m_xml.leaf("label", {}, parameter.note.simplified());
        if (!writeDeviate(parameter)) {
            write(definitionOf(parameter, m_scope, summary));
            if (!parameter.uncertainty.isEmpty())
                m_madeCertain << parameter.name;
        }
        m_xml.end();
    }
}

} // namespace nines::exchange::open_psa
