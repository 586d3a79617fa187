#include "core/numerics/optimization/archive.h"

#include <algorithm>
#include <random>
#include <set>

namespace nines::optimization {
namespace {

constexpr std::size_t populationSize = 80;
constexpr int patience = 150; ///< generations without a new leader

/// Tournament selection, uniform crossover and creep mutation, with feasible designs before all others (Deb, 2000).
class Population {
public:
    Population(const Problem& problem, const Job& job)
        : m_problem(problem), m_archive(problem, job), m_random(problem.seed) {}

    Answer evolve() {
        for (const Candidate& step : m_archive.climb())
            admit(step.design);
        for (std::size_t i = 0; i < populationSize; ++i)
            admit(randomDesign());
        select();
        for (int stale = 0; stale < patience && m_archive.evaluations() < m_problem.evaluations; ++stale) {
            const Design leader = m_members.front().design;
            const std::size_t parents = m_members.size();
            for (std::size_t i = 0; i < populationSize; ++i)
                admit(child(parents));
            select();
            if (m_members.front().design != leader)
                stale = 0;
        }
        return m_archive.answer(Answer::Method::Genetic);
    }

private:
    std::size_t below(std::size_t bound) { return m_random() % bound; }

    Design randomDesign() {
        Design design;
        for (const Variable& variable : m_problem.variables)
            design.push_back(variable.lowest + int(below(variable.highest - variable.lowest + 1)));
        return design;
    }

    Design child(std::size_t parents) {
        const auto winner = [&]() -> const Design& {
            const std::size_t first = below(parents);
            return m_members[std::min(first, below(parents))].design;
        };
        Design design = winner();
        const Design& mate = winner();
        for (std::size_t i = 0; i < design.size(); ++i) {
            const Variable& variable = m_problem.variables[i];
            if (below(2) == 0)
                design[i] = mate[i];
            if (below(design.size()) < 2)
                design[i] = std::clamp(design[i] + (below(2) == 0 ? 1 : -1), variable.lowest, variable.highest);
        }
        return design;
    }

    void admit(const Design& design) {
        if (m_seen.insert(design).second)
            m_members.push_back(m_archive.evaluate(design));
    }

    /// How far it breaks the constraint, then the objective, then the other quantity.
    std::tuple<double, double, double> rank(const Candidate& candidate) const {
        const auto cost = double(candidate.cost);
        if (m_problem.budget)
            return {std::max(cost - double(*m_problem.budget), 0.0), candidate.hazard, cost};
        return {std::max(candidate.hazard - m_archive.hazardLimit(), 0.0), cost, candidate.hazard};
    }

    void select() {
        std::ranges::stable_sort(m_members, {}, [&](const Candidate& candidate) { return rank(candidate); });
        m_members.resize(std::min(m_members.size(), populationSize));
    }

    const Problem& m_problem;
    Archive m_archive;
    std::mt19937_64 m_random;
    std::vector<Candidate> m_members; ///< best first
    std::set<Design> m_seen;
};

} // namespace

Answer geneticSearch(const Problem& problem, const Job& job) {
    return Population(problem, job).evolve();
}

} // namespace nines::optimization
