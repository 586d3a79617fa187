#include "core/io/exchange/sharpe/distribution_terms.h"

namespace nines::exchange::sharpe {
namespace {

/// The order of the arguments is not documented, but the probabilities are the two that add up to 1.
std::vector<PolynomialTerm> mixtureTerms(Translator& translator, const QString& written,
                                         const std::vector<Term>& values) {
    constexpr double slack = 1e-12;
    // A probability and its rate, twice.
    constexpr std::array<std::array<std::size_t, 4>, 4> orders = {
        {{1, 0, 3, 2}, {0, 1, 2, 3}, {2, 0, 3, 1}, {0, 2, 1, 3}}};
    for (const auto& order : orders) {
        const Term& first = values[order[0]];
        const Term& second = values[order[2]];
        if (!(std::abs((first + second).value().value_or(0) - 1) < slack))
            continue;
        translator.note(Tr::tr("In “%1”, %2 and %3 are read as the probabilities, since they add up to 1.")
                            .arg(written, first.text(), second.text()));
        std::vector<PolynomialTerm> all(3);
        all[0].factor = 1;
        all[1] = {-first, 0, -values[order[1]]};
        all[2] = {-second, 0, -values[order[3]]};
        return all;
    }
    throw Error(Tr::tr("“%1” needs two rates, and two bound probabilities that add up to 1.").arg(written));
}

[[noreturn]] void throwIncomplete(const Formula& distribution) {
    throw Error(Tr::tr("The last term of “%1” is incomplete.").arg(distribution.name));
}

/// `gen a, k, b, …`, or `cgen` with a real and an imaginary part for each a and b.
std::vector<PolynomialTerm> exponentialTerms(Translator& translator, const Formula& distribution,
                                             const Context& context, const std::function<Term()>& now) {
    const std::size_t width = distribution.name.toLower() == u"gen" ? 3 : 5;
    if (distribution.operands.size() % width != 0)
        throwIncomplete(distribution);
    std::vector<PolynomialTerm> all;
    for (std::size_t first = 0; first < distribution.operands.size(); first += width) {
        const auto at = [&](std::size_t i) { return translator.translate(distribution.operands[first + i], context); };
        if (width == 3) {
            all.push_back({at(0), at(1), at(2)});
        } else if (at(4).is(0)) {
            all.push_back({at(0), at(2), at(3)});
        } else {
            const Term angle = at(4) * now();
            all.push_back(
                {at(0) * Term::apply(Operator::Cos, angle) - at(1) * Term::apply(Operator::Sin, angle), at(2), at(3)});
        }
    }
    return all;
}

/// `tgen a, k, b, none`, or `…, cos, x`, or `…, sin, x`.
std::vector<PolynomialTerm> trigonometricTerms(Translator& translator, const Formula& distribution,
                                               const Context& context, const std::function<Term()>& now) {
    std::vector<PolynomialTerm> all;
    for (std::span rest(distribution.operands); !rest.empty();) {
        const QString wave = rest.size() > 3 ? rest[3].name.toLower() : QString();
        const std::size_t width = wave == u"none" ? 4 : 5;
        if (rest.size() < width || (width == 5 && wave != u"cos" && wave != u"sin"))
            throwIncomplete(distribution);
        const auto at = [&](std::size_t i) { return translator.translate(rest[i], context); };
        const Term height = width == 4 ? 1 : Term::apply(wave == u"cos" ? Operator::Cos : Operator::Sin, at(4) * now());
        all.push_back({at(0) * height, at(1), at(2)});
        rest = rest.subspan(width);
    }
    return all;
}

} // namespace

std::optional<std::vector<PolynomialTerm>> termsOf(Translator& translator, const Formula& distribution,
                                                   const Context& context, const std::function<Term()>& now) {
    const QString name = distribution.name.toLower();
    if (name == u"gen" || name == u"cgen")
        return exponentialTerms(translator, distribution, context, now);
    if (name == u"tgen")
        return trigonometricTerms(translator, distribution, context, now);
    if (name != u"hyperexp" || distribution.operands.size() != 4)
        return std::nullopt;
    std::vector<Term> values;
    for (const Formula& operand : distribution.operands)
        values.push_back(translator.translate(operand, context));
    return mixtureTerms(translator, distribution.name, values);
}

} // namespace nines::exchange::sharpe
