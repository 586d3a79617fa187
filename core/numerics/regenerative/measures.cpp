#include "core/numerics/regenerative/measures.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

using markov::indicator;
using markov::StateSet;

StateSet allBut(StateSet set) {
    set.flip();
    return set;
}

/// 1 on the arcs from one set to the other.
Vector crossings(const Process& process, const StateSet& from, const StateSet& to) {
    Vector counts;
    for (const Process::Arc& arc : process.arcs())
        counts.push_back(from[arc.from] && to[arc.to] && arc.from != arc.to ? 1 : 0);
    return counts;
}

Passage* findPassage(const std::vector<std::unique_ptr<Passage>>& known, const StateSet& set) {
    const auto found = std::ranges::find(known, set, &Passage::within);
    return found == known.end() ? nullptr : found->get();
}

Passage& keepPassage(std::vector<std::unique_ptr<Passage>>& known, std::unique_ptr<Passage> passage) {
    constexpr std::size_t mostPassages = 3;
    if (known.size() == mostPassages)
        known.erase(known.begin());
    return *known.emplace_back(std::move(passage));
}

/// Whether some state of the set that is reached has no way out of it.
bool canBeCaught(const Periods& periods, const StateSet& set) {
    const StateSet getsOut = periods.leadingTo(allBut(set));
    for (State state = 0; state < periods.size(); ++state) {
        if (periods.isReached(state) && !getsOut[state])
            return true;
    }
    return false;
}

} // namespace

Passage::Passage(const Process& process, markov::Start start, const StateSet& within, double startError,
                 const StateNamer& stateName, const Job& job)
    : m_process(process), m_within(within), m_startError(startError),
      m_course(process, std::move(start), within, stateName, job) {}

Estimate Passage::withStartError(Estimate estimate) const {
    if (std::isfinite(estimate.value))
        estimate.error += m_startError * std::min(estimate.value, estimate.complement.value_or(infinity));
    return estimate;
}

Estimate Passage::endedBy(double time, const Job& job) {
    Estimate ended = markov::withComplement(
        [&](bool isOver) { return m_course.rate({.ofStates = indicator(m_within, !isOver)}, time, job); });
    ended.notes.clear(); // that the start matters is the very question
    return withStartError(ended);
}

Estimate Passage::hazard(double time, const Job& job) {
    constexpr double leastKnown = 1e-80;
    const Estimate lasting = time < infinity ? m_course.rate({.ofStates = indicator(m_within)}, time, job) : Estimate();
    if (lasting.value < leastKnown) {
        throw Error(Tr::tr("There is no rate at time %1, because it is as good as certain to be over by then. Ask "
                           "about an earlier time.")
                        .arg(roundedText(time)));
    }
    const Estimate ending = m_course.rate({.ofArcs = crossings(m_process, m_within, allBut(m_within))}, time, job);
    return withStartError(markov::quotient(ending, lasting));
}

Estimate Passage::mean(const Job& job) {
    if (canBeCaught(m_course.periods(), m_within))
        return {.value = infinity, .method = Tr::tr("absorbing states"), .size = m_process.size()};
    const Estimate time = m_course.total({.ofStates = indicator(m_within)}, infinity, job);
    if (std::isinf(time.value))
        throw Error(Tr::tr("The time to absorption is too long to be held in a number."));
    return withStartError(time);
}

Estimate Passage::variance(const Job& job) {
    const Estimate first = mean(job);
    if (first.value == 0 || first.value == infinity)
        return first;
    Estimate result = withStartError(m_course.secondMoment(job));
    result.value = std::max(0.0, result.value - first.value * first.value);
    result.error += 2 * first.value * first.error;
    return result;
}

Course& Measures::whole(const Job& job) {
    if (!m_whole)
        m_whole =
            std::make_unique<Course>(m_process, m_process.start(), StateSet(m_process.size(), true), m_stateName, job);
    return *m_whole;
}

Estimate Measures::probabilityOutside(const StateSet& set, double time, const Job& job) {
    return markov::withComplement(
        [&](bool outside) { return whole(job).rate({.ofStates = indicator(set, !outside)}, time, job); });
}

Estimate Measures::shareOfTimeOutside(const StateSet& set, double time, const Job& job) {
    if (time == 0 || time == infinity)
        return probabilityOutside(set, time, job);
    return markov::withComplement([&](bool outside) {
        return markov::quotient(whole(job).total({.ofStates = indicator(set, !outside)}, time, job), {.value = time});
    });
}

Estimate Measures::flow(const StateSet& from, const StateSet& to, double time, const Job& job) {
    return whole(job).rate({.ofArcs = crossings(m_process, from, to)}, time, job);
}

bool Measures::keepsTime(const StateSet& set, const Job& job) {
    const Periods& periods = whole(job).periods();
    const StateSet getsIn = periods.leadingTo(set);
    const StateSet getsOut = periods.leadingTo(allBut(set));
    const auto startsAfresh = [](const Periods::Link& link) { return link.channel == 0 && link.regenerates; };
    StateSet isOffBeat(periods.size());
    for (State state = 0; state < periods.size(); ++state) {
        isOffBeat[state] = !getsIn[state] || !getsOut[state] || !periods.hasClocks(state) ||
                           !periods.raceOf(state).isFixed() ||
                           std::ranges::any_of(periods.linksFrom(state), startsAfresh);
    }
    return std::ranges::count(periods.leadingTo(isOffBeat), false) > 0;
}

Passage& Measures::firstStay(const StateSet& set, const Job& job) {
    if (Passage* known = findPassage(m_firstStays, set))
        return *known;
    return keepPassage(m_firstStays, std::make_unique<Passage>(m_process, m_process.start(), set, 0, m_stateName, job));
}

Passage* Measures::typicalStay(const StateSet& set, const Job& job) {
    if (Passage* known = findPassage(m_typicalStays, set))
        return known;
    Course& course = whole(job);
    const bool recurs = flow(allBut(set), set, infinity, job).value > 0;
    const markov::Solution weights = recurs ? course.distribution(infinity, job) : course.transientTotals(job);
    Vector entries(m_process.size(), 0.0);
    double uncertain = 0;
    for (const Periods::Link& link : course.periods().links()) {
        const double count = weights.values[course.periods().sourceOf(link)] * link.weight;
        if (set[link.from] || !set[link.to] || count == 0)
            continue;
        if (!link.regenerates) {
            const Clock& clock = m_process.clocks()[std::size_t(m_process.running(link.to).front())];
            throw NoExactMethod(Tr::tr("The clock of %1 is already running when %2 is entered, so only the mean length "
                                       "of such a stay is known exactly. Make the delay Erlang, or simulate the model.")
                                    .arg(clock.name, m_stateName(link.to)),
                                clock.location);
        }
        entries[link.to] += count;
        uncertain += weights.absoluteError * link.weight;
    }
    for (const markov::Mass& mass : m_process.start())
        entries[mass.state] += !recurs && set[mass.state] ? mass.probability : 0;

    const double total = std::accumulate(entries.begin(), entries.end(), 0.0);
    markov::Start start;
    for (State state = 0; state < entries.size(); ++state) {
        if (entries[state] > 0)
            start.push_back({state, entries[state] / total});
    }
    if (start.empty())
        return nullptr;
    const double startError = start.size() > 1 ? 2 * (weights.relativeError + uncertain / total) : 0;
    return &keepPassage(m_typicalStays,
                        std::make_unique<Passage>(m_process, std::move(start), set, startError, m_stateName, job));
}

/// By Little's law: the time in the set, over the entries into it.
std::optional<Estimate> Measures::meanStay(const StateSet& set, const Job& job) {
    Course& course = whole(job);
    const Vector entering = crossings(m_process, allBut(set), set);
    if (const Estimate frequency = course.rate({.ofArcs = entering}, infinity, job); frequency.value > 0) {
        StateSet ending = course.periods().leadingTo(allBut(set));
        for (State state = 0; state < set.size(); ++state)
            ending[state] = ending[state] && set[state];
        return markov::quotient(course.rate({.ofStates = indicator(ending)}, infinity, job), frequency);
    }
    Estimate entries = course.total({.ofArcs = entering}, infinity, job);
    for (const markov::Mass& mass : m_process.start())
        entries.value += set[mass.state] ? mass.probability : 0;
    if (entries.value == 0)
        return std::nullopt;
    if (canBeCaught(course.periods(), set))
        return Estimate{.value = infinity, .method = Tr::tr("absorbing states"), .size = m_process.size()};
    return markov::quotient(course.total({.ofStates = indicator(set)}, infinity, job), entries);
}

std::size_t Measures::footprint() const {
    std::size_t bytes = m_whole ? m_whole->footprint() : 0;
    for (const Passages* passages : {&m_firstStays, &m_typicalStays}) {
        for (const std::unique_ptr<Passage>& passage : *passages)
            bytes += passage->footprint();
    }
    return bytes;
}

} // namespace nines::regenerative
