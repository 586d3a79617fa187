#include "core/model/notation.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"
#include "core/notations/components/tested_life.h"
#include "core/notations/joint/assembly.h"
#include "core/numerics/logic/bounds.h"
#include "core/numerics/logic/k_of_n.h"
#include "core/support/numbers.h"

#include <QVarLengthArray>

#include <cmath>
#include <numeric>

namespace nines::logic {
namespace {

double smallerSide(UpDown state) {
    return std::min(state.up, state.down);
}

double relativeErrorOf(const Reading& reading) {
    return reading.error == 0 ? 0 : reading.error / smallerSide(reading.state);
}

bool isSameUse(const Submodel& submodel, const Component* other) {
    const auto* used = other && !other->standby ? std::get_if<Submodel>(&other->behaviour) : nullptr;
    return used && used->system == submodel.system;
}

} // namespace

Reading readSystem(System& system, const Scope& scope, Measure state, Moment moment, Inquiry& inquiry) {
    Query query{.measure = state, .time = moment.isLongRun ? std::nullopt : std::optional(moment.time)};
    query.tolerance = inquiry.tolerance;
    const Estimate failed = system.solve(query, scope);
    inquiry.record.inherit(failed);
    Reading reading{.state = failed.asFailure(), .error = failed.error};
    const bool isFirst = state == Measure::Unreliability;
    if (!inquiry.withFlow || (isFirst && reading.state.up == 0) || isInDiscreteTime(system, scope.job()))
        return reading;
    const auto take = [&](const Estimate& flow) {
        inquiry.record.inherit(flow);
        reading.flowError = std::max(reading.flowError, flow.value > 0 ? flow.relativeError() : 0);
        return flow.value;
    };
    query.measure = isFirst ? Measure::Hazard : Measure::Frequency;
    reading.failing = take(system.solve(query, scope)) * (isFirst ? reading.state.up : 1);
    if (moment.isLongRun)
        reading.mending = reading.failing;
    else if (inquiry.withMending && !isFirst)
        reading.mending = take(system.flow(false, true, moment.time, scope.job()));
    return reading;
}

Reading withCopies(const Reading& copy, const Component& component) {
    if (component.copies == 1)
        return copy;
    const UpDown state = kOfN(copy.state, component.copies, component.required);
    const bool isFlat = copy.failing == 0 && copy.mending == 0 && copy.error == 0;
    const double slope = isFlat ? 0 : kOfNSlope(copy.state, component.copies, component.required);
    return {.state = state,
            .failing = slope * copy.failing, // no number where it is 0 × ∞, which `read` then resolves
            .mending = slope * copy.mending,
            .error = slope * copy.error + 4 * roundoff * std::min(component.copies, 1000) * smallerSide(state),
            .flowError = copy.flowError};
}

Estimate failureEstimate(const Reading& reading, Inquiry& inquiry) {
    Estimate estimate = std::move(inquiry.record);
    estimate.value = reading.state.down;
    estimate.complement = reading.state.up;
    estimate.error = reading.error;
    return estimate;
}

Reading LogicSystem::readCopy(int variable, Moment moment, Inquiry& inquiry) {
    const Component& source = *component(variable);
    if (const auto* fixed = std::get_if<Fixed>(&source.behaviour)) {
        if (std::isnan(fixed->state.down))
            requireProbabilities();
        if (fixed->source)
            inquiry.record.inherit(*fixed->source);
        return {.state = fixed->state, .error = fixed->source ? fixed->source->error : 0};
    }
    if (const auto* submodel = std::get_if<Submodel>(&source.behaviour)) {
        // Tests at different depths keep in step, so their averages cannot be taken apart. Nor does a frequency tell
        // which failures come in steps, or how fast they are mended at a time.
        const Job& job = inquiry.scope.job();
        if (FlowDiagram* diagram = submodel->system->asFlow(); diagram && diagram->demand())
            return located(locate(*submodel->model), [&] { return diagram->read(moment, inquiry); });
        LogicSystem* inner = submodel->system->asLogic();
        if (inner && ((moment.isLongRun ? !inner->testedLives(job).empty() : inquiry.withMending) ||
                      (inquiry.withFlow && inner->dynamics(job).steps)))
            return located(locate(*submodel->model), [&] { return inner->readAsSubmodel(moment, inquiry); });
        return readSystem(*submodel->system, submodel->scope, Measure::Unavailability, moment, inquiry);
    }
    const Life& life = std::get<Life>(source.behaviour);
    if (const std::optional<Reading> reading = readLife(life, moment))
        return *reading;
    if (life.testInterval > 0 && !life.isReplaced()) {
        std::shared_ptr<TestedLife>& tested = m_cohorts[variable];
        if (!tested)
            tested = std::make_shared<TestedLife>(life);
        inquiry.record.inherit({.errorKind = ErrorKind::Estimate, .method = Tr::tr("renewal at tests")});
        return located(joint::locateComponent(m_instance, source),
                       [&] { return tested->read(moment, inquiry.withFlow, inquiry.scope.job()); });
    }
    return readSystem(chain(variable), inquiry.scope, Measure::Unavailability, moment, inquiry);
}

Reading LogicSystem::readAsSubmodel(Moment moment, Inquiry& inquiry) {
    const std::tuple question(moment.time, moment.isLongRun, inquiry.withFlow, inquiry.withMending);
    if (!m_lastReading || m_lastReading->question != question) {
        Inquiry own{.scope = inquiry.scope, .withFlow = inquiry.withFlow, .withMending = inquiry.withMending};
        const Reading reading = read(moment, own);
        m_lastReading = {question, reading, std::move(own.record)};
    }
    inquiry.record.inherit(m_lastReading->record);
    return m_lastReading->reading;
}

std::vector<Reading> LogicSystem::readVariables(Moment moment, Inquiry& inquiry) {
    const DecisionDiagram& logic = diagram(inquiry.scope.job());
    if (moment.isLongRun)
        requireIndependenceInLongRun(inquiry.scope.job());
    if (inquiry.record.method.isEmpty())
        inquiry.record.method = m_plan->method();
    inquiry.record.size = std::max(inquiry.record.size, qint64(logic.size()));
    return readVariables(logic.components(), moment, inquiry);
}

std::vector<Reading> LogicSystem::readVariables(const std::vector<int>& variables, Moment moment, Inquiry& inquiry) {
    std::vector<Reading> readings(m_plan->staticLogic().componentCount);
    // Large trees use a few submodels many times over.
    constexpr int mostRemembered = 32;
    QVarLengthArray<std::pair<const Component*, Reading>, mostRemembered> remembered;
    for (const int variable : variables) {
        const Component* source = component(variable);
        if (!source || source->standby) {
            readings[variable] = readSystem(chain(variable), inquiry.scope, Measure::Unavailability, moment, inquiry);
            continue;
        }
        const auto* submodel = std::get_if<Submodel>(&source->behaviour);
        const auto* known = !submodel ? remembered.end() : std::ranges::find_if(remembered, [&](const auto& entry) {
            return isSameUse(*submodel, entry.first);
        });
        const bool isKnown = known != remembered.end();
        const Reading copy = isKnown ? known->second : readCopy(variable, moment, inquiry);
        if (submodel && !isKnown && remembered.size() < mostRemembered)
            remembered.append({source, copy});
        readings[variable] = withCopies(copy, *source);
    }
    return readings;
}

Reading LogicSystem::read(Moment moment, Inquiry& inquiry) {
    inquiry.withMending |= inquiry.withFlow && dynamics(inquiry.scope.job()).negates;
    const std::vector<Reading> variables = readVariables(moment, inquiry);
    const DecisionDiagram& logic = diagram(inquiry.scope.job());
    QVarLengthArray<UpDown, 512> states(std::ssize(variables));
    std::ranges::transform(variables, states.begin(), &Reading::state);
    Reading result{.state = logic.probability(states)};

    // Each term of the result holds each variable at most once, so relative errors at worst add up.
    double inherited = 0;
    for (const Reading& variable : variables)
        inherited += relativeErrorOf(variable);
    const bool isNegligible = inherited < targetAccuracy / 100;
    result.error = (logic.roundingError() + (isNegligible ? inherited : 0)) * smallerSide(result.state);
    if (isNegligible && !inquiry.withFlow)
        return result;

    const bool separately = inquiry.withFlow && std::ranges::any_of(logic.components(), [&](int variable) {
                                return m_plan->isNegated(variable) &&
                                       (variables[variable].failing != 0 || variables[variable].mending != 0);
                            });
    const std::vector<Criticality> criticalities = logic.criticalities(states, separately, inquiry.scope.job());
    UpDown flowErrors{0, 0};
    for (const int variable : logic.components()) {
        const Reading& reading = variables[variable];
        const auto [failing, mending] = criticalities[variable];
        result.error += isNegligible ? 0 : std::abs(failing - mending) * reading.error;
        const double along = separately ? failing : std::max(failing - mending, 0.0);
        const double against = separately ? mending : 0;
        const double down = along * reading.failing + against * reading.mending;
        const double up = along * reading.mending + against * reading.failing;
        result.failing += down;
        result.mending += up;
        flowErrors = {flowErrors.up + up * reading.flowError, flowErrors.down + down * reading.flowError};
    }
    if (inquiry.withFlow && !moment.isLongRun && !std::isfinite(result.failing + result.mending)) {
        const Change onset = readChange(Leap::Kind::Onset, moment, inquiry);
        return {result.state, onset.fails.rate(), onset.mends.rate(), result.error, onset.error};
    }
    const auto share = [](double error, double flow) { return flow > 0 ? error / flow : 0; };
    const double stateError = std::min(inherited, std::max(targetAccuracy / 100, relativeErrorOf(result)));
    result.flowError = std::max(share(flowErrors.down, result.failing),
                                inquiry.withMending ? share(flowErrors.up, result.mending) : 0) +
                       (std::isfinite(stateError) ? stateError : 0) + logic.roundingError();
    return result;
}

Estimate LogicSystem::solveWithoutDiagram(const Query& query, const Scope& scope) {
    /// About half a minute.
    constexpr std::uint64_t steps = 400'000'000;
    const Moment moment = Moment::of(query.time);
    const auto variesInLongRun = [](const Component& source) {
        const auto* life = std::get_if<Life>(&source.behaviour);
        return life ? life->testInterval > 0 || life->isClockwork()
                    : std::holds_alternative<Submodel>(source.behaviour);
    };
    if (moment.isLongRun && std::ranges::any_of(m_instance.components, variesInLongRun))
        return solveState(query, scope);

    std::vector<int> variables(m_plan->staticLogic().componentCount);
    std::iota(variables.begin(), variables.end(), 0);
    Inquiry inquiry{scope};
    std::vector<Bracket> brackets;
    for (const Reading& reading : readVariables(variables, moment, inquiry))
        brackets.push_back({reading.state, reading.error});
    if (const std::optional<Bracket> exact = exactStateOf(m_plan->staticLogic(), brackets, scope.job())) {
        inquiry.record.method = Tr::tr("tree decomposition");
        return failureEstimate({.state = exact->middle, .error = exact->radius}, inquiry);
    }
    if (m_plan->fits(scope.job()))
        return solveState(query, scope);
    inquiry.record.method = Tr::tr("bounds from truncated decision diagrams");
    const auto [middle, radius] = bracketOf(m_plan->staticLogic(), brackets, steps, scope.job());
    Estimate estimate = failureEstimate({.state = middle, .error = radius}, inquiry);
    if (estimate.relativeError() > targetAccuracy) {
        estimate.notes << Tr::tr(
                              "The exact decision diagram does not fit in the memory limit of %1 MB. The probability "
                              "of failure is certain to lie between %2 and %3.")
                              .arg(QString::number(scope.job().memoryLimit() >> 20),
                                   roundedText(std::max(middle.down - radius, 0.0)),
                                   roundedText(std::min(middle.down + radius, 1.0)));
    }
    return estimate;
}

} // namespace nines::logic
