#pragma once

#include "core/numerics/markov/graph.h"
#include "core/numerics/petri/net.h"

#include <map>
#include <mutex>

namespace nines::petri {

using Term = markov::RateIndex;

/// The rates of a net's chain, as arithmetic on the rates and weights of its transitions. They can be worked out again
/// for other parameter values without a look at any state. Equal terms are made once, and any thread may make them.
class RateTerms {
public:
    static constexpr Term one = 0;

    /// Terms are made under this net, which outlives this.
    explicit RateTerms(const Net& net);

    /// That of an enabled transition.
    Term intensity(int transition, MarkingView marking);
    Term sum(Term first, Term second);
    Term product(Term first, Term second);
    Term quotient(Term dividend, Term divisor);

    /// The places that the intensity of a transition depends on.
    const std::vector<int>& placesRead(int transition) const { return m_placesRead[std::size_t(transition)]; }
    double value(Term term) const;
    std::size_t size() const { return m_terms.size(); }
    std::size_t footprint() const;

    /// Every value under another net, or nothing if some intensity is 0 in only one of the two.
    std::optional<std::vector<double>> evaluate(const Net& net) const;

private:
    enum Kind { One, Intensity, Sum, Product, Quotient };
    /// The kind, and then two terms, or a transition and the tokens of the places that it reads.
    using Key = std::vector<int>;

    Term make(Key key);
    double compute(const Key& key, const Net& net, const std::vector<double>& values, Marking& scratch) const;

    const Net& m_net;
    std::vector<std::vector<int>> m_placesRead;
    mutable std::mutex m_mutex;
    std::map<Key, Term> m_known;
    std::vector<const Key*> m_terms; ///< operands come before what is made of them
    std::vector<double> m_values;
    Marking m_scratch;
};

} // namespace nines::petri
