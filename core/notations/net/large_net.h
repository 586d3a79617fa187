#pragma once

#include "core/notations/net/bound_net.h"
#include "core/numerics/markov/graph.h"

namespace nines::net {

class NetParts;

/// Chooses, question by question, between all the states of a net and a partial state space, and answers from the
/// latter. Each question comes with the way to answer it from the whole, which a small net always gets.
class LargeNet {
public:
    /// Generates the whole state space unless it has more than so many states, and returns whether it is there.
    using Generate = std::function<bool(markov::State mostStates, const Job& job)>;
    template <class Answer>
    using Whole = std::function<Answer()>;

    /// The net outlives this.
    LargeNet(const BoundNet& net, bool hasUpCondition, Generate generate);
    ~LargeNet();

    Estimate solve(const Query& query, const Scope& scope, const Whole<Estimate>& whole);
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job, const Whole<Estimate>& whole);
    /// False unless the net is small enough to be sure.
    bool neverRecovers(const Job& job, const Whole<bool>& whole);
    /// The mean tokens of each place and then, in the long run, the throughput of each transition.
    std::vector<Estimate> activity(double time, const Job& job, const Whole<std::vector<Estimate>>& whole);
    std::size_t footprint() const;

private:
    bool hasWhole(markov::State mostStates, const Job& job);
    /// `work` gets the parts, and runs again if the markings turn out to need more room.
    template <class Work>
    auto withParts(const Job& job, Work work);
    /// `errorOf` gives the relative error of a partial answer.
    template <class Answer, class Partial, class ErrorOf>
    Answer choose(bool isLongRun, const Job& job, const Whole<Answer>& whole, Partial partial, ErrorOf errorOf);

    const BoundNet& m_net;
    bool m_hasUpCondition;
    Generate m_generate;
    markov::State m_knownAbove = 0; ///< it has more states than this
    std::unique_ptr<NetParts> m_parts;
};

} // namespace nines::net
