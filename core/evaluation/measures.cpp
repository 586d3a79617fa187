#include "core/evaluation/measures.h"

#include "core/expression/units.h"

#include <cmath>
#include <numbers>

namespace nines {
namespace {

/// `source` with another value, whose relative error is given.
Estimate derived(Estimate source, double value, double relativeError) {
    source.value = value;
    source.complement.reset();
    source.error = std::isfinite(value) && value != 0 ? std::abs(value) * (relativeError + roundoff) : 0;
    return source;
}

double errorOverValue(const Estimate& estimate) {
    return estimate.error == 0 ? 0 : estimate.error / std::abs(estimate.value);
}

/// The mean length of the periods that make up a share of the time and begin with a frequency.
Estimate meanPeriod(const Estimate& share, const Estimate& frequency) {
    const double length = share.value == 0 ? 0 : share.value / frequency.value;
    Estimate period = derived(share, length, errorOverValue(share) + errorOverValue(frequency));
    period.inherit(frequency);
    return period;
}

Estimate ninesOf(const Estimate& unavailability) {
    const auto [up, down] = unavailability.asFailure();
    const double logarithm = down > 0.5 ? std::log1p(-up) : std::log(down);
    return derived(unavailability, 0 - logarithm / std::numbers::ln10, errorOverValue(unavailability) / -logarithm);
}

} // namespace

double yearLength(const Project& project) {
    return findUnit("y")->convert(1, *findUnit(project.properties.text(study::timeUnit)));
}

QString unitOf(const Project& project, const Expression& expression) {
    if (expression.kind() != Expression::Kind::Call || expression.function().kind != Function::Kind::Measure)
        return {};
    const QString time = project.properties.text(study::timeUnit);
    const Function& function = expression.function();
    if (function.form == Function::Form::Downtime)
        return time + "/y";
    switch (function.measure) {
    case Measure::Frequency: return function.form == Function::Form::Plain ? "1/" + time : time;
    case Measure::Hazard:
    case Measure::RepairRate:
    case Measure::Throughput: return "1/" + time;
    case Measure::Mttf:
    case Measure::MeanWait:
    case Measure::Sojourn: return time;
    case Measure::Unavailability:
    case Measure::IntervalUnavailability:
    case Measure::Unreliability:
    case Measure::TtfVariance:
    case Measure::Capacity:
    case Measure::Shortfall:
    case Measure::Maintainability:
    case Measure::Probability:
    case Measure::EverVisited:
    case Measure::Reward:
    case Measure::Accumulated:
    case Measure::Firings:
    case Measure::SojournVariance:
    case Measure::States:
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    return {};
}

Estimate applyForm(const Function& function, const std::function<Estimate(Measure)>& ask, const Project& project) {
    Estimate answer = ask(function.measure);
    switch (function.form) {
    case Function::Form::Plain: break;
    case Function::Form::Complement: return answer.flipped();
    case Function::Form::Nines: return ninesOf(answer);
    case Function::Form::Downtime: return derived(answer, answer.value * yearLength(project), errorOverValue(answer));
    case Function::Form::MeanUp: return meanPeriod(ask(Measure::Unavailability).flipped(), answer);
    case Function::Form::MeanDown: return meanPeriod(ask(Measure::Unavailability), answer);
    case Function::Form::Reciprocal: return derived(answer, 1 / answer.value, errorOverValue(answer));
    }
    return answer;
}

} // namespace nines
