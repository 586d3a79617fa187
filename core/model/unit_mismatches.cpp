#include "core/model/unit_mismatches.h"

#include "core/expression/functions.h"
#include "core/model/dimensions.h"
#include "core/model/typed_value.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

QString dimensionInWords(double exponent) {
    if (exponent == 0)
        return Tr::tr("a pure number");
    if (exponent == 1 || exponent == -1)
        return exponent == 1 ? Tr::tr("a time") : Tr::tr("a rate");
    return Tr::tr("a time to the power %1").arg(roundedText(exponent));
}

/// Finds the first mismatch of an expression, from the inside out: any others may only follow from that one.
class MismatchFinder {
public:
    explicit MismatchFinder(Dimensions& dimensions) : m_dimensions(dimensions) {}

    QString check(const Expression& expression, std::optional<double> wanted, const Dimensions::Locals& locals) {
        if (QString inner = checkOperands(expression, wanted, locals); !inner.isEmpty())
            return inner;
        const Power power = m_dimensions.of(expression, locals);
        if (!wanted || power.fits(*wanted))
            return {};
        const QString fault = Tr::tr("“%1” is %2, but %3 belongs here.")
                                  .arg(expression.text(), dimensionInWords(power.exponent), dimensionInWords(*wanted));
        if (power.exponent != -*wanted)
            return fault;
        return fault + ' ' + Tr::tr("It is not inverted: for that, write %1.").arg(inverseOf(expression));
    }

private:
    QString checkOperands(const Expression& expression, std::optional<double> wanted,
                          const Dimensions::Locals& locals) {
        const bool isWith =
            expression.kind() == Expression::Kind::Call && expression.function().kind == Function::Kind::With;
        const std::vector<Expression>& operands = expression.operands();
        for (std::size_t i = 0; i < operands.size(); ++i) {
            const bool isBody = isWith && i + 1 == operands.size();
            QString fault = check(operands[i], wantedOfOperand(expression, i, wanted),
                                  isBody ? m_dimensions.localsWithin(expression, locals) : locals);
            if (!fault.isEmpty())
                return fault;
        }
        return expression.kind() == Expression::Kind::Operation ? checkAlike(expression, locals) : QString();
    }

    std::optional<double> wantedOfOperand(const Expression& expression, std::size_t index,
                                          std::optional<double> wanted) {
        switch (expression.kind()) {
        case Expression::Kind::Binding:
            return m_dimensions.wanted({.likeParameter = expression.name()}, expression.operand(0));
        case Expression::Kind::Call:
            if (expression.name() == u"lognormal" && index == 0)
                return 0;
            return wanted || !isLaw(expression) ? argumentExponent(expression, index, wanted.value_or(0))
                                                : std::nullopt;
        case Expression::Kind::Operation:
            return homogeneityOf(expression.op()) == Homogeneity::Pure ? std::optional(0.0) : std::nullopt;
        default: return std::nullopt;
        }
    }

    QString checkAlike(const Expression& operation, const Dimensions::Locals& locals) {
        const Homogeneity rule = homogeneityOf(operation.op());
        const std::size_t count = operation.operands().size();
        if (count < 2 || (rule != Homogeneity::Alike && rule != Homogeneity::Choice && rule != Homogeneity::Comparison))
            return {};
        const Expression& first = operation.operand(count - 2);
        const Expression& second = operation.operand(count - 1);
        const Power a = m_dimensions.of(first, locals);
        const Power b = m_dimensions.of(second, locals);
        if (a.fits(b))
            return {};
        return Tr::tr("The units do not match: “%1” is %2, but “%3” is %4.")
            .arg(first.text(), dimensionInWords(a.exponent), second.text(), dimensionInWords(b.exponent));
    }

    Dimensions& m_dimensions;
};

std::vector<Problem> mismatchesAt(const std::vector<Site>& sites, Dimensions& dimensions) {
    std::vector<Problem> problems;
    for (const Site& site : sites) {
        const Expression expression = site.applies ? parsedOrNothing(site.text) : Expression();
        if (!expression || expression.kind() == Expression::Kind::Number)
            continue;
        const QString fault =
            MismatchFinder(dimensions)
                .check(expression, dimensions.wanted(site.demand, expression), Dimensions::localsAt(site));
        if (!fault.isEmpty())
            problems.push_back({fault, site.place(), Problem::Severity::Warning});
    }
    return problems;
}

} // namespace

std::vector<Problem> unitMismatches(const Project& project) {
    Dimensions dimensions(project);
    return mismatchesAt(dimensions.sites(), dimensions);
}

std::vector<Problem> unitMismatches(const Project& project, const Fields& options, const Properties& settings) {
    Dimensions dimensions(project);
    return mismatchesAt(sitesOf(options, settings), dimensions);
}

} // namespace nines
