#include "core/numerics/markov/outages/subsystem.h"

#include "core/numerics/markov/outages/outages.h"
#include "core/numerics/markov/passage.h"
#include "core/numerics/markov/steady/long_run.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::markov {

/// The outages of one chain. It keeps the solutions behind them.
class OutageChain {
public:
    OutageChain(Process process, StateSet up)
        : m_process(std::move(process)), m_isDown(indicator(up, false)), m_up(std::move(up)) {}

    const Chain& chain() const { return m_process.chain; }
    bool hasMemory() const { return std::ranges::count(m_up, true) > 1; }

    std::optional<Outages> outages(const GradedGrid& grid, const Job& job) {
        if (chain().graph().classes(job).count > 1)
            return std::nullopt;
        if (!m_steady)
            solveLongRun(job);
        if (m_steady->state.up == 0)
            return std::nullopt;
        Outages outages = *m_steady;
        outages.survival.resize(grid.nodes().size());
        outages.downAfterFailure = outages.downAfterDown = std::vector<double>(grid.edges().size());
        if (!m_outage)
            return outages;

        constexpr double tolerance = 1e-12;
        for (std::size_t node = 0; node < outages.survival.size(); ++node) {
            const Estimate ended = m_outage->endedBy(grid.nodes()[node], job, tolerance);
            outages.survival[node] = ended.asFailure().up;
            outages.error = std::max(outages.error, ended.error + roundoff);
        }
        for (std::size_t edge = 0; edge < grid.edges().size(); ++edge) {
            const auto downAfter = [&](Transient& start) {
                return start.weighted(m_isDown, grid.edges()[edge], Quantity::Probability, job, 1e-8).value;
            };
            outages.downAfterFailure[edge] = downAfter(m_afterFailure);
            outages.downAfterDown[edge] = downAfter(m_afterDown);
        }
        outages.roughness = grid.roughnessOf(outages.survival);
        outages.error += outages.roughness;
        return outages;
    }

    std::size_t footprint() const {
        return chain().footprint() + m_afterFailure.footprint() + m_afterDown.footprint() +
               (m_outage ? m_outage->footprint() : 0);
    }

private:
    /// In proportion to the weights.
    Process startedAt(const Vector& weights, double total) const {
        Process process{.chain = chain(), .start = {}};
        for (State state = 0; state < weights.size(); ++state) {
            if (weights[state] > 0)
                process.start.push_back({state, weights[state] / total});
        }
        return process;
    }

    void solveLongRun(const Job& job) {
        LongRun longRun(m_process, nullptr, job);
        const Estimate down = withComplement([&](bool isDown) { return longRun.mean(indicator(m_up, !isDown), job); });
        Outages steady{.state = down.asFailure(), .hasMemory = hasMemory(), .origin = down};
        if (steady.state.down > 0 && steady.state.up > 0) {
            constexpr double negligible = 1e-9;
            Solution shares = longRun.distribution(negligible * std::min(steady.state.down, steady.state.up), job);
            Vector failures(chain().size(), 0.0);
            double frequency = 0;
            chain().forEachArc(job, [&](State from, State to, double rate) {
                const double flow = m_up[from] && !m_up[to] ? shares.values[from] * rate : 0;
                failures[to] += flow;
                frequency += flow;
            });
            std::ranges::transform(shares.values, m_isDown, shares.values.begin(), std::multiplies());
            steady.meanLength = steady.state.down / frequency;
            steady.rateError = down.relativeError() + shares.relativeError;
            m_failed = startedAt(failures, frequency);
            m_down = startedAt(shares.values, steady.state.down);
            m_outage.emplace(m_failed, StateSet(m_isDown.begin(), m_isDown.end()), shares.relativeError, nullptr, job);
        }
        m_steady = std::move(steady);
    }

    Process m_process;
    Vector m_isDown;
    StateSet m_up;
    std::optional<Outages> m_steady; ///< without its curves
    Process m_failed;
    Process m_down;
    Transient m_afterFailure{m_failed};
    Transient m_afterDown{m_down};
    std::optional<Passage> m_outage;
};

Subsystem::Subsystem(Process process, StateSet up) : m_kind(Kind::Chain) {
    NINES_EXPECTS(!process.isDiscrete && up.size() == process.chain.size());
    m_chain = std::make_shared<OutageChain>(std::move(process), std::move(up));
}

Subsystem::Subsystem(Kind kind, std::vector<Subsystem> parts) : m_kind(kind), m_parts(std::move(parts)) {
    NINES_EXPECTS(kind != Kind::Chain && !m_parts.empty());
}

Subsystem::Subsystem(Kind kind, Subsystem part, int copies) : m_kind(kind), m_copies(copies) {
    NINES_EXPECTS(kind != Kind::Chain && copies > 0);
    m_parts.push_back(std::move(part));
}

double Subsystem::stateCount() const {
    double count = m_chain ? m_chain->chain().size() : 1;
    for (const Subsystem& part : m_parts) {
        const double own = part.stateCount();
        for (int copy = 1; copy <= m_copies && count < infinity; ++copy)
            count *= (own - 1 + copy) / copy;
    }
    return count;
}

bool Subsystem::hasMemory() const {
    switch (m_kind) {
    case Kind::Chain: return m_chain->hasMemory();
    case Kind::Series: return std::ranges::any_of(m_parts, &Subsystem::hasMemory);
    case Kind::Parallel: break;
    }
    return true;
}

double Subsystem::fastestRate() const {
    double rate = m_chain ? std::ranges::max(m_chain->chain().exitRates()) : 0;
    for (const Subsystem& part : m_parts)
        rate += m_copies * part.fastestRate();
    return rate;
}

std::optional<Outages> Subsystem::outages(const GradedGrid& grid, const Job& job) const {
    if (m_chain)
        return m_chain->outages(grid, job);
    std::vector<Outages> parts;
    for (const Subsystem& part : m_parts) {
        std::optional<Outages> own = part.outages(grid, job);
        if (!own || own->state.up == 0)
            return std::nullopt;
        parts.push_back(std::move(*own));
    }
    return m_kind == Kind::Series ? outagesInSeries(parts, m_copies, grid, job)
                                  : outagesInParallel(parts, m_copies, grid);
}

std::optional<Estimate> Subsystem::maintainability(double time, const Job& job) const {
    NINES_EXPECTS(time > 0 && time < infinity);
    constexpr int mostPanelsPerOctave = 8;
    constexpr double smoothEnough = 2e-11;
    constexpr double mostJumps = 1e18;
    const double rate = fastestRate();
    if (rate == 0 || rate * time > mostJumps)
        return std::nullopt;
    for (int panelsPerOctave = 1;; panelsPerOctave *= 2) {
        const GradedGrid grid(time, 2 / rate, panelsPerOctave);
        const std::optional<Outages> all = outages(grid, job);
        if (!all || all->state.down == 0 || !std::isfinite(all->error))
            return std::nullopt;
        if (all->roughness > smoothEnough && panelsPerOctave < mostPanelsPerOctave)
            continue;
        const double lasting = std::clamp(grid.valueAt(all->survival, time), 0.0, 1.0);
        Estimate estimate{.value = 1 - lasting,
                          .error = all->error,
                          .complement = lasting,
                          .errorKind = ErrorKind::Estimate,
                          .method = Tr::tr("outages of independent parts")};
        estimate.inherit(all->origin);
        return estimate;
    }
}

std::size_t Subsystem::footprint() const {
    std::size_t bytes = m_chain ? m_chain->footprint() : 0;
    for (const Subsystem& part : m_parts)
        bytes += part.footprint();
    return bytes;
}

} // namespace nines::markov
