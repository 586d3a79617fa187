#include "core/numerics/petri/stepper.h"

#include "core/numerics/petri/reads.h"

#include <bit>
#include <map>

namespace nines::petri {

Stepper::Stepper(const Net& net, const Packing& packing, RateTerms& terms, bool countsFirings, const Job& job)
    : m_net(net), m_packing(packing), m_terms(terms), m_countsFirings(countsFirings), m_job(job),
      m_resolutions{markov::KeyTable(packing.wordCount()), {}}, m_readings(terms.keys().features().size()),
      m_marking(net.places().size()), m_peak(net.places().size()), m_unpacked(packing.wordCount()),
      m_fired(packing.wordCount()), m_settled(packing.wordCount()) {
    Reads immediates(net.structure());
    m_watched = packing.selectionOf(immediates.addImmediates().places());
    const auto isWatched = [&](const Arc& arc) { return immediates.readsPlace(arc.place); };
    m_timed.reserve(net.transitions().size());
    m_takers.resize(packing.isSparse() ? net.places().size() + 1 : 0);
    for (int index = 0; index < int(net.transitions().size()); ++index) {
        const Transition& transition = net.transition(index);
        if (transition.isImmediate)
            continue;
        Timed& timed = m_timed.emplace_back();
        timed.index = index;
        timed.wakesImmediates =
            std::ranges::any_of(transition.inputs, isWatched) || std::ranges::any_of(transition.outputs, isWatched);
        if (packing.isSparse()) {
            const auto need = std::ranges::find_if(transition.inputs, [](const Arc& arc) { return arc.fixed > 0; });
            (need == transition.inputs.end() ? m_takers.back() : m_takers[std::size_t(need->place)]).push_back(&timed);
        } else {
            prepareDense(timed);
        }
    }
    m_candidates.resize(m_timed.size());
}

void Stepper::prepareDense(Timed& timed) {
    const Transition& transition = m_net.transition(timed.index);
    std::size_t needs = 0;
    for (const Arc& arc : transition.inputs) {
        if (arc.fixed > 0 && needs < timed.needs.size())
            timed.needs[needs++] = m_packing.threshold(arc.place, arc.fixed);
    }
    timed.needsAreAll = needs == transition.inputs.size() && transition.inhibitors.empty() && !transition.guard;
    addToRuns(timed.needs.front());

    const auto isFixed = [](const Arc& arc) { return arc.fixed >= 0; };
    timed.firesByShifts =
        std::ranges::all_of(transition.inputs, isFixed) && std::ranges::all_of(transition.outputs, isFixed);
    if (!timed.firesByShifts)
        return;
    std::map<int, std::int64_t> changes;
    m_net.forEachChange(timed.index, {}, [&](int place, int tokens) { changes[place] += tokens; });
    for (const auto& [place, change] : changes) {
        const Packing::Threshold unit = m_packing.threshold(place, 1);
        const bool gains = change > 0;
        if (timed.shifts.empty() || timed.shifts.back().word != unit.word ||
            (gains && timed.shifts.back().overflow.mask != 0))
            timed.shifts.emplace_back().word = unit.word;
        timed.shifts.back().amount += Word(change) * unit.least;
        if (gains) {
            const std::int64_t fullFrom = std::int64_t(unit.mask / unit.least) - change + 1;
            timed.shifts.back().overflow = m_packing.threshold(place, int(std::max<std::int64_t>(fullFrom, 0)));
        }
    }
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

std::span<Stepper::Timed*> Stepper::findCandidatesByPlace() {
    auto end = std::ranges::copy(m_takers.back(), m_candidates.begin()).out;
    m_packing.forEachMarked(
        m_packed, [&](int place, int /*tokens*/) { end = std::ranges::copy(m_takers[std::size_t(place)], end).out; });
    std::sort(m_candidates.begin(), end);
    return {m_candidates.begin(), end};
}

const Marking& Stepper::marking() {
    if (std::exchange(m_unpackedTurn, m_turn) != m_turn)
        m_packing.unpackChanges(m_packed, m_unpacked.data(), m_marking.data());
    return m_marking;
}

const Word* Stepper::fireByArcs(const Timed& timed) {
    std::copy_n(m_packed, m_fired.size(), m_fired.begin());
    m_net.forEachChange(timed.index, marking(),
                        [&](int place, int tokens) { m_packing.add(m_fired.data(), place, tokens); });
    return m_fired.data();
}

const Word* Stepper::settle(const Word* fired, const Resolution::Outcome& outcome) {
    if (outcome.changes.empty())
        return fired;
    std::copy_n(fired, m_settled.size(), m_settled.begin());
    for (const Resolution::Change& change : outcome.changes)
        m_packing.add(m_settled.data(), change.place, change.tokens);
    return m_settled.data();
}

template <class Value, class Make>
const Value& Stepper::recall(Memo<Value>& memo, const Word* key, Make make) {
    const Word hash = memo.keys.hashOf(key);
    if (const markov::State known = memo.keys.find(key, hash); known != markov::KeyTable::absent)
        return memo.values[known];

    // A memo that has grown this large is seldom of use, and must not fill the memory.
    constexpr std::size_t mostValues = 1 << 18;
    if (memo.values.size() == mostValues) {
        memo.keys = markov::KeyTable(memo.keys.wordCount());
        memo.values.clear();
    }
    memo.values.push_back(make());
    memo.keys.add(key, hash);
    return memo.values.back();
}

double Stepper::readFeature(int feature) {
    Reading& reading = m_readings[std::size_t(feature)];
    if (reading.turn == m_turn)
        return reading.value;
    const IntensityKeys::Feature& definition = m_terms.keys().features()[std::size_t(feature)];
    if (definition.formula) {
        reading = {m_turn, IntensityKeys::valueOf(definition, m_net, marking())};
    } else {
        std::int64_t sum = 0;
        for (const int place : definition.places)
            sum += m_packing.tokens(m_packed, place);
        reading = {m_turn, double(sum)};
    }
    return reading.value;
}

Term Stepper::findRate(Timed& timed) {
    const std::vector<int>& features = m_terms.keys().featuresOf(timed.index);
    if (features.empty())
        return timed.fixedRate = ifPositive(m_terms.intensity(timed.index, marking()));
    constexpr double smallCounts = 4096;
    const double only = features.size() == 1 ? readFeature(features.front()) : -1;
    if (!(only >= 0 && only < smallCounts))
        return recallRate(timed);
    const auto count = std::size_t(only);
    if (count >= timed.ratesByCount.size())
        timed.ratesByCount.resize(count + 1, unknown);
    Term& rate = timed.ratesByCount[count];
    if (rate == unknown)
        rate = ifPositive(m_terms.intensity(timed.index, marking()));
    return rate;
}

Term Stepper::recallRate(Timed& timed) {
    constexpr std::size_t mostRateWords = 1 << 19;
    if (m_rateWords > mostRateWords)
        return bareRate(timed);
    m_key.clear();
    for (const int feature : m_terms.keys().featuresOf(timed.index))
        m_key.push_back(std::bit_cast<Word>(readFeature(feature)));
    if (!timed.rates)
        timed.rates = std::make_unique<Memo<Term>>(Memo<Term>{markov::KeyTable(m_key.size()), {}});
    return recall(*timed.rates, m_key.data(), [&] {
        m_rateWords += m_key.size();
        return ifPositive(m_terms.intensity(timed.index, marking()));
    });
}

Term Stepper::bareRate(const Timed& timed) {
    const double value = m_net.intensity(timed.index, marking());
    const auto bits = std::bit_cast<Word>(value);
    return recall(m_numbers, &bits, [&] { return ifPositive(m_terms.number(value)); });
}

const Resolution& Stepper::resolve(const Word* fired) {
    m_key.resize(m_fired.size());
    m_packing.select(fired, m_watched, m_key.data());
    return recall(m_resolutions, m_key.data(), [&] {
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
