#include "widgets/forms/reading.h"

#include "core/expression/units.h"
#include "core/model/typed_value.h"
#include "core/model/unit_mismatches.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

constexpr int shownDigits = 7;

QString valueText(const QString& expression, double value) {
    if (parseNumber(expression) || expression == u"inf")
        return {};
    const bool isNearlyOne = value > 0.9 && value < 1;
    return "= " + (isNearlyOne ? probabilityText(value, decimalComplement(value)) : roundedText(value, shownDigits));
}

QString unbroken(QString text) {
    return text.replace(' ', QChar::Nbsp);
}

QString meanText(double mean, const QString& unit) {
    return Tr::tr("mean time %1").arg(unbroken(durationText(mean, unit, 4)));
}

QString rateText(double rate, const QString& unit) {
    if (rate == 0)
        return Tr::tr("It never happens.");
    return "= " + unbroken(Tr::tr("%1 per %2").arg(roundedText(rate, shownDigits), unit)) + " · " +
           meanText(1 / rate, unit);
}

QString evaluatedText(const Scope& scope, const Model* owner, const Field& field, const Expression& expression) {
    const QString unit = scope.project().properties.text(study::timeUnit);
    if (Demand::of(field, owner).takesLaw) {
        const Distribution distribution = scope.distribution(expression);
        return distribution.isExponential() ? rateText(distribution.parameter(0), unit)
                                            : meanText(distribution.mean(), unit);
    }
    const double value = scope.number(expression);
    requireRange(value, field.range);
    const std::optional<double> exponent = Demand::of(field, owner).exponent;
    if (exponent == -1.0)
        return rateText(value, unit);
    if (exponent == 1.0)
        return QString("= %1 %2").arg(roundedText(value, shownDigits), unit);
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

Reading readingOf(const Scope& scope, const Model* owner, const Field& field, const Properties::Value& value) {
    if (!field.holdsExpressions())
        return {};
    Expression last;
    try {
        for (const QString& text : expressionsOf(value))
            last = Expression::parse(text);
        if (!last)
            return {.text = promptFor(scope.project(), field, owner)};
        // The problem list has those of a model, and shows them here.
        if (const auto mismatches = owner ? std::vector<Problem>()
                                          : unitMismatches(scope.project(), {&field}, Properties().set(field, value));
            !mismatches.empty())
            return {.text = mismatches.front().cause, .isFault = true};
        const bool isSingle = field.type == Field::Type::Expression || field.type == Field::Type::Distribution;
        return {.text = isSingle ? evaluatedText(scope, owner, field, last) : QString()};
    } catch (const Error& error) {
        // What depends on a marking has no one value. Validation reports its faults.
        return field.seesMarking && last ? Reading() : Reading{.text = error.message(), .isFault = true};
    }
}

} // namespace nines
