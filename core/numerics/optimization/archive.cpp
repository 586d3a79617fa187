#include "core/numerics/optimization/archive.h"

#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::optimization {

Candidate Archive::evaluate(const Design& design) {
    m_job.checkpoint();
    if (m_job.wantsProgress())
        m_job.report(Tr::tr("Searching: %1 designs solved").arg(m_evaluations));
    ++m_evaluations;
    Candidate candidate{design, m_problem.costOf(design), m_problem.hazardOf(design)};
    addToFront(candidate);
    if (candidate.cost <= costLimit() && candidate.hazard <= hazardLimit())
        addToBest(candidate);
    return candidate;
}

qint64 Archive::costLimit() const {
    return m_problem.budget.value_or(m_bestCost);
}

double Archive::hazardLimit() const {
    return (m_problem.budget ? m_bestHazard : m_problem.allowedHazard) * (1 + hazardTolerance);
}

void Archive::addToFront(const Candidate& candidate) {
    auto dearer = m_front.upper_bound(candidate.cost);
    if (std::isinf(candidate.hazard) ||
        (dearer != m_front.begin() && std::prev(dearer)->second.hazard <= candidate.hazard))
        return;
    while (dearer != m_front.end() && dearer->second.hazard >= candidate.hazard)
        dearer = m_front.erase(dearer);
    m_front[candidate.cost] = candidate;
}

void Archive::addToBest(const Candidate& candidate) {
    const bool improves = m_problem.budget ? candidate.hazard < m_bestHazard : candidate.cost < m_bestCost;
    m_bestCost = std::min(m_bestCost, candidate.cost);
    m_bestHazard = std::min(m_bestHazard, candidate.hazard);
    m_best.emplace(candidate.design, candidate);
    if (improves)
        std::erase_if(m_best, [&](const auto& entry) {
            return entry.second.cost > costLimit() || entry.second.hazard > hazardLimit();
        });
}

std::vector<Candidate> Archive::climb() {
    std::vector<Candidate> path = {evaluate(m_problem.lowest())};
    const auto isFarPast = [&](const Candidate& at) {
        return !m_best.empty() && double(at.cost) > 1.5 * double(costLimit());
    };
    while (!isFarPast(path.back()) && m_evaluations < m_problem.evaluations / 4) {
        const Candidate& here = path.back();
        std::optional<Candidate> best;
        double bestGain = 0;
        for (std::size_t i = 0; i < here.design.size(); ++i) {
            Design design = here.design;
            if (++design[i] > m_problem.variables[i].highest)
                continue;
            const Candidate step = evaluate(design);
            const double gain = (here.hazard - step.hazard) / std::max(double(step.cost - here.cost), 0.5);
            if (gain > bestGain) {
                bestGain = gain;
                best = step;
            }
        }
        if (!best)
            break;
        path.push_back(*best);
    }
    return path;
}

Answer Archive::answer(Answer::Method method) const {
    Answer answer{.method = method, .countedAll = method != Answer::Method::Genetic};
    qint64 least = std::numeric_limits<qint64>::max();
    for (const auto& [design, candidate] : m_best)
        least = std::min(least, candidate.cost);
    for (const auto& [design, candidate] : m_best) {
        if (candidate.cost == least)
            answer.ties.push_back(candidate);
    }
    sortBestFirst(answer.ties);
    answer.tieCount = double(answer.ties.size());
    answer.ties.resize(std::min(answer.ties.size(), m_problem.mostListed));
    for (const auto& [cost, candidate] : m_front)
        answer.front.push_back(candidate);
    return answer;
}

} // namespace nines::optimization
