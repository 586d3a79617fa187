#include "core/numerics/regenerative/course.h"

#include "core/numerics/markov/steady/long_run.h"
#include "core/numerics/regenerative/firing_rates.h"
#include "core/numerics/regenerative/pieces.h"
#include "core/numerics/regenerative/renewal.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

constexpr int finestLevel = 4;

} // namespace

struct Course::Level {
    Equivalent equivalent;
    markov::LongRun longRun;

    Level(Equivalent chain, markov::WarmStart* warmStart, const Job& job)
        : equivalent(std::move(chain)), longRun(equivalent.process, warmStart, job) {}

    /// An error in the rates shows in a result a few times over.
    double relativeError() const { return 4 * equivalent.relativeError + 64 * roundoff; }

    Estimate described(Estimate estimate, State size) const {
        estimate.error += std::isfinite(estimate.value) ? relativeError() * std::abs(estimate.value) : 0;
        estimate.errorKind = ErrorKind::Estimate;
        estimate.method = equivalent.method;
        estimate.size = size;
        return estimate;
    }
};

Course::Course(const Process& process, markov::Start start, markov::StateSet within, StateNamer stateName,
               const Job& job)
    : m_process(process), m_within(std::move(within)), m_stateName(std::move(stateName)),
      m_periods(process, std::move(start), m_within, m_stateName, job) {}

Course::~Course() = default;

Vector Course::byCoordinate(Rewards rewards) const {
    Vector all(m_periods.coordinateCount(), 0.0);
    std::ranges::copy(rewards.ofStates, all.begin());
    if (!rewards.ofArcs.empty()) {
        for (const Periods::Link& link : m_periods.links())
            all[m_periods.sourceOf(link)] += link.weight * rewards.ofArcs[link.arc];
    }
    return all;
}

Course::Level& Course::level(int number, const Job& job) {
    if (m_levels.empty() && !m_iteration && !canEmbed(m_periods))
        m_iteration = std::make_unique<FiringRates>(m_periods);
    for (int next = int(m_levels.size()); next <= number; ++next) {
        m_levels.push_back(m_iteration
                               ? std::make_unique<Level>(m_iteration->refine(next, job), m_iteration->warmStart(), job)
                               : std::make_unique<Level>(embeddedChain(m_periods, next, job), nullptr, job));
    }
    return *m_levels[std::size_t(number)];
}

bool Course::isExact() const {
    return !m_iteration && std::ranges::all_of(m_periods.races(), &Race::isFixed);
}

/// The error of quadrature and of iteration is what the next level changes.
Estimate Course::refined(const std::function<Estimate(int)>& answerAt) {
    Estimate last = answerAt(0);
    for (int number = 1; !isExact(); ++number) {
        Estimate next = answerAt(number);
        const double change = next.value == last.value ? 0 : std::abs(next.value - last.value);
        if (change <= targetAccuracy / 5 * std::abs(next.value) + next.error || number == finestLevel) {
            next.error += std::isfinite(next.value) ? change : 0;
            return next;
        }
        last = std::move(next);
    }
    return last;
}

markov::Solution Course::refinedCoordinates(const std::function<markov::Solution(Level&)>& timesAt, const Job& job) {
    const auto at = [&](int number) {
        Level& solved = level(number, job);
        markov::Solution solution = timesAt(solved);
        solution.values = solved.equivalent.coordinatesFor(solution.values, m_periods.coordinateCount());
        solution.relativeError += solved.relativeError();
        solution.absoluteError *= m_iteration ? 1 : double(solved.equivalent.origins.size());
        solution.origin = solved.described(solution.origin, m_periods.size());
        return solution;
    };
    markov::Solution last = at(0);
    for (int number = 1; !isExact(); ++number) {
        markov::Solution next = at(number);
        const double floor = 1e-12 * std::ranges::max(std::span(next.values).first(m_periods.size())) + 1e-300;
        double change = 0;
        for (State state = 0; state < m_periods.size(); ++state)
            change = std::max(change, std::abs(next.values[state] - last.values[state]) / (next.values[state] + floor));
        if (change <= targetAccuracy / 5 + 2 * next.relativeError || number == finestLevel) {
            next.relativeError += change;
            next.absoluteError += change * floor;
            return next;
        }
        last = std::move(next);
    }
    return last;
}

void Course::prepareOverTime() {
    if (m_pieces || m_renewal)
        return;
    if (Pieces::canSolve(m_periods))
        m_pieces = std::make_unique<Pieces>(m_periods);
    else
        m_renewal = std::make_unique<Renewal>(m_periods);
}

Estimate Course::overTime(const Vector& rewards, double time, bool isTotal, const Job& job) {
    prepareOverTime();
    if (m_pieces)
        return m_pieces->at(time, isTotal, job).weighted(rewards);
    bool isAbsorbed = true;
    for (std::size_t i = 0; i < rewards.size(); ++i)
        isAbsorbed = isAbsorbed && (rewards[i] == 0 || (i < m_periods.size() && m_periods.linksFrom(State(i)).empty()));
    using Kind = Renewal::Kind;
    return m_renewal->weighted(rewards, time, isTotal ? Kind::Total : isAbsorbed ? Kind::Absorbed : Kind::Instant, job);
}

Estimate Course::rate(Rewards rewards, double time, const Job& job) {
    const Vector all = byCoordinate(rewards);
    if (time == infinity) {
        return refined([&](int number) {
            Level& solved = level(number, job);
            return solved.described(solved.longRun.mean(solved.equivalent.rewardsFor(all), job), m_periods.size());
        });
    }
    Estimate estimate = overTime(all, time, false, job);
    const auto isTimed = [&](const markov::Mass& mass) {
        return m_periods.hasClocks(mass.state) && m_periods.raceOf(mass.state).chanceAtEnd() > 0;
    };
    const auto earnsAtEnd = [&](const Periods::Link& link) {
        return link.channel > 0 && rewards.ofArcs[link.arc] != 0 &&
               int(link.channel) - 1 == m_periods.raceOf(link.from).causeAtEnd();
    };
    if (!rewards.ofArcs.empty() && std::ranges::any_of(m_periods.start(), isTimed) &&
        std::ranges::any_of(m_periods.links(), earnsAtEnd))
        estimate.notes << Tr::tr("What happens at a fixed time after the start has no rate, and is left out.");
    return estimate;
}

/// As in a Markov chain, the time in an absorbing state earns nothing.
Estimate Course::untilAbsorption(Level& solved, const Vector& rewards, const Job& job) const {
    Vector rates = solved.equivalent.rewardsFor(rewards);
    Vector endless(rates.size(), 0.0);
    for (State state = 0; state < rates.size(); ++state)
        endless[state] = solved.longRun.isRecurrent(state) ? std::exchange(rates[state], 0) : 0;
    if (std::ranges::all_of(endless, [](double rate) { return rate == 0; }))
        return solved.described(solved.longRun.transientPhase(job).total(rates, job), m_periods.size());

    Estimate total = solved.described(solved.longRun.mean(endless, job), m_periods.size());
    if (std::abs(total.value) <= total.error)
        throw Error(Tr::tr("The chain may never be absorbed, and the reward has no total. Give a time."));
    total.value = std::copysign(infinity, total.value);
    total.error = 0;
    total.notes << Tr::tr("The chain may never be absorbed, so the reward grows without end.");
    return total;
}

Estimate Course::total(Rewards rewards, double time, const Job& job) {
    if (time < infinity)
        return overTime(byCoordinate(rewards), time, true, job);
    Vector ofStates(rewards.ofStates.begin(), rewards.ofStates.end());
    for (State state = 0; state < ofStates.size(); ++state) {
        if (!m_periods.hasClocks(state) && m_periods.exitRate(state) == 0)
            ofStates[state] = 0;
    }
    const Vector all = byCoordinate({ofStates, rewards.ofArcs});
    return refined([&](int number) { return untilAbsorption(level(number, job), all, job); });
}

markov::Solution Course::distribution(double time, const Job& job) {
    constexpr double resolution = 1e-18;
    if (time == infinity)
        return refinedCoordinates([&](Level& solved) { return solved.longRun.distribution(resolution, job); }, job);
    prepareOverTime();
    return m_pieces ? m_pieces->at(time, false, job) : m_renewal->distribution(time, job);
}

markov::Solution Course::transientTotals(const Job& job) {
    return refinedCoordinates([&](Level& solved) { return solved.longRun.transientPhase(job).times(job); }, job);
}

/// Half the mean square is the integral of the time so far. Within a period that is its age, and the whole length of a
/// period counts for all the time that follows it.
Estimate Course::secondMomentAt(int number, const Job& job) {
    Level& solved = level(number, job);
    const markov::Solution times = solved.longRun.transientPhase(job).times(job);
    Vector entries =
        m_periods.entriesAfter(solved.equivalent.coordinatesFor(times.values, m_periods.coordinateCount()));
    for (const markov::Mass& mass : m_periods.start())
        entries[mass.state] += mass.probability;

    Vector byAge(m_periods.coordinateCount(), 0.0);
    for (const State entry : m_periods.entries()) {
        if (m_within[entry] && !m_periods.hasClocks(entry) && entries[entry] > 0)
            byAge[entry] = entries[entry] / std::pow(m_periods.exitRate(entry), 2);
    }
    for (Periods::Subordinated& part : m_periods.subordinated()) {
        const std::size_t size = part.states.size();
        Vector start(size);
        std::ranges::transform(part.states, start.begin(), [&](State state) { return entries[state]; });
        const Vector period =
            Mixture(part.chain, m_periods.ruleFor(part, number + 1), Mixture::Weighting::ByAge).of(start, job);
        for (std::size_t i = 0; i < period.size(); ++i)
            byAge[part.coordinate(i / size, i % size)] = period[i];
    }

    const Vector lengths = m_periods.entriesAfter(byAge);
    const double whole = std::accumulate(lengths.begin(), lengths.end(), 0.0);
    markov::Start afterwards;
    for (State state = 0; state < lengths.size(); ++state) {
        if (lengths[state] > 0)
            afterwards.push_back({state, lengths[state] / whole});
    }
    if (afterwards.empty())
        return solved.described({}, m_periods.size());
    Estimate moment = Course(m_process, std::move(afterwards), m_within, m_stateName, job)
                          .total({.ofStates = markov::indicator(m_within)}, infinity, job);
    moment.value = 2 * std::accumulate(byAge.begin(), byAge.begin() + m_periods.size(), whole * moment.value);
    moment.error = 2 * whole * moment.error + (times.relativeError + solved.relativeError()) * moment.value;
    return moment;
}

Estimate Course::secondMoment(const Job& job) {
    return refined([&](int number) { return secondMomentAt(number, job); });
}

std::size_t Course::footprint() const {
    std::size_t bytes = m_periods.footprint();
    for (const std::unique_ptr<Level>& solved : m_levels)
        bytes += 2 * solved->equivalent.footprint();
    return bytes + (m_pieces ? m_pieces->footprint() : 0) + (m_renewal ? m_renewal->footprint() : 0);
}

} // namespace nines::regenerative
