#pragma once

#include "core/numerics/markov/chain.h"
#include "core/support/estimate.h"

#include <memory>

namespace nines::markov {

class GradedGrid;
class OutageChain;
struct Outages;

/// A chain that is up in some states, or independent subsystems in series or in parallel. The length of its outages in
/// the long run follows from those of its parts, without the product of their chains.
class Subsystem {
public:
    enum class Kind { Chain, Series, Parallel };

    /// The chain is in continuous time.
    Subsystem(Process process, StateSet up);
    Subsystem(Kind kind, std::vector<Subsystem> parts);
    /// So many copies of one part.
    Subsystem(Kind kind, Subsystem part, int copies);

    Kind kind() const { return m_kind; }
    /// How many states its chain would have, if only copies were lumped.
    double stateCount() const;
    /// Whether it has several up states, so that its next failure may depend on its past.
    bool hasMemory() const;

    /// The probability that an outage is over by a time, which is finite and positive. Nothing if the subsystem is
    /// never down, or some chain may stay down for good or has a long run that depends on its start.
    std::optional<Estimate> maintainability(double time, const Job& job) const;
    std::size_t footprint() const;

private:
    double fastestRate() const;
    std::optional<Outages> outages(const GradedGrid& grid, const Job& job) const;

    Kind m_kind;
    std::shared_ptr<OutageChain> m_chain;
    std::vector<Subsystem> m_parts;
    int m_copies = 1; ///< of each part
};

} // namespace nines::markov
