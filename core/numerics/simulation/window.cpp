#include "core/numerics/simulation/window.h"

#include "core/numerics/simulation/walk.h"

#include <algorithm>
#include <limits>

namespace nines::simulation {
namespace {

/// A counter that goes up and down, as a queue does, needs about the square of its range in steps to cross it.
class Wandering {
public:
    void see(const Actor& actor) {
        m_state.clear();
        actor.describe(m_state);
        for (std::size_t i = 0; i < m_state.size(); ++i) {
            const int value = m_state[i];
            if (i == m_counters.size())
                m_counters.push_back({value, value, value});
            Counter& counter = m_counters[i];
            counter = {value, std::min(counter.lowest, value), std::max(counter.highest, value),
                       counter.changes + (value == counter.last ? 0 : 1)};
        }
    }

    /// Short ranges are left to the time scale, because their counters may hardly ever move.
    bool hasCrossedOften() const {
        return std::ranges::all_of(m_counters, [](const Counter& counter) {
            const double range = counter.highest - counter.lowest;
            return range < 10 || counter.changes >= 10 * range * range;
        });
    }

private:
    struct Counter {
        int last;
        int lowest;
        int highest;
        double changes = 0;
    };

    std::vector<int> m_state;
    std::vector<Counter> m_counters;
};

/// Looking at the whole state costs as much as this many events.
int strideOf(const Engine& engine) {
    return 1 + engine.agenda().size() / 16;
}

/// The values that one entry of the state has taken.
struct Values {
    int lowest = std::numeric_limits<int>::max();
    int highest = 0;
    std::uint64_t residues = 0; ///< a bit for each, modulo 64

    void add(int value) {
        *this = {std::min(lowest, value), std::max(highest, value), residues | std::uint64_t(1) << (value % 64)};
    }
};

bool overlap(const Values& a, const Values& b) {
    return a.lowest <= b.highest && b.lowest <= a.highest && (a.residues & b.residues) != 0;
}

std::vector<Values> valuesUpTo(Engine& engine, double time) {
    std::vector<Values> seen;
    std::vector<int> state;
    for (bool goesOn = true; goesOn;) {
        for (int events = strideOf(engine); events > 0 && goesOn; --events)
            goesOn = engine.step(time);
        state.clear();
        engine.actor().describe(state);
        seen.resize(state.size());
        for (std::size_t i = 0; i < state.size(); ++i)
            seen[i].add(state[i]);
    }
    return seen;
}

} // namespace

Window::Window(const Model& model, const Survey& survey, Pilot& pilot)
    : m_mostWork(1'000'000 + 200 * std::int64_t(pilot.engine().agenda().size())) {
    constexpr double timeScales = 40;
    constexpr int fewestEvents = 200;
    Engine& engine = pilot.engine();
    const std::int64_t before = engine.work();
    const auto scale = [&] {
        // Where every detour soon leads home, it does not matter how seldom one is taken.
        const double own = engine.actor().timeScale();
        const bool isCostly = engine.work() - before > m_mostWork / 20;
        return survey.alwaysReturns() && isCostly ? std::min(own, survey.largest(Total::Time)) : own;
    };
    Wandering wandering;
    engine.start();
    int events = 0;
    double lastEvent = 0;
    const bool isCut = !pilot.repeat(m_mostWork, [&](Engine&) {
        if (!engine.step(infinity))
            return false;
        lastEvent = engine.now();
        if (++events % strideOf(engine) != 0)
            return true;
        wandering.see(engine.actor());
        return events < fewestEvents || lastEvent < timeScales * scale() || !wandering.hasCrossedOften();
    });
    // Where the model has come to a halt, a long window costs nothing.
    const bool hasHalted = engine.now() == infinity;
    const double needed = timeScales * std::max(scale(), hasHalted ? lastEvent : 0);
    m_length = std::max(lastEvent, isCut ? 0 : needed) / 2;
    m_length = m_length > 0 ? m_length : 1;
    m_work = engine.work() - before;
    const double fewestTimeScales = model.hasNarrowDelays() ? 10 : 5;
    m_isShort = isCut && (m_length < fewestTimeScales * scale() || !wandering.hasCrossedOften());
}

Window::Recovery Window::throwOffCourse(Engine& engine, const Route* route) const {
    engine.start();
    const std::vector<Values> start = valuesUpTo(engine, 0);
    engine.runTo(m_length);
    const std::vector<Values> before = valuesUpTo(engine, 2 * m_length);
    if (route)
        route->replay(engine);
    else
        Walk(engine, infinity).go(Walk::longLength(engine));
    engine.runTo(engine.now() + m_length);
    const std::vector<Values> after = valuesUpTo(engine, engine.now() + m_length);
    return {std::ranges::equal(before, after, overlap), !std::ranges::equal(start, after, overlap)};
}

bool Window::lengthenUntilForgetful(Pilot& pilot, const Survey& survey) {
    const std::vector<Route>& ways = survey.waysAstray();
    const int trials = 4 + int(ways.size());
    constexpr double growth = 4;
    const double first = m_length;
    Recovery recovery;
    bool leavesItsStart = false;
    while (!recovery.cameBack && !m_isShort) {
        const std::int64_t before = pilot.engine().work();
        int done = 0;
        m_isShort = !pilot.repeat(8 * m_mostWork * trials, [&](Engine& engine) {
            recovery = throwOffCourse(engine, done < int(ways.size()) ? &ways[done] : nullptr);
            leavesItsStart = leavesItsStart || recovery.leftItsStart;
            return ++done < trials && recovery.cameBack;
        });
        m_work = (pilot.engine().work() - before) / (2 * std::max(done, 1));
        if (!recovery.cameBack)
            lengthen(growth, m_work);
    }
    // A few trials pass by luck while up to half of the runs are still on their way.
    constexpr double margin = 16;
    const bool hasGrown = m_length > first;
    const std::int64_t work = pilot.engine().hasHalted() ? 0 : m_work;
    if (hasGrown)
        lengthen(margin, work);
    else if (leavesItsStart)
        lengthen(std::clamp(0.1 * double(m_mostWork) / double(work + 1), 1.0, margin), 0);
    return !hasGrown && !m_isShort;
}

void Window::lengthen(double factor, std::int64_t work) {
    constexpr double longest = 1e250;
    m_isShort = m_isShort || factor * double(work) > 4 * double(m_mostWork) || m_length > longest;
    if (!m_isShort)
        m_length *= factor;
}

} // namespace nines::simulation
