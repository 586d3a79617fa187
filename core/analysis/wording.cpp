#include "core/analysis/wording.h"

#include "core/expression/expression.h"
#include "core/expression/functions.h"
#include "core/presentation/measure_words.h"
#include "core/presentation/number_format.h"
#include "core/support/distribution.h"

#include <QRegularExpression>

#include <algorithm>

namespace nines {
namespace {

constexpr auto mathematicalSigns = std::to_array<std::pair<const char*, const char*>>(
    {{">=", "≥"}, {"<=", "≤"}, {"==", "="}, {"!=", "≠"}, {"<>", "≠"}, {"&&", "∧"}, {"||", "∨"}});

/// The parameters of distributions and the estimates of fits that are words, not symbols.
constexpr auto parameterWords = std::to_array<Choice>({{"rate", Tr::mark("rate")},
                                                       {"shape", Tr::mark("shape")},
                                                       {"scale", Tr::mark("scale")},
                                                       {"delay", Tr::mark("delay")},
                                                       {"phases", Tr::mark("phases")},
                                                       {"time", Tr::mark("time")},
                                                       {"low", Tr::mark("minimum")},
                                                       {"mode", Tr::mark("mode")},
                                                       {"high", Tr::mark("maximum")},
                                                       {"mean", Tr::mark("mean")},
                                                       {"median", Tr::mark("median")},
                                                       {"probability", Tr::mark("probability")}});

Label parameterWord(const QString& name) {
    const auto* word =
        std::ranges::find_if(parameterWords, [&](const Choice& c) { return name == QLatin1String(c.key); });
    return word == parameterWords.end() ? Label::symbol(name) : Label(Tr::tr(word->label));
}

Label mathematics(const Project& project, const QString& text) {
    static const QRegularExpression infinite(R"((?<![\w#"])inf(?![\w"]))");
    Label result;
    const Label words = measureInWords(text, project.properties.text(study::timeUnit));
    for (Label::Run run : words.runs()) {
        for (const auto& [written, sign] : mathematicalSigns)
            run.text.replace(QLatin1String(written), QString::fromUtf8(sign));
        result += Label(run.script == Label::Script::Normal ? run.text.replace(infinite, "∞") : run.text, run.script);
    }
    return withNumbersTypeset(result);
}

bool isInWords(const Expression& expression) {
    return expression.kind() == Expression::Kind::Call && (expression.function().kind == Function::Kind::Fitted ||
                                                           Distribution::findSignature(expression.function().name));
}

Label callText(const Project& project, const Expression& call) {
    const std::vector<Expression>& operands = call.operands();
    if (call.function().kind == Function::Kind::Fitted) {
        const Label fitted = operands.size() > 1 ? parameterWord(operands[1].name()) : Label(Tr::tr("distribution"));
        return Label::format(Tr::tr("the %1 from the fit “%2”"), {fitted, operands.front().name()});
    }
    if (call.function().role(0) == 'D') {
        return Label::format(Tr::tr("%1, truncated to the range from %2 to %3"),
                             {formulaText(project, operands[0].text()), formulaText(project, operands[1].text()),
                              formulaText(project, operands[2].text())});
    }
    const Distribution::Signature& signature = *Distribution::findSignature(call.function().name);
    QList<Label> parameters;
    for (std::size_t i = 0; i < std::min(operands.size(), signature.parameters.size()) && signature.parameters[i]; ++i)
        parameters << parameterWord(signature.parameters[i]) + " = " + formulaText(project, operands[i].text());
    return Label::format(Tr::tr("%1 with %2"), {Tr::tr(signature.title), enumerated(parameters)});
}

void collectCallsInWords(const Expression& expression, std::vector<Expression>& calls) {
    if (isInWords(expression)) {
        calls.push_back(expression);
    } else if (expression.kind() == Expression::Kind::Operation || expression.kind() == Expression::Kind::Unit) {
        for (const Expression& operand : expression.operands())
            collectCallsInWords(operand, calls);
    }
}

} // namespace

Label joined(const QList<Label>& labels, const QString& separator) {
    Label text;
    for (const Label& label : labels) {
        if (!label.isEmpty())
            text += text.isEmpty() ? label : separator + label;
    }
    return text;
}

Label enumerated(const QList<Label>& labels) {
    return labels.size() < 2
               ? labels.value(0)
               : Label::format(Tr::tr("%1 and %2"), {joined(labels.first(labels.size() - 1), ", "), labels.last()});
}

Label sentence(const Label& text) {
    static const QRegularExpression ended(R"([.!?:]\s*$)");
    return text.isEmpty() || text.plain().contains(ended) ? text : text + ".";
}

Label titleText(const QString& title) {
    static const QRegularExpression special(R"((?<![\w.])(?:(\p{Greek})_(\w+)|\d(?:\.\d+)?e-\d+(?!\w)))",
                                            QRegularExpression::UseUnicodePropertiesOption);
    Label text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : special.globalMatch(title)) {
        text += title.mid(done, match.capturedStart() - done);
        text += match.hasCaptured(1) ? match.captured(1) + Label(match.captured(2), Label::Script::Subscript)
                                     : typesetNumber(match.captured());
        done = match.capturedEnd();
    }
    return text + title.mid(done);
}

Label formulaText(const Project& project, const QString& expression) {
    std::vector<Expression> calls;
    try {
        if (expression.contains('('))
            collectCallsInWords(Expression::parse(expression), calls);
    } catch (const Error&) {
        return expression; // The section that evaluates it says what is wrong.
    }
    Label text;
    int done = 0;
    for (const Expression& call : calls) {
        const bool isWhole = call.text() == expression.trimmed();
        text += mathematics(project, expression.mid(done, call.begin() - done));
        text += isWhole ? callText(project, call) : "(" + callText(project, call) + ")";
        done = call.end();
    }
    return text + mathematics(project, expression.mid(done));
}

Label settingText(const Project& project, const Field& field, const Properties& properties) {
    const auto shown = [&](const QString& text) {
        return field.type == Field::Type::Parameter ? Label::symbol(text)
               : field.holdsExpressions()           ? formulaText(project, text)
                                                    : Label(text);
    };
    QList<Label> entries;
    if (field.isBindings()) {
        for (const Binding& binding : properties.bindings(field))
            entries << Label::symbol(binding.name) + " = " + shown(binding.expression);
    } else if (field.isList()) {
        for (const QString& entry : properties.list(field))
            entries << shown(entry);
    } else if (field.type == Field::Type::Flag) {
        entries << (properties.flag(field) ? Tr::tr("yes") : Tr::tr("no"));
    } else {
        const auto choice =
            std::ranges::find_if(field.choices, [&](const Choice& c) { return properties.is(field, c.key); });
        entries << (choice == field.choices.end() ? shown(properties.text(field)) : Tr::tr(choice->label));
    }
    return enumerated(entries);
}

} // namespace nines
