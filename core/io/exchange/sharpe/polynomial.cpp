#include "core/io/exchange/sharpe/polynomial.h"

#include <QHash>

namespace nines::exchange::sharpe {
namespace {

constexpr double cancellationNoise = 1e-14;

/// Slowest first, and empty if the terms do not die away. The formulas of the starts grow with each phase.
std::vector<Term> phaseRates(std::span<const PolynomialTerm> terms) {
    constexpr int mostPhases = 6;
    std::vector<Term> rates;
    for (const PolynomialTerm& term : terms) {
        const double power = term.power.isConstant() ? *term.power.value() : -1;
        if (!(power >= 0 && power < mostPhases) || power != std::floor(power) ||
            !(term.exponent.value().value_or(-1) < 0))
            return {};
        const Term rate = term.exponent.opposite();
        while (std::ranges::count(rates, rate.text(), &Term::text) <= int(power))
            rates.push_back(rate);
        if (std::ssize(rates) > mostPhases)
            return {};
    }
    if (rates.size() == 2 && rates[0].text() != rates[1].text())
        return {Term::join(Operator::Min, rates), Term::join(Operator::Max, rates)};
    std::ranges::sort(rates, {}, [](const Term& rate) { return rate.value().value_or(0); });
    return rates;
}

Term valueAtZero(std::span<const PolynomialTerm> terms) {
    std::vector<Term> parts;
    for (const PolynomialTerm& term : terms) {
        if (term.power.is(0))
            parts.push_back(term.factor);
    }
    return Term::join(Operator::Add, parts);
}

Term slopeAtZero(std::span<const PolynomialTerm> terms) {
    std::vector<Term> parts;
    for (const PolynomialTerm& term : terms) {
        if (term.power.is(0) || term.power.is(1))
            parts.push_back(term.power.is(0) ? term.factor * term.exponent : term.factor);
    }
    return Term::join(Operator::Add, parts);
}

/// F + F′ / rate. Term by term, since the phase's own then vanishes exactly, however fast it is.
std::vector<PolynomialTerm> withoutLastPhase(std::span<const PolynomialTerm> terms, const Term& rate) {
    std::vector<PolynomialTerm> rest;
    for (const PolynomialTerm& term : terms) {
        if (const Term own = term.exponent.opposite(); own.text() != rate.text())
            rest.push_back({term.factor * ((rate - own) / rate), term.power, term.exponent});
        if (!term.power.is(0))
            rest.push_back({term.factor * term.power / rate, *term.power.value() - 1, term.exponent});
    }
    return rest;
}

bool isBranch(const PolynomialTerm& term) {
    return term.power.is(0) && term.factor.value().value_or(1) <= 0 && term.exponent.value().value_or(-1) < 0;
}

/// Terms that should cancel leave noise. If a sweep makes one truly negative, the starts no longer add up to 1.
Term asProbability(const Term& sum) {
    const Term probability =
        Term::choice(Term::apply(Operator::Less, sum, cancellationNoise), 0, Term::apply(Operator::Min, sum, 1));
    return probability.isConstant() ? Term(*probability.value()) : probability;
}

/// With each parameter at a value between 0 and 1 that its name and the seed decide. NaN for more than arithmetic.
double probedValue(const Expression& expression, std::size_t seed) {
    constexpr std::size_t steps = 1'000'003;
    if (expression.kind() == Expression::Kind::Number)
        return expression.number();
    if (expression.kind() == Expression::Kind::Name)
        return 0.25 + 0.5 * double(qHash(expression.name() + QString::number(seed), 0) % steps) / steps;
    if (expression.kind() != Expression::Kind::Operation || expression.operands().size() > 2)
        return std::numeric_limits<double>::quiet_NaN();
    return apply(expression.op(), probedValue(expression.operand(0), seed),
                 expression.operands().size() == 2 ? probedValue(expression.operand(1), seed) : 0);
}

} // namespace

bool agreeEverywhere(const Term& first, const Term& second) {
    constexpr double rounding = 1e-12;
    if (first.text() == second.text())
        return true;
    const Expression left = Expression::parse(first.text());
    const Expression right = Expression::parse(second.text());
    return std::ranges::all_of(std::array<std::size_t, 3>{1, 2, 3}, [&](std::size_t seed) {
        const double value = probedValue(left, seed);
        return std::abs(value - probedValue(right, seed)) <= rounding * std::abs(value);
    });
}

/// Its terms are −(rate t)ᵏ / k! × exp(−rate t), for each k below the count.
std::optional<ErlangLaw> erlangOf(std::span<const PolynomialTerm> terms, const Term& mass) {
    if (terms.empty())
        return std::nullopt;
    const Term rate = terms.front().exponent.opposite();
    double factorial = 1;
    for (std::size_t k = 0; k < terms.size(); ++k) {
        const auto power = double(k);
        factorial *= std::max(power, 1.0);
        const auto term = std::ranges::find_if(terms, [&](const PolynomialTerm& each) { return each.power.is(power); });
        if (term == terms.end() || !agreeEverywhere(term->exponent.opposite(), rate) ||
            !agreeEverywhere(term->factor.opposite(), mass * Term::apply(Operator::Power, rate, power) / factorial))
            return std::nullopt;
    }
    return ErlangLaw{double(terms.size()), rate};
}

std::optional<Phases> phasesOf(std::span<const PolynomialTerm> terms) {
    Phases phases;
    // In a row they would have to be sorted by rate, and only two can be sorted for all values of the parameters.
    phases.areInRow = terms.size() <= 2 || !std::ranges::all_of(terms, isBranch);
    if (phases.areInRow) {
        phases.rates = phaseRates(terms);
        std::vector<PolynomialTerm> rest(terms.begin(), terms.end());
        // The density at 0 is the chance of starting in the last phase, times its rate.
        for (auto rate = phases.rates.rbegin(); rate != phases.rates.rend(); ++rate) {
            phases.start.insert(phases.start.begin(), slopeAtZero(rest) / *rate);
            rest = withoutLastPhase(rest, *rate);
        }
    } else {
        for (const PolynomialTerm& term : terms) {
            phases.rates.push_back(term.exponent.opposite());
            phases.start.push_back(term.factor.opposite());
        }
    }
    if (phases.rates.empty())
        return std::nullopt;
    phases.start.push_back(agreeEverywhere(valueAtZero(terms), -1) ? 0 : 1 + valueAtZero(terms));
    // Every distribution of two phases has this form, so their values need not be known.
    const bool isCertain = phases.rates.size() <= 2 && phases.start.back().value();
    for (Term& start : phases.start) {
        if (!(start.value().value_or(isCertain ? 0 : -1) > -100 * cancellationNoise))
            return std::nullopt;
        start = asProbability(start);
    }
    return phases;
}

Term valueAt(std::span<const PolynomialTerm> terms, const Term& time) {
    std::vector<Term> constants;
    std::vector<Term> passing;
    for (const PolynomialTerm& term : terms) {
        const Term growth = term.power.is(0) ? 1 : Term::apply(Operator::Power, time, term.power);
        if (term.isConstant())
            constants.push_back(term.factor);
        else
            passing.push_back(term.factor * growth * Term::apply(Operator::Exp, term.exponent * time));
    }
    const Term isFinite = Term::apply(Operator::Less, time, infinity);
    const Term sum =
        Term::join(Operator::Add, constants) + Term::choice(isFinite, Term::join(Operator::Add, passing), 0);
    return Term::choice(Term::apply(Operator::Less, Term::apply(Operator::Abs, sum), cancellationNoise), 0, sum);
}

} // namespace nines::exchange::sharpe
