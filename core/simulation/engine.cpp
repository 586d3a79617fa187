#include "core/simulation/engine.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {

Engine::Engine(const Model& model, std::function<void()> pulse)
    : m_pulse(std::move(pulse)), m_actor(model.makeActor(*this)), m_agenda(int(m_owners.size())) {}

void Engine::start(double time, Random* scrambler) {
    m_now = time;
    m_tiltWeight = 1;
    m_timelessEvents = 0;
    m_agenda.clear();
    m_actor->start(scrambler);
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
    m_now = time;
    const Owner& owner = m_owners[clock];
    owner.actor->ring(clock - owner.firstClock);
    addWork(1);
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

bool Engine::startsFailed(double probability) {
    if (probability == 0 || probability >= m_tilt.floor)
        return m_random.toss(probability);
    const bool fails = m_random.toss(m_tilt.floor);
    m_tiltWeight *= fails ? probability / m_tilt.floor : (1 - probability) / (1 - m_tilt.floor);
    return fails;
}

double Engine::drawLife(const Distribution& life) {
    const double early = m_tilt.floor > 0 ? life.at(m_tilt.horizon - m_now).down : 0;
    if (early == 0 || early >= m_tilt.floor)
        return m_random.draw(life);
    const bool isEarly = startsFailed(early);
    const double share = m_random.uniform();
    return std::max(0.0, life.quantile(isEarly ? share * early : early + share * (1 - early)));
}

void Engine::pulse() {
    constexpr std::int64_t interval = 4096;
    m_nextPulse = m_work + interval;
    m_pulse();
}

} // namespace nines::simulation
