#include "core/numerics/simulation/search.h"

#include <algorithm>

namespace nines::simulation {

StateSearch::StateSearch(const Question& question, std::span<const int> startScript) : m_question(question) {
    m_open.push({Route{.script = std::vector<int>(startScript.begin(), startScript.end())}});
}

std::optional<StateSearch::Find> StateSearch::next(Engine& engine) {
    while (!m_open.empty()) {
        Find find = m_open.top();
        m_open.pop();
        bool isOpen = false;
        const auto forks = engine.record([&] { isOpen = find.route.replay(engine, 0, m_question.horizon()); });
        const double promised = find.odds;
        addOtherOutcomes(find, forks);
        if (!isOpen)
            continue;
        // An unlikely outcome that came by chance waits for its turn, since a likelier way may lead to the same state.
        if (find.odds < promised) {
            add(std::move(find));
            continue;
        }
        std::vector<int> state;
        engine.actor().describe(state);
        engine.addWork(int(state.size() / 4));
        if (!m_known.insert(std::move(state)).second)
            continue;
        if (!m_question.endsWhenDown() || engine.value() == 0)
            addSuccessors(find, engine);
        return find;
    }
    return std::nullopt;
}

/// Completes the script with the choices that it had left open.
void StateSearch::addOtherOutcomes(Find& find, const std::vector<Engine::Fork>& forks) {
    constexpr std::size_t mostForks = 200;
    std::size_t opened = 0;
    for (const Engine::Fork& fork : forks) {
        if (fork.chances.empty())
            continue;
        const double likeliest = std::ranges::max(fork.chances);
        for (int outcome = 0; outcome < int(fork.chances.size()) && opened < mostForks; ++outcome) {
            if (outcome == fork.taken)
                continue;
            Find other{find.route, find.odds * fork.chances[outcome] / likeliest};
            other.route.script.push_back(outcome);
            add(std::move(other));
            ++opened;
        }
        find.route.script.push_back(fork.taken);
        find.odds *= fork.chances[fork.taken] / likeliest;
    }
}

void StateSearch::addSuccessors(const Find& find, Engine& engine) {
    const Agenda& agenda = engine.agenda();
    const int earliest = agenda.earliestTime() < infinity ? agenda.earliestClock() : -1;
    const auto addStep = [&](int clock, double odds) {
        Find further{find.route, find.odds * odds};
        further.route.clocks.push_back(clock);
        add(std::move(further));
    };
    if (agenda.earliestTime() <= engine.now())
        return addStep(Route::wait, 1);
    double highest = 0;
    for (int clock = 0; clock < agenda.size(); ++clock)
        highest = std::max(highest, engine.pace(clock));
    for (int clock = 0; clock < agenda.size(); ++clock) {
        const bool mustWait = engine.mustWait(clock, m_question.horizon());
        if (engine.pace(clock) > 0 && (clock == earliest || !mustWait))
            addStep(mustWait ? Route::wait : clock, engine.pace(clock) / highest);
    }
    engine.addWork(agenda.size() / 2);
}

void StateSearch::add(Find find) {
    constexpr double negligible = 1e-40;
    constexpr std::size_t longestRoute = 1000;
    constexpr std::size_t mostOpen = 50'000;
    if (find.odds > negligible && find.route.clocks.size() + find.route.script.size() <= longestRoute &&
        m_open.size() < mostOpen)
        m_open.push(std::move(find));
}

} // namespace nines::simulation
