#include "core/numerics/optimization/archive.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace nines::optimization {
namespace {

/// Depth first. Variables that are not known to be monotone are fixed first and never pruned by availability. Below
/// them, a branch is as good as its design with every open variable as high as the cost allows, at best.
class Tree {
public:
    Tree(const Problem& problem, const Job& job)
        : m_problem(problem), m_archive(problem, job), m_order(problem.variables.size()) {
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::stable_sort(m_order, {},
                                 [&](int i) { return std::pair(variable(i).isMonotone, -variable(i).unitCost); });
    }

    std::optional<Answer> solve() {
        m_archive.climb();
        if (!explore(0, m_problem.lowest()))
            return std::nullopt;
        return m_archive.answer(Answer::Method::BranchAndBound);
    }

private:
    const Variable& variable(int i) const { return m_problem.variables[i]; }

    /// `floor` holds the fixed variables, and the least value that each open one can take.
    Design ceilingOf(std::size_t depth, const Design& floor) const {
        const qint64 spare = m_archive.costLimit() - m_problem.leastCostFrom(floor);
        Design ceiling = floor;
        for (const int i : std::span(m_order).subspan(depth)) {
            const qint64 room = variable(i).highest - floor[i];
            ceiling[i] += int(variable(i).unitCost == 0 ? room : std::min(room, spare / variable(i).unitCost));
        }
        return ceiling;
    }

    bool isAffordable(const Design& design) const { return m_problem.leastCostFrom(design) <= m_archive.costLimit(); }
    bool isGoodEnough(const Design& design) { return m_archive.evaluate(design).hazard <= m_archive.hazardLimit(); }

    /// Raises each open variable to the least value that could do with all the others at their highest.
    /// Returns false if the branch holds nothing.
    bool tighten(std::size_t depth, Design& floor) {
        if (!isGoodEnough(ceilingOf(depth, floor)))
            return false;
        for (const int i : std::span(m_order).subspan(depth)) {
            if (!isAffordable(floor))
                return false;
            Design probe = ceilingOf(depth, floor);
            const int highest = probe[i];
            for (probe[i] = floor[i]; probe[i] < highest && !isGoodEnough(probe);)
                ++probe[i];
            floor[i] = probe[i];
        }
        return true;
    }

    /// Returns false when the allowance of evaluations has run out.
    bool explore(std::size_t depth, Design floor) {
        if (m_archive.evaluations() > m_problem.evaluations)
            return false;
        if (depth == m_order.size()) {
            m_archive.evaluate(floor);
            return true;
        }
        const int i = m_order[depth];
        if (!isAffordable(floor) || (variable(i).isMonotone && !tighten(depth, floor)))
            return true;
        for (; floor[i] <= variable(i).highest && isAffordable(floor); ++floor[i]) {
            if (!explore(depth + 1, floor))
                return false;
        }
        return true;
    }

    const Problem& m_problem;
    Archive m_archive;
    std::vector<int> m_order;
};

} // namespace

std::optional<Answer> branchAndBound(const Problem& problem, const Job& job) {
    return Tree(problem, job).solve();
}

} // namespace nines::optimization
