#pragma once

#include "core/numerics/simulation/question.h"
#include "core/numerics/simulation/route.h"

#include <queue>
#include <set>

namespace nines::simulation {

/// Finds the states of a model one by one, the likeliest first, as Dijkstra's method finds the nearest. It gets to the
/// end of a long row of fairly likely steps, such as retries or a growing queue, which a random walk does not.
class StateSearch {
public:
    struct Find {
        Route route;
        double odds = 1; ///< the product of each step's chance over that of the likeliest in its place

        bool operator<(const Find& other) const { return odds < other.odds; }
    };

    StateSearch(const Question& question, std::span<const int> startScript);

    /// Leaves the engine in the next state. Nothing once no state is left that could matter.
    std::optional<Find> next(Engine& engine);

private:
    void addOtherOutcomes(Find& find, const std::vector<Engine::Fork>& forks);
    void addSuccessors(const Find& find, Engine& engine);
    void add(Find find);

    Question m_question;
    std::priority_queue<Find> m_open;
    std::set<std::vector<int>> m_known;
};

} // namespace nines::simulation
