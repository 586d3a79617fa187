// Rates of failure where they do not follow from one component changing at a time.

#include "core/model/notation.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"

#include <cmath>

namespace nines::logic {
namespace {

/// Tests this close, as a share of their time, are at the same instant.
constexpr double sameInstant = 1e-12;

bool isMendedByTests(const Life& life) {
    return life.testInterval > 0 && life.repair.never();
}

bool isTestedAt(const Life& life, double time) {
    return std::abs(std::remainder(time - life.firstTest, life.testInterval)) <=
           sameInstant * (time + life.firstTest + life.testInterval);
}

Change changeFrom(const Reading& reading) {
    Change change = Change::none(reading.state);
    change.fails = {reading.failing, 1};
    change.mends = {reading.mending, 1};
    const double smaller = std::min(reading.state.up, reading.state.down);
    change.error = reading.flowError + (smaller > 0 ? reading.error / smaller : 0);
    return change;
}

/// How a life sets in where its density is infinite.
Term singularOnset(const Life& life) {
    const Distribution whole = life.failure.untruncated();
    const double working = life.initiallyWorking() / whole.at(life.failure.support().high).down;
    const double shape = whole.parameter(0);
    const double scale = whole.parameter(1);
    switch (whole.family()) {
    case Distribution::Family::Weibull: return {working * std::pow(scale, -shape), shape};
    case Distribution::Family::Gamma: return {working * std::pow(scale, -shape) / std::tgamma(shape + 1), shape};
    default: return {working, 0};
    }
}

Change stepOf(System& chain, Moment moment, Inquiry& inquiry) {
    double error = 0;
    const auto flow = [&](bool fromUp, bool toUp) {
        const Estimate found = chain.flow(fromUp, toUp, moment.isLongRun ? infinity : moment.time, inquiry.scope.job());
        inquiry.record.inherit(found);
        error = std::max(error, found.value > 0 ? found.relativeError() : 0);
        return Term{found.value};
    };
    Change change{flow(true, true), flow(true, false), flow(false, true), flow(false, false)};
    change.error = error;
    return change;
}

} // namespace

bool isInDiscreteTime(System& system, const Job& job) {
    return system.asChain() && system.dynamics(job).steps;
}

Dynamics LogicSystem::dynamicsOf(int variable, const Job& job) const {
    const Component* source = component(variable);
    if (!source) {
        const std::vector<int>& members = m_plan->dynamicModules()[variable - m_instance.components.size()].components;
        const auto keepsTime = [&](int member) {
            const auto* life = std::get_if<Life>(&component(member)->behaviour);
            return life && (life->testInterval > 0 || life->isClockwork());
        };
        return {.flows = true, .hasFixedTimes = std::ranges::any_of(members, keepsTime)};
    }
    if (source->standby && !std::holds_alternative<Life>(source->behaviour))
        return {.flows = true};
    if (const auto* life = std::get_if<Life>(&source->behaviour)) {
        return {.flows = !life->failure.never() || life->isRepaired(),
                .hasFixedTimes = life->testInterval > 0 || life->isClockwork()};
    }
    const auto* submodel = std::get_if<Submodel>(&source->behaviour);
    return submodel ? submodel->system->dynamics(job) : Dynamics();
}

Dynamics LogicSystem::dynamics(const Job& job) {
    if (m_dynamics)
        return *m_dynamics;
    Dynamics all;
    const bool fits = m_plan->fits(job);
    for (int variable = 0; variable < m_plan->staticLogic().componentCount; ++variable) {
        if (fits && !std::ranges::binary_search(diagram(job).components(), variable))
            continue;
        const Dynamics one = dynamicsOf(variable, job);
        all.steps |= one.steps;
        all.flows |= one.flows;
        all.hasFixedTimes |= one.hasFixedTimes;
        all.negates |= one.negates || (m_plan->isNegated(variable) && (one.steps || one.flows));
    }
    return m_dynamics.emplace(all);
}

Change LogicSystem::readCopyChange(int variable, Leap& leap) {
    const Component& source = *component(variable);
    if (const auto* submodel = std::get_if<Submodel>(&source.behaviour)) {
        System& system = *submodel->system;
        if (const auto known = leap.known.find(&system); known != leap.known.end())
            return known->second;
        LogicSystem* inner = system.asLogic();
        const Dynamics own = !inner && system.asFlow() ? system.dynamics(leap.inquiry.scope.job()) : Dynamics();
        if (own.steps || (own.hasFixedTimes && leap.kind == Leap::Kind::Test))
            throwChangesTogether();
        if (inner || isInDiscreteTime(system, leap.inquiry.scope.job())) {
            const Change change = located(locate(*submodel->model), [&] {
                return inner ? inner->readChange(leap) : stepOf(system, leap.moment, leap.inquiry);
            });
            return leap.known[&system] = change;
        }
    }
    const auto* life = std::get_if<Life>(&source.behaviour);
    const bool isMended =
        life && leap.kind == Leap::Kind::Test && isMendedByTests(*life) && isTestedAt(*life, leap.moment.time);
    Reading reading = readCopy(variable, isMended ? Moment{life->firstTest, true} : leap.moment, leap.inquiry);
    if (leap.kind != Leap::Kind::Onset)
        reading.failing = reading.mending = 0;
    Change change = changeFrom(reading);
    if (isMended)
        change.mends = std::exchange(change.staysDown, {});
    if (life && !std::isfinite(reading.failing))
        change.fails = singularOnset(*life);
    return change;
}

Change LogicSystem::readChange(Leap& leap) {
    const Job& job = leap.inquiry.scope.job();
    const DecisionDiagram& logic = diagram(job);
    std::vector<Change> changes(m_plan->staticLogic().componentCount);
    for (const int variable : logic.components()) {
        const Component* source = component(variable);
        changes[variable] = source && !source->standby
                                ? changeOf(readCopyChange(variable, leap), source->copies, source->required)
                                : changeFrom(readSystem(chain(variable), leap.inquiry.scope, Measure::Unavailability,
                                                        leap.moment, leap.inquiry));
    }
    return changeOf(logic, changes, job);
}

Change LogicSystem::readChange(Leap::Kind kind, Moment moment, Inquiry& inquiry) {
    Leap leap{
        kind, moment,
        Inquiry{.scope = inquiry.scope, .withFlow = kind == Leap::Kind::Onset, .withMending = inquiry.withMending}};
    const Change change = readChange(leap);
    inquiry.record.inherit(leap.inquiry.record);
    return change;
}

void LogicSystem::requireOneKindOfTime(const Job& job) {
    if (dynamics(job).steps && dynamics(job).flows) {
        throw Error(Tr::tr("Some parts change in discrete steps and others at any time, so there is no one rate at a "
                           "given time. Ask about a span, as in 1 - reliability(top, 11) / reliability(top, 10)."));
    }
}

void LogicSystem::addFailuresInSteps(Estimate& frequency, Moment moment, const Scope& scope) {
    Inquiry inquiry{scope};
    const Change change = readChange(Leap::Kind::Step, moment, inquiry);
    frequency.inherit(inquiry.record);
    frequency.value += change.fails.coefficient;
    frequency.error += change.fails.coefficient * change.error;
}

void LogicSystem::addFailuresAtTests(Estimate& frequency, Moment moment, const Scope& scope) {
    const std::vector<Life>& lives = testedLives(scope.job());
    if (std::ranges::none_of(lives, isMendedByTests))
        return;
    if (!moment.isLongRun) {
        frequency.notes << Tr::tr("Below a negation, a test that mends at once can fail the system. Such failures have "
                                  "no rate, so they count only in the long-run frequency.");
        return;
    }
    const double cycle = testCycle(scope.job());
    std::vector<double> times;
    for (const Life& life : lives) {
        const double phase = isTestedAt(life, 0) ? 0 : std::fmod(life.firstTest, life.testInterval);
        for (int test = 0; isMendedByTests(life) && test + 0.5 < cycle / life.testInterval; ++test)
            times.push_back(phase + test * life.testInterval);
    }
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end(), [](double a, double b) { return b - a <= sameInstant * b; }),
                times.end());
    Inquiry inquiry{scope};
    for (const double time : times) {
        scope.job().checkpoint();
        const Change change = readChange(Leap::Kind::Test, {time, true}, inquiry);
        frequency.value += change.fails.coefficient / cycle;
        frequency.error += change.fails.coefficient / cycle * change.error;
    }
}

} // namespace nines::logic
