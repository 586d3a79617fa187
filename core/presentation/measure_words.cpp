#include "core/presentation/measure_words.h"

#include "core/evaluation/measures.h"
#include "core/expression/functions.h"
#include "core/support/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace nines {
namespace {

struct MeasureName {
    const char* function;
    const char* words; ///< marked for translation; %1 is the state, reward or element that it is about
};

constexpr auto measureNames = std::to_array<MeasureName>({
    {"availability", Tr::mark("Availability")},
    {"unavailability", Tr::mark("Unavailability")},
    {"nines", Tr::mark("Nines")},
    {"downtime", Tr::mark("Downtime per year")},
    {"interval_availability", Tr::mark("Mean availability")},
    {"interval_unavailability", Tr::mark("Mean unavailability")},
    {"reliability", Tr::mark("Reliability")},
    {"unreliability", Tr::mark("Unreliability")},
    {"mttf", Tr::mark("MTTF")},
    {"ttf_variance", Tr::mark("Variance of the time to failure")},
    {"hazard", Tr::mark("Hazard rate")},
    {"maintainability", Tr::mark("Maintainability")},
    {"repair_rate", Tr::mark("Repair rate")},
    {"frequency", Tr::mark("Failure frequency")},
    {"mut", Tr::mark("Mean up time")},
    {"mdt", Tr::mark("Mean down time")},
    {"mtbf", Tr::mark("MTBF")},
    {"capacity", Tr::mark("Mean flow")},
    {"production", Tr::mark("Production availability")},
    {"probability", Tr::mark("Probability of %1")},
    {"ever", Tr::mark("Probability of ever reaching %1")},
    {"reward", Tr::mark("Mean of %1")},
    {"accumulated", Tr::mark("Accumulated %1")},
    {"throughput", Tr::mark("Throughput of %1")},
    {"firings", Tr::mark("Firings of %1")},
    {"sojourn", Tr::mark("Mean stay in %1")},
    {"sojourn_variance", Tr::mark("Variance of a stay in %1")},
    {"states", Tr::mark("Number of states")},
    {"cutsets", Tr::mark("Number of minimal cut sets")},
    {"pathsets", Tr::mark("Number of minimal path sets")},
    {"utilisation", Tr::mark("Utilisation of %1")},
    {"mean_queue", Tr::mark("Mean queue for %1")},
    {"mean_wait", Tr::mark("Mean wait for %1")},
    {"birnbaum", Tr::mark("Birnbaum importance of %1")},
    {"criticality", Tr::mark("Criticality importance of %1")},
});

bool isCallOf(const Expression& expression, Function::Kind kind) {
    return expression && expression.kind() == Expression::Kind::Call && expression.function().kind == kind;
}

Expression parsedOrNothing(const QString& text) {
    try {
        return Expression::parse(text);
    } catch (const Error&) {
        return {};
    }
}

Label subjectInWords(const Expression& subject) {
    if (subject.kind() == Expression::Kind::Tokens)
        return Tr::tr("tokens in %1").arg(subject.name());
    return subject.kind() == Expression::Kind::Name ? Label(subject.name()) : Label::expression(subject.text());
}

Label withTime(const Label& words, const Expression& time, Measure measure, const QString& timeUnit) {
    if (time.kind() == Expression::Kind::Name && time.name() == u"t")
        return words;
    const bool isBare = time.kind() == Expression::Kind::Number && !timeUnit.isEmpty();
    const bool isSpan =
        measure == Measure::IntervalUnavailability || measure == Measure::Accumulated || measure == Measure::Firings;
    return Label::format(isSpan ? Tr::tr("%1 over %2") : Tr::tr("%1 at %2"),
                         {words, Label::expression(time.text()) + Label(isBare ? ' ' + timeUnit : QString())});
}

Label callInWords(const Expression& call, const QString& timeUnit) {
    const Function& function = call.function();
    const auto* name = std::ranges::find(measureNames, std::string_view(function.name), &MeasureName::function);
    if (name == measureNames.end())
        return Label::expression(call.text());
    const std::vector<Expression>& operands = call.operands();
    const bool hasSubject = operands.size() > 1 && function.role(1) != 'T';
    Label words = Label::format(Tr::tr(name->words), {hasSubject ? subjectInWords(operands[1]) : Label()});
    if (const QString& model = operands.front().name(); model != u"top")
        words = Label::format(hasSubject ? Tr::tr("%1 in %2") : Tr::tr("%1 of %2"), {words, model});
    const bool hasTime = function.role(operands.size() - 1) == 'T';
    return hasTime ? withTime(words, operands.back(), function.measure, timeUnit) : words;
}

Label overriddenInWords(const Expression& call, const QString& timeUnit) {
    Label changes;
    for (const Expression& operand : call.operands()) {
        if (operand.kind() == Expression::Kind::Binding)
            changes += Label(changes.isEmpty() ? "" : ", ") + Label::symbol(operand.name()) + " = " +
                       Label::expression(operand.operand(0).text());
    }
    return Label::format(Tr::tr("%1 with %2"), {measureInWords(call.operands().back().text(), timeUnit), changes});
}

/// The characters of a label between two places of its plain text.
Label sliceOf(const Label& label, qsizetype from, qsizetype to) {
    Label slice;
    qsizetype start = 0;
    for (const Label::Run& run : label.runs()) {
        start += int(run.script != Label::Script::Normal);
        const qsizetype first = std::max(from - start, qsizetype(0));
        slice += Label(run.text.mid(first, std::max(to - start - first, qsizetype(0))), run.script);
        start += run.text.size();
    }
    return slice;
}

/// Just after the bracket that closes the one at `opening`, or 0.
qsizetype endOfBrackets(const QString& text, qsizetype opening) {
    int depth = 0;
    bool isQuoted = false;
    for (qsizetype i = opening; i < text.size(); ++i) {
        isQuoted = isQuoted != (text[i] == '"');
        depth += isQuoted ? 0 : int(text[i] == '(') - int(text[i] == ')');
        if (depth == 0)
            return i + 1;
    }
    return 0;
}

/// "MTTF" and "Birnbaum" keep their capitals.
Label withinSentence(const Label& words) {
    const QString text = words.plain();
    if (text.size() < 2 || !text[1].isLower() || text.startsWith("Birnbaum"))
        return words;
    return Label(text.left(1).toLower()) + sliceOf(words, 1, text.size());
}

} // namespace

Label measureInWords(const QString& expression, const QString& timeUnit) {
    const Expression parsed = parsedOrNothing(expression);
    if (isCallOf(parsed, Function::Kind::Measure))
        return callInWords(parsed, timeUnit);
    if (isCallOf(parsed, Function::Kind::With))
        return overriddenInWords(parsed, timeUnit);
    return withMeasuresInWords(Label::expression(expression), timeUnit);
}

Label measureHeading(const QString& expression, const QString& timeUnit) {
    Expression measure = parsedOrNothing(expression);
    while (isCallOf(measure, Function::Kind::With))
        measure = Expression(measure.operands().back());
    const Project inThatUnit{.properties = Properties().set(study::timeUnit, timeUnit)};
    // The words of a downtime say "per year" already.
    const QString unit = measure ? unitOf(inThatUnit, measure).replace(timeUnit + "/y", timeUnit) : QString();
    return measureInWords(expression, timeUnit) + Label(unit.isEmpty() ? unit : " (" + unit + ')');
}

Label withMeasuresInWords(const Label& text, const QString& timeUnit) {
    static const QRegularExpression opening(R"((?<![\p{L}\d_])[a-z_]+\()");
    const QString plain = text.plain();
    Label result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : opening.globalMatch(plain)) {
        const qsizetype start = match.capturedStart();
        const qsizetype end = start < done ? 0 : endOfBrackets(plain, match.capturedEnd() - 1);
        const Expression call = end == 0 ? Expression() : parsedOrNothing(plain.mid(start, end - start));
        if (!isCallOf(call, Function::Kind::Measure) && !isCallOf(call, Function::Kind::With))
            continue;
        const Label words = measureInWords(call.text(), timeUnit);
        const bool opensSentence = start == 0 || plain.left(start).endsWith(". ");
        result += sliceOf(text, done, start) + (opensSentence ? words : withinSentence(words));
        done = end;
    }
    return done == 0 ? text : result + sliceOf(text, done, plain.size());
}

} // namespace nines
