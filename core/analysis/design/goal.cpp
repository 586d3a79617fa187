#include "core/analysis/design/goal.h"

#include "core/analysis/options.h"
#include "core/evaluation/measures.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {
namespace {

using Form = Function::Form;

bool isMeasureCall(const Expression& expression) {
    return expression.kind() == Expression::Kind::Call && expression.function().kind == Function::Kind::Measure;
}

std::optional<bool> higherIsBetter(const Expression& measure) {
    if (!isMeasureCall(measure))
        return std::nullopt;
    const Function& function = measure.function();
    switch (function.measure) {
    case Measure::Unavailability:
    case Measure::IntervalUnavailability:
    case Measure::Unreliability: return function.form == Form::Complement || function.form == Form::Nines;
    case Measure::Frequency: return function.form == Form::MeanUp || function.form == Form::Reciprocal;
    case Measure::Hazard: return false;
    case Measure::Capacity:
    case Measure::Shortfall:
    case Measure::Mttf:
    case Measure::Maintainability:
    case Measure::RepairRate: return true;
    case Measure::TtfVariance:
    case Measure::Probability:
    case Measure::EverVisited:
    case Measure::Reward:
    case Measure::Accumulated:
    case Measure::Firings:
    case Measure::Throughput:
    case Measure::Sojourn:
    case Measure::SojournVariance:
    case Measure::States:
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::MeanWait:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    return std::nullopt;
}

double logRatio(double a, double b) {
    constexpr double largest = 1e3;
    return std::clamp(std::abs(a - b) < b / 2 ? std::log1p((a - b) / b) : std::log(a / b), -largest, largest);
}

} // namespace

Goal::Goal(const Scope& scope, const Properties& settings, Measurer measurer)
    : m_measurer(std::move(measurer)), m_measure(parseOption(option::measure, settings.text(option::measure))),
      m_nominal(located({Tr::tr(option::measure.label)}, [&] { return at(scope); })),
      m_year(yearLength(scope.project())), m_timeUnit(scope.project().properties.text(study::timeUnit)) {
    const Project& project = scope.project();
    if (settings.has(option::target)) {
        const Expression target = parseOption(option::target, settings.text(option::target));
        setTarget(located({Tr::tr(option::target.label)}, [&] { return scope.estimate(target); }));
    } else if (isAvailability() && project.properties.has(study::target)) {
        const Target measured = scope.target(m_measure.operand(0).name());
        const double wanted = numberOption(scope, project.properties, study::target);
        if (measured.model == project.mainModel() && measured.part == noId)
            setTarget(fromUpDown({wanted, decimalComplement(wanted)}));
    }
}

void Goal::setTarget(Estimate target) {
    const bool isProbability = isMeasureCall(m_measure) && m_nominal.complement;
    if (!std::isfinite(target.value) || (isProbability && (target.value < 0 || target.value > 1)))
        throw Error(isProbability ? Tr::tr("The measure is a probability, so its target must lie between 0 and 1.")
                                  : Tr::tr("The target must be a finite number."),
                    {Tr::tr(option::target.label)});
    if (!target.complement && m_nominal.complement)
        target.complement = decimalComplement(target.value);
    m_higherIsBetter = prefersHigher().value_or(difference(m_nominal, target) >= 0);
    m_target = std::move(target);
}

std::optional<bool> Goal::prefersHigher() const {
    return higherIsBetter(m_measure);
}

bool Goal::isDecidedBy(const Estimate& value) const {
    return !isSimulated() || value.error == 0 || std::abs(difference(value, *m_target)) > value.error;
}

bool Goal::isAvailability() const {
    return isMeasureCall(m_measure) && (m_measure.function().measure == Measure::Unavailability ||
                                        m_measure.function().measure == Measure::IntervalUnavailability);
}

const Estimate& Goal::requireTarget() const {
    if (!m_target)
        throw Error(Tr::tr("Give the value that the measure should reach (--target)."), {Tr::tr(option::target.label)});
    return *m_target;
}

bool Goal::assumeTarget() {
    if (m_target || !isAvailability())
        return false;
    const double nines = std::floor(-std::log10(toUpDown(m_nominal).down));
    if (nines < 1 || std::isinf(nines))
        return false;
    const double down = std::pow(10.0, -nines);
    setTarget(fromUpDown({1 - down, down}));
    return true;
}

double Goal::margin(const Estimate& value) const {
    const Estimate& target = *m_target;
    double above = std::clamp(value.value - target.value, -1e300, 1e300);
    if (value.complement >= 0 && target.complement > 0 && target.value > 0.5)
        above = -logRatio(*value.complement, *target.complement);
    else if (value.value >= 0 && target.value > 0)
        above = logRatio(value.value, target.value);
    return m_higherIsBetter ? above : -above;
}

UpDown Goal::toUpDown(const Estimate& value) const {
    const auto fromDown = [](double down) { return UpDown{1 - down, down}; };
    switch (m_measure.function().form) {
    case Form::Complement: return value.flipped().asFailure();
    case Form::Nines: return fromDown(std::pow(10.0, -value.value));
    case Form::Downtime: return fromDown(value.value / m_year);
    default: return value.asFailure();
    }
}

Estimate Goal::fromUpDown(UpDown state) const {
    switch (m_measure.function().form) {
    case Form::Complement: return {.value = state.up, .complement = state.down};
    case Form::Nines: return {.value = -std::log10(state.down)};
    case Form::Downtime: return {.value = state.down * m_year};
    default: return {.value = state.down, .complement = state.up};
    }
}

} // namespace nines::design
