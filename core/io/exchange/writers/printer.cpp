#include "core/io/exchange/writers/printer.h"

#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/omissions.h"
#include "core/io/exchange/term.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"
#include "core/support/stack_room.h"

#include <QScopedValueRollback>

namespace nines::exchange {
namespace {

/// More than any place can hold: an arc that takes no tokens sets no limit.
constexpr double mostServers = 2e9;

bool givesCondition(Operator op) {
    return op == Operator::Not || (op >= Operator::Less && op <= Operator::Or);
}

bool takesConditions(Operator op) {
    return op == Operator::Not || op == Operator::And || op == Operator::Or;
}

} // namespace

Printer::Printer(const Scope& scope, QStringList& summary, const QString& keywords)
    : m_base(scope), m_scope(scope), m_summary(summary) {
    for (const QString& keyword : keywords.split(' '))
        m_keywords << keyword.toLower();
}

void Printer::enter(const Model& model, const Scope& scope) {
    m_model = &model;
    m_scope = scope;
    m_rewards.clear();
    m_nodeNames.clear();
    m_nodePool = {};
}

QString Printer::identifier(const QString& name) const {
    QString plain;
    for (const QChar character : name.normalized(QString::NormalizationForm_D)) {
        if (character.unicode() < 0x80 && character.isLetterOrNumber())
            plain += character;
        else if (!character.isMark())
            plain += greekWord(character).isEmpty() ? "_" : greekWord(character);
    }
    if (plain.isEmpty() || !plain.front().isLetter())
        plain.prepend('n');
    return m_keywords.contains(plain.toLower()) ? plain + '_' : plain;
}

QString Printer::freshName(const QString& wanted) {
    return m_names.fresh(identifier(wanted));
}

QString Printer::nameOf(const Node& node) {
    QString& name = m_nodeNames[node.id];
    if (name.isEmpty())
        name = m_nodePool.fresh(identifier(node.name()));
    return name;
}

void Printer::note(const QString& text) {
    if (!m_summary.contains(text))
        m_summary << text;
}

const Node& Printer::nodeNamed(const QString& name) const {
    if (const Node* node = m_model->diagram.nodeNamed(name))
        return *node;
    throw Error(Tr::tr("The model “%1” has no element “%2”.").arg(m_model->name, name));
}

QString Printer::exponentialRate(const QString& distribution) const {
    const Expression expression = Expression::parse(distribution);
    if (!isDistribution(expression))
        return distribution;
    if (expression.name() == u"exponential")
        return expression.operand(0).text();
    if (usesMarking(expression) || !m_scope.distribution(expression).isExponential())
        throw Error(Tr::tr("This format holds only exponential times, and “%1” is not one.").arg(distribution));
    return exactText(m_scope.distribution(expression).parameter(0));
}

std::pair<int, QString> Printer::phasesOf(const QString& distribution) const {
    const Expression expression = Expression::parse(distribution);
    if (!isDistribution(expression) || expression.name() == u"exponential")
        return {1, exponentialRate(distribution)};
    const std::optional<Distribution::Phases> phases = m_scope.distribution(expression).phases();
    if (!phases)
        throw Error(Tr::tr("This format holds only exponential and Erlang times, and “%1” is neither. PNML and DOT "
                           "hold any distribution of a chain or a net.")
                        .arg(distribution));
    return {phases->count, expression.name() == u"erlang" ? expression.operand(1).text() : exactText(phases->rate)};
}

QString Printer::totalRate(const Node& transition) const {
    const Term rate = Term::verbatim(exponentialRate(transition.properties.text(net::rate)));
    const Term servers = Term::verbatim(transition.properties.text(net::servers));
    if (servers.is(1))
        return rate.text();
    std::vector<Term> limits;
    bool isAlwaysLimited = false;
    for (const Edge& arc : m_model->diagram.edges()) {
        if (!arc.is(net::arc) || arc.to != transition.id)
            continue;
        const Term held = Term::tokens(m_model->diagram.node(arc.from)->name());
        const Term taken = Term::verbatim(arc.properties.text(net::multiplicity));
        isAlwaysLimited = isAlwaysLimited || taken.value() > 0;
        if (!taken.isConstant())
            limits.push_back(Term::choice(Term::apply(Operator::Greater, taken, 0),
                                          Term::apply(Operator::Floor, held / taken), mostServers));
        else if (!taken.is(0))
            limits.push_back(taken.is(1) ? held : Term::apply(Operator::Floor, held / taken));
    }
    const bool isUnlimited = std::isinf(m_scope.number(Expression::parse(servers.text())));
    if (!isUnlimited)
        limits.push_back(servers);
    Term busy = Term::join(Operator::Min, limits, 1);
    if (isUnlimited && !isAlwaysLimited)
        busy = Term::choice(Term::apply(Operator::Less, busy, mostServers), busy, 1);
    return (busy * rate).text();
}

Printer::Piece Printer::numeric(const Piece& piece) {
    return piece.isCondition ? operation(Operator::If, {piece, {"1"}, {"0"}}) : piece;
}

Printer::Piece Printer::logical(const Piece& piece) {
    return piece.isCondition ? piece : Piece{piece.operand() + " != 0", false, true};
}

Printer::Piece Printer::infix(Operator op, const char* symbol, const std::vector<Piece>& operands) {
    const QString text = operands.size() == 1 ? symbol + operands[0].operand()
                                              : operands[0].operand() + ' ' + symbol + ' ' + operands[1].operand();
    return {text, false, givesCondition(op)};
}

Printer::Piece Printer::call(const QString& function, const std::vector<Piece>& operands) {
    QStringList texts;
    for (const Piece& operand : operands)
        texts << operand.text;
    return {function + '(' + texts.join(u", ") + ')'};
}

Printer::Piece Printer::print(const Expression& expression) {
    switch (expression.kind()) {
    case Expression::Kind::Name: return withStackRoom([&] { return printName(expression.name()); });
    case Expression::Kind::Tokens: return tokens(nameOf(nodeNamed(expression.name())));
    case Expression::Kind::Operation: return printOperation(expression);
    case Expression::Kind::Call: return printCall(expression);
    default: return literal(m_scope.number(expression));
    }
}

Printer::Piece Printer::literal(double value) {
    constexpr double largestWhole = 1e9; // other tools read digits alone as a 32-bit number
    const double finite = std::clamp(value, -std::numeric_limits<double>::max(), std::numeric_limits<double>::max());
    const QString text = exactText(finite);
    return {std::abs(finite) > largestWhole && !text.contains('e') && !text.contains('.') ? text + ".0" : text,
            value >= 0};
}

Printer::Piece Printer::printName(const QString& name) {
    for (const Binding& reward : m_inParameter ? Bindings() : m_model->properties.bindings(net::rewards)) {
        if (reward.name != name)
            continue;
        if (!m_rewards.contains(name)) {
            const Piece value = print(Expression::parse(reward.expression));
            m_rewards.insert(name, declareReward(freshName(name), value));
        }
        return m_rewards[name];
    }
    const double value = m_scope.parameter(name);
    if (value != m_base.parameter(name))
        return literal(value);
    if (!m_parameters.contains(name)) {
        const QScopedValueRollback inParameter(m_inParameter, true);
        const QScopedValueRollback atBase(m_scope, m_base);
        const QString definition = number(definitionOf(requireParameter(m_base.project(), name), m_base, m_summary));
        declareParameter(*m_parameters.insert(name, freshName(name)), definition);
    }
    return {m_parameters[name]};
}

Printer::Piece Printer::printOperation(const Expression& expression) {
    const Operator op = expression.op();
    std::vector<Piece> operands;
    for (const Expression& operand : expression.operands()) {
        const bool isCondition = takesConditions(op) || (op == Operator::If && operands.empty());
        operands.push_back(isCondition ? logical(print(operand)) : numeric(print(operand)));
    }
    switch (op) {
    case Operator::Expm1:
    case Operator::Log1p:
    case Operator::Log10:
    case Operator::Sin:
    case Operator::Cos:
    case Operator::Tan:
        if (usesMarking(expression))
            throw Error(Tr::tr("This format has no way to write “%1”.").arg(expression.text()));
        return frozen(expression);
    case Operator::Sqrt: return operation(Operator::Power, {operands[0], {"0.5"}});
    case Operator::Abs: return operation(Operator::Max, {operands[0], operation(Operator::Negate, operands)});
    case Operator::Mod: {
        const Piece quotient = operation(Operator::Floor, {operation(Operator::Divide, operands)});
        return operation(Operator::Subtract, {operands[0], operation(Operator::Multiply, {operands[1], quotient})});
    }
    default: return operation(op, operands);
    }
}

Printer::Piece Printer::printCall(const Expression& expression) {
    const Function::Kind kind = expression.function().kind;
    if (kind != Function::Kind::Enabled && kind != Function::Kind::Rate)
        return frozen(expression);
    const Node& transition = nodeNamed(expression.operand(0).name());
    if (kind == Function::Kind::Enabled)
        return enabled(transition);
    const QString rate = transition.is(net::timed) ? totalRate(transition) : transition.properties.text(net::weight);
    return operation(Operator::If, {enabled(transition), numeric(print(Expression::parse(rate))), {"0"}});
}

Printer::Piece Printer::frozen(const Expression& expression) {
    note(Tr::tr("“%1” is written as its present value.").arg(expression.text()));
    return literal(m_scope.number(expression));
}

} // namespace nines::exchange
