#include "core/numerics/simulation/engine.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <QScopeGuard>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {

Engine::Engine(const Model& model, std::function<void()> pulse)
    : m_pulse(std::move(pulse)), m_actor(model.makeActor(*this)), m_agenda(int(m_owners.size())),
      m_startScript(model.startScript()) {}

void Engine::start(double time, Random* scrambler) {
    begin(m_startScript, time, scrambler);
}

void Engine::startAs(std::span<const int> script, double time) {
    begin(script, time, nullptr);
}

void Engine::begin(std::span<const int> script, double time, Random* scrambler) {
    m_script = script;
    m_now = time;
    m_tiltWeight = 1;
    m_favouredChoices = 0;
    m_staggerEnd = 0;
    m_timelessEvents = 0;
    m_hasDrawnLives = false;
    m_agenda.clear();
    m_dispatch.clear();
    m_isStarting = true;
    m_actor->start(scrambler);
    m_isStarting = false;
    addWork(1 + m_agenda.size() / 4);
}

bool Engine::step(double horizon) {
    const double total = m_agenda.totalRate();
    const double time = total > 0 ? m_now + m_random.exponential() / total : infinity;
    if (time >= m_agenda.earliestTime() || time > horizon)
        return stepToSetTime(horizon);
    ring(m_agenda.clockAt(m_random.uniform() * total), time);
    return true;
}

void Engine::ring(int clock, double time) {
    m_instant += time > m_now || m_agenda.rate(clock) > 0 ? 1 : 0;
    m_now = time;
    const Owner& owner = m_owners[clock];
    owner.actor->ring(clock - owner.firstClock);
    addWork(1);
}

void Engine::ringNow(int clock) {
    m_agenda.setTime(clock, infinity);
    ring(clock, m_now);
}

bool Engine::mustWait(int clock, double horizon) const {
    const Owner& owner = m_owners[clock];
    return horizon == infinity && m_agenda.time(clock) < infinity && owner.actor->isPunctual(clock - owner.firstClock);
}

void Engine::runTo(double time) {
    for (bool goesOn = true; goesOn;)
        goesOn = step(time);
}

bool Engine::stepToSetTime(double horizon) {
    constexpr std::int64_t mostTimelessEvents = 10'000'000;
    const double time = m_agenda.earliestTime();
    if (time > horizon || time == infinity) {
        m_now = horizon;
        return false;
    }
    m_timelessEvents = time > m_now ? 0 : m_timelessEvents + 1;
    if (m_timelessEvents > mostTimelessEvents)
        throw Error(
            Tr::tr("Events follow each other for ever while no time passes. Give one of them a delay above 0."));
    const int clock = m_agenda.earliestClock();
    m_agenda.setTime(clock, infinity);
    ring(clock, time);
    return true;
}

int Engine::addClocks(Actor& owner, int count) {
    constexpr std::size_t mostClocks = 20'000'000;
    if (m_owners.size() + count > mostClocks)
        throw Error(Tr::tr("With all its copies and submodels, the model has too many parts to simulate."));
    const int first = int(m_owners.size());
    m_owners.insert(m_owners.end(), count, {&owner, first});
    return first;
}

std::vector<Engine::Fork> Engine::record(const std::function<void()>& work) {
    std::vector<Fork> forks;
    m_forks = &forks;
    const auto stop = qScopeGuard([this] { m_forks = nullptr; });
    work();
    return forks;
}

bool Engine::choosesFreely() const {
    return m_script.empty() && !m_forks && (m_isStarting ? m_tilt.floor : m_tilt.choiceFloor) == 0;
}

int Engine::choose(std::span<const double> weights) {
    if (weights.size() == 1)
        return 0;
    if (choosesFreely())
        return m_random.pick(weights);
    m_chances.clear();
    int taken = 0;
    if (m_script.empty()) {
        const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (const double weight : weights)
            m_chances.push_back(weight / total);
        taken = chooseTilted(m_chances);
    } else {
        taken = std::min(m_script.front(), int(weights.size()) - 1);
        m_script = m_script.subspan(1);
    }
    if (m_forks)
        m_forks->push_back({taken, m_chances});
    return taken;
}

/// Raises the unlikely outcomes to the floor, at the cost of the others. Within one event the floor sinks as the
/// likelihood ratio grows, which keeps that in bounds through a long run of choices.
int Engine::chooseTilted(std::span<const double> chances) {
    constexpr double leastShare = 0.02;
    const auto count = double(chances.size());
    const double likeliest = std::ranges::max(chances);
    const double floor = m_isStarting
                             ? std::min(m_tilt.floor, 1 / count)
                             : std::min(m_tilt.choiceFloor / std::max(1.0, m_tiltWeight) / (count - 1), likeliest);
    const auto floorFor = [&](double chance) {
        if (chance == likeliest)
            return 0.0;
        return m_isStarting ? floor : std::clamp(chance * m_tilt.mostBoost, leastShare * floor, floor);
    };
    double raised = 0;
    double others = 0;
    for (const double chance : chances)
        chance < floorFor(chance) ? raised += floorFor(chance) : others += chance;
    m_tilted.clear();
    for (const double chance : chances)
        m_tilted.push_back(chance < floorFor(chance) ? floorFor(chance) : chance * (1 - raised) / others);
    const int taken = m_random.pick(m_tilted);
    m_tiltWeight *= chances[taken] / m_tilted[taken];
    m_favouredChoices += chances[taken] < m_tilted[taken] ? 1 : 0;
    return taken;
}

bool Engine::toss(double probability) {
    if (probability <= 0 || probability >= 1 || choosesFreely())
        return m_random.toss(probability);
    return choose(std::array{probability, 1 - probability}) == 0;
}

double Engine::drawLife(const Distribution& life) {
    m_hasDrawnLives = true;
    const double early = m_tilt.floor > 0 ? life.at(m_tilt.horizon - m_now).down : 0;
    if (early == 0 || early >= m_tilt.floor)
        return m_random.draw(life);
    const bool isEarly = m_random.toss(m_tilt.floor);
    m_tiltWeight *= isEarly ? early / m_tilt.floor : (1 - early) / (1 - m_tilt.floor);
    const double share = m_random.uniform();
    return std::max(0.0, life.quantile(isEarly ? share * early : early + share * (1 - early)));
}

void Engine::staggerUntil(double until, double spread) {
    m_staggerEnd = until;
    m_staggerSpread = spread;
}

/// A sum of two draws has no edges, so it is close to uniform over any cycle that is much shorter than the spread.
double Engine::stagger() {
    if (!isStaggering())
        return 0;
    const double first = m_random.uniform();
    return m_staggerSpread * (first + m_random.uniform()) / 2;
}

void Engine::pulse() {
    constexpr std::int64_t interval = 4096;
    m_nextPulse = m_work + interval;
    m_pulse();
}

} // namespace nines::simulation
