#include "core/expression/formula.h"

#include "core/expression/functions.h"
#include "core/expression/references.h"
#include "core/support/error.h"
#include "core/support/estimate.h"
#include "core/support/tr.h"

#include <QScopedValueRollback>
#include <QStringList>

#include <algorithm>
#include <array>

namespace nines {
namespace {

/// Whether the result can be far smaller than the operands, and then needs more of their digits than a double has.
bool mayCancel(Operator op) {
    return op == Operator::Add || op == Operator::Subtract || op == Operator::Ln || op == Operator::Log10;
}

/// Whether it makes whole numbers of whole numbers, with no rounding.
bool keepsWhole(Operator op) {
    using enum Operator;
    constexpr std::array exact = {Negate, Not,      Abs,  Add,         Subtract, Multiply,
                                  Min,    Max,      Less, LessOrEqual, Greater,  GreaterOrEqual,
                                  Equal,  NotEqual, And,  Or,          If};
    return std::ranges::find(exact, op) != exact.end();
}

} // namespace

class Formula::Compiler {
public:
    Compiler(std::vector<Node>& nodes, Symbols& symbols) : m_nodes(nodes), m_symbols(symbols) {}

    int compile(const Expression& expression, int depth) {
        // Definitions are written out where they are used, so a few lines could otherwise fill the memory or the stack.
        constexpr std::size_t mostNodes = 1'000'000;
        constexpr int deepest = 2000;
        if (m_nodes.size() > mostNodes || depth > deepest)
            throw Error(Tr::tr("The expression is too large once its named rewards are written out."));

        if (expression.kind() == Expression::Kind::Number) {
            const Precise number = Precise::ofDecimal(expression.name(), expression.number());
            return add({.kind = Kind::Number, .number = number.value, .rest = number.rest});
        }
        if (!isNeededFor(expression, m_symbols)) {
            const int input = m_symbols.input(expression);
            return add({.kind = Kind::Input, .first = input, .second = m_needsRests ? m_symbols.restOf(input) : -1});
        }
        switch (expression.kind()) {
        case Expression::Kind::Tokens: return add({.kind = Kind::Tokens, .first = m_symbols.place(expression.name())});
        case Expression::Kind::Name: return compileDefinition(expression.name(), depth);
        case Expression::Kind::Unit:
            return compileOperation(Operator::Multiply,
                                    {expression.operand(0), Expression::parse("1 " + expression.name())}, depth);
        case Expression::Kind::Operation: return compileOperation(expression.op(), expression.operands(), depth);
        default: return compileCall(expression);
        }
    }

private:
    int add(const Node& node) {
        m_nodes.push_back(node);
        return int(m_nodes.size()) - 1;
    }

    int compileDefinition(const QString& name, int depth) {
        if (const qsizetype first = m_path.indexOf(name); first >= 0) {
            throw Error(Tr::tr("The reward “%1” is defined in terms of itself: %2.")
                            .arg(name, (m_path.mid(first) << name).join(" → ")));
        }
        m_path << name;
        const int root = compile(m_symbols.definition(name), depth + 1);
        m_path.removeLast();
        return root;
    }

    int compileOperation(Operator op, const std::vector<Expression>& operands, int depth) {
        const QScopedValueRollback below(m_needsRests, m_needsRests || mayCancel(op));
        const auto operand = [&](std::size_t i) { return i < operands.size() ? compile(operands[i], depth + 1) : -1; };
        return add({.kind = Kind::Operation, .op = op, .first = operand(0), .second = operand(1), .third = operand(2)});
    }

    int compileCall(const Expression& call) {
        const Function::Kind kind = call.function().kind;
        if (kind != Function::Kind::Rate && kind != Function::Kind::Enabled) {
            throw Error(Tr::tr("The arguments of “%1” cannot depend on the marking or on a named reward.")
                            .arg(QLatin1String(call.function().name)));
        }
        return add({.kind = kind == Function::Kind::Rate ? Kind::Rate : Kind::Enabled,
                    .first = m_symbols.transition(call.operand(0).name())});
    }

    std::vector<Node>& m_nodes;
    Symbols& m_symbols;
    QStringList m_path;
    bool m_needsRests = false;
};

Formula::Formula(const Expression& expression, Symbols& symbols) {
    Compiler(m_nodes, symbols).compile(expression, 0);
}

Formula Formula::rateOf(int transition) {
    Formula formula;
    formula.m_nodes = {{.kind = Kind::Rate, .first = transition}};
    return formula;
}

bool Formula::isNeededFor(const Expression& expression, const Symbols& symbols) {
    const auto isDefined = [&](const Reference& reference) {
        return reference.role == Reference::Role::Value && reference.measured.isEmpty() &&
               symbols.definition(reference.name);
    };
    return usesMarking(expression) || std::ranges::any_of(references(expression), isDefined);
}

std::optional<double> Formula::constant() const {
    const Node& root = m_nodes.back();
    return root.kind == Kind::Number ? std::optional(root.number) : std::nullopt;
}

Formula::Uses Formula::uses() const {
    Uses uses;
    for (const Node& node : m_nodes) {
        switch (node.kind) {
        case Kind::Input:
            uses.inputs.push_back(node.first);
            if (node.second >= 0)
                uses.inputs.push_back(node.second);
            break;
        case Kind::Tokens: uses.places.push_back(node.first); break;
        case Kind::Rate: uses.rates.push_back(node.first); break;
        case Kind::Enabled: uses.enablings.push_back(node.first); break;
        default: break;
        }
    }
    return uses;
}

std::vector<Formula> Formula::markingParts() const {
    // The nodes of a part lie together, and end with its root.
    struct Span {
        int begin;
        bool isPlain;
        bool readsPlaces;
    };
    std::vector<Span> spans;
    std::vector<Formula> parts;
    const auto takeIfPart = [&](int root) {
        const Span span = spans[std::size_t(root)];
        if (!span.isPlain || !span.readsPlaces)
            return;
        std::vector<Node>& nodes = parts.emplace_back().m_nodes;
        nodes.assign(m_nodes.begin() + span.begin, m_nodes.begin() + root + 1);
        for (Node& node : nodes) {
            for (int* operand : {&node.first, &node.second, &node.third})
                *operand -= node.kind == Kind::Operation && *operand >= 0 ? span.begin : 0;
        }
    };
    for (const Node& node : m_nodes) {
        const bool isOperation = node.kind == Kind::Operation;
        const bool isTokens = node.kind == Kind::Tokens;
        const bool isWhole = node.kind == Kind::Number && node.rest == 0 && node.number == std::floor(node.number);
        Span span{int(spans.size()), isTokens || isWhole || (isOperation && keepsWhole(node.op)), isTokens};
        std::vector<int> operands{node.first, node.second, node.third};
        std::erase_if(operands, [&](int operand) { return operand < 0 || !isOperation; });
        for (const int operand : operands) {
            const Span below = spans[std::size_t(operand)];
            span = {std::min(span.begin, below.begin), span.isPlain && below.isPlain,
                    span.readsPlaces || below.readsPlaces};
        }
        spans.push_back(span);
        if (!span.isPlain)
            std::ranges::for_each(operands, takeIfPart);
    }
    takeIfPart(int(m_nodes.size()) - 1);
    return parts;
}

std::optional<std::vector<int>> Formula::summedPlaces() const {
    std::vector<int> places;
    for (const Node& node : m_nodes) {
        if (node.kind == Kind::Tokens)
            places.push_back(node.first);
        else if (node.kind != Kind::Operation || node.op != Operator::Add)
            return std::nullopt;
    }
    return places;
}

double Formula::compute(const Node& node, const Context& context) const {
    if (node.kind == Kind::Rate)
        return context.transitions.rate(node.first, context.marking);
    if (node.kind == Kind::Enabled)
        return double(context.transitions.isEnabled(node.first, context.marking));

    const auto operand = [&](int index) { return valueOf(m_nodes[std::size_t(index)], context); };
    const double first = operand(node.first);
    switch (node.op) {
    case Operator::If: return operand(first != 0 ? node.second : node.third);
    case Operator::And: return double(first != 0 && operand(node.second) != 0);
    case Operator::Or: return double(first != 0 || operand(node.second) != 0);
    default: break;
    }
    const double result = apply(node.op, first, node.second < 0 ? 0 : operand(node.second));
    constexpr double mostLost = 16;
    if (!mayCancel(node.op) || !(mostLost * std::abs(result) < std::abs(first)))
        return result;
    const Precise precise = preciseValueOf(node, context);
    if (precise.value != 0 && precise.rounding > targetAccuracy * std::abs(precise.value)) {
        throw Error(Tr::tr("An expression of the marking takes the difference of numbers so nearly equal that too few "
                           "digits are left. Write it without that difference."));
    }
    return precise.value;
}

Precise Formula::preciseValueOf(const Node& node, const Context& context) const {
    const auto withRest = [](double value, double rest) { return Precise{value, rest, 4 * roundoff * std::abs(rest)}; };
    if (node.kind == Kind::Number)
        return withRest(node.number, node.rest);
    if (node.kind == Kind::Input)
        return withRest(valueOf(node, context), context.inputs[std::size_t(node.second)]);
    if (node.kind != Kind::Operation || node.op == Operator::And || node.op == Operator::Or)
        return {valueOf(node, context)};

    const auto operand = [&](int index) { return preciseValueOf(m_nodes[std::size_t(index)], context); };
    if (node.op == Operator::If)
        return operand(valueOf(m_nodes[std::size_t(node.first)], context) != 0 ? node.second : node.third);
    return apply(node.op, operand(node.first), node.second < 0 ? Precise() : operand(node.second));
}

} // namespace nines
