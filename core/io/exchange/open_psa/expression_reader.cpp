#include "core/io/exchange/open_psa/expression_reader.h"

#include "core/expression/names.h"
#include "core/notations/components/component.h"
#include "core/support/distribution.h"
#include "core/support/numbers.h"

#include <numbers>

namespace nines::exchange::open_psa {
namespace {

/// Patterns repeat their operands, so nesting could double the text at every level.
constexpr qsizetype longestExpression = 1'000'000;

/// An operation with a fixed number of operands, which are `$1`, `$2`… in its pattern.
struct Pattern {
    const char* element;
    int arity;
    const char* text;
};

constexpr auto patterns = std::to_array<Pattern>({
    {"neg", 1, "-$1"},
    {"abs", 1, "abs($1)"},
    {"exp", 1, "exp($1)"},
    {"log", 1, "ln($1)"},
    {"log10", 1, "log10($1)"},
    {"sqrt", 1, "sqrt($1)"},
    {"ceil", 1, "ceil($1)"},
    {"floor", 1, "floor($1)"},
    {"sin", 1, "sin($1)"},
    {"cos", 1, "cos($1)"},
    {"tan", 1, "tan($1)"},
    {"sinh", 1, "(expm1($1) - expm1(-$1)) / 2"},
    {"cosh", 1, "(exp($1) + exp(-$1)) / 2"},
    {"tanh", 1, "1 / (1 + 2 / expm1(2 * $1))"},
    {"mod", 2, "if($1 < 0, -1, 1) * mod(abs($1), abs($2))"},
    {"pow", 2, "$1 ^ $2"},
    {"not", 1, "not $1"},
    {"eq", 2, "$1 == $2"},
    {"df", 2, "$1 != $2"},
    {"lt", 2, "$1 < $2"},
    {"gt", 2, "$1 > $2"},
    {"leq", 2, "$1 <= $2"},
    {"geq", 2, "$1 >= $2"},
    {"ite", 3, "if($1, $2, $3)"},
    {"exponential", 2, "-expm1(-$1 * $2)"},
    {"GLM", 4, "$1 * exp(-($2 + $3) * $4) - if($2 > 0, $2 / ($2 + $3), 0) * expm1(-($2 + $3) * $4)"},
    {"Weibull", 4, "-expm1(-((max($4 - $3, 0) / $1) ^ $2))"},
    {"periodic-test", 4, "-expm1(-$1 * if($4 <= $3, $4, $2 - mod($3 - $4, $2)))"},
    {"uniform-deviate", 2, "($1 + $2) / 2"},
    {"normal-deviate", 2, "$1"},
    {"lognormal-deviate", 2, "exp($1 + $2 ^ 2 / 2)"},
    {"lognormal-deviate", 3, "$1"},
    {"gamma-deviate", 2, "$1 * $2"},
    {"beta-deviate", 2, "$1 / ($1 + $2)"},
});

constexpr auto chains = std::to_array<std::pair<const char*, const char*>>(
    {{"add", " + "}, {"sub", " - "}, {"mul", " * "}, {"div", " / "}, {"and", " and "}, {"or", " or "}});

QString bracketed(const QString& text) {
    const bool isAtom = isPlainName(text) || (parseNumber(text) && !text.startsWith('-'));
    return isAtom ? text : '(' + text + ')';
}

QString filled(QLatin1String pattern, const QStringList& operands) {
    if (pattern == u"$1")
        return operands.front();
    QString text;
    for (qsizetype i = 0; i < pattern.size(); ++i)
        text += pattern[i] == '$' ? bracketed(operands.at(pattern[++i].toLatin1() - '1')) : QString(pattern[i]);
    return text;
}

bool isDeviate(const XmlElement& element) {
    return element.name.endsWith("-deviate") || element.is("histogram");
}

const XmlElement& onlyContentOf(const XmlElement& definition, const Context& context) {
    const std::vector<const XmlElement*> content = contentOf(definition);
    if (content.size() != 1)
        context.fail(definition, Tr::tr("<%1> must hold exactly one expression.").arg(definition.name));
    return *content.front();
}

} // namespace

bool truthOf(const XmlElement& element, const Context& context) {
    const QString value = context.required(element, "value");
    if (!QStringList{"true", "false", "1", "0"}.contains(value))
        context.fail(element, Tr::tr("“%1” is neither true nor false.").arg(value));
    return value == u"true" || value == u"1";
}

ExpressionReader::ExpressionReader(const Declarations& declarations) : m_declarations(declarations) {
    QSet<QString> taken = {missionTime};
    for (int index = 0; const Declaration& declaration : declarations.all()) {
        if (declaration.kind == Declaration::Kind::Parameter) {
            QString name = canonicalName(declaration.name).replace('-', '_');
            while (taken.contains(name))
                name += '_';
            taken << name;
            m_parameterNames.insert(index, name);
        }
        ++index;
    }
    for (const QString& name : std::as_const(taken))
        m_names.reserve(name);
}

int ExpressionReader::parameterOf(const XmlElement& reference, const Context& context) const {
    const QString name = context.required(reference, "name");
    const int index = m_declarations.findParameter(name, context);
    if (index == Declarations::none) {
        context.fail(
            reference,
            Tr::tr("The parameter “%1” is not defined. If another file defines it, open both together.").arg(name) +
                suggestion(name, m_declarations.namesOf(true)));
    }
    return index;
}

QStringList ExpressionReader::operands(const XmlElement& element, const Context& context) {
    QStringList texts;
    for (const XmlElement& child : element.children)
        texts << text(child, context);
    return texts;
}

QString ExpressionReader::conditional(const XmlElement& element, const Context& context) {
    if (element.children.empty())
        context.fail(element, Tr::tr("<switch> needs its cases and then a default value."));
    QString result = text(element.children.back(), context);
    for (auto branch = element.children.rbegin() + 1; branch != element.children.rend(); ++branch) {
        if (!branch->is("case") || branch->children.size() != 2)
            context.fail(*branch, Tr::tr("Each <case> needs a condition and a value."));
        result = "if(" + operands(*branch, context).join(", ") + ", " + result + ')';
    }
    return result;
}

QString ExpressionReader::histogram(const XmlElement& element, const Context& context) {
    if (element.children.size() < 2)
        context.fail(element, Tr::tr("<histogram> needs its lower bound and then its bins."));
    QString low = text(element.children.front(), context);
    QStringList moments;
    QStringList weights;
    for (const XmlElement& bin : std::span(element.children).subspan(1)) {
        if (!bin.is("bin") || bin.children.size() != 2)
            context.fail(bin, Tr::tr("Each <bin> needs an upper bound and a weight."));
        const QStringList values = operands(bin, context);
        moments << filled(QLatin1String("($1 + $2) / 2 * $3"), {std::exchange(low, values[0]), values[0], values[1]});
        weights << bracketed(values[1]);
    }
    return '(' + moments.join(" + ") + ") / (" + weights.join(" + ") + ')';
}

QString ExpressionReader::operation(const XmlElement& element, const Context& context) {
    const auto isNamed = [&](const Pattern& pattern) { return element.is(pattern.element); };
    const auto* chain = std::ranges::find_if(chains, [&](const auto& entry) { return element.is(entry.first); });
    const bool takesMany = chain != chains.end() || element.is("min") || element.is("max") || element.is("mean");
    if (!takesMany && std::ranges::none_of(patterns, isNamed))
        context.fail(element,
                     Tr::tr("The expression <%1> is not supported. Put its value in its place.").arg(element.name));

    QStringList texts = operands(element, context);
    for (const Pattern& pattern : patterns) {
        if (isNamed(pattern) && pattern.arity == texts.size())
            return filled(QLatin1String(pattern.text), texts);
    }
    if (!takesMany || texts.isEmpty())
        context.fail(element,
                     Tr::tr("<%1> with %2 arguments is not supported here. Correct it, or put its value in its place.")
                         .arg(element.name)
                         .arg(texts.size()));
    if (texts.size() == 1)
        return texts.front();
    if (element.is("min") || element.is("max"))
        return element.name + '(' + texts.join(", ") + ')';
    std::ranges::transform(texts, texts.begin(), bracketed);
    return element.is("mean") ? '(' + texts.join(" + ") + ") / " + QString::number(texts.size())
                              : texts.join(chain->second);
}

QString ExpressionReader::text(const XmlElement& element, const Context& context) {
    if (const auto known = m_deviateNames.constFind(&element); known != m_deviateNames.cend())
        return *known;
    const QString mean = value(element, context);
    const QString distribution = uncertainty(element, context);
    if (distribution.isEmpty())
        return mean;
    m_deviates.append(
        {.name = m_names.fresh(plainName(m_definition + "_deviate")), .expression = mean, .uncertainty = distribution});
    return *m_deviateNames.insert(&element, m_deviates.last().name);
}

QString ExpressionReader::value(const XmlElement& element, const Context& context) {
    if (element.is("float") || element.is("int")) {
        const QString written = context.required(element, "value");
        const std::optional<double> number = parseNumber(written);
        if (!number)
            context.fail(element,
                         Tr::tr("“%1” is not a number. Write it with a decimal point, as in 1.5e-3.").arg(written));
        return exactText(*number);
    }
    if (element.is("parameter"))
        return quotedName(m_parameterNames.value(parameterOf(element, context)));
    if (element.is("system-mission-time"))
        return missionTime;
    if (element.is("bool") || element.is("constant"))
        return truthOf(element, context) ? "true" : "false";
    if (element.is("pi"))
        return exactText(std::numbers::pi);
    m_hasMetDeviates = m_hasMetDeviates || isDeviate(element);
    const QString result = element.is("switch")      ? conditional(element, context)
                           : element.is("histogram") ? histogram(element, context)
                                                     : operation(element, context);
    if (result.size() > longestExpression)
        context.fail(element, Tr::tr("The expression is too long. Move parts of it into parameters."));
    return result;
}

QString ExpressionReader::content(const XmlElement& definition, const Context& context) {
    return text(onlyContentOf(definition, context), context);
}

std::pair<const XmlElement*, const Context*> ExpressionReader::followed(const XmlElement& element,
                                                                        const Context& context) const {
    constexpr int mostSteps = 20;
    std::pair result(&element, &context);
    for (int step = 0; step < mostSteps && result.first->is("parameter"); ++step) {
        const Declaration& declaration = m_declarations.all()[parameterOf(*result.first, *result.second)];
        result = {&onlyContentOf(*declaration.element, declaration.context), &declaration.context};
    }
    return result;
}

Properties ExpressionReader::behaviour(const XmlElement& definition, const Context& context) {
    using namespace component;
    const XmlElement& expression = onlyContentOf(definition, context);
    const auto [law, inner] = followed(expression, context);
    const std::size_t count = law->children.size();
    const bool isLife =
        ((law->is("exponential") && count == 2) || ((law->is("Weibull") || law->is("GLM")) && count == 4) ||
         (law->is("periodic-test") && (count == 4 || count == 5))) &&
        followed(law->children.back(), *inner).first->is("system-mission-time");
    Properties properties;
    if (!isLife) {
        const QString chance = text(expression, context);
        if (const std::optional<double> number = parseNumber(chance); number && (*number < 0 || *number > 1))
            context.fail(expression, Tr::tr("The probability %1 is not between 0 and 1.").arg(chance));
        return properties.set(probability, chance);
    }
    const QStringList values = operands(*law, *inner);
    properties.set(component::behaviour, "life").set(failure, values[0]);
    if (law->is("Weibull"))
        properties.set(failure, "weibull(" + values[1] + ", " + values[0] +
                                    (values[2] == u"0" ? QString() : ", " + values[2]) + ')');
    if (law->is("GLM"))
        properties.set(initiallyFailed, values[0]).set(failure, values[1]).set(repair, values[2]);
    // Tests are of no use to a component whose repair rate is 0.
    if (law->is("periodic-test") && (count == 4 || values[1] != u"0")) {
        properties.set(testInterval, values[values.size() - 3]).set(firstTest, values[values.size() - 2]);
        properties.set(repair, count == 5 ? values[1] : QString());
    }
    return properties;
}

QString ExpressionReader::uncertainty(const XmlElement& element, const Context& context) {
    const QString family = element.name.section('-', 0, 0);
    const auto certain = [&] {
        if (m_madeCertain.isEmpty() || m_madeCertain.last() != m_definition)
            m_madeCertain << m_definition;
        return QString();
    };
    if (!isDeviate(element))
        return {};
    if (!Distribution::findSignature(family))
        return certain();
    const QStringList values = operands(element, context);
    if (values.size() == 2)
        return family + '(' + values.join(", ") + ')';
    // A mean, and an error factor at a level of confidence.
    const double level = parseNumber(values[2]).value_or(0);
    if (level <= 0.5 || level >= 1)
        return certain();
    const QString deviations = exactText(Distribution(Distribution::Family::Normal, {0, 1}).quantile(level));
    return filled(QLatin1String("lognormal(ln($1) - (ln($2) / $3) ^ 2 / 2, ln($2) / $3)"),
                  {values[0], values[1], deviations});
}

Parameter ExpressionReader::parameter(int declaration) {
    const Declaration& source = m_declarations.all()[declaration];
    const XmlElement& expression = onlyContentOf(*source.element, source.context);
    return {m_parameterNames.value(declaration), value(expression, source.context), source.element->child("label").text,
            uncertainty(expression, source.context)};
}

} // namespace nines::exchange::open_psa
