#include "core/numerics/partial/over_time.h"

#include "core/support/contract.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::partial {
namespace {

Steps startOf(const Generator& generator) {
    Steps start;
    generator.clone()->addStart(start);
    return start;
}

} // namespace

OverTime::OverTime(const Generator& generator, const Job& job)
    : m_start(startOf(generator)), m_part(generator, m_start, Part::Exits::Absorb) {
    markov::Vector weights;
    m_part.grow(weights, m_part.size() + Pace::firstSize, job);
    adopt();
}

void OverTime::adopt() {
    m_process.chain = m_part.chain();
    m_process.start.clear();
    for (std::size_t root = 0; root < m_start.rates.size(); ++root) {
        const State state = m_part.find(&m_start.targets[root * m_part.wordCount()]);
        if (state == m_process.start.size())
            m_process.start.push_back({state, 0});
        m_process.start[state].probability += m_start.rates[root];
    }
    m_transient.emplace(m_process);
    m_timesEnd = -1;
}

bool OverTime::complete(const Job& job) {
    // The size that fits is judged anew as the part grows.
    for (const Pace pace(job); pace.mayGrow(m_part, 1); adopt()) {
        m_transient.reset();
        m_excursions.reset();
        m_process.chain = {};
        m_part.growEvenly(State(std::min(double(pace.largestSize(m_part, 1)), 16.0 * m_part.size())), job);
    }
    return isWhole();
}

Estimate OverTime::longRunMean(const Reward& reward, const Job& job) {
    NINES_EXPECTS(isWhole());
    if (!m_measures)
        m_measures.emplace(m_process, nullptr);
    return m_measures->reward(m_part.valuesOf(reward, job), infinity, job);
}

double OverTime::passesUntil(double time) const {
    constexpr double untilSettled = 2000;
    return 50 + std::min(m_part.fastestRate() * time, untilSettled);
}

const markov::Vector& OverTime::timesUntil(double time, const Job& job) {
    if (m_timesEnd != time) {
        m_times = m_transient->solve(time, markov::Quantity::Time, job).values;
        m_timesEnd = time;
    }
    return m_times;
}

void OverTime::growFor(double time, double passes, double excess, Pace& pace, const Job& job) {
    const State size = pace.nextSize(m_part, passes, excess);
    timesUntil(time, job);
    m_transient.reset();
    m_excursions.reset();
    m_process.chain = {};
    m_part.grow(m_times, size, job);
    adopt();
}

Estimate OverTime::solve(const markov::Vector& values, double time, Span span, const Job& job) {
    if (span == Span::Instant || time == 0)
        return m_transient->weighted(values, time, markov::Quantity::Probability, job);
    return markov::quotient(m_transient->weighted(values, time, markov::Quantity::Time, job), {.value = time});
}

const Excursions& OverTime::excursionsUntil(double time, const Job& job) {
    // One sample serves for the neighbouring points of a curve.
    if (!m_excursions || time > m_excursions->horizon() || 4 * time < m_excursions->horizon()) {
        const markov::Vector& times = timesUntil(time, job);
        const Excursions::Plan plan = Excursions(m_part, times, Excursions::glance(2 * time), job).thoroughPlan(m_part);
        m_excursions.emplace(m_part, times, plan, job);
    }
    return *m_excursions;
}

double OverTime::shareAway(double time, const Job& job) {
    const Excursions& excursions = excursionsUntil(time, job);
    if (!excursions.haveAllReturned())
        return 1;
    const markov::Vector& exitRates = m_part.exitRates();
    const double flow =
        std::max(solve(exitRates, time, Span::Instant, job).value, solve(exitRates, time, Span::Interval, job).value);
    // An excursion counts twice: for the time away, and for being late ever after. The flow may also have been larger.
    constexpr double margin = 4;
    const Excursions::Mean duration = excursions.duration();
    return margin * flow * (duration.value + duration.error);
}

OverTime::Reading OverTime::read(const Reward& reward, Scale scale, double time, Span span, double allowed, bool isLast,
                                 const Job& job) {
    if (!isWhole() && !isLast && time > 0)
        timesUntil(time, job); // the probabilities come with these, but not the other way round
    const markov::Vector values = m_part.valuesOf(reward, job);
    Reading reading{.inside = solve(values, time, span, job)};
    reading.value = reading.inside.value;
    if (isWhole() || time == 0)
        return reading;

    markov::Vector isOutside(values.size(), 0.0);
    isOutside.back() = 1;
    const Estimate lost = solve(isOutside, time, span, job);
    if (lost.value < 0.5)
        reading.value /= 1 - lost.value;
    double share = std::min(lost.value + lost.error, 1.0);
    double range = rangeOf(std::span(values).first(m_part.size()), reading.value, scale);
    const auto excess = [&] { return share * range / (allowed * std::abs(reading.value)); };

    // No excursion is shorter than a jump, which limits what a sample of them can gain.
    const double mostGain = lost.value < 1e-2 ? m_part.fastestRate() * time / 100 : 0;
    if (excess() > 1 && mostGain > 1 && (isLast || excess() < mostGain)) {
        if (const double away = shareAway(time, job); 2 * away < share) {
            share = away;
            reading.kind = ErrorKind::Estimate;
        }
    }
    if (scale == Scale::Unknown) {
        reading.kind = ErrorKind::Estimate;
        if (isLast || excess() <= 1)
            range = std::max(range, excursionsUntil(time, job).reach(reward, reading.value, job));
    }
    reading.error = share * range;
    return reading;
}

Estimate OverTime::estimateOf(const Reading& reading) const {
    Estimate estimate = reading.inside;
    if (isWhole())
        return estimate;
    estimate.error = reading.error + estimate.error * (estimate.value == 0 ? 1 : reading.value / estimate.value);
    estimate.value = reading.value;
    // The solver's own error is an estimate of its rounding, which a bound that dwarfs it can take in.
    constexpr double margin = 10;
    if (margin * reading.inside.error < reading.error) {
        estimate.error += margin * reading.inside.error;
        estimate.errorKind = ErrorKind::Bound;
    }
    attribute(estimate, m_part, reading.kind);
    return estimate;
}

Estimate OverTime::mean(const Reward& reward, Scale scale, double time, Span span, const Job& job) {
    for (Pace pace(job);;) {
        const double passes = passesUntil(time);
        const bool isLast = !pace.mayGrow(m_part, passes);
        const double allowed = 0.45 * pace.precision();
        const Reading reading = read(reward, scale, time, span, allowed, isLast, job);
        if (isLast || reading.error <= allowed * std::abs(reading.value))
            return estimateOf(reading);
        growFor(time, passes, reading.error / (allowed * std::abs(reading.value)), pace, job);
    }
}

std::vector<Estimate> OverTime::means(const std::vector<Reward>& rewards, double time, const Job& job) {
    const double allowed = job.precision().value_or(Pace::overviewPrecision);
    for (Pace pace(job); time > 0 && pace.mayGrow(m_part, passesUntil(time));) {
        const double excess = std::inner_product(m_part.exitRates().begin(), m_part.exitRates().end(),
                                                 timesUntil(time, job).begin(), 0.0) /
                              allowed;
        if (excess <= 1)
            break;
        growFor(time, passesUntil(time), excess, pace, job);
    }
    std::vector<Estimate> estimates;
    estimates.reserve(rewards.size());
    for (const Reward& reward : rewards)
        estimates.push_back(estimateOf(read(reward, Scale::Unknown, time, Span::Instant, infinity, true, job)));
    return estimates;
}

std::size_t OverTime::footprint() const {
    return m_part.footprint() + sizeof(double) * m_times.size() + (m_transient ? m_transient->footprint() : 0) +
           (m_measures ? m_measures->footprint() : 0) + (m_excursions ? m_excursions->footprint() : 0);
}

} // namespace nines::partial
