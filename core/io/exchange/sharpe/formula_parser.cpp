#include "core/io/exchange/sharpe/formula_parser.h"

#include "core/support/tr.h"

#include <QHash>

#include <array>

namespace nines::exchange::sharpe {
namespace {

using Asks = Question::Kind;

constexpr auto builtInQuestions = std::to_array<Question>({
    {"prob", Asks::StateProbability},
    {"sreward", Asks::StateReward},
    {"exrss", Asks::Reward},
    {"exrt", Asks::Reward, true},
    {"cexrt", Asks::Accumulated, true},
    {"rvalue", Asks::RewardAtAbsorption, true},
    {"tvalue", Asks::Transient, true},
    {"value", Asks::Value, true},
    {"mean", Asks::Mean},
    {"mtta", Asks::Mean},
    {"variance", Asks::Variance},
    {"pzero", Asks::MassAtZero},
    {"pinf", Asks::MassAtInfinity},
    {"pcont", Asks::MassBetween},
    {"sysprob", Asks::TopProbability},
    {"bimpt", Asks::Birnbaum, true},
    {"cimpt", Asks::Criticality, true},
    {"simpt", Asks::Structural},
    {"etok", Asks::Tokens},
    {"etokt", Asks::Tokens, true},
    {"prempty", Asks::Empty},
    {"premptyt", Asks::Empty, true},
    {"tput", Asks::Throughput},
    {"tputt", Asks::Throughput, true},
    {"util", Asks::Utilisation},
    {"utilt", Asks::Utilisation, true},
    {"tavetokt", Asks::MeanTokens, true},
    {"tavtputt", Asks::MeanThroughput, true},
    {"srn_exrss", Asks::Reward, false, true},
    {"srn_exrt", Asks::Reward, true, true},
    {"srn_cexrt", Asks::Accumulated, true, true},
    {"srn_cexrinf", Asks::Accumulated, false, true},
    {"srn_ave_cexrt", Asks::MeanReward, true, true},
    {"cdf", Asks::Distribution},
});

enum Tightness { OrBinding, AndBinding, ComparisonBinding, SumBinding, ProductBinding, PowerBinding };

struct InfixSymbol {
    QStringView symbol;
    Operator op;
    Tightness tightness;
};

// Longer spellings come before their prefixes.
constexpr auto infixSymbols = std::to_array<InfixSymbol>({
    {u"or", Operator::Or, OrBinding},
    {u"||", Operator::Or, OrBinding},
    {u"and", Operator::And, AndBinding},
    {u"&&", Operator::And, AndBinding},
    {u"<=", Operator::LessOrEqual, ComparisonBinding},
    {u">=", Operator::GreaterOrEqual, ComparisonBinding},
    {u"==", Operator::Equal, ComparisonBinding},
    {u"!=", Operator::NotEqual, ComparisonBinding},
    {u"<>", Operator::NotEqual, ComparisonBinding},
    {u"<", Operator::Less, ComparisonBinding},
    {u">", Operator::Greater, ComparisonBinding},
    {u"+", Operator::Add, SumBinding},
    {u"-", Operator::Subtract, SumBinding},
    {u"*", Operator::Multiply, ProductBinding},
    {u"/", Operator::Divide, ProductBinding},
    {u"^", Operator::Power, PowerBinding},
});

const InfixSymbol* acceptInfix(Scanner& scanner, int lowest) {
    for (const InfixSymbol& infix : infixSymbols) {
        if (infix.tightness >= lowest &&
            (infix.symbol.front().isLetter() ? scanner.acceptWord(infix.symbol) : scanner.accept(infix.symbol)))
            return &infix;
    }
    return nullptr;
}

} // namespace

const Question& rewardDistribution() {
    static constexpr Question question{"reward", Asks::RewardDistribution};
    return question;
}

const Question* findQuestion(const QString& name) {
    const auto* found = std::ranges::find_if(builtInQuestions, [&](const Question& question) {
        return name.compare(QLatin1String(question.name), Qt::CaseInsensitive) == 0;
    });
    return found == builtInQuestions.end() ? nullptr : found;
}

Formula FormulaParser::measured(Formula formula) const {
    constexpr int tallestTree = 1000;
    for (const Formula& operand : formula.operands)
        formula.height = std::max(formula.height, operand.height + 1);
    if (formula.height > tallestTree)
        m_scanner.fail(
            Tr::tr("the expression has more than %1 terms in a row; split it into parameters").arg(tallestTree));
    return formula;
}

Formula FormulaParser::operation(Operator op, std::vector<Formula> operands) const {
    return measured({.kind = Formula::Kind::Operation, .op = op, .operands = std::move(operands)});
}

Formula FormulaParser::expression() {
    return binary(OrBinding);
}

std::vector<Formula> FormulaParser::list() {
    std::vector<Formula> values;
    do {
        values.push_back(expression());
    } while (m_scanner.accept(u","));
    return values;
}

/// Every level groups from the left, powers included.
Formula FormulaParser::binary(int lowest) {
    Formula left = unary();
    while (const InfixSymbol* infix = acceptInfix(m_scanner, lowest)) {
        std::vector<Formula> operands;
        operands.push_back(std::move(left));
        operands.push_back(binary(infix->tightness + 1));
        left = operation(infix->op, std::move(operands));
    }
    return left;
}

/// A sign binds tighter than a power, and `^x` alone is e to the x.
Formula FormulaParser::unary() {
    const Scanner::Nesting nesting(m_scanner);
    if (m_scanner.accept(u"-"))
        return operation(Operator::Negate, {unary()});
    if (m_scanner.accept(u"^"))
        return operation(Operator::Exp, {unary()});
    if (m_scanner.acceptWord(u"not") || m_scanner.accept(u"!"))
        return operation(Operator::Not, {binary(ComparisonBinding)});
    return m_scanner.accept(u"+") ? unary() : primary();
}

Formula FormulaParser::primary() {
    if (const std::optional<double> number = m_scanner.number())
        return {.kind = Formula::Kind::Number, .number = *number};
    if (m_scanner.accept(u"(")) {
        Formula inner = expression();
        m_scanner.expect(u")");
        return inner;
    }
    if (m_scanner.accept(u"#"))
        return bracketedLabel(Formula::Kind::Tokens);
    if (m_scanner.accept(u"?"))
        return bracketedLabel(Formula::Kind::Enabled);
    const QString name = m_scanner.identifier();
    if (name.isEmpty())
        m_scanner.fail(Tr::tr("a value is missing"));
    if (!m_scanner.sees(u"("))
        return {.kind = Formula::Kind::Name, .name = name};
    if (m_functions.contains(name))
        return call(name);
    if (name.toLower() == u"rate")
        return bracketedLabel(Formula::Kind::Rate);
    const Question* asked = findQuestion(name);
    return asked ? question(*asked) : call(name);
}

Formula FormulaParser::bracketedLabel(Formula::Kind kind) {
    m_scanner.expect(u"(");
    Formula formula = measured({.kind = kind, .operands = {label()}});
    m_scanner.expect(u")");
    return formula;
}

Formula FormulaParser::call(const QString& name) {
    Formula formula{.kind = Formula::Kind::Call, .name = name};
    m_scanner.expect(u"(");
    if (!m_scanner.sees(u")"))
        formula.operands = list();
    m_scanner.expect(u")");
    return measured(std::move(formula));
}

Formula FormulaParser::question(const Question& question) {
    Formula formula{.kind = Formula::Kind::Question, .question = &question, .operands = std::vector<Formula>(2)};
    m_scanner.expect(u"(");
    if (question.takesTime) {
        formula.operands[0] = expression();
        if (!m_scanner.accept(u","))
            m_scanner.expect(u";");
    }
    formula.name = word();
    if (question.kind == Asks::Structural && m_scanner.accept(u";")) // some files give it a time, which it ignores
        formula.name = word();
    if (m_scanner.accept(u",") || (question.takesFunction && m_scanner.accept(u";")))
        formula.operands[1] = label();
    if (question.takesFunction && m_scanner.accept(u"("))
        m_scanner.expect(u")");
    if (m_scanner.accept(u";") && !m_scanner.sees(u")")) {
        for (Formula& argument : list())
            formula.operands.push_back(std::move(argument));
    }
    m_scanner.expect(u")");
    return measured(std::move(formula));
}

/// With a term to a line, the commas between the terms may be left out. Without them `0 -a` would be a difference.
std::vector<Formula> FormulaParser::terms(qsizetype width) {
    QString text;
    bool followsTerm = false;
    for (const QString& line : m_scanner.restByLines()) {
        const QStringList items = listItems(line);
        const bool hasWave = width == 4 && items.size() == 5;
        const bool isTerm = (items.size() % width == 0 || hasWave) && !items.first().trimmed().isEmpty() &&
                            !items.last().trimmed().isEmpty();
        text += (followsTerm && isTerm ? ", " : " ") + line;
        followsTerm = isTerm;
    }
    Scanner scanner(text.trimmed());
    std::vector<Formula> values = FormulaParser(scanner, m_functions).list();
    scanner.expectEnd();
    return values;
}

Formula FormulaParser::distribution() {
    const QString name = m_scanner.identifier();
    if (name.isEmpty())
        m_scanner.fail(Tr::tr("a distribution such as exp(rate) or prob(p) is missing"));
    const QString builtIn = m_functions.contains(name) ? QString() : name.toLower();
    if (builtIn == u"cdf")
        return question(*findQuestion(name));
    static const QHash<QString, qsizetype> widths = {{"gen", 3}, {"tgen", 4}, {"cgen", 5}};
    if (widths.contains(builtIn))
        return measured({.kind = Formula::Kind::Call, .name = name, .operands = terms(widths[builtIn])});
    return m_scanner.sees(u"(") ? call(name) : Formula{.kind = Formula::Kind::Call, .name = name};
}

Formula FormulaParser::label() {
    Formula formula{.kind = Formula::Kind::Label};
    m_scanner.peek();
    while (true) {
        const QString text = m_scanner.adjacentRun(u",;()\\$");
        if (!text.isEmpty())
            formula.operands.push_back({.kind = Formula::Kind::Text, .name = text});
        const qsizetype end = m_scanner.position();
        if (!m_scanner.accept(u"$") || m_scanner.position() != end + 1) {
            m_scanner.returnTo(end);
            break;
        }
        if (m_scanner.accept(u"(")) {
            formula.operands.push_back(expression());
            m_scanner.expect(u")");
        } else {
            formula.operands.push_back({.kind = Formula::Kind::Name, .name = m_scanner.expectIdentifier()});
        }
    }
    if (formula.operands.empty())
        m_scanner.fail(Tr::tr("a name is missing"));
    return measured(std::move(formula));
}

QString FormulaParser::word() {
    m_scanner.peek();
    QString name = m_scanner.adjacentRun(u",;()\\$");
    if (name.isEmpty())
        m_scanner.fail(Tr::tr("a name is missing"));
    return name;
}

} // namespace nines::exchange::sharpe
