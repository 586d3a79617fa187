#pragma once

#include "core/numerics/markov/key_table.h"
#include "core/numerics/petri/intensity_keys.h"

#include <mutex>

namespace nines::petri {

using Term = markov::RateIndex;

/// The rates of a net's chain, as arithmetic on the rates and weights of its transitions. They can be worked out again
/// for other parameter values without a look at any state. Equal terms are made once, and any thread may make them;
/// each keeps those that it has seen, so that few come here.
///
/// Where nearly every marking has rates of its own, that would take more memory than the chain and save no time. Past
/// some thousands, intensities are therefore kept as bare numbers, which hold for this net only.
class RateTerms {
public:
    static constexpr Term one = 0;

    /// Terms are made under this net, which outlives this.
    explicit RateTerms(const Net& net);

    /// That of an enabled transition.
    Term intensity(int transition, MarkingView marking);
    /// An intensity that has been worked out already.
    Term number(double value);
    Term sum(Term first, Term second);
    Term product(Term first, Term second);
    Term quotient(Term dividend, Term divisor);

    const IntensityKeys& keys() const { return m_keys; }
    /// The places that the intensity of a transition depends on.
    const std::vector<int>& placesRead(int transition) const { return m_placesRead[std::size_t(transition)]; }
    double value(Term term) const;
    /// Appends the values that are newer than those in a copy, which can then be read with no lock.
    void update(std::vector<double>& values) const;
    std::size_t size() const { return m_terms.size(); }
    std::size_t footprint() const;

    /// Every value under another net. Nothing if some intensity is 0 in only one of the two, or is a bare number that
    /// may differ.
    std::optional<std::vector<double>> evaluate(const Net& net) const;

private:
    enum class Kind : std::uint64_t { Number, Intensity, Sum, Product, Quotient };
    /// Two terms; or a transition and the path of its features' values; or the halves of a number.
    struct Key {
        Kind kind;
        std::uint32_t first;
        std::uint32_t second;
    };

    static double resultOf(Kind kind, double first, double second);
    Key keyOf(Term term) const;
    Term make(const Key& key, double value);
    Term makeNumber(double value);
    Term combine(Kind kind, Term first, Term second);

    const Net& m_net;
    IntensityKeys m_keys;
    std::vector<std::vector<int>> m_placesRead;
    mutable std::mutex m_mutex;
    markov::KeyTable m_terms{2}; ///< operands come before what is made of them
    markov::KeyTable m_paths{2}; ///< each is a shorter one and a value
    markov::Vector m_values;
    std::vector<int> m_witnesses; ///< for each intensity in turn, the tokens of the places that it read
    bool m_hasBareNumbers = false;
};

} // namespace nines::petri
