#include "core/numerics/simulation/logic_actor.h"

#include "core/numerics/simulation/delays.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {
namespace {

/// One for each component, and another for each that is replaced at an age.
int clockCountOf(const Layout& layout, std::span<const int> components) {
    const auto isReplaced = [&](int component) { return layout.parts[layout.kinds[component]].isReplaced(); };
    return int(std::ssize(components) + std::ranges::count_if(components, isReplaced));
}

} // namespace

LogicActor::LogicActor(const Layout& layout, int top, std::span<const int> components, Engine& engine)
    : m_wiring(layout.wiring), m_couplings(layout.couplings), m_top(top), m_engine(engine),
      m_firstClock(engine.addClocks(*this, clockCountOf(layout, components))), m_machine(m_wiring), m_chance(engine),
      m_gauge(layout.gauge ? layout.gauge->clone() : nullptr), m_memberOf(layout.kinds.size(), -1) {
    for (const int component : components) {
        const int index = m_memberOf[component] = int(m_members.size());
        const Part& part = layout.parts[layout.kinds[component]];
        const logic::Wiring::Vertex& event = m_wiring[m_wiring.eventOf(component)];
        Member& member = m_members.emplace_back(Member{.part = &part, .component = component});
        const int place = layout.places.empty() ? component : layout.places[component];
        if (!part.duty.crew.isEmpty() && !part.repair.never())
            member.repairs = engine.dispatch().addWork(engine, part.duty, m_firstClock + index, place);
        member.isSimple = !member.repairs && part.failure.isExponential() && part.repair.isExponential() &&
                          part.testInterval == 0 && !part.isReplaced() && event.blockers.empty() &&
                          (event.wakers.empty() || part.dormancy == 1);
        member.driftsSlowly = part.driftsSlowly();
        m_timeScale = std::max(m_timeScale, part.timeScale());
        member.rates = {part.failure.parameter(0), part.repair.parameter(0)};
        if (!event.blockers.empty())
            m_guarded.push_back(index);
        member.firstClock = m_firstClock + index;
        member.endClock = member.firstClock + 1;
        if (part.isReplaced()) {
            member.ageClock = m_firstClock + int(components.size() + m_replaced.size());
            m_replaced.push_back(index);
        }
        if (part.model) {
            member.firstClock = engine.clockCount();
            engine.dispatch().withinElement(place, [&] { member.actor = part.model->makeActor(engine); });
            member.actor->reportTo(*this, index);
            member.endClock = engine.clockCount();
        }
    }
}

void LogicActor::start(Random* scrambler) {
    if (scrambler)
        startScrambled(*scrambler);
    else
        startAsDrawn();
    for (const int index : m_replaced)
        m_members[index].isBeingReplaced = false;
    for (int index = 0; index < int(m_members.size()); ++index) {
        beginPhase(index);
        tellGauge(m_members[index]);
    }
    setFirstValue(shown());
}

bool LogicActor::isSubmodelDown(const Member& member) const {
    return m_gauge ? m_gauge->isDown(member.component, member.actor->value()) : member.actor->value() != 0;
}

void LogicActor::tellGauge(const Member& member) {
    if (m_gauge)
        m_gauge->note(member.component, member.actor ? member.actor->value() : double(member.failed));
}

double LogicActor::shown() const {
    return m_gauge ? m_gauge->read(m_machine) : double(m_machine.isFailed(m_top));
}

void LogicActor::startAsDrawn() {
    m_machine.reset(m_chance);
    for (Member& member : m_members) {
        if (member.actor)
            member.actor->start(nullptr);
        member.failed = member.actor ? isSubmodelDown(member) : m_engine.toss(member.part->initiallyFailed);
        if (member.failed)
            m_machine.failAtStart(member.component, m_chance);
    }
}

/// Each life is failed with probability 1/2, and the failures came in a random order.
void LogicActor::startScrambled(Random& scrambler) {
    RandomChance chance(scrambler);
    m_machine.reset(chance);
    std::vector<int> order(m_members.size());
    std::iota(order.begin(), order.end(), 0);
    for (int left = int(order.size()); left > 0; --left) {
        Member& member = m_members[std::exchange(order[scrambler.below(left)], order[left - 1])];
        if (member.actor)
            member.actor->start(&scrambler);
        const double share = member.part->failure.never() ? member.part->initiallyFailed : 0.5;
        member.failed =
            member.actor ? isSubmodelDown(member) : scrambler.toss(share) && !m_machine.isBlocked(member.component);
        if (member.failed)
            m_machine.setFailed(member.component, true, chance);
    }
}

void LogicActor::ring(int clock) {
    if (clock >= std::ssize(m_members))
        return replace(m_replaced[clock - m_members.size()]);
    Member& member = m_members[clock];
    if (member.repairs && member.failed && !member.isBeingReplaced) {
        if (!member.repairs->hasJobs()) // A test has found it.
            return callCrew(member);
        member.repairs->finishJob();
    }
    member.isBeingReplaced = false;
    partChanged(clock, !member.failed);
}

void LogicActor::callCrew(const Member& member) {
    if (member.ageClock >= 0)
        m_engine.agenda().setTime(member.ageClock, infinity);
    member.repairs->setJobs(1, member.part->repair, member.driftsSlowly);
}

/// It may be failed already, if no test has found that yet.
void LogicActor::replace(int index) {
    Member& member = m_members[index];
    m_engine.agenda().setTime(m_firstClock + index, infinity);
    member.isBeingReplaced = member.part->isDownForReplacement();
    if (member.failed == member.isBeingReplaced)
        beginPhase(index);
    else
        partChanged(index, member.isBeingReplaced);
}

void LogicActor::partChanged(int index, bool failed) {
    const Member& member = m_members[index];
    // A submodel that shows a level may change it and stay up.
    if (const bool isDown = member.actor ? isSubmodelDown(member) : failed; isDown != member.failed)
        setFailed(index, isDown);
    tellGauge(member);
    setValue(shown());
}

void LogicActor::setFailed(int index, bool failed) {
    m_members[index].failed = failed;
    m_machine.setFailed(m_members[index].component, failed, m_chance);
    beginPhase(index);
    // Asking whether a component is blocked may move the list.
    // NOLINTNEXTLINE(modernize-loop-convert)
    for (std::size_t next = 0, count = m_machine.stirred().size(); next < count; ++next) {
        if (const int stirred = m_memberOf[m_machine.stirred()[next]]; stirred >= 0)
            updateSpeed(stirred);
    }
    for (const int guarded : m_guarded)
        updateSpeed(guarded);
}

void LogicActor::beginPhase(int index) {
    Member& member = m_members[index];
    if (member.isSimple) {
        if (!member.actor)
            m_engine.agenda().setRate(m_firstClock + index, member.rates[member.failed ? 1 : 0]);
        return;
    }
    m_engine.agenda().setRate(m_firstClock + index, 0);
    const Part& part = *member.part;
    if (member.isBeingReplaced) {
        const double takes = staggered(member, m_engine.random().draw(part.replacement));
        return m_engine.agenda().setTime(m_firstClock + index, m_engine.now() + takes);
    }
    if (member.failed)
        return beginRepair(index);
    member.speed = 0;
    double stagger = 0;
    if (!part.failure.isExponential()) {
        const double life = m_engine.drawLife(part.failure);
        stagger = staggered(member, 0);
        member.lifeLeft = life + stagger;
    }
    if (member.ageClock >= 0) {
        m_engine.agenda().setTime(member.ageClock, infinity);
        member.serviceLeft = m_engine.drawLife({Distribution::Family::Deterministic, {part.replaceAt}}) + stagger;
    }
    updateSpeed(index);
}

void LogicActor::beginRepair(int index) {
    const Part& part = *m_members[index].part;
    const int clock = m_firstClock + index;
    double begins = m_engine.now();
    if (part.testInterval > 0) {
        const double missedTests =
            begins < part.firstTest ? 0 : std::floor((begins - part.firstTest) / part.testInterval) + 1;
        begins = begins == part.firstTest && begins == 0 ? 0 : part.firstTest + missedTests * part.testInterval;
        // At the very time of a test, however it is rounded, the state is still the one that the test finds.
        begins = std::nextafter(begins * (1 + 4 * roundoff), infinity);
    }
    // Only a failure that is still hidden at the age of replacement ends by that.
    if (const int ageClock = m_members[index].ageClock; ageClock >= 0 && m_engine.agenda().time(ageClock) >= begins)
        m_engine.agenda().setTime(ageClock, infinity);
    if (m_members[index].repairs)
        return part.testInterval > 0 ? m_engine.agenda().setTime(clock, begins) : callCrew(m_members[index]);
    if (part.testInterval == 0 && part.repair.isExponential())
        return m_engine.agenda().setRate(clock, part.repair.parameter(0));
    const double takes = part.repair.never() ? 0 : staggered(m_members[index], m_engine.random().draw(part.repair));
    m_engine.agenda().setTime(clock, begins + takes);
}

double LogicActor::staggered(const Member& member, double delay) {
    return member.driftsSlowly ? delay + m_engine.stagger() : delay;
}

bool LogicActor::isPunctual(int clock) const {
    if (clock >= std::ssize(m_members))
        return true;
    const Member& member = m_members[clock];
    if (member.isBeingReplaced)
        return simulation::isPunctual(member.part->replacement);
    return simulation::isPunctual(member.failed ? member.part->repair : member.part->failure);
}

/// A dormant component ages at its dormancy, and a blocked one not at all.
void LogicActor::updateSpeed(int index) {
    Member& member = m_members[index];
    if (member.isSimple || member.failed)
        return;
    const Part& part = *member.part;
    const bool isAwake = m_machine.isAwake(m_wiring.eventOf(member.component));
    const double speed = m_machine.isBlocked(member.component) ? 0 : isAwake ? 1 : part.dormancy;
    const double former = std::exchange(member.speed, speed);
    if (speed == former)
        return;
    const double now = m_engine.now();
    const double aged = former * (now - std::exchange(member.since, now));
    const auto runOn = [&](int clock, double& left) {
        left = std::max(0.0, left - aged);
        m_engine.agenda().setTime(clock, speed > 0 ? now + left / speed : infinity);
    };
    if (part.failure.isExponential())
        m_engine.agenda().setRate(m_firstClock + index, speed * part.failure.parameter(0));
    else
        runOn(m_firstClock + index, member.lifeLeft);
    if (member.ageClock >= 0)
        runOn(member.ageClock, member.serviceLeft);
}

void LogicActor::describe(std::vector<int>& state) const {
    for (const Member& member : m_members) {
        if (member.actor)
            member.actor->describe(state);
        else
            state.push_back(member.isBeingReplaced ? 2 : member.failed ? 1 : 0);
    }
}

double LogicActor::timeScale() const {
    double longest = m_timeScale;
    for (const Member& member : m_members)
        longest = std::max(longest, member.actor ? member.actor->timeScale() : 0);
    return longest;
}

/// About how many more components must fail for each node to fail. It takes the inputs of a gate for independent.
std::vector<int> LogicActor::distances() const {
    constexpr int farthest = 100;
    std::vector<int> distances(m_top + 1);
    std::vector<int> below;
    for (int node = 0; node <= m_top; ++node) {
        const logic::Wiring::Vertex& vertex = m_wiring[node];
        if (m_machine.isFailed(node))
            continue;
        below.clear();
        for (const int input : vertex.inputs)
            below.push_back(distances[input]);
        std::ranges::sort(below);
        const int inputs = int(below.size());
        int needed = std::clamp(vertex.threshold, 0, inputs);
        if (vertex.op == logic::Structure::Op::Pand || vertex.op == logic::Structure::Op::Spare)
            needed = inputs - std::max(vertex.threshold - 1, 0);
        distances[node] = std::clamp(std::accumulate(below.begin(), below.begin() + needed, 0), 1, farthest);
    }
    return distances;
}

// Failure-distance biasing, after Carrasco (1992): each gate passes most of its share on to its nearest inputs.
void LogicActor::guide(std::span<double> clocks) const {
    if (m_gauge) // The gates do not tell how near it is to failure.
        return;
    constexpr int bitsPerFailure = 3;
    const std::vector<int> distance = distances();
    const auto pull = [&](int node) {
        return distance[node] == 0 ? 0 : std::ldexp(1.0, -bitsPerFailure * distance[node]);
    };
    std::vector<double> shares(m_wiring.nodeCount());
    shares[m_top] = 1;
    for (int node = m_top; node >= 0; --node) {
        double total = 0;
        for (const int input : m_wiring[node].inputs)
            total += pull(input);
        for (const int input : m_wiring[node].inputs)
            shares[input] += total > 0 ? shares[node] * pull(input) / total : 0;
    }
    for (int vertex = m_wiring.nodeCount(); vertex < m_wiring.vertexCount(); ++vertex) {
        const std::vector<int>& inputs = m_wiring[vertex].inputs;
        for (std::size_t later = 1; later < inputs.size(); ++later)
            shares[inputs.front()] += shares[inputs[later]];
    }
    // A part that takes the time of a crew keeps the others of that crew down for longer.
    constexpr double rivalShare = 0.1;
    for (const std::vector<int>& events : m_couplings) {
        const int nearest = std::ranges::max(events, {}, [&](int event) { return shares[event]; });
        for (const double least = rivalShare * shares[nearest]; const int event : events)
            shares[event] = m_machine.isFailed(event) ? shares[event] : std::max(shares[event], least);
    }
    for (const Member& member : m_members) {
        for (int clock = member.firstClock; clock < member.endClock; ++clock)
            clocks[clock] *= shares[m_wiring.eventOf(member.component)];
        if (member.ageClock >= 0)
            clocks[member.ageClock] *= shares[m_wiring.eventOf(member.component)];
        if (member.actor)
            member.actor->guide(clocks);
    }
}

} // namespace nines::simulation
