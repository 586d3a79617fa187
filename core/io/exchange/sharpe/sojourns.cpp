#include "core/io/exchange/sharpe/sojourns.h"

#include "core/io/exchange/sharpe/distribution_terms.h"
#include "core/support/numbers.h"

namespace nines::exchange::sharpe {
namespace {

Departure atOnce(const Term& probability) {
    return {.mass = probability, .time = Phases{{}, std::vector<Term>{1}}};
}

[[noreturn]] void throwNotInPhases() {
    throw Error(Tr::tr("This distribution is not made of exponential phases, side by side or up to six in a row, so a "
                       "transition cannot have it."));
}

Departure departureOfTerms(const std::vector<PolynomialTerm>& terms) {
    std::vector<Term> constants;
    std::vector<PolynomialTerm> passing;
    for (const PolynomialTerm& term : terms) {
        if (term.isConstant())
            constants.push_back(term.factor);
        else
            passing.push_back(term);
    }
    const Term mass = Term::join(Operator::Add, constants);
    if (passing.empty())
        return atOnce(mass);
    if (const std::optional<ErlangLaw> erlang = erlangOf(passing, mass))
        return {.mass = mass, .time = *erlang};
    for (PolynomialTerm& term : passing)
        term.factor = term.factor / mass;
    const std::optional<Phases> phases = phasesOf(passing);
    if (!phases)
        throwNotInPhases();
    return {.mass = mass, .time = *phases};
}

Departure builtInDeparture(Translator& translator, const QString& written, const std::vector<Term>& values) {
    const auto is = [&](const char* name, std::size_t count) {
        return written.toLower() == QLatin1String(name) && values.size() == count;
    };
    if (is("exp", 1))
        return {.time = ErlangLaw{1, values[0]}};
    if (is("erlang", 2)) {
        translator.note(Tr::tr("“%1” is read as (phases, rate).").arg(written));
        return {.time = ErlangLaw{values[0], values[1]}};
    }
    if (is("hypoexp", 2))
        return {.time = Phases{values, std::vector<Term>{1, 0, 0}}};
    if (is("prob", 1))
        return atOnce(values[0]);
    if (is("zero", 0) || is("inf", 0))
        return atOnce(is("zero", 0) ? 1 : 0);
    throw Error(Tr::tr("A transition cannot have the distribution “%1” with these arguments. Use exp, Erlang or gen; "
                       "or put exp(1) in its place, and set the distribution after opening the file.")
                    .arg(written));
}

} // namespace

bool Departure::isExponential() const {
    const auto* erlang = std::get_if<ErlangLaw>(&time);
    return erlang && erlang->count.is(1);
}

Departure readDeparture(Translator& translator, const Formula& distribution, const Context& context) {
    if (distribution.kind == Formula::Kind::Question)
        return builtInDeparture(translator, "cdf", {});
    Departure departure;
    if (const Statement* poly = translator.calledBy(distribution, Statement::Kind::Poly)) {
        translator.enter(*poly, distribution, context,
                         [&](const Context& inner) { departure = readDeparture(translator, poly->values[0], inner); });
    } else if (const auto terms = termsOf(translator, distribution, context, []() -> Term { throwNotInPhases(); })) {
        departure = departureOfTerms(*terms);
    } else {
        std::vector<Term> values;
        for (const Formula& operand : distribution.operands)
            values.push_back(translator.translate(operand, context));
        departure = builtInDeparture(translator, distribution.name, values);
    }
    if (const double mass = departure.mass.value().value_or(1); !(mass >= 0 && mass <= 1 + 1e-12))
        throw Error(Tr::tr("This distribution tends to %1, which is no probability.").arg(roundedText(mass)));
    return departure;
}

void settleKernel(Sojourn& sojourn, const QString& state) {
    constexpr double roundingInFiles = 1e-5;
    std::vector<Term> masses;
    for (const Departure& departure : sojourn.departures)
        masses.push_back(departure.mass);
    const Term total = Term::join(Operator::Add, masses);
    const bool isCertain = agreeEverywhere(total, 1);
    const std::optional<double> value = total.value();
    if (!isCertain && value && !(std::abs(*value - 1) < roundingInFiles))
        throw Error(Tr::tr("The unconditional distributions out of “%1” add up to %2 in the end, and not to 1. If "
                           "they are meant to race, leave out “uncond”.")
                        .arg(state, roundedText(*value)));
    for (Departure& departure : sojourn.departures)
        departure.mass = masses.size() == 1 ? 1 : isCertain ? departure.mass : departure.mass / total;

    const auto isLikeFirst = [&](const Departure& departure) {
        return departure.isExponential() && agreeEverywhere(std::get<ErlangLaw>(departure.time).rate,
                                                            std::get<ErlangLaw>(sojourn.departures[0].time).rate);
    };
    sojourn.isRace = masses.size() == 1;
    if (sojourn.isRace || !std::ranges::all_of(sojourn.departures, isLikeFirst))
        return;
    sojourn.isRace = true;
    for (Departure& departure : sojourn.departures) {
        Term& rate = std::get<ErlangLaw>(departure.time).rate;
        rate = std::exchange(departure.mass, 1) * rate;
    }
}

bool fitsArcs(Id state, const Sojourn& sojourn) {
    const std::vector<Departure>& all = sojourn.departures;
    const bool hasMemory = !std::ranges::all_of(all, &Departure::isExponential);
    QHash<Id, int> ways;
    for (const Departure& departure : all)
        ++ways[departure.to];
    return sojourn.isRace && std::ranges::all_of(all, [&](const Departure& departure) {
               // A return to the state itself starts its clocks anew, and only rates can share an arc.
               return departure.mass.is(1) && std::holds_alternative<ErlangLaw>(departure.time) &&
                      (departure.to != state || !hasMemory) && (departure.isExponential() || ways[departure.to] == 1);
           });
}

} // namespace nines::exchange::sharpe
