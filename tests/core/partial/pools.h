#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/partial/generator.h"

namespace nines::test {

/// Pools of like units that fail and are repaired. A state has a byte for the failed units of each pool, and a last one
/// that says whether a disaster has struck.
class Pools final : public partial::Generator {
public:
    struct Pool {
        int units;
        double failure;
        double repair;
    };

    std::vector<Pool> pools;
    double crew = 1e9;      ///< shared among all failed units
    double strain = 1;      ///< each failed unit multiplies the failure rates by this
    double commonCause = 0; ///< the rate at which all units fail at once
    int disasterFrom = 0;   ///< the failed units that it takes for a disaster to be possible
    double disaster = 0;    ///< its rate
    double recovery = 0;    ///< from it; meanwhile the units carry on

    static int failedIn(partial::Word state, std::size_t pool) { return int(state >> 8 * pool & 255); }
    static int failed(partial::Word state);
    static bool isStruck(partial::Word state) { return state >> 56 != 0; }

    std::size_t wordCount() const override { return 1; }
    void addStart(partial::Steps& steps) override;
    void addSteps(const partial::Word* state, partial::Steps& steps) override;
    std::unique_ptr<Generator> clone() const override { return std::make_unique<Pools>(*this); }
};

/// All the states of a chain of one word, by a plain search.
struct WholeChain {
    explicit WholeChain(partial::Generator& generator);
    markov::StateSet where(const partial::Condition& condition) const;

    std::vector<partial::Word> states;
    markov::Process process;
};

} // namespace nines::test
