#include "core/io/exchange/nets/net_expression.h"

#include "core/notations/net/net_notation.h"

#include <QRegularExpression>

#include <array>

namespace nines::exchange {
namespace {

// Longer spellings come before their prefixes.
constexpr auto netComparisons = std::to_array<std::pair<QStringView, Operator>>({
    {u"<=", Operator::LessOrEqual},
    {u">=", Operator::GreaterOrEqual},
    {u"==", Operator::Equal},
    {u"!=", Operator::NotEqual},
    {u"/=", Operator::NotEqual},
    {u"<>", Operator::NotEqual},
    {u"<", Operator::Less},
    {u">", Operator::Greater},
    {u"=", Operator::Equal},
});

class NetExpressionParser {
public:
    NetExpressionParser(Scanner& scanner, NetBuilder& builder, const NetDialect& dialect, bool isOneProbability = false)
        : m_scanner(scanner), m_builder(builder), m_dialect(dialect), m_isOneProbability(isOneProbability) {}

    Term whole() {
        Term term = expression();
        finish();
        return term;
    }

    Term oneExpression() { return expression(); }
    Term oneFactor() { return factor(); }

private:
    void finish() {
        m_scanner.accept(u";");
        m_scanner.expectEnd();
    }

    Term expression() {
        const Scanner::Nesting nesting(m_scanner);
        if (startsCase())
            return cases();
        Term term = disjunction();
        if (m_scanner.accept(u"->"))
            return Term::apply(Operator::Or, Term::apply(Operator::Not, term), expression());
        if (m_scanner.accept(u"<->"))
            return Term::apply(Operator::Equal, term, expression());
        if (!m_scanner.accept(u"?"))
            return term;
        const Term chosen = expression();
        m_scanner.expect(u":");
        return Term::choice(term, chosen, expression());
    }

    bool startsCase() {
        const qsizetype start = m_scanner.position();
        if (m_scanner.acceptWord(u"when") || (m_scanner.acceptWord(u"if") && !m_scanner.sees(u"[")))
            return true;
        m_scanner.returnTo(start);
        return false;
    }

    /// TimeNET's `IF c: a IF d: b ELSE e;` and GreatSPN's `when c: a; ever b;`.
    Term cases() {
        const Term condition = disjunction();
        m_scanner.expect(u":");
        const Term chosen = disjunction();
        m_scanner.accept(u";");
        if (m_scanner.acceptWord(u"else") || m_scanner.acceptWord(u"ever"))
            m_scanner.accept(u":");
        return Term::choice(condition, chosen, expression());
    }

    Term disjunction() {
        Term term = conjunction();
        while (m_scanner.accept(u"||") || m_scanner.acceptWord(u"or"))
            term = Term::apply(Operator::Or, term, conjunction());
        return term;
    }

    Term conjunction() {
        Term term = comparison();
        while (m_scanner.accept(u"&&") || m_scanner.acceptWord(u"and"))
            term = Term::apply(Operator::And, term, comparison());
        return term;
    }

    Term comparison() {
        if (m_scanner.accept(u"!") || m_scanner.acceptWord(u"not")) {
            const Scanner::Nesting nesting(m_scanner);
            return Term::apply(Operator::Not, comparison());
        }
        Term left = sum();
        for (const auto& [symbol, op] : netComparisons) {
            if (!m_scanner.sees(u"<->") && m_scanner.accept(symbol))
                return Term::apply(op, left, sum());
        }
        return left;
    }

    Term sum() {
        Term term = product();
        while (!m_scanner.sees(u"->")) {
            if (m_scanner.accept(u"+"))
                term = term + product();
            else if (m_scanner.accept(u"-"))
                term = term - product();
            else
                break;
        }
        return term;
    }

    Term product() {
        Term term = factor();
        while (!m_scanner.sees(u"/=")) {
            if (m_scanner.accept(u"*") || seesMeasure())
                term = term * factor();
            else if (m_scanner.accept(u"%"))
                term = Term::apply(Operator::Mod, term, factor());
            else if (!(m_stopsAtSlash && seesGiven()) && m_scanner.accept(u"/"))
                term = quotient(term, factor());
            else
                break;
        }
        return term;
    }

    /// `E{#P / 2}` divides, and `E{#P / #Q > 2}` is conditional.
    bool seesGiven() {
        static const QRegularExpression condition(R"(^/[^/}(]*(\([^}]*)?([<>=!]|True|False))");
        const qsizetype start = m_scanner.position();
        const bool found = m_scanner.sees(u"/") && m_scanner.rest().contains(condition);
        m_scanner.returnTo(start);
        return found;
    }

    Term quotient(const Term& dividend, const Term& divisor) const {
        return m_dividesWholeNumbers ? Term::apply(Operator::Floor, dividend / divisor) : dividend / divisor;
    }

    Term factor() {
        const Scanner::Nesting nesting(m_scanner);
        if (m_scanner.accept(u"-"))
            return -factor();
        if (m_scanner.accept(u"+"))
            return factor();
        const Term base = primary();
        return m_scanner.accept(u"^") ? Term::apply(Operator::Power, base, factor()) : base;
    }

    Term primary() {
        if (const std::optional<double> number = m_scanner.number())
            return *number;
        if (m_scanner.sees(u"(")) {
            const std::vector<Term> inner = arguments();
            if (inner.size() > 1)
                m_scanner.fail(Tr::tr("write numbers with a decimal point and no thousands separator"));
            return inner.front();
        }
        if (m_scanner.accept(u"#"))
            return count();
        if (seesMeasure())
            return measure();
        const QString name = m_scanner.identifier();
        if (name.isEmpty())
            m_scanner.fail(Tr::tr("a value is missing"));
        if (name == u"cap" && m_dialect.capacities)
            return m_dialect.capacities->value(namedNode().id, 0);
        if (m_scanner.sees(u"[") || m_scanner.sees(u"("))
            return call(name);
        if (name.toLower() == u"true" || name.toLower() == u"false")
            return double(name.toLower() == u"true");
        if (m_dialect.measures && m_dialect.measures->contains(name))
            return m_dialect.measures->value(name);
        return m_builder.definition(name);
    }

    std::vector<Term> arguments() {
        const bool square = m_scanner.accept(u"[");
        if (!square)
            m_scanner.expect(u"(");
        const bool stoppedAtSlash = std::exchange(m_stopsAtSlash, false);
        std::vector<Term> values;
        do {
            values.push_back(expression());
        } while (m_scanner.accept(u",") || m_scanner.accept(u"@"));
        m_scanner.expect(square ? u"]" : u")");
        m_stopsAtSlash = stoppedAtSlash;
        return values;
    }

    Term call(const QString& written) {
        const QString name = written.toLower();
        const bool takesReal = name == u"ceil" || name == u"floor" || name == u"round";
        const bool dividedWholeNumbers = std::exchange(m_dividesWholeNumbers, m_dividesWholeNumbers && !takesReal);
        const std::vector<Term> values = arguments();
        m_dividesWholeNumbers = dividedWholeNumbers;
        if (values.size() == 2 && name == u"pow")
            return Term::apply(Operator::Power, values[0], values[1]);
        if (values.size() == 2 && name == u"fract")
            return quotient(values[0], values[1]);
        const std::optional<Operator> op = operatorNamed(name == u"log" ? "ln" : name, values.size());
        if (!op)
            throw Error(Tr::tr("The function “%1” cannot be represented with these arguments.").arg(written));
        if (op == Operator::If)
            return Term::choice(values[0], values[1], values[2]);
        return values.size() == 1 ? Term::apply(*op, values[0]) : Term::join(*op, values);
    }

    /// `P`, `(P)`, or PIPE's `(P, colour)`.
    const Node& namedNode() {
        QString name;
        if (m_scanner.accept(u"(")) {
            const qsizetype start = m_scanner.position();
            while (!m_scanner.atEnd() && !m_scanner.adjacentRun(u",)").isEmpty())
                name = m_scanner.textSince(start);
            if (m_scanner.accept(u","))
                m_scanner.expectIdentifier();
            m_scanner.expect(u")");
        } else {
            name = m_scanner.expectIdentifier();
        }
        const Node* node = m_builder.nodeCalled(name);
        if (!node)
            throw Error(Tr::tr("The net has no place or transition “%1”.").arg(name));
        return *node;
    }

    Term count() {
        const Node& node = namedNode();
        if (node.is(net::place))
            return Term::tokens(node.name());
        if (m_dialect.measureName.isEmpty())
            throw Error(Tr::tr("“%1” is a transition, so it holds no tokens.").arg(node.name()));
        return ask("throughput", Term::name(node.name()));
    }

    bool seesMeasure() {
        return !m_dialect.measureName.isEmpty() &&
               (m_scanner.sees(u"P{") || m_scanner.sees(u"E{") || m_scanner.sees(u"X{"));
    }

    Term ask(const char* function, const Term& subject) const {
        return netMeasure(function, m_builder.name(), subject, m_dialect.time);
    }

    Term measure() {
        const QString letter = m_scanner.identifier();
        m_scanner.expect(u"{");
        const bool stoppedAtSlash = std::exchange(m_stopsAtSlash, m_dialect.slashMeansGiven && letter == u"E");
        const Term subject = letter == u"X" ? Term::name(namedNode().name()) : expression();
        m_stopsAtSlash = stoppedAtSlash;
        if (letter != u"X" && (m_scanner.accept(u"/") || m_scanner.acceptWord(u"if"))) {
            const Term given = expression();
            m_scanner.expect(u"}");
            return ask("reward", Term::choice(given, subject, 0)) / ask("probability", given);
        }
        m_scanner.expect(u"}");
        if (m_isOneProbability)
            m_builder.measuresCondition(m_dialect.measureName, subject);
        return ask(letter == u"P" ? "probability" : letter == u"E" ? "reward" : "throughput", subject);
    }

    Scanner& m_scanner;
    NetBuilder& m_builder;
    const NetDialect& m_dialect;
    bool m_isOneProbability; ///< so its condition may say when the net is up
    bool m_dividesWholeNumbers = m_dialect.dividesWholeNumbers;
    bool m_stopsAtSlash = false;
};

} // namespace

Term translateNetExpression(const QString& text, NetBuilder& builder, const NetDialect& dialect) {
    Scanner scanner(text);
    return NetExpressionParser(scanner, builder, dialect, text.startsWith(u"P{") && text.count('{') == 1).whole();
}

Term readNetExpression(Scanner& scanner, NetBuilder& builder) {
    return NetExpressionParser(scanner, builder, {}).oneExpression();
}

Term readNetFactor(Scanner& scanner, NetBuilder& builder) {
    return NetExpressionParser(scanner, builder, {}).oneFactor();
}

} // namespace nines::exchange
