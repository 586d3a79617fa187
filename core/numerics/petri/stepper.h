#pragma once

#include "core/numerics/petri/key_table.h"
#include "core/numerics/petri/vanishing.h"

#include <array>

namespace nines::petri {

/// Takes the steps from tangible markings to tangible markings, for one thread.
///
/// A rate, and all that the immediate transitions do, usually depend on a few places. Both are remembered by the bits
/// of those places, so that most steps cost a look into a small table.
class Stepper {
public:
    /// All of these outlive it.
    Stepper(const Net& net, const Packing& packing, RateTerms& terms, bool countsFirings, const Job& job);

    /// Calls `visit(transition, rate, fired, resolution)` for each timed transition that can fire. `fired` is the
    /// marking right after, and `resolution` is null if no immediate transition can have been enabled by it.
    template <class Visit>
    void forEachFiring(const Word* packed, Visit&& visit) {
        m_packing.unpackChanges(packed, m_unpacked.data(), m_marking.data());
        for (Timed* candidate : findCandidates(packed)) {
            Timed& timed = *candidate;
            if (!m_net.isEnabled(timed.index, m_marking))
                continue;
            const Term rate = timed.fixedRate != unknown ? timed.fixedRate : findRate(timed, packed);
            if (rate == never)
                continue;
            Word* fired = m_fired.data();
            for (std::size_t i = 0; i < m_fired.size(); ++i)
                fired[i] = packed[i];
            m_net.forEachChange(timed.index, m_marking,
                                [&](int place, int tokens) { m_packing.add(fired, place, tokens); });
            visit(timed.index, rate, fired, timed.wakesImmediates ? &resolve(fired) : nullptr);
        }
    }

    Term product(Term rate, Term probability);
    /// The most tokens in each place, over the markings that it has resolved. Those may be no states, yet must fit.
    const Marking& peak() const { return m_peak; }

private:
    static constexpr Term never = markov::noState;
    static constexpr Term unknown = never - 1;

    /// Values by the bits of some places.
    template <class Value>
    struct Memo {
        std::vector<Word> mask;
        KeyTable keys;
        std::vector<Value> values;
    };

    struct Timed {
        int index;
        std::array<Packing::Threshold, 2> needs; ///< of some of its inputs
        bool wakesImmediates;
        Term fixedRate = unknown;          ///< once it is known, if it does not depend on the marking
        std::unique_ptr<Memo<Term>> rates; ///< only if it does
    };

    /// Consecutive transitions whose first needs lie in one word. None can fire while those places are all empty.
    struct Run {
        std::size_t begin;
        std::size_t end;
        Packing::Threshold anyToken;
    };

    /// The transitions that do not plainly lack tokens. Most do, and which ones is too irregular for a branch.
    std::span<Timed*> findCandidates(const Word* packed) {
        Timed** end = m_candidates.data();
        for (const Run& run : m_runs) {
            if (!run.anyToken.isMetBy(packed))
                continue;
            for (Timed& timed : std::span(m_timed).subspan(run.begin, run.end - run.begin)) {
                *end = &timed;
                end += int(timed.needs[0].isMetBy(packed)) & int(timed.needs[1].isMetBy(packed));
            }
        }
        return {m_candidates.data(), end};
    }

    template <class Value, class Make>
    const Value& recall(Memo<Value>& memo, const Word* packed, Make make);
    void addToRuns(const Packing::Threshold& need);
    Term findRate(Timed& timed, const Word* packed);
    const Resolution& resolve(const Word* fired);

    const Net& m_net;
    const Packing& m_packing;
    RateTerms& m_terms;
    bool m_countsFirings;
    const Job& m_job;
    std::vector<Timed> m_timed;
    std::vector<Run> m_runs;
    std::vector<Timed*> m_candidates;
    Memo<Resolution> m_resolutions;
    Memo<Term> m_products;
    Marking m_marking;
    Marking m_peak;
    std::vector<Word> m_unpacked; ///< `m_marking`, in its packed form
    std::vector<Word> m_fired;
    std::vector<Word> m_key;
};

} // namespace nines::petri
