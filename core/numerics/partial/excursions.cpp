#include "core/numerics/partial/excursions.h"

#include "core/numerics/partial/walker.h"
#include "core/support/contract.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::partial {
namespace {

constexpr std::size_t pathsAtOnce = 32;
/// A path that is not home after so many steps is taken to be caught.
constexpr std::size_t longestPath = 200'000;

double degreeOf(const Part& part) {
    return double(part.stepCount()) / part.size();
}

double largestDistance(const markov::Vector& values, double base) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value - base));
    return largest;
}

} // namespace

struct Excursions::Path {
    Steps visits; ///< with their times
    double duration = 0;
    double overrun = 0;
    bool hasReturned = false;
};

/// The steps that leave a part.
class Excursions::Exits {
public:
    Exits(const Part& part, const markov::Vector& weights) : m_part(part), m_weights(weights) {
        double total = 0;
        for (State state = 0; state < part.size(); ++state) {
            if (part.exitRates()[state] > 0) {
                m_sources.push_back(state);
                m_flows.push_back(total += weights[state] * part.exitRates()[state]);
            }
        }
    }

    double flow() const { return m_flows.back(); }

    /// Takes one as the chain would.
    void take(Walker& walker) const {
        const auto found = std::upper_bound(m_flows.begin(), m_flows.end() - 1, walker.uniform() * flow());
        const State source = m_sources[std::size_t(found - m_flows.begin())];
        walker.moveTo(m_part.state(source));
        walker.moveTo(targetOf(walker, walker.pick(ratesOut(walker), m_part.exitRates()[source])));
    }

    /// Takes one however weak its flow is, and returns the likelihood ratio. The first states of the part, which are
    /// the likeliest, get as many turns as the ten times more that follow them, and so on.
    double takeAny(Walker& walker) const {
        const double span = std::log(double(m_sources.size() + 1));
        const std::size_t rank = std::min(std::size_t(std::exp(walker.uniform() * span)), m_sources.size());
        const State source = m_sources[rank - 1];
        walker.moveTo(m_part.state(source));
        std::vector<double> leaves = ratesOut(walker);
        std::ranges::replace_if(leaves, [](double rate) { return rate > 0; }, 1);
        const double count = std::reduce(leaves.begin(), leaves.end());
        const std::size_t step = walker.pick(leaves, count);
        const double share = flow() > 0 ? m_weights[source] * walker.steps().rates[step] / flow() : 0;
        walker.moveTo(targetOf(walker, step));
        return share * count * span / std::log1p(1 / double(rank));
    }

private:
    const Word* targetOf(const Walker& walker, std::size_t step) const {
        return &walker.steps().targets[step * m_part.wordCount()];
    }

    std::vector<double> ratesOut(const Walker& walker) const {
        std::vector<double> rates = walker.steps().rates;
        for (std::size_t step = 0; step < rates.size(); ++step)
            rates[step] *= double(m_part.find(targetOf(walker, step)) == markov::noState);
        return rates;
    }

    const Part& m_part;
    const markov::Vector& m_weights;
    markov::Array<State> m_sources;
    markov::Vector m_flows; ///< out of each source and all before it
};

Excursions::Excursions(const Part& part, const markov::Vector& weights, const Plan& plan, const Job& job)
    : m_wordCount(part.wordCount()), m_horizon(plan.horizon) {
    NINES_EXPECTS(!part.isClosed() && plan.walks > 1);
    part.provideGenerators();
    const Exits exits(part, weights);
    m_flow = exits.flow();
    walk(part, exits, plan.walks, job);
    if (m_haveAllReturned || m_horizon < infinity)
        dive(part, exits, plan.dives, job);
}

Excursions::Plan Excursions::glance(double horizon) {
    return {.walks = pathsAtOnce, .dives = 0, .horizon = horizon};
}

Excursions::Plan Excursions::thoroughPlan(const Part& part) const {
    constexpr double leastWork = 3e5;
    constexpr std::size_t dives = 256;
    const double workOfWalk = degreeOf(part) * (double(m_times.size()) / double(walkCount()) + 1);
    const double walks = std::max(double(part.stepCount()), leastWork) / workOfWalk;
    return {.walks = std::size_t(std::clamp(walks, 128.0, 16'384.0)), .dives = dives, .horizon = m_horizon};
}

Excursions::Path Excursions::follow(Walker& walker, const Word* home, const Job& job) const {
    Path path;
    for (; !walker.isAt(home); walker.step()) {
        job.checkpoint();
        const double time = std::min(walker.holdingTime(), m_horizon - path.duration);
        if (time == infinity || path.visits.rates.size() == longestPath)
            return path;
        path.visits.add(walker.state(), m_wordCount, time);
        path.duration += time;
        if (time < walker.holdingTime())
            break;
    }
    path.hasReturned = true;
    return path;
}

void Excursions::walk(const Part& part, const Exits& exits, std::size_t count, const Job& job) {
    std::vector<Path> paths(pathsAtOnce);
    while (walkCount() < count && m_haveAllReturned) {
        parallelFor(paths.size(), [&](std::size_t index, int worker) {
            Walker walker(part.generator(worker), 2 * (walkCount() + index));
            exits.take(walker);
            paths[index] = follow(walker, part.state(0), job);
        });
        for (const Path& path : paths) {
            m_visits.insert(m_visits.end(), path.visits.targets.begin(), path.visits.targets.end());
            m_times.insert(m_times.end(), path.visits.rates.begin(), path.visits.rates.end());
            m_ends.push_back(m_times.size());
            m_longest = std::max(m_longest, path.duration);
            m_haveAllReturned &= path.hasReturned;
        }
        job.report(Tr::tr("Looking beyond the %1 likely states").arg(part.size()));
    }
}

Excursions::Path Excursions::followDive(Walker& walker, std::size_t number, double likelihood, const Part& part,
                                        const Job& job) const {
    const double deepest = std::clamp(32'768 / degreeOf(part), 128.0, 4096.0);
    const auto depth = std::size_t(std::pow(deepest, walker.uniform()));
    const auto bias = Walker::Bias(number % Walker::biasCount);
    Path path;
    for (std::size_t step = 0; !walker.isAt(part.state(0)); ++step) {
        job.checkpoint();
        const double time = std::min(walker.holdingTime(), m_horizon);
        constexpr std::size_t stepsPerSight = 8;
        if (step < depth ? step % stepsPerSight == 0 || step < 8 * stepsPerSight : step == depth)
            path.visits.add(walker.state(), m_wordCount, time);
        if (time == infinity || step == longestPath)
            return path;
        path.duration += time;
        path.overrun += std::min(likelihood, 1.0) * std::clamp(path.duration - m_longest, 0.0, time);
        if (walker.holdingTime() == infinity || (step >= depth && path.duration >= m_horizon))
            break;
        if (step < depth)
            likelihood *= walker.step(bias);
        else
            walker.step();
    }
    path.hasReturned = true;
    return path;
}

void Excursions::dive(const Part& part, const Exits& exits, std::size_t count, const Job& job) {
    std::vector<Path> paths(pathsAtOnce);
    for (std::size_t done = 0; done < count && (m_haveAllReturned || done == 0); done += paths.size()) {
        parallelFor(paths.size(), [&](std::size_t index, int worker) {
            Walker walker(part.generator(worker), 2 * (done + index) + 1);
            // Some set out from the start, to see that the chain gets home in the first place.
            constexpr std::size_t turnsPerStart = 5;
            const bool isFromStart = (done + index) % turnsPerStart == 0;
            if (isFromStart)
                walker.moveToStart();
            const double likelihood = isFromStart && !walker.isAt(part.state(0)) ? 0 : exits.takeAny(walker);
            paths[index] = followDive(walker, done + index, likelihood, part, job);
        });
        for (const Path& path : paths) {
            m_farStates.insert(m_farStates.end(), path.visits.targets.begin(), path.visits.targets.end());
            m_overrun += path.overrun / double(count);
            m_haveAllReturned &= path.hasReturned;
        }
        job.report(Tr::tr("Looking beyond the %1 likely states").arg(part.size()));
    }
}

Excursions::Mean Excursions::meanOf(const markov::Vector& values, double range) const {
    const auto count = double(walkCount());
    std::vector<double> totals;
    for (std::size_t visit = 0; const std::size_t end : m_ends) {
        double& total = totals.emplace_back();
        for (; visit < end; ++visit)
            total += m_times[visit] * values[visit];
    }
    const double mean = std::reduce(totals.begin(), totals.end()) / count;
    double spread = 0;
    for (const double total : totals)
        spread = std::hypot(spread, total - mean);

    // Six standard errors, and then what the walks did not show. An event that none of them met has a probability below
    // 12 / count, but for six times in a million. Few of the dives take any one direction, so they get a wide margin.
    constexpr double deviations = 6;
    constexpr double unseenWalks = 12;
    constexpr double diveMargin = 100;
    return {mean, deviations * spread / std::sqrt(count * (count - 1)) +
                      range * (unseenWalks / count * m_longest + diveMargin * m_overrun)};
}

Excursions::Mean Excursions::duration() const {
    return meanOf(markov::Vector(m_times.size(), 1.0), 1);
}

Excursions::Mean Excursions::surplus(const Reward& reward, double base, double range, const Job& job) const {
    markov::Vector values = valuesIn(m_visits, m_wordCount, reward, job);
    range = std::max(
        {range, largestDistance(values, base), largestDistance(valuesIn(m_farStates, m_wordCount, reward, job), base)});
    for (double& value : values)
        value -= base;
    return meanOf(values, range);
}

double Excursions::reach(const Reward& reward, double base, const Job& job) const {
    return std::max(largestDistance(valuesIn(m_visits, m_wordCount, reward, job), base),
                    largestDistance(valuesIn(m_farStates, m_wordCount, reward, job), base));
}

} // namespace nines::partial
