#include "core/numerics/markov/krylov/krylov.h"

#include "core/numerics/markov/classes.h"
#include "core/numerics/markov/steady/anderson.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::markov {
namespace {

/// A quotient of two answers still meets the target.
constexpr double acceptedError = 0.4 * targetAccuracy;
constexpr double finestResolution = 1e-280;

StateSet liveStatesOf(const Process& process, const Job& job) {
    const Vector exitRates = process.chain.exitRates(job);
    return reachableWithin(process.chain.graph(), process.start, StateSet(exitRates.begin(), exitRates.end()), job);
}

/// Calls `visit(from, to, rate)` for each arc from a live state to an absorbing one.
template <class Visit>
void forEachAbsorption(const Chain& chain, const StateSet& isLive, const Job& job, Visit visit) {
    for (State to = 0; to < chain.size(); ++to) {
        if (isLive[to])
            continue;
        job.checkpoint();
        chain.graph().forEachArcInto(to, [&](State from, RateIndex rate) {
            if (isLive[from])
                visit(from, to, chain.rates()[rate]);
        });
    }
}

Vector absorptionRates(const Chain& chain, const StateSet& isLive, const Job& job) {
    Vector rates(chain.size(), 0.0);
    forEachAbsorption(chain, isLive, job, [&](State from, State /*to*/, double rate) { rates[from] += rate; });
    return rates;
}

/// How many vectors a basis may have in half of the memory.
std::size_t vectorsThatFit(const Graph& graph, const Job& job) {
    constexpr double mostVectors = 64;
    const auto fixed =
        double(Multilevel::bytesFor(graph) + 2 * graph.footprint() + Anderson::bytesPerState * graph.size());
    const double vectors = (double(job.memoryLimit()) / 2 - fixed) / double(sizeof(double) * graph.size());
    return std::size_t(std::clamp(vectors - Leg::otherVectors, 0.0, mostVectors));
}

bool isAccepted(const Leg::Reading& reading, double tolerance) {
    return reading.error() <= std::max(acceptedError * reading.magnitude, tolerance);
}

} // namespace

struct Krylov::Question {
    const Goal& goal;
    double time;
    Quantity quantity;
};

Krylov::Krylov(const Process& process, const Job& job)
    : m_process(process), m_isLive(liveStatesOf(process, job)),
      m_live(restrictTo(process.chain, m_isLive, process.start, Restriction::Outside::None, job)),
      m_resolvent(m_live.chain, m_live.select(absorptionRates(process.chain, m_isLive, job)), job),
      m_mostVectors(vectorsThatFit(process.chain.graph(), job)) {
    NINES_EXPECTS(!process.isDiscrete);
    m_start.values[0].assign(m_live.chain.size(), 0.0);
    for (const Mass& mass : m_live.start) {
        if (mass.state < m_live.chain.size())
            m_start.values[0][mass.state] += mass.probability;
    }
}

double Krylov::costOf(const Process& process, const Job& job) {
    constexpr std::size_t fewestVectors = 24;
    constexpr double usualCycles = 150;
    const Graph& graph = process.chain.graph();
    return process.isDiscrete || vectorsThatFit(graph, job) < fewestVectors
               ? infinity
               : usualCycles * Multilevel::cycleCost(graph);
}

const Krylov::Goal& Krylov::goalFor(Rewards rewards, const Job& job) {
    const auto known =
        std::ranges::find_if(m_goals, [&](const Goal& goal) { return std::ranges::equal(goal.rewards, rewards); });
    if (known != m_goals.end())
        return *known;

    Goal goal{.rewards = Vector(rewards.begin(), rewards.end())};
    Vector sizes(rewards.size());
    std::ranges::transform(rewards, sizes.begin(), [](double reward) { return std::abs(reward); });
    goal.largest = std::ranges::max(sizes);
    goal.direct = {++m_functionalCount, m_live.select(rewards), m_live.select(sizes)};
    Vector gains(rewards.size(), 0.0);
    Vector gainSizes(rewards.size(), 0.0);
    forEachAbsorption(m_process.chain, m_isLive, job, [&](State from, State to, double rate) {
        gains[from] += rate * rewards[to];
        gainSizes[from] += rate * sizes[to];
    });
    goal.absorbed = {++m_functionalCount, m_live.select(gains), m_live.select(gainSizes)};
    for (const Mass& mass : m_process.start) {
        if (!m_isLive[mass.state])
            goal.atStart += {mass.probability * rewards[mass.state], mass.probability * sizes[mass.state]};
    }

    constexpr std::size_t mostGoals = 4;
    if (m_goals.size() == mostGoals)
        m_goals.pop_back();
    return m_goals.emplace_front(std::move(goal));
}

Leg::Reading Krylov::read(Leg& leg, const Question& question, const Job& job) const {
    const std::size_t order = question.quantity == Quantity::Time ? 1 : 0;
    const double span = order == 1 ? question.time : 1;
    Leg::Reading reading{span * question.goal.atStart.value, span * question.goal.atStart.magnitude};
    reading += leg.read(question.goal.direct, order, question.time, job);
    reading += leg.read(question.goal.absorbed, order + 1, question.time, job);
    reading.noise += (16 + std::sqrt(double(m_live.chain.size()))) * roundoff * reading.magnitude;
    return reading;
}

Leg::Reading Krylov::converge(Leg& leg, const std::function<Leg::Reading()>& read, double tolerance,
                              const Job& job) const {
    while (true) {
        const Leg::Reading reading = read();
        const double enough = std::max(acceptedError * reading.magnitude / 8, tolerance / 2);
        const bool isLostInNoise = reading.truncation <= reading.noise / 2;
        if (reading.truncation <= enough || isLostInNoise || !leg.canGrow() || leg.size() >= m_mostVectors)
            return reading;
        if (job.wantsProgress())
            job.report(Tr::tr("Solving %1 states over time").arg(m_process.chain.size()));
        leg.grow(job);
    }
}

Estimate Krylov::estimateOf(const Leg::Reading& reading) const {
    return {.value = reading.value,
            .error = reading.error(),
            .errorKind = ErrorKind::Estimate,
            .method = Tr::tr("rational Krylov method"),
            .size = m_process.chain.size()};
}

std::optional<Estimate> Krylov::recall(Rewards rewards, double time, Quantity quantity, double tolerance,
                                       const Job& job) {
    const Question question{goalFor(rewards, job), time, quantity};
    m_resolvent.allow(infinity);
    try {
        for (Leg& leg : m_legs) {
            if (!leg.reaches(time))
                continue;
            // An error in a rate of decay grows with the time, beyond that for which the leg's noise was judged.
            const double stretch = leg.tauAt(time) / Leg::usualTau;
            const double doubt = tolerance == 0 && stretch > 1 ? std::min(4 * stretch, 64.0) : 1;
            const auto readLeg = [&] {
                Leg::Reading found = read(leg, question, job);
                found.noise *= doubt;
                return found;
            };
            Leg::Reading reading = readLeg();
            const bool isNear = tolerance > 0 || leg.isNear(time);
            const bool isQuiet = isAccepted({.magnitude = reading.magnitude, .noise = reading.noise}, tolerance);
            if (!isAccepted(reading, tolerance) && isNear && isQuiet)
                reading = converge(leg, readLeg, tolerance, job);
            if (isAccepted(reading, tolerance))
                return estimateOf(reading);
        }
    } catch (const Resolvent::Exhausted&) {
        m_legs.clear();
    }
    return std::nullopt;
}

std::optional<Estimate> Krylov::weighted(Rewards rewards, double time, Quantity quantity, double tolerance,
                                         double allowance, const Job& job) {
    const Question question{goalFor(rewards, job), time, quantity};
    std::optional<Estimate> best;
    const auto attempt = [&](Leg& leg) {
        const Leg::Reading reading = converge(leg, [&] { return read(leg, question, job); }, tolerance, job);
        if (reading.error() < (best ? best->error : infinity))
            best = estimateOf(reading);
        if (isAccepted(reading, tolerance))
            return Ending::Answered;
        if (reading.truncation > reading.noise)
            return Ending::TooLong;
        // The probability that the measure would be, were it all in the states with the largest reward.
        const double share = reading.magnitude / question.goal.largest / (quantity == Quantity::Time ? time : 1);
        const double resolution = share / m_live.chain.size();
        if (resolution >= m_resolution || m_resolution == finestResolution)
            return Ending::TooNoisy;
        const bool isKnown = reading.error() < reading.magnitude / 10;
        m_resolution = std::max(isKnown ? resolution / 1000 : std::pow(m_resolution, 2), finestResolution);
        return Ending::TooCoarse;
    };
    m_isThrifty = m_isThrifty && tolerance == 0;
    search(time, allowance, attempt, job);
    m_isThrifty = false;
    return best;
}

Solution Krylov::solutionOf(const Waypoint& waypoint, Quantity quantity, const Job& job) const {
    const std::size_t order = quantity == Quantity::Time ? 1 : 0;
    const auto expand = [&](const std::array<Vector, orderCount>& vectors) {
        Vector own(m_isLive.size(), 0.0);
        Vector integral(m_isLive.size());
        for (State state = 0; state < m_live.chain.size(); ++state) {
            own[m_live.original[state]] = vectors[order][state];
            integral[m_live.original[state]] = vectors[order + 1][state];
        }
        forEachAbsorption(m_process.chain, m_isLive, job,
                          [&](State from, State to, double rate) { own[to] += rate * integral[from]; });
        return own;
    };
    Solution solution{.values = expand(waypoint.values), .origin = estimateOf({})};
    for (const Mass& mass : m_process.start)
        solution.values[mass.state] += m_isLive[mass.state] ? 0 : mass.probability * (order == 1 ? waypoint.time : 1);
    const Vector errors = expand(waypoint.errors);
    for (std::size_t state = 0; state < errors.size(); ++state) {
        if (errors[state] < acceptedError * solution.values[state])
            solution.relativeError = std::max(solution.relativeError, errors[state] / solution.values[state]);
        else
            solution.absoluteError = std::max(solution.absoluteError, errors[state]);
    }
    return solution;
}

std::optional<Solution> Krylov::solve(double time, Quantity quantity, double allowance, const Job& job) {
    const double negligible = smallestProbability * targetAccuracy * (quantity == Quantity::Time ? time : 1);
    m_isThrifty = false;
    std::optional<Solution> best;
    const auto attempt = [&](Leg& leg) {
        const Leg::Reading worst = converge(leg, [&] { return leg.readWorstState(time); }, 0, job);
        if (worst.truncation > worst.noise)
            return Ending::TooLong;
        Solution solution = solutionOf(leg.waypointAt(time, job), quantity, job);
        if (!best || solution.absoluteError < best->absoluteError)
            best = std::move(solution);
        return best->absoluteError <= negligible ? Ending::Answered : Ending::TooNoisy;
    };
    m_resolvent.allow(allowance);
    try {
        if (!m_legs.empty() && m_legs.front().isNear(time) && attempt(m_legs.front()) == Ending::Answered)
            return best;
    } catch (const Resolvent::Exhausted&) {
        m_legs.clear();
    }
    search(time, allowance, attempt, job);
    return best;
}

void Krylov::search(double time, double allowance, const Attempt& attempt, const Job& job) {
    NINES_EXPECTS(time > 0);
    if (m_live.chain.size() == 0)
        return;
    m_resolvent.allow(allowance);
    try {
        // A curve that has needed several legs so far goes on from the last waypoint.
        if (!m_legs.empty() && m_legs.front().from().time > 0 && m_legs.front().tauAt(time) > Leg::usualTau &&
            travel(m_legs.front().from(), time, 2, attempt, job) == Ending::Answered)
            return;
        constexpr int mostLegs = 256;
        for (int legCount = 1; legCount <= mostLegs;) {
            switch (travel(m_start, time, legCount, attempt, job)) {
            case Ending::Answered: return;
            case Ending::TooNoisy: legCount *= std::exchange(m_isThrifty, false) ? 1 : 2; break;
            case Ending::TooLong: legCount *= 4; break;
            case Ending::TooCoarse: break;
            }
        }
    } catch (const Resolvent::Exhausted&) {
        m_legs.clear();
    }
}

Krylov::Ending Krylov::travel(Waypoint from, double time, int legCount, const Attempt& attempt, const Job& job) {
    const double duration = (time - from.time) / legCount;
    for (; legCount > 1; --legCount) {
        const double end = from.time + duration;
        Leg leg(m_resolvent, std::move(from), duration, m_resolution, false, job);
        const Leg::Reading worst = converge(leg, [&] { return leg.readWorstState(end); }, 0, job);
        if (worst.truncation > worst.noise)
            return Ending::TooLong;
        from = leg.waypointAt(end, job);
    }
    Leg last(m_resolvent, std::move(from), duration, m_resolution, m_isThrifty, job);
    const Ending ending = attempt(last);
    if (ending == Ending::Answered)
        keep(std::move(last));
    return ending;
}

void Krylov::keep(Leg leg) {
    constexpr std::size_t mostLegs = 6;
    constexpr std::size_t mostBytes = std::size_t(1) << 27;
    m_legs.push_front(std::move(leg));
    while (m_legs.size() > mostLegs || (m_legs.size() > 1 && m_legs.size() * m_legs.front().footprint() > mostBytes))
        m_legs.pop_back();
}

std::size_t Krylov::footprint() const {
    constexpr std::size_t vectorsOfAGoal = 5;
    std::size_t bytes = Multilevel::bytesFor(m_live.chain.graph()) + m_live.chain.footprint() +
                        m_goals.size() * vectorsOfAGoal * sizeof(double) * m_isLive.size();
    for (const Leg& leg : m_legs)
        bytes += leg.footprint();
    return bytes;
}

} // namespace nines::markov
