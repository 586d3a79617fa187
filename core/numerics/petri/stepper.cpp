#include "core/numerics/petri/stepper.h"

#include "core/numerics/petri/reads.h"

namespace nines::petri {
namespace {

std::array<Packing::Threshold, 2> needsOf(const Transition& transition, const Packing& packing) {
    std::array<Packing::Threshold, 2> needs;
    std::size_t count = 0;
    for (const Arc& arc : transition.inputs) {
        if (arc.fixed > 0 && count < needs.size())
            needs[count++] = packing.threshold(arc.place, arc.fixed);
    }
    return needs;
}

} // namespace

Stepper::Stepper(const Net& net, const Packing& packing, RateTerms& terms, bool countsFirings, const Job& job)
    : m_net(net), m_packing(packing), m_terms(terms), m_countsFirings(countsFirings), m_job(job),
      m_resolutions{.keys = KeyTable(packing.wordCount())}, m_products{{~Word(0)}, KeyTable(1), {}},
      m_marking(net.places().size()), m_peak(net.places().size()), m_unpacked(packing.wordCount()),
      m_fired(packing.wordCount()), m_key(packing.wordCount()) {
    Reads immediates(net.structure());
    m_resolutions.mask = packing.maskOf(immediates.addImmediates().places());
    const auto isWatched = [&](const Arc& arc) { return immediates.readsPlace(arc.place); };
    for (int index = 0; index < int(net.transitions().size()); ++index) {
        const Transition& transition = net.transition(index);
        if (transition.isImmediate)
            continue;
        const bool wakesImmediates =
            std::ranges::any_of(transition.inputs, isWatched) || std::ranges::any_of(transition.outputs, isWatched);
        Timed& timed = m_timed.emplace_back(Timed{index, needsOf(transition, packing), wakesImmediates});
        if (!terms.placesRead(index).empty())
            timed.rates = std::make_unique<Memo<Term>>(
                Memo<Term>{packing.maskOf(terms.placesRead(index)), KeyTable(packing.wordCount()), {}});
        addToRuns(timed.needs.front());
    }
    m_candidates.resize(m_timed.size());
}

/// For the latest transition. One that needs nothing makes its run always worth a look.
void Stepper::addToRuns(const Packing::Threshold& need) {
    if (m_runs.empty() || m_runs.back().anyToken.word != need.word)
        m_runs.push_back({m_timed.size() - 1, 0, Packing::Threshold{.word = need.word, .least = 1}});
    Run& run = m_runs.back();
    run.end = m_timed.size();
    run.anyToken.mask |= need.mask;
    run.anyToken.least = std::min(run.anyToken.least, need.least);
}

template <class Value, class Make>
const Value& Stepper::recall(Memo<Value>& memo, const Word* packed, Make make) {
    for (std::size_t i = 0; i < memo.mask.size(); ++i)
        m_key[i] = packed[i] & memo.mask[i];
    const Word hash = memo.keys.hashOf(m_key.data());
    if (const KeyTable::Index known = memo.keys.find(m_key.data(), hash); known != KeyTable::absent)
        return memo.values[known];

    // A memo that has grown this large is seldom of use, and must not fill the memory.
    constexpr std::size_t mostValues = 1 << 18;
    if (memo.values.size() == mostValues) {
        memo.keys = KeyTable(memo.mask.size());
        memo.values.clear();
    }
    memo.values.push_back(make());
    memo.keys.add(m_key.data(), hash);
    return memo.values.back();
}

Term Stepper::findRate(Timed& timed, const Word* packed) {
    const auto workOut = [&] {
        const Term term = m_terms.intensity(timed.index, m_marking);
        return m_terms.value(term) > 0 ? term : never;
    };
    if (timed.rates)
        return recall(*timed.rates, packed, workOut);
    return timed.fixedRate = workOut();
}

const Resolution& Stepper::resolve(const Word* fired) {
    return recall(m_resolutions, fired, [&] {
        Marking marking;
        m_packing.unpack(fired, marking);
        std::ranges::transform(m_peak, marking, m_peak.begin(), std::ranges::max);
        return resolveVanishing(m_net, marking, m_terms, m_countsFirings, m_job);
    });
}

Term Stepper::product(Term rate, Term probability) {
    if (probability == RateTerms::one)
        return rate;
    const Word pair = Word(rate) << 32 | probability;
    return recall(m_products, &pair, [&] { return m_terms.product(rate, probability); });
}

} // namespace nines::petri
