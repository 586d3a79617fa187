#include "core/simulation/logic_actor.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {

LogicActor::LogicActor(const Layout& layout, int top, std::span<const int> components, Engine& engine)
    : m_wiring(layout.wiring), m_top(top), m_engine(engine),
      m_firstClock(engine.addClocks(*this, int(components.size()))), m_machine(m_wiring), m_chance(engine.random()),
      m_runnerOf(layout.kinds.size(), -1) {
    for (const int component : components) {
        const int index = m_runnerOf[component] = int(m_runners.size());
        const Part& part = layout.parts[layout.kinds[component]];
        const logic::Wiring::Vertex& event = m_wiring[m_wiring.eventOf(component)];
        Runner& runner = m_runners.emplace_back(Runner{.part = &part, .component = component});
        runner.isSimple = part.failure.isExponential() && part.repair.isExponential() && part.testInterval == 0 &&
                          event.blockers.empty() && (event.wakers.empty() || part.dormancy == 1);
        runner.rates = {part.failure.parameter(0), part.repair.parameter(0)};
        if (!event.blockers.empty())
            m_guarded.push_back(index);
        if (part.model) {
            runner.actor = part.model->makeActor(engine);
            runner.actor->reportTo(*this, index);
        }
    }
}

void LogicActor::start(Random* scrambler) {
    if (scrambler)
        startScrambled(*scrambler);
    else
        startAsDrawn();
    for (int index = 0; index < int(m_runners.size()); ++index)
        beginPhase(index);
    setFirstValue(m_machine.isFailed(m_top) ? 1 : 0);
}

void LogicActor::startAsDrawn() {
    m_machine.reset(m_chance);
    for (Runner& runner : m_runners) {
        if (runner.actor)
            runner.actor->start(nullptr);
        const double chance = runner.part->initiallyFailed;
        runner.failed = runner.actor ? runner.actor->value() != 0 : chance > 0 && m_engine.startsFailed(chance);
        if (runner.failed)
            m_machine.failAtStart(runner.component, m_chance);
    }
}

/// Each life is failed with probability 1/2, and the failures came in a random order.
void LogicActor::startScrambled(Random& scrambler) {
    RandomChance chance(scrambler);
    m_machine.reset(chance);
    std::vector<int> order(m_runners.size());
    std::iota(order.begin(), order.end(), 0);
    for (int left = int(order.size()); left > 0; --left) {
        Runner& runner = m_runners[std::exchange(order[scrambler.below(left)], order[left - 1])];
        if (runner.actor)
            runner.actor->start(&scrambler);
        const double share = runner.part->failure.never() ? runner.part->initiallyFailed : 0.5;
        runner.failed =
            runner.actor ? runner.actor->value() != 0 : scrambler.toss(share) && !m_machine.isBlocked(runner.component);
        if (runner.failed)
            m_machine.setFailed(runner.component, true, chance);
    }
}

void LogicActor::ring(int clock) {
    partChanged(clock, !m_runners[clock].failed);
}

void LogicActor::partChanged(int index, bool failed) {
    m_runners[index].failed = failed;
    m_machine.setFailed(m_runners[index].component, failed, m_chance);
    beginPhase(index);
    // Asking whether a component is blocked may move the list.
    for (std::size_t next = 0, count = m_machine.stirred().size(); next < count; ++next) {
        if (const int stirred = m_runnerOf[m_machine.stirred()[next]]; stirred >= 0)
            updateSpeed(stirred);
    }
    for (const int guarded : m_guarded)
        updateSpeed(guarded);
    setValue(m_machine.isFailed(m_top) ? 1 : 0);
}

void LogicActor::beginPhase(int index) {
    Runner& runner = m_runners[index];
    if (runner.isSimple) {
        if (!runner.actor)
            m_engine.agenda().setRate(m_firstClock + index, runner.rates[runner.failed ? 1 : 0]);
        return;
    }
    m_engine.agenda().setRate(m_firstClock + index, 0);
    if (runner.failed)
        return beginRepair(index);
    runner.speed = 0;
    if (!runner.part->failure.isExponential())
        runner.lifeLeft = m_engine.drawLife(runner.part->failure);
    updateSpeed(index);
}

void LogicActor::beginRepair(int index) {
    const Part& part = *m_runners[index].part;
    const int clock = m_firstClock + index;
    double begins = m_engine.now();
    if (part.testInterval > 0) {
        const double missedTests =
            begins < part.firstTest ? 0 : std::floor((begins - part.firstTest) / part.testInterval) + 1;
        begins = begins == part.firstTest && begins == 0 ? 0 : part.firstTest + missedTests * part.testInterval;
    } else if (part.repair.isExponential()) {
        return m_engine.agenda().setRate(clock, part.repair.parameter(0));
    }
    m_engine.agenda().setTime(clock, begins + (part.repair.never() ? 0 : m_engine.random().draw(part.repair)));
}

/// A dormant component ages at its dormancy, and a blocked one not at all.
void LogicActor::updateSpeed(int index) {
    Runner& runner = m_runners[index];
    if (runner.isSimple || runner.failed)
        return;
    const Part& part = *runner.part;
    const bool isAwake = m_machine.isAwake(m_wiring.eventOf(runner.component));
    const double speed = m_machine.isBlocked(runner.component) ? 0 : isAwake ? 1 : part.dormancy;
    const double former = std::exchange(runner.speed, speed);
    if (speed == former)
        return;
    if (part.failure.isExponential())
        return m_engine.agenda().setRate(m_firstClock + index, speed * part.failure.parameter(0));
    const double now = m_engine.now();
    runner.lifeLeft = std::max(0.0, runner.lifeLeft - former * (now - std::exchange(runner.since, now)));
    m_engine.agenda().setTime(m_firstClock + index, speed > 0 ? now + runner.lifeLeft / speed : infinity);
}

void LogicActor::describe(std::vector<int>& state) const {
    for (const Runner& runner : m_runners) {
        if (runner.actor)
            runner.actor->describe(state);
        else
            state.push_back(runner.failed ? 1 : 0);
    }
}

double LogicActor::timeScale() const {
    double longest = 0;
    for (const Runner& runner : m_runners) {
        const Part& part = *runner.part;
        const double life = part.failure.never() ? 0 : part.failure.mean();
        const double repair = (part.repair.never() ? 0 : part.repair.mean()) + part.testInterval;
        // A short outage leaves a memoryless life as it was, so only the outage has to be forgotten.
        const bool forgetsAtOnce = part.failure.isExponential() && part.isRepaired();
        const double own = (forgetsAtOnce ? repair : life + repair) + part.firstTest;
        longest = std::max(longest, runner.actor ? runner.actor->timeScale() : own);
    }
    return longest;
}

} // namespace nines::simulation
