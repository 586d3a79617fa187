#include "widgets/forms/reading.h"

#include "core/expression/units.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

constexpr int shownDigits = 7;

QString valueText(const QString& expression, double value) {
    return parseNumber(expression) || expression == u"inf" ? QString() : "= " + roundedText(value, shownDigits);
}

QString distributionText(const Scope& scope, const Expression& expression) {
    const Distribution distribution = scope.distribution(expression);
    if (distribution.never())
        return Tr::tr("It never happens.");
    const QString unit = scope.project().properties.text(study::timeUnit);
    const QString mean =
        Tr::tr("mean time %1").arg(durationText(distribution.mean(), unit, 4).replace(' ', QChar::Nbsp));
    const QString rate = isDistribution(expression) ? "" : valueText(expression.text(), distribution.parameter(0));
    return rate.isEmpty() ? mean : rate + " · " + mean;
}

QString evaluatedText(const Scope& scope, const Field& field, const Expression& expression) {
    if (field.type == Field::Type::Distribution)
        return distributionText(scope, expression);
    const double value = scope.number(expression);
    requireRange(value, field.range);
    return valueText(expression.text(), value);
}

QStringList expressionsOf(const Properties::Value& value) {
    if (const auto* text = std::get_if<QString>(&value))
        return text->isEmpty() ? QStringList() : QStringList{*text};
    if (const auto* list = std::get_if<QStringList>(&value))
        return *list;
    QStringList expressions;
    for (const Binding& binding : std::get<Bindings>(value))
        expressions << binding.expression;
    return expressions;
}

} // namespace

Reading readingOf(const Scope& scope, const Field& field, const Properties::Value& value) {
    if (!field.holdsExpressions())
        return {};
    Expression last;
    try {
        for (const QString& text : expressionsOf(value))
            last = Expression::parse(text);
        const bool isSingle = field.type == Field::Type::Expression || field.type == Field::Type::Distribution;
        return {.text = last && isSingle ? evaluatedText(scope, field, last) : QString()};
    } catch (const Error& error) {
        // What depends on a marking has no one value. Validation reports its faults.
        return field.seesMarking && last ? Reading() : Reading{.text = error.message(), .isFault = true};
    }
}

} // namespace nines
