#include "core/numerics/regenerative/firing_rates.h"

#include "core/numerics/markov/steady/long_run.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

double scalarProduct(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addMultiple(Vector& sum, double factor, const Vector& term) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += factor * term[i];
}

} // namespace

FiringRates::FiringRates(Periods& periods)
    : m_periods(periods), m_instant(instantOf(periods)), m_numbers(periods.size()),
      m_logarithms(periods.coordinateCount() - periods.size()) {
    for (State state = 0; state < periods.size(); ++state) {
        m_numbers[state] = State(m_origins.size());
        if (periods.isReached(state))
            m_origins.push_back(state);
    }
    for (const Periods::Subordinated& part : periods.subordinated()) {
        std::fill_n(&m_logarithms[part.firstFiring - periods.size()], (part.channels() - 1) * part.states.size(),
                    -std::log(std::max(part.race->scale(), m_instant)));
    }
}

Equivalent FiringRates::chain(const Job& job) const {
    Equivalent result{.origins = m_origins, .method = Tr::tr("embedded Markov chain, by iteration")};
    const auto rateOf = [&](std::size_t coordinate) {
        return coordinate < m_periods.size() ? 1 : std::exp(m_logarithms[coordinate - m_periods.size()]);
    };
    markov::ChainBuilder arcs;
    for (const Periods::Link& link : m_periods.links())
        arcs.add(m_numbers[link.from], m_numbers[link.to], link.weight * rateOf(m_periods.sourceOf(link)));
    result.process = {.chain = arcs.build(State(m_origins.size()), job), .start = m_periods.start()};
    for (markov::Mass& mass : result.process.start)
        mass.state = m_numbers[mass.state];

    for (const State state : m_origins) {
        const bool hasClocks = m_periods.hasClocks(state);
        if (!hasClocks || m_periods.raceOf(state).end() > 0)
            result.yields.push_back({m_numbers[state], state, 1});
        if (!hasClocks)
            continue;
        const Periods::Subordinated& part = m_periods.subordinated()[m_periods.ownerOf(state)];
        for (std::size_t channel = 1; channel < part.channels(); ++channel) {
            const std::size_t coordinate = part.coordinate(channel, m_periods.placeOf(state));
            result.yields.push_back({m_numbers[state], std::uint32_t(coordinate), rateOf(coordinate)});
        }
    }
    return result;
}

/// The recurrent states get their rates from the long run, and the others from the time before it.
FiringRates::Step FiringRates::step(std::span<Mixture> mixtures, double resolution, const Job& job) {
    const Equivalent current = chain(job);
    markov::LongRun longRun(current.process, &m_warmStart, job);
    Step next{m_logarithms, Vector(m_logarithms.size(), 0.0), Vector(m_logarithms.size(), 0.0)};
    for (const bool isRecurrent : {true, false}) {
        markov::StateSet states(m_periods.size());
        bool hasClocks = false;
        for (const State state : m_origins) {
            states[state] = longRun.isRecurrent(m_numbers[state]) == isRecurrent;
            hasClocks = hasClocks || (states[state] && m_periods.hasClocks(state));
        }
        if (!hasClocks)
            continue;
        const markov::Solution times =
            isRecurrent ? longRun.distribution(resolution, job) : longRun.transientPhase(job).times(job);
        Vector entries = m_periods.entriesAfter(current.coordinatesFor(times.values, m_periods.coordinateCount()));
        for (const markov::Mass& mass : m_periods.start())
            entries[mass.state] += isRecurrent ? 0 : mass.probability;
        const double total = std::accumulate(times.values.begin(), times.values.end(), 0.0);
        update(next, entries, states, mixtures, isRecurrent ? resolution : std::max(resolution * total, 1e-12), job);
    }
    return next;
}

void FiringRates::update(Step& step, const Vector& entries, const markov::StateSet& states, std::span<Mixture> mixtures,
                         double resolution, const Job& job) const {
    constexpr double leastTime = 1e-200;
    constexpr double leastRate = 1e-60; // against the inverse of the delay; the chain must keep its arcs
    for (std::size_t owner = 0; const Periods::Subordinated& part : m_periods.subordinated()) {
        Mixture& mixture = mixtures[owner++];
        const std::size_t size = part.states.size();
        Vector start(size, 0.0);
        for (const State entry : part.entries)
            start[m_periods.placeOf(entry)] = states[entry] ? entries[entry] : 0;
        if (std::ranges::max(start) == 0)
            continue;
        const Vector period = mixture.of(start, job);
        const double scale = std::max(part.race->scale(), m_instant);
        for (std::size_t i = size; i < period.size(); ++i) {
            const double time = part.race->end() > 0 ? period[i % size] : start[i % size] * m_instant;
            if (!states[part.states[i % size]] || time < leastTime)
                continue;
            const std::size_t index = part.firstFiring - m_periods.size() + i - size;
            step.result[index] = std::log(std::max(period[i] / time, leastRate / scale));
            step.residual[index] = step.result[index] - m_logarithms[index];
            const double weight = std::min(time, period[i] * scale);
            step.relevance[index] = weight / (weight + resolution);
        }
    }
}

/// Takes the combination of the last results whose residuals cancel best, by Gram-Schmidt.
void FiringRates::accelerate(Step step) {
    constexpr std::size_t depth = 8;
    constexpr double dependent = 1e-6;
    const std::size_t size = m_logarithms.size();
    Vector residual(size);
    std::ranges::transform(step.residual, step.relevance, residual.begin(), std::multiplies());
    Vector correction(size, 0.0);
    std::vector<Step> basis;
    for (const Step& earlier : m_history) {
        Step change{Vector(size), Vector(size), {}};
        for (std::size_t i = 0; i < size; ++i) {
            change.result[i] = step.relevance[i] * (earlier.result[i] - step.result[i]);
            change.residual[i] = step.relevance[i] * (earlier.residual[i] - step.residual[i]);
        }
        const double whole = scalarProduct(change.residual, change.residual);
        for (const Step& known : basis) {
            const double share =
                scalarProduct(change.residual, known.residual) / scalarProduct(known.residual, known.residual);
            addMultiple(change.residual, -share, known.residual);
            addMultiple(change.result, -share, known.result);
        }
        const double left = scalarProduct(change.residual, change.residual);
        if (left <= dependent * dependent * whole)
            continue;
        addMultiple(correction, -scalarProduct(residual, change.residual) / left, change.result);
        basis.push_back(std::move(change));
    }
    for (std::size_t i = 0; i < size; ++i)
        m_logarithms[i] = step.result[i] + std::clamp(correction[i], -1.0, 1.0);
    m_history.push_front(std::move(step));
    m_history.resize(std::min(m_history.size(), depth));
}

Equivalent FiringRates::refine(int level, const Job& job) {
    constexpr double firstTolerance = 1e-10;
    constexpr double acceptable = 1e-7;
    const double tolerance = level == 0 ? firstTolerance : std::max(m_residual / 100, 1e-13);
    const double resolution = std::pow(10.0, -20 * std::max(level, 1));
    std::vector<Mixture> mixtures;
    for (Periods::Subordinated& part : m_periods.subordinated())
        mixtures.emplace_back(part.chain, m_periods.ruleFor(part, level), Mixture::Weighting::Plain);
    const bool hasTails = !std::ranges::all_of(m_periods.races(), &Race::isFixed);
    if (level > 1 || hasTails)
        m_history.clear(); // it is of another map

    // Below `acceptable`, a residual that has stopped falling is the noise of the chain's own solution.
    double best = infinity;
    for (int idle = 0; best > tolerance && idle < (best < acceptable ? 3 : 30);) {
        job.report(Tr::tr("Solving the embedded chain of %1 states").arg(m_origins.size()));
        // The tails of the delays need only be followed somewhat further than the rates are right.
        const double neglected = hasTails ? std::clamp(m_residual / 1000, 1e-14, 1e-4) : 0;
        for (Mixture& mixture : mixtures)
            mixture.setTolerance(neglected, resolution);
        Step next = step(mixtures, resolution, job.quiet());
        m_residual = neglected;
        for (std::size_t i = 0; i < next.residual.size(); ++i)
            m_residual = std::max(m_residual, std::abs(next.residual[i]) * next.relevance[i]);
        const bool gains = m_residual < 0.8 * best;
        idle = gains ? 0 : idle + 1;
        best = gains ? m_residual : best;
        accelerate(std::move(next));
    }
    if (!(m_residual < acceptable)) {
        throw NoExactMethod(Tr::tr("The embedded chain of %1 states did not converge. Make the model smaller, or "
                                   "simulate it.")
                                .arg(m_origins.size()));
    }
    Equivalent result = chain(job);
    result.relativeError = m_residual;
    for (const Mixture& mixture : mixtures)
        result.relativeError = std::max(result.relativeError, mixture.relativeError());
    return result;
}

} // namespace nines::regenerative
