#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/regenerative/periods.h"

namespace nines::regenerative {

/// A Markov chain that stands in for a regenerative process in the long run and until absorption: each unit of time in
/// one of its states adds fixed amounts to the coordinates of the process.
struct Equivalent {
    struct Yield {
        State state;
        std::uint32_t coordinate;
        double amount;
    };

    markov::Process process;
    std::vector<State> origins; ///< the state of the process that each one is, or whose periods it stands for
    markov::Array<Yield> yields;
    double relativeError = 0; ///< from rounding, of its rates and yields
    QString method;

    /// The rate of reward in each of its states, given the reward of each coordinate.
    Vector rewardsFor(markov::Rewards rewards) const;
    /// The coordinates, given the time in each of its states.
    Vector coordinatesFor(const Vector& times, std::size_t count) const;
    std::size_t footprint() const { return process.chain.footprint() + sizeof(Yield) * yields.size(); }
};

/// What takes no time gets this one in an equivalent chain. It is far below the rounding of any other time.
double instantOf(const Periods& periods);

/// Whether the embedded chain is small enough to be written out.
bool canEmbed(Periods& periods);
/// The chain of the entries: from each, the probabilities of the next entry, over the mean length of its period. It
/// integrates by the rules of the level.
Equivalent embeddedChain(Periods& periods, int level, const Job& job);

} // namespace nines::regenerative
