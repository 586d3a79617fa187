#pragma once

#include "core/notations/net/bound_net.h"
#include "core/numerics/partial/measures.h"
#include "core/numerics/petri/implicit_net.h"

namespace nines::net {

/// The measures of a net from partial state spaces. Any member may throw `petri::PackingOverflow`.
class NetParts {
public:
    /// The net outlives this.
    NetParts(const BoundNet& net, petri::ImplicitNet chain);

    /// Whether a part can stand for the whole in such a question.
    static bool canAnswer(const Query& query, const BoundNet& net, bool hasUpCondition);

    const petri::ImplicitNet& chain() const { return m_chain; }
    bool isVeryConcentrated(const Job& job) { return m_measures.isVeryConcentrated(job); }
    bool isConcentrated(const Job& job) { return m_measures.isConcentrated(job); }
    Estimate solve(const Query& query, const Scope& scope);
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job);
    /// The mean tokens of each place and then, in the long run, the throughput of each transition.
    std::vector<Estimate> activity(double time, const Job& job);
    std::size_t footprint() const;

private:
    /// All that an answer depends on.
    struct Question {
        Measure measure;
        std::optional<double> time;
        QString subject;
        std::vector<double> inputs;
        std::optional<double> precision;

        bool operator==(const Question&) const = default;
    };

    Estimate answer(const Query& query, const Scope& scope);
    partial::Condition is(bool up) const;
    partial::Reward rewardOf(const Expression& subject, const Scope& scope) const;
    partial::Passage& life();

    const BoundNet& m_net;
    petri::ImplicitNet m_chain;
    partial::Measures m_measures;
    std::optional<partial::Passage> m_life;
    std::vector<std::pair<Question, Estimate>> m_answers; ///< the latest few, since several measures ask alike
};

} // namespace nines::net
