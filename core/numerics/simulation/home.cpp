#include "core/numerics/simulation/home.h"

#include <algorithm>

namespace nines::simulation {
namespace {

bool isAtRest(const Engine& engine) {
    return engine.value() == 0 && engine.isMemoryless() && !engine.hasHalted();
}

std::vector<int> stateOf(const Engine& engine) {
    std::vector<int> state;
    engine.actor().describe(state);
    return state;
}

struct Pace {
    double total = 0;
    int likeliest = 0;
};

Pace paceOf(const Engine& engine) {
    Pace pace;
    for (int clock = 0; clock < engine.agenda().size(); ++clock) {
        pace.total += engine.pace(clock);
        pace.likeliest = engine.pace(clock) > engine.pace(pace.likeliest) ? clock : pace.likeliest;
    }
    return pace;
}

} // namespace

Home::Home(Engine& engine, double horizon) {
    for (const Engine::Fork& fork : engine.record([&] { engine.start(); }))
        m_route.script.push_back(fork.taken);
    m_startChoices = m_route.script.size();
    m_startWeight = engine.takeTiltWeight();
    engine.setTilt({});
    if (isAtRest(engine))
        m_state = stateOf(engine);
    findRoute(engine, horizon);
}

/// Follows the likeliest events. A state on the way is a better home if it is left far more slowly than all before it.
void Home::findRoute(Engine& engine, double horizon) {
    constexpr int longestRoute = 8;
    constexpr double slowdown = 3;
    constexpr double fewestStaysBeforeHorizon = 20;
    Route route = m_route;
    std::vector<int> scratch;
    Pace pace = paceOf(engine);
    for (double slowest = pace.total;
         route.clocks.size() < longestRoute && slowest * horizon > fewestStaysBeforeHorizon;) {
        for (const Engine::Fork& fork : engine.record([&] { engine.ringNow(pace.likeliest); }))
            route.script.push_back(fork.taken);
        route.clocks.push_back(pace.likeliest);
        if (holds(engine, scratch))
            return;
        pace = paceOf(engine);
        if (isAtRest(engine) && (!m_state || slowdown * pace.total <= slowest)) {
            m_state = stateOf(engine);
            m_route = route;
        }
        slowest = std::min(slowest, pace.total);
    }
}

void Home::restart(Engine& engine) const {
    engine.startAs(std::span(m_route.script).first(m_startChoices), 0);
}

void Home::enter(Engine& engine, double time) const {
    m_route.replay(engine, time);
}

bool Home::holds(const Engine& engine, std::vector<int>& scratch) const {
    if (!m_state || engine.value() != 0 || !engine.isMemoryless())
        return false;
    scratch.clear();
    engine.actor().describe(scratch);
    return scratch == *m_state;
}

} // namespace nines::simulation
