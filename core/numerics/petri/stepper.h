#pragma once

#include "core/numerics/petri/packing.h"
#include "core/numerics/petri/vanishing.h"

#include <array>

namespace nines::petri {

/// Takes the steps from tangible markings to tangible markings, for one thread.
///
/// A transition with plain arcs is tested and fired on the packed words themselves. A rate, and all that the immediate
/// transitions do, usually depend on a few places, and are remembered by those, so that most steps cost a look into a
/// small table.
class Stepper {
public:
    /// All of these outlive it.
    Stepper(const Net& net, const Packing& packing, RateTerms& terms, bool countsFirings, const Job& job);

    /// Calls `visit(transition, rate, fired, resolution)` for each timed transition that can fire. `fired` is the
    /// marking right after, and `resolution` is null if no immediate transition can have been enabled by it.
    template <class Visit>
    void forEachFiring(const Word* packed, Visit&& visit) {
        m_packed = packed;
        ++m_turn;
        for (Timed* candidate : m_packing.isSparse() ? findCandidatesByPlace() : findCandidates()) {
            Timed& timed = *candidate;
            if (!timed.needsAreAll && !m_net.isEnabled(timed.index, marking()))
                continue;
            const Term rate = timed.fixedRate != unknown ? timed.fixedRate : findRate(timed);
            if (rate == never)
                continue;
            const Word* fired = fire(timed);
            visit(timed.index, rate, fired, timed.wakesImmediates ? &resolve(fired) : nullptr);
        }
    }

    /// Calls `visit(target, rate)` for each tangible marking that comes next. It may be repeated, or be the same.
    template <class Visit>
    void forEachStep(const Word* packed, Visit&& visit) {
        forEachFiring(packed, [&](int /*transition*/, Term rate, const Word* fired, const Resolution* resolution) {
            if (!resolution)
                return visit(fired, rate);
            for (const Resolution::Outcome& outcome : resolution->outcomes)
                visit(settle(fired, outcome), product(rate, outcome.probability));
        });
    }

    Term product(Term rate, Term probability);
    double valueOf(Term term) {
        if (term >= m_values.size())
            m_terms.update(m_values);
        return m_values[term];
    }
    /// The most tokens in each place, over the markings that it has resolved. Those may be no states, yet must fit.
    const Marking& peak() const { return m_peak; }

private:
    static constexpr Term never = markov::noState;
    static constexpr Term unknown = never - 1;

    template <class Value>
    struct Memo {
        markov::KeyTable keys;
        std::vector<Value> values;
    };

    /// What a firing adds to one word.
    struct Shift {
        std::size_t word = 0;
        Word amount = 0;
        Packing::Threshold overflow{.least = 1}; ///< of one of the places that gain
    };

    struct Timed {
        int index = 0;
        std::array<Packing::Threshold, 2> needs; ///< of some of its inputs
        bool needsAreAll = false;                ///< whether it is enabled whenever they are met
        bool wakesImmediates = false;
        bool firesByShifts = false;
        Term fixedRate = unknown; ///< once it is known, if it does not depend on the marking
        std::vector<Shift> shifts;
        std::vector<Term> ratesByCount;    ///< if it has one feature, for the small values of that
        std::unique_ptr<Memo<Term>> rates; ///< for all else
    };

    /// Consecutive transitions whose first needs lie in one word. None can fire while those places are all empty.
    struct Run {
        std::size_t begin;
        std::size_t end;
        Packing::Threshold anyToken;
    };

    struct Reading {
        std::uint64_t turn = 0;
        double value = 0;
    };

    /// The transitions that do not plainly lack tokens. Most do, and which ones is too irregular for a branch.
    std::span<Timed*> findCandidates() {
        const Word* packed = m_packed;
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

    const Word* fire(const Timed& timed) {
        Word* fired = m_fired.data();
        const Word* packed = m_packed;
        bool needsCare = !timed.firesByShifts;
        fired[0] = packed[0];
        for (std::size_t i = 1, count = m_fired.size(); i < count; ++i)
            fired[i] = packed[i];
        for (const Shift& shift : timed.shifts) {
            fired[shift.word] += shift.amount;
            needsCare |= shift.overflow.isMetBy(packed);
        }
        return needsCare ? fireByArcs(timed) : fired;
    }

    void prepareDense(Timed& timed);
    void addToRuns(const Packing::Threshold& need);
    std::span<Timed*> findCandidatesByPlace();
    /// The present one, unpacked when first asked for.
    const Marking& marking();
    const Word* fireByArcs(const Timed& timed);
    const Word* settle(const Word* fired, const Resolution::Outcome& outcome);
    double readFeature(int feature);
    Term findRate(Timed& timed);
    Term recallRate(Timed& timed);
    Term bareRate(const Timed& timed);
    Term ifPositive(Term rate) { return valueOf(rate) > 0 ? rate : never; }
    template <class Value, class Make>
    const Value& recall(Memo<Value>& memo, const Word* key, Make make);
    const Resolution& resolve(const Word* fired);

    const Net& m_net;
    const Packing& m_packing;
    RateTerms& m_terms;
    bool m_countsFirings;
    const Job& m_job;
    std::vector<Timed> m_timed;
    std::vector<Run> m_runs;
    std::vector<std::vector<Timed*>> m_takers; ///< if sparse: by a place that they need; last, those that need none
    std::vector<Timed*> m_candidates;
    Packing::Selection m_watched; ///< the places that the immediate transitions read
    Memo<Resolution> m_resolutions;
    Memo<Term> m_products{markov::KeyTable(1), {}};
    Memo<Term> m_numbers{markov::KeyTable(1), {}};
    std::size_t m_rateWords = 0; ///< in the keys of all the memos of rates
    std::vector<double> m_values;

    const Word* m_packed = nullptr; ///< the present marking
    std::uint64_t m_turn = 0;       ///< counts the markings, to tell what is up to date
    std::uint64_t m_unpackedTurn = 0;
    std::vector<Reading> m_readings; ///< of each feature
    Marking m_marking;
    Marking m_peak;
    std::vector<Word> m_unpacked; ///< `m_marking`, in its packed form
    std::vector<Word> m_fired;
    std::vector<Word> m_settled;
    std::vector<Word> m_key;
};

} // namespace nines::petri
