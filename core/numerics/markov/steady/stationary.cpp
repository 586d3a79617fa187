#include "core/numerics/markov/steady/stationary.h"

#include "core/numerics/markov/steady/elimination.h"
#include "core/numerics/markov/steady/iteration.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

namespace nines::markov {
namespace {

/// How many entries elimination may update before iteration is tried: milliseconds' worth, or what a chain that is
/// little more than a line of states needs. Iteration is at its worst on those.
double firstEffort(const Graph& graph) {
    const auto arcs = double(graph.arcCount());
    if (arcs <= 3.0 * graph.size())
        return 5e6 + 20 * arcs;
    return arcs < 5e4 ? 5e6 : 0;
}

} // namespace

Stationary::Stationary(Chain chain, WarmStart* warmStart, double tolerance)
    : m_chain(std::move(chain)), m_warmStart(warmStart), m_tolerance(tolerance) {}

Stationary::~Stationary() = default;

WarmStart::Entry* Stationary::findWarmStart() const {
    if (!m_warmStart)
        return nullptr;
    const auto found = std::ranges::find(m_warmStart->entries, m_chain.size(), &WarmStart::Entry::size);
    return found == m_warmStart->entries.end() ? nullptr : &*found;
}

void Stationary::begin(const Job& job) {
    if (m_exact || m_iteration)
        return;
    const WarmStart::Entry* last = findWarmStart();
    if (const double effort = firstEffort(m_chain.graph()); effort > 0 && !last)
        m_exact = solveByElimination(m_chain, effort, job);
    if (!m_exact)
        m_iteration = std::make_unique<Iteration>(m_chain, last, m_tolerance, job);
}

void Stationary::converge(const std::function<bool(int)>& refine, const Job& job) {
    constexpr int firstSteps = 400;
    constexpr int mostSteps = 25'000;
    constexpr double lastEffort = 2e10;
    double error = infinity;
    for (int steps = firstSteps; !refine(steps); steps *= 4) {
        const bool isHopeless = steps > mostSteps || !(m_iteration->residual() < error / 4);
        error = m_iteration->residual();
        // Elimination gets about as much time as iteration has had.
        const double effort = isHopeless ? lastEffort : steps * double(m_chain.graph().arcCount()) / 2;
        if ((m_exact = solveByElimination(m_chain, effort, job))) {
            m_iteration.reset();
            return;
        }
        if (isHopeless) {
            throw NoExactMethod(
                Tr::tr("The solution of %1 states did not converge to a relative error of %2, and the "
                       "chain is too large for state reduction. Make the model smaller, or simulate it.")
                    .arg(QString::number(m_chain.size()), roundedText(targetAccuracy)));
        }
    }

    if (WarmStart::Entry* entry = findWarmStart()) {
        *entry = m_iteration->warmStart();
    } else if (m_warmStart) {
        constexpr std::size_t mostEntries = 3;
        if (m_warmStart->entries.size() == mostEntries)
            m_warmStart->entries.erase(m_warmStart->entries.begin());
        m_warmStart->entries.push_back(m_iteration->warmStart());
    }
}

Estimate Stationary::mean(Rewards rewards, const Job& job) {
    begin(job);
    if (!m_exact)
        converge([&](int steps) { return m_iteration->refine({.rewards = rewards}, steps, job); }, job);
    return m_exact ? m_exact->weighted(rewards) : m_iteration->mean();
}

Solution Stationary::distribution(double resolution, const Job& job) {
    begin(job);
    if (!m_exact)
        converge([&](int steps) { return m_iteration->refine({.resolution = resolution}, steps, job); }, job);
    return m_exact ? *m_exact : m_iteration->solution(resolution);
}

} // namespace nines::markov
