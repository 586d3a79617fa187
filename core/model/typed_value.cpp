#include "core/model/typed_value.h"

#include "core/expression/functions.h"
#include "core/expression/typed_text.h"
#include "core/model/dimensions.h"

namespace nines {
namespace {

QString spelledOut(const Project& project, const QString& typed) {
    return withPlainUnits(storedExpression(typed), namesOf(project.parameters));
}

/// The part of the expression that is a time and stands where a rate belongs, if there is one.
Expression timeForRate(const Project& project, const Demand& demand, const QString& text) {
    const Expression whole = parsedOrNothing(text);
    if (!whole || usesMarking(whole)) // `#Down * 2 h` is more likely a slip for `#Down / (2 h)` than its inverse.
        return {};
    Dimensions dimensions(project);
    const std::optional<double> wanted = dimensions.wanted(demand, whole);
    const auto isMisplaced = [&](const Expression& part, std::optional<double> exponent) {
        const Power power = dimensions.of(part);
        return exponent == -1.0 && power.exponent == 1 && !power.fits(-1);
    };
    if (!isLaw(whole))
        return isMisplaced(whole, wanted) ? whole : Expression();
    Expression law = whole;
    while (law.function().role(0) == 'D' && isLaw(law.operand(0)))
        law = Expression(law.operand(0));
    for (std::size_t i = 0; demand.takesLaw && i < law.operands().size(); ++i) {
        if (isMisplaced(law.operand(i), argumentExponent(law, i, 1)))
            return law.operand(i);
    }
    return {};
}

} // namespace

QString inverseOf(const Expression& expression) {
    const bool isQuotient = expression.kind() == Expression::Kind::Operation && expression.op() == Operator::Divide;
    if (isQuotient && expression.operand(0).text() == u"1")
        return expression.operand(1).text();
    const bool needsBrackets =
        expression.kind() == Expression::Kind::Operation || expression.kind() == Expression::Kind::Unit;
    return needsBrackets ? "1/(" + expression.text() + ')' : "1/" + expression.text();
}

QString meantExpression(const Project& project, const Demand& demand, const QString& typed) {
    QString text = spelledOut(project, typed);
    if (const Expression time = timeForRate(project, demand, text))
        text.replace(time.begin(), time.end() - time.begin(), inverseOf(time));
    return text;
}

bool isTimeForRate(const Project& project, const Demand& demand, const QString& typed) {
    return bool(timeForRate(project, demand, spelledOut(project, typed)));
}

bool isTimeOrRate(const Project& project, const QString& typed) {
    const Expression expression = parsedOrNothing(spelledOut(project, typed));
    if (!expression || isLaw(expression))
        return bool(expression);
    const Power power = Dimensions(project).of(expression);
    // A number over a time is a rate, however it is written: nobody has a probability such as 0.001/(1 h).
    const bool isPerTime = expression.kind() == Expression::Kind::Operation && expression.op() == Operator::Divide &&
                           expression.operand(1).kind() == Expression::Kind::Unit && power.exponent == -1 &&
                           expression.operand(1).operand(0).text() == u"1";
    return isPerTime || (std::abs(power.exponent) == 1 && !power.fits(0));
}

Demand demandOfParameter(const Project& project, const QString& name) {
    return Demand::of(Dimensions(project).dimensionFor(name));
}

QString promptFor(const Project& project, const Demand& demand) {
    const QString unit = project.properties.text(study::timeUnit);
    if (demand.takesLaw || demand.exponent == -1.0)
        return Tr::tr("per %1, or a mean time such as 2 %1").arg(unit);
    return demand.exponent == 1.0 ? Tr::tr("in %1, or with a unit: 30 d").arg(unit) : QString();
}

QString promptFor(const Project& project, const Field& field, const Model* owner) {
    const Demand demand = Demand::of(field, owner);
    if (field.dimension == Dimension::Rate && demand.exponent == 0.0)
        return Tr::tr("a probability per step");
    return field.range == Range::Probability ? Tr::tr("from 0 to 1, or in %") : promptFor(project, demand);
}

} // namespace nines
