#include "core/expression/expression.h"
#include "core/expression/functions.h"
#include "core/expression/lexer.h"
#include "core/expression/names.h"
#include "core/expression/shorthand.h"
#include "core/expression/units.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <array>

namespace nines {
namespace {

// Both limits keep every recursive walk over an expression well inside a thread's stack.
constexpr int deepestNesting = 200;
constexpr int tallestTree = 2000;

enum Precedence { OrLevel, AndLevel, NotLevel, ComparisonLevel, SumLevel, ProductLevel, SignLevel, PowerLevel };

struct Infix {
    const char* symbol;
    Operator op;
    Precedence precedence;
};

constexpr auto infixOperators = std::to_array<Infix>({
    {"or", Operator::Or, OrLevel},
    {"and", Operator::And, AndLevel},
    {"<", Operator::Less, ComparisonLevel},
    {"<=", Operator::LessOrEqual, ComparisonLevel},
    {">", Operator::Greater, ComparisonLevel},
    {">=", Operator::GreaterOrEqual, ComparisonLevel},
    {"==", Operator::Equal, ComparisonLevel},
    {"=", Operator::Equal, ComparisonLevel},
    {"!=", Operator::NotEqual, ComparisonLevel},
    {"+", Operator::Add, SumLevel},
    {"-", Operator::Subtract, SumLevel},
    {"*", Operator::Multiply, ProductLevel},
    {"/", Operator::Divide, ProductLevel},
    {"^", Operator::Power, PowerLevel},
});

/// A hundredth of a number, by moving its point, so that 99.9999% is the very number that 0.999999 is.
QString hundredthOf(const QString& number) {
    const qsizetype mark = number.indexOf('e', 0, Qt::CaseInsensitive);
    const QString mantissa = number.left(mark);
    const QString whole = mantissa.section('.', 0, 0).rightJustified(3, '0');
    return whole.chopped(2) + '.' + whole.right(2) + mantissa.section('.', 1) + (mark < 0 ? "" : number.mid(mark));
}

/// Precedence climbing.
class Parser {
public:
    explicit Parser(const QString& source) : m_source(source), m_tokens(tokenize(source)) {}

    Expression parseAll() {
        Expression whole = parse(OrLevel);
        if (peek().is(",") && peek(1).kind == Token::Kind::Number)
            fail(Tr::tr("write numbers with a decimal point and no thousands separator"));
        if (peek().kind != Token::Kind::End)
            fail(Tr::tr("an operator is missing before “%1”").arg(peek().text));
        return whole;
    }

private:
    using Kind = Expression::Kind;

    const Token& peek(std::size_t ahead = 0) const { return m_tokens[std::min(m_next + ahead, m_tokens.size() - 1)]; }
    const Token& take() { return m_tokens[m_next++]; }
    [[noreturn]] void fail(const QString& cause) const { throwSyntaxError(m_source, peek().begin, cause); }

    bool accept(const char* symbol) {
        const bool found = peek().is(symbol);
        m_next += std::size_t(found);
        return found;
    }

    void expectClosingBracket() {
        if (!accept(")"))
            fail(Tr::tr("a closing bracket is missing"));
    }

    /// Completes a node that spans from `begin` to the last token taken.
    Expression make(int begin, Expression::Node node) const {
        node.source = m_source;
        node.begin = begin;
        node.end = m_tokens[m_next - 1].end;
        for (const Expression& operand : node.operands)
            node.height = std::max(node.height, operand.height() + 1);
        if (node.height > tallestTree)
            fail(Tr::tr("the expression has more than %1 terms in a row; split it into parameters").arg(tallestTree));
        return Expression(std::move(node));
    }

    Expression makeOperation(int begin, Operator op, std::vector<Expression> operands) const {
        return make(begin, {.kind = Kind::Operation, .op = op, .operands = std::move(operands)});
    }

    const Infix* peekInfix() const {
        const auto* found = std::ranges::find_if(infixOperators, [&](const Infix& i) { return peek().is(i.symbol); });
        return found == infixOperators.end() ? nullptr : found;
    }

    Expression parse(int lowest) {
        if (++m_nesting > deepestNesting)
            fail(Tr::tr("the expression is nested more than %1 deep").arg(deepestNesting));
        const int begin = peek().begin;
        Expression left = parsePrefix();
        bool compared = false;
        for (const Infix* infix = peekInfix(); infix && infix->precedence >= lowest; infix = peekInfix()) {
            if (infix->precedence == ComparisonLevel && std::exchange(compared, true))
                fail(Tr::tr("comparisons cannot be chained; join them with “and”"));
            take();
            const Expression right = parse(infix->precedence == PowerLevel ? SignLevel : infix->precedence + 1);
            left = makeOperation(begin, infix->op, {left, right});
        }
        --m_nesting;
        return left;
    }

    Expression parsePrefix() {
        const int begin = peek().begin;
        if (accept("not"))
            return makeOperation(begin, Operator::Not, {parse(NotLevel)});
        if (accept("-"))
            return makeOperation(begin, Operator::Negate, {parse(SignLevel)});
        if (accept("+"))
            return parse(SignLevel);
        Expression value = parsePrimary();
        if (peek().is("%"))
            fail(Tr::tr("“%” follows a number, as in 99.9%; for a remainder, write mod(a, b)"));
        if (peek().kind == Token::Kind::Word && findUnit(peek().text))
            return make(begin, {.kind = Kind::Unit, .name = take().text, .operands = {value}});
        return value;
    }

    Expression parsePrimary() {
        const int begin = peek().begin;
        if (accept("(")) {
            Expression inner = parse(OrLevel);
            expectClosingBracket();
            return inner;
        }
        if (accept("#"))
            return parseTokens(begin);
        if (accept("inf"))
            return make(begin, {.kind = Kind::Number, .number = infinity, .name = "inf"});
        if (peek().kind == Token::Kind::Number)
            return parseNumeral();
        if (peek().kind == Token::Kind::Word && peek(1).is("("))
            return parseCall();
        if (peek().isName())
            return parseName();
        fail(peek().kind == Token::Kind::End ? Tr::tr("a value is missing at the end")
                                             : Tr::tr("a value is missing before “%1”").arg(peek().text));
    }

    Expression parseNumeral() {
        const int begin = peek().begin;
        const bool isPercentage = peek(1).is("%");
        const QString text = isPercentage ? hundredthOf(peek().text) : peek().text;
        const std::optional<double> number = parseNumber(text);
        if (!number)
            fail(Tr::tr("“%1” is not a number that can be represented").arg(peek().text));
        m_next += isPercentage ? 2 : 1;
        return make(begin, {.kind = Kind::Number, .number = *number, .name = text});
    }

    Expression parseName() {
        const Token& token = take();
        if (token.kind == Token::Kind::Word &&
            (token.text == u"true" || token.text == u"false" || token.text == u"inf")) {
            const double number = token.text == u"inf" ? infinity : double(token.text == u"true");
            return make(token.begin, {.kind = Kind::Number, .number = number, .name = token.text});
        }
        return make(token.begin, {.kind = Kind::Name, .name = token.text});
    }

    Expression parseTokens(int begin) {
        const bool bracketed = accept("(");
        if (!peek().isName())
            fail(Tr::tr("the name of a place must follow “#”"));
        const QString name = take().text;
        if (bracketed)
            expectClosingBracket();
        return make(begin, {.kind = Kind::Tokens, .name = name});
    }

    /// The source of the call that begins at the next token.
    QString callText() const {
        std::size_t last = 1;
        for (int depth = 1; depth > 0 && peek(last).kind != Token::Kind::End;) {
            ++last;
            depth += int(peek(last).is("(")) - int(peek(last).is(")"));
        }
        return m_source.mid(peek().begin, peek(last).end - peek().begin);
    }

    Expression parseCall() {
        const Token& name = peek();
        const Function* function = findFunction(name.text);
        if (!function) {
            QStringList known;
            for (const Function& candidate : functions())
                known << candidate.name;
            const QString hint = measureHint(callText());
            throw Error(Tr::tr("There is no function “%1”.").arg(name.text) +
                        (hint.isEmpty() ? suggestion(name.text, known) : hint));
        }
        m_next += 2;
        std::vector<Expression> arguments;
        if (!peek().is(")")) {
            do {
                arguments.push_back(parseArgument(*function, arguments.size()));
            } while (accept(",") || accept(";"));
        }
        expectClosingBracket();
        if (!fits(*function, arguments))
            throwSyntaxError(m_source, name.begin, Tr::tr("the arguments must be %1").arg(function->usage()));
        if (function->kind != Function::Kind::Operator)
            return make(name.begin,
                        {.kind = Kind::Call, .name = name.text, .function = function, .operands = arguments});
        if (function->op != Operator::Min && function->op != Operator::Max)
            return makeOperation(name.begin, function->op, arguments);
        Expression folded = arguments.front();
        for (std::size_t i = 1; i < arguments.size(); ++i)
            folded = makeOperation(name.begin, function->op, {folded, arguments[i]});
        return folded;
    }

    static bool fits(const Function& function, const std::vector<Expression>& arguments) {
        if (!function.accepts(arguments.size()))
            return false;
        const auto isBinding = [](const Expression& argument) { return argument.kind() == Kind::Binding; };
        return function.kind != Function::Kind::With ||
               (std::all_of(arguments.begin(), arguments.end() - 1, isBinding) && !isBinding(arguments.back()));
    }

    Expression parseArgument(const Function& function, std::size_t index) {
        const int begin = peek().begin;
        if (function.kind == Function::Kind::With && peek().isName() && peek(1).is("=")) {
            const QString name = take().text;
            take();
            return make(begin, {.kind = Kind::Binding, .name = name, .operands = {parse(OrLevel)}});
        }
        const char role = function.role(index);
        if (role == 'V' || role == 'T' || role == 'D' || (role == 'S' && !startsWithLooseName()))
            return parse(OrLevel);
        return parseLooseName();
    }

    /// Whether the argument is several words, as in `probability(Storage, one failed)`.
    bool startsWithLooseName() const {
        std::size_t length = 0;
        while (peek(length).kind == Token::Kind::Word || peek(length).kind == Token::Kind::Number)
            ++length;
        return length > 1 && (peek(length).is(",") || peek(length).is(")")) && !findUnit(peek(length - 1).text);
    }

    /// Where only a name can stand it needs no quotes, even with blanks or hyphens in it.
    Expression parseLooseName() {
        const std::size_t first = m_next;
        while (peek().kind != Token::Kind::End && !peek().is(",") && !peek().is(";") && !peek().is(")") &&
               !peek().is("("))
            take();
        if (m_next == first)
            fail(Tr::tr("a name is missing"));
        const Token& head = m_tokens[first];
        const bool single = m_next == first + 1 && head.isName();
        const QString name = single ? head.text : m_source.mid(head.begin, m_tokens[m_next - 1].end - head.begin);
        return make(head.begin, {.kind = Kind::Name, .name = name});
    }

    const QString& m_source;
    std::vector<Token> m_tokens;
    std::size_t m_next = 0;
    int m_nesting = 0;
};

} // namespace

Expression Expression::parse(const QString& text) {
    // Most properties of a large imported model are plain numbers.
    if (const std::optional<double> number = parseNumber(text); number && text[0].isDigit())
        return Expression({.number = *number, .name = text, .source = text, .end = int(text.size())});
    if (text.trimmed().isEmpty())
        throw Error(Tr::tr("A value is missing. Enter a number or an expression."));
    return Parser(text).parseAll();
}

} // namespace nines
