#include "core/numerics/simulation/walk.h"

#include <cmath>
#include <numeric>

namespace nines::simulation {

Walk::Walk(Engine& engine, double horizon) : m_engine(engine), m_horizon(horizon), m_tastes(engine.agenda().size()) {}

void Walk::changeTastes() {
    m_likesSlowClocks = m_engine.random().toss(0.5);
    for (double& taste : m_tastes)
        taste = std::pow(m_engine.random().uniform(), 2);
}

bool Walk::step() {
    const Agenda& agenda = m_engine.agenda();
    if (m_engine.hasHalted())
        return false;
    if (m_steps++ % stretch == 0)
        changeTastes();
    const int earliest = agenda.earliestTime() < infinity ? agenda.earliestClock() : -1;
    const auto mustWait = [&](int clock) { return m_engine.mustWait(clock, m_horizon); };
    m_engine.addWork(agenda.size() / 8);
    if (agenda.earliestTime() <= m_engine.now())
        return m_engine.stepToSetTime(m_horizon);

    m_options.clear();
    m_odds.clear();
    double totalPace = 0;
    for (int clock = 0; clock < agenda.size(); ++clock) {
        const double pace = m_engine.pace(clock);
        totalPace += pace;
        if (pace > 0 && (clock == earliest || !mustWait(clock))) {
            m_options.push_back(clock);
            m_odds.push_back(m_tastes[clock] * (m_likesSlowClocks ? std::pow(pace, -0.25) : 1));
        }
    }
    const int option = m_engine.random().pick(m_odds);
    const int clock = m_options[option];
    m_weight *= m_engine.pace(clock) / totalPace * std::accumulate(m_odds.begin(), m_odds.end(), 0.0) / m_odds[option];

    m_engine.setTilt({.choiceFloor = 0.8 * m_engine.random().uniform()});
    if (mustWait(clock))
        m_engine.stepToSetTime(m_horizon);
    else
        m_engine.ringNow(clock);
    m_engine.setTilt({});
    m_weight *= m_engine.takeTiltWeight();
    return true;
}

void Walk::go(int steps) {
    while (steps > 0 && step())
        --steps;
}

} // namespace nines::simulation
