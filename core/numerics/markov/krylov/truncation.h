#pragma once

#include "core/numerics/markov/krylov/krylov.h"

namespace nines::markov {

/// The Krylov method on those states that a chain is at all likely to enter by some time (the finite state projection
/// of Munsky and Khammash, 2006). Whatever enters another is lost, and counts in full towards the error.
class Truncation {
public:
    /// The states that are entered at least `threshold` times on average. Null if that is most of them.
    static std::unique_ptr<Truncation> of(const Process& process, double horizon, double threshold, const Job& job);

    Truncation(Restriction part, double horizon, const Job& job);
    Truncation(const Truncation&) = delete;
    Truncation& operator=(const Truncation&) = delete;

    double horizon() const { return m_horizon; }
    /// As `Krylov::weighted`, from the legs that there are if they will do. With no allowance it makes no new ones.
    std::optional<Estimate> weighted(Rewards rewards, double time, Quantity quantity, double tolerance,
                                     double allowance, const Job& job);
    std::size_t footprint() const { return m_process.chain.footprint() + m_krylov.footprint(); }

private:
    Restriction m_part;
    double m_horizon;
    Process m_process;
    Vector m_isLost;
    Krylov m_krylov;
};

} // namespace nines::markov
