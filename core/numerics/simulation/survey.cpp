#include "core/numerics/simulation/survey.h"

#include "core/numerics/simulation/home.h"
#include "core/numerics/simulation/search.h"
#include "core/numerics/simulation/walk.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

constexpr int mostEvents = 30'000; ///< for which a scout is followed

/// Tells when a scout is back: at home, or failing that in the initial state, whatever the ages of its clocks.
std::function<bool(const Engine&)> returnTest(const Home& home, Engine& engine) {
    if (home.exists())
        return [home, scratch = std::vector<int>()](const Engine& at) mutable { return home.holds(at, scratch); };
    std::vector<int> start;
    home.restart(engine);
    engine.actor().describe(start);
    return [start, scratch = std::vector<int>()](const Engine& at) mutable {
        scratch.clear();
        at.actor().describe(scratch);
        return scratch == start;
    };
}

} // namespace

Survey::Survey(const Question& question, Pilot& pilot, std::int64_t budget) : m_question(question) {
    constexpr double unlikely = 0.05;
    constexpr int longWalks = 6;
    Engine& engine = pilot.engine();
    for (const Engine::Fork& fork : engine.record([&] { engine.start(); })) {
        m_hasRandomStart = m_hasRandomStart || !fork.chances.empty();
        m_hasUnlikelyStart = m_hasUnlikelyStart || (!fork.chances.empty() && std::ranges::min(fork.chances) < unlikely);
    }
    const Home home(engine, question.horizon());
    m_isBack = returnTest(home, engine);
    m_alwaysReturns = home.exists();

    const int clocks = engine.agenda().size();
    const int walks = 200 + 20 * clocks;
    budget += 2 * std::int64_t(mostEvents) + 500 * std::int64_t(std::min(clocks, 10'000));
    search(pilot, budget);
    pilot.repeat(budget, [&, done = 0](Engine&) mutable {
        const double weight = walk(engine, int(std::pow(Walk::stretch, std::pow(engine.random().uniform(), 2))));
        scout(engine, weight, weight / walks);
        return ++done < walks;
    });
    if (question.isLongRun()) {
        pilot.repeat(budget, [&](Engine&) {
            const double weight = walk(engine, Walk::longLength(engine));
            m_haltedWalks += engine.hasHalted() ? 1 : 0;
            ++m_longWalks;
            scout(engine, weight, 0);
            return m_longWalks < longWalks;
        });
    }
    m_alwaysReturns = m_alwaysReturns && !m_detours.empty();
}

void Survey::search(Pilot& pilot, std::int64_t budget) {
    constexpr int mostStates = 2000;
    constexpr int scoutsOfAState = 2;
    constexpr std::size_t longRow = 5;
    constexpr double unlikely = 0.01;
    StateSearch search(m_question, pilot.engine().startScript());
    std::vector<Route> lost;
    bool likelyOnesReturn = true;
    double nearWeight = 0;
    double farWeight = 0;
    Route farRoute;
    const auto weigh = [&](const StateSearch::Find& find) {
        const Detour& detour = m_detours.back();
        const double gain = m_question.endsWhenDown() ? detour.value : detour.totals[Total::Value];
        const double weight = find.odds * std::abs(gain);
        if (find.route.clocks.size() < longRow)
            nearWeight = std::max(nearWeight, weight);
        else if (weight > farWeight)
            std::tie(farWeight, farRoute) = std::tie(weight, find.route);
    };
    pilot.repeat(budget, [&, states = 0](Engine& engine) mutable {
        const std::optional<StateSearch::Find> find = search.next(engine);
        for (int done = 0;
             find && done < scoutsOfAState && (done == 0 || find->route.replay(engine, 0, m_question.horizon()));
             ++done) {
            const bool isBack = scout(engine, find->odds, find->odds);
            weigh(*find);
            if (isBack)
                continue;
            likelyOnesReturn = likelyOnesReturn && find->odds < unlikely;
            lost.push_back(find->route);
            break;
        }
        return find && ++states < mostStates;
    });
    m_leads.assign(pilot.engine().agenda().size(), 0);
    for (const int clock : farRoute.clocks) {
        if (clock != Route::wait && farWeight > 1e-3 * nearWeight)
            ++m_leads[clock];
    }
    if (likelyOnesReturn && !lost.empty() && !m_hasRandomStart)
        m_waysAstray = {lost.front(), lost[lost.size() / 2], lost.back()};
}

/// From a new start. Returns the likelihood ratio.
double Survey::walk(Engine& engine, int steps) {
    engine.setTilt({.floor = m_hasRandomStart ? 0.5 * std::pow(engine.random().uniform(), 3) : 0});
    engine.start();
    engine.setTilt({});
    const double startWeight = engine.takeTiltWeight();
    Walk walk(engine, m_question.horizon());
    steps -= m_hasRandomStart ? 1 : 0;
    while (steps > 0 && !isOver(engine) && walk.step())
        --steps;
    return startWeight * walk.weight();
}

bool Survey::isOver(const Engine& engine) const {
    return m_question.endsWhenDown() && engine.value() != 0;
}

/// Notes the detour from where the engine stands. Returns whether it led back.
bool Survey::scout(Engine& engine, double chance, double fairChance) {
    Detour detour{.value = engine.value(), .chance = chance, .fairChance = fairChance};
    Recorder recorder(engine, m_question.time);
    const bool isBack = follow(engine, recorder, m_alwaysReturns);
    m_alwaysReturns = m_alwaysReturns && isBack;
    detour.totals = recorder.totals();
    if (engine.hasHalted() && m_question.horizon() == infinity && !isOver(engine)) {
        m_mayNeverFail = m_mayNeverFail || m_question.endsWhenDown();
        if (m_question.isLongRun()) {
            Recorder rest(engine, infinity);
            rest.runTo(2 * engine.now() + 1);
            detour.totals = rest.totals();
        }
    }
    detour.isLasting = m_question.isLongRun() && (engine.hasHalted() || (!isBack && m_hasUnlikelyStart));
    m_detours.push_back(detour);
    return isBack;
}

/// Returns whether the scout came back. One that is not expected to is followed only briefly, or through its outage.
bool Survey::follow(Engine& engine, Recorder& recorder, bool expectsReturn) {
    const int usualEvents = expectsReturn ? mostEvents : 300 + 4 * engine.agenda().size();
    bool isFirstOutage = m_question.isProbability || m_question.isLongRun();
    for (int events = 0; !m_isBack(engine); ++events) {
        isFirstOutage = isFirstOutage && engine.value() != 0 && m_lostInOutages < 3;
        if (events >= (isFirstOutage ? mostEvents : usualEvents)) {
            m_lostInOutages += isFirstOutage ? 1 : 0;
            return false;
        }
        if (isOver(engine) || (engine.hasHalted() && m_question.horizon() == infinity))
            return false;
        const bool hadEvent = engine.step(m_question.horizon());
        engine.addWork(engine.agenda().size() / 16);
        recorder.note();
        if (!hadEvent)
            return false;
    }
    return true;
}

double Survey::largest(Total total) const {
    double most = 0;
    for (const Detour& detour : m_detours)
        most = std::max(most, std::abs(detour.totals[total]));
    return most;
}

Interval Survey::detourTimes() const {
    std::vector<double> times;
    for (const Detour& detour : m_detours) {
        if (detour.totals[Total::Time] > 0)
            times.push_back(detour.totals[Total::Time]);
    }
    std::ranges::sort(times);
    return times.empty() ? Interval{0, infinity} : Interval{times[times.size() / 5], 2 * times.back()};
}

double Survey::unseenEffect(const std::function<double(const Detour&)>& stray, double seldom, double events) const {
    double most = 0;
    for (const Detour& detour : m_detours)
        most = std::max(most, std::abs(stray(detour)) * std::min(seldom, detour.chance * std::max(events, 1.0)));
    return most;
}

} // namespace nines::simulation
