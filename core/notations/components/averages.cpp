#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/general_times.h"
#include "core/notations/components/logic_system.h"
#include "core/numerics/dynamic/life_unit.h"
#include "core/numerics/dynamic/rhythm.h"
#include "core/numerics/logic/step_sums.h"

#include <cmath>

namespace nines::logic {
namespace {

/// The most tests of one component before all schedules must come round together.
constexpr int mostTestsPerCycle = 10'000;

bool haveSameSchedule(const Life& a, const Life& b) {
    return a.testInterval == b.testInterval && a.firstTest == b.firstTest && a.repair == b.repair;
}

bool wearsOutForGood(const Component& component) {
    const auto* life = std::get_if<Life>(&component.behaviour);
    return life && !life->isRepaired() && life->failure.at(life->replaceAt).down > 0;
}

bool keepsInStep(LogicSystem& system, const Job& job) {
    const double count = system.clockworkCount(job);
    return count > 1 || (count > 0 && !system.testedLives(job).empty());
}

} // namespace

LogicSystem* partsWithin(const Component& component) {
    const auto* submodel = std::get_if<Submodel>(&component.behaviour);
    if (!submodel)
        return nullptr;
    FlowDiagram* diagram = submodel->system->asFlow();
    return diagram ? &diagram->parts() : submodel->system->asLogic();
}

const std::vector<Life>& LogicSystem::testedLives(const Job& job) {
    if (m_testedLives)
        return *m_testedLives;
    std::vector<Life> lives;
    const auto add = [&](const Life& life) {
        if (life.testInterval > 0 &&
            std::ranges::none_of(lives, [&](const Life& other) { return haveSameSchedule(life, other); }))
            lives.push_back(life);
    };
    for (const int variable : diagram(job).components()) {
        const Component* source = component(variable);
        if (!source || source->standby) // A joint chain has no phase to read, and counts as clockwork.
            continue;
        if (const auto* life = std::get_if<Life>(&source->behaviour))
            add(*life);
        if (LogicSystem* inner = partsWithin(*source))
            std::ranges::for_each(inner->testedLives(job), add);
    }
    return m_testedLives.emplace(std::move(lives));
}

double LogicSystem::clockworkCount(const Job& job) {
    if (m_clockworkCount)
        return *m_clockworkCount;
    if (!m_plan->fits(job))
        return 0;
    const auto countIn = [&](const Component& source) -> double {
        if (const auto* life = std::get_if<Life>(&source.behaviour))
            return life->isClockwork() ? 1 : 0;
        const auto* submodel = std::get_if<Submodel>(&source.behaviour);
        return submodel ? submodel->system->clockworkCount(job) : 0;
    };
    double count = 0;
    for (const int variable : diagram(job).components()) {
        const Component* source = component(variable);
        count += source && !source->standby ? source->copies * countIn(*source) : chain(variable).clockworkCount(job);
    }
    return m_clockworkCount.emplace(count);
}

void LogicSystem::requireIndependenceInLongRun(const Job& job) {
    if (keepsInStep(*this, job)) {
        throw NoExactMethod(Tr::tr("Parts that go up and down at fixed times keep in step for ever, so the long run "
                                   "does not follow from their means. Simulate the model instead."));
    }
}

double LogicSystem::testCycle(const Job& job) {
    const std::vector<Life>& lives = testedLives(job);
    const double longest = std::ranges::max(lives, {}, &Life::testInterval).testInterval;
    for (int count = 1; count <= mostTestsPerCycle; ++count) {
        const auto fits = [cycle = count * longest](const Life& life) {
            return std::abs(std::remainder(cycle, life.testInterval)) <= 16 * roundoff * cycle;
        };
        if (std::ranges::all_of(lives, fits))
            return count * longest;
    }
    throw NoExactMethod(Tr::tr("The test intervals have no common cycle to average over. Ask for the mean over a "
                               "stated time, as in interval_availability(top, 10 y)."));
}

std::vector<double> LogicSystem::breaks(Moment end, const Job& job) {
    std::vector<double> times;
    for (const Life& life : testedLives(job))
        appendBreaks(life, end, times);
    QSet<const System*> seen;
    for (std::vector<const Instance*> open = {&m_instance}; !open.empty() && !end.isLongRun;) {
        const Instance& instance = *open.back();
        open.pop_back();
        for (const Component& source : instance.components) {
            if (const auto* life = std::get_if<Life>(&source.behaviour)) {
                const auto isSame = [&](const Life& other) { return haveSameSchedule(*life, other); };
                appendBreaks(std::ranges::any_of(testedLives(job), isSame) ? withoutRepair(*life) : *life, end, times);
            }
            if (LogicSystem* inner = partsWithin(source); inner && !seen.contains(inner)) {
                seen << inner;
                open.push_back(instanceOf(*inner));
            }
        }
    }
    // Repairs settle far sooner than the horizon, on scales that a submodel does not tell.
    constexpr int ladderSteps = 12;
    for (int step = 1; step <= ladderSteps && !end.isLongRun; ++step)
        times.push_back(end.time / std::pow(6, step));
    times.insert(times.end(), {0, end.time});
    std::ranges::sort(times);
    return times;
}

void LogicSystem::appendRhythms(double end, std::vector<double>& times, QSet<const System*>& seen, const Job& job) {
    const auto isUntested = [](const Component& source) {
        const auto* life = std::get_if<Life>(&source.behaviour);
        return !life || life->testInterval == 0;
    };
    const auto mayHaveRhythm = [&](const Component& source) {
        return isUntested(source) && hasGeneralTimes(source) && !source.neverRecovers(job);
    };
    for (const int variable : diagram(job).components()) {
        const Component* source = component(variable);
        if (!source) {
            const Instance module = m_plan->dynamicModules()[variable - m_instance.components.size()].of(m_instance);
            if (std::ranges::all_of(module.components, isUntested) &&
                std::ranges::any_of(module.components, mayHaveRhythm))
                appendRhythm(chain(variable).unit(job), end, times);
            continue;
        }
        if (!mayHaveRhythm(*source))
            continue;
        const auto* submodel = std::get_if<Submodel>(&source->behaviour);
        if (source->standby) {
            appendRhythm(chain(variable).unit(job), end, times);
        } else if (!submodel) {
            appendRhythm(unitOf(std::get<Life>(source->behaviour)), end, times);
        } else if (!seen.contains(submodel->system.get())) {
            seen << submodel->system.get();
            if (LogicSystem* inner = partsWithin(*source))
                inner->appendRhythms(end, times, seen, job);
            else
                appendRhythm(submodel->system->unit(job), end, times);
        }
    }
}

std::vector<double> LogicSystem::breaksOfState(Moment end, const Job& job) {
    std::vector<double> times = breaks(end, job);
    if (QSet<const System*> seen; !end.isLongRun)
        appendRhythms(end.time, times, seen, job);
    std::ranges::sort(times);
    return times;
}

Integral LogicSystem::integrateOverTime(const std::function<Pair(double)>& functions, const std::vector<double>& times,
                                        bool isMonotone, Inquiry& inquiry) {
    const Job& job = inquiry.scope.job();
    const bool inSteps = dynamics(job).steps;
    const bool isFlat = inSteps && !dynamics(job).flows;
    const Integral integral =
        inSteps ? integrateInSteps(functions, times, {isFlat, isMonotone}, job) : integrate(functions, times, job);
    inquiry.record.inherit(
        {.errorKind = ErrorKind::Estimate, .method = isFlat ? Tr::tr("sum over steps") : Tr::tr("quadrature")});
    return integral;
}

Estimate LogicSystem::average(Moment end, bool ofFlow, const Scope& scope) {
    Inquiry inquiry{scope, ofFlow};
    double worst = 0;
    double worstShare = 0; // The errors of the readings are within both of these, so their mean is too.
    const auto functions = [&](double time) {
        const Reading reading = read({time, end.isLongRun}, inquiry);
        worst = std::max(worst, ofFlow ? reading.flowError * reading.failing : reading.error);
        const double share = reading.error > 0 ? reading.error / std::min(reading.state.up, reading.state.down) : 0;
        worstShare = std::max(worstShare, ofFlow ? reading.flowError : share);
        return ofFlow ? Pair{reading.failing, 0} : Pair{reading.state.down, reading.state.up};
    };
    const Job& job = scope.job();
    // In the long run, chains in discrete time have settled and do not jump.
    const bool inSteps = !end.isLongRun && dynamics(job).steps;
    const Integral integral = inSteps
                                  ? integrateOverTime(functions, breaksOfState(end, job), neverRecovers(job), inquiry)
                                  : integrateNoisy(functions, breaksOfState(end, job), [&] { return worst; }, job);
    const auto [down, up] = integral.values;
    const double length = ofFlow ? end.time : up + down;
    Estimate estimate = std::move(inquiry.record);
    if (!inSteps)
        estimate.inherit({.errorKind = ErrorKind::Estimate, .method = Tr::tr("quadrature")});
    estimate.value = down / length;
    estimate.complement = ofFlow ? std::nullopt : std::optional(up / length);
    const std::size_t smaller = ofFlow || down < up ? 0 : 1;
    estimate.error =
        integral.errors[smaller] / length + std::fmin(worst, worstShare * integral.values[smaller] / length);
    return estimate;
}

Estimate LogicSystem::solveFrequency(Moment moment, const Scope& scope) {
    const Job& job = scope.job();
    if (!moment.isLongRun)
        requireOneKindOfTime(job);
    if (dynamics(job).steps && dynamics(job).hasFixedTimes) {
        throw NoExactMethod(Tr::tr("Steps in discrete time can fall on the same instant as tests or other fixed times, "
                                   "so failures cannot be counted exactly."));
    }
    Estimate estimate;
    if (moment.isLongRun && !testedLives(job).empty()) {
        estimate = average({testCycle(job), true}, true, scope);
    } else {
        Inquiry inquiry{scope, true};
        const Reading reading = read(moment, inquiry);
        estimate = std::move(inquiry.record);
        estimate.value = reading.failing;
        estimate.error = std::isfinite(reading.failing) ? reading.flowError * reading.failing : 0;
        estimate.errorKind = std::max(estimate.errorKind, ErrorKind::Estimate);
    }
    if (dynamics(job).steps)
        addFailuresInSteps(estimate, moment, scope);
    if (dynamics(job).negates)
        addFailuresAtTests(estimate, moment, scope);
    return estimate;
}

Estimate LogicSystem::solveState(const Query& query, const Scope& scope) {
    const Moment moment = Moment::of(query.time);
    if (query.measure == Measure::IntervalUnavailability && moment.time > 0) {
        const std::optional<int> sole = soleVariable(scope.job());
        const auto* life = sole && component(*sole) ? std::get_if<Life>(&component(*sole)->behaviour) : nullptr;
        const bool needsChain = life && life->testInterval == 0 && !readLife(*life, moment);
        return needsChain ? chain(*sole).solve(query, scope) : average(moment, false, scope);
    }
    if (moment.isLongRun && keepsInStep(*this, scope.job())) {
        try {
            return chain(whole).solve(query, scope);
        } catch (const NoExactMethod&) {
            requireIndependenceInLongRun(scope.job()); // It says why the chain was needed at all.
        }
    }

    const bool isMean = moment.isLongRun && !testedLives(scope.job()).empty();
    Estimate estimate;
    if (query.measure == Measure::Frequency) {
        estimate = solveFrequency(moment, scope);
    } else if (isMean) {
        estimate = average({testCycle(scope.job()), true}, false, scope);
    } else {
        Inquiry inquiry{scope};
        const Reading reading = read(moment, inquiry);
        estimate = failureEstimate(reading, inquiry);
    }
    if (!moment.isLongRun)
        return estimate;
    if (isMean)
        estimate.notes << Tr::tr("With periodic tests there is no steady state, so this is the long-run mean.");
    const std::vector<int>& variables = diagram(scope.job()).components();
    const auto worn =
        std::ranges::find_if(variables, [&](int v) { return component(v) && wearsOutForGood(*component(v)); });
    if (worn != variables.end()) {
        estimate.notes << Tr::tr("“%1” is never repaired, so in the long run it is failed. Give a time, as in "
                                 "unavailability(top, 1000), or give it a repair.")
                              .arg(variableName(*worn));
    }
    return estimate;
}

} // namespace nines::logic
