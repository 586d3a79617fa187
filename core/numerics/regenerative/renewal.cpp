#include "core/numerics/regenerative/renewal.h"

#include "core/numerics/regenerative/renewal_reading.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace nines::regenerative {
namespace {

constexpr double fewestCells = 16;
/// In multiplications, for one grid.
constexpr double mostGridWork = 1e10;

/// The greatest common divisor of the times, unless it is far below the least of them.
std::optional<double> commonDivisor(const std::vector<double>& times, int mostParts) {
    for (int parts = 1; !times.empty() && parts <= mostParts; ++parts) {
        const double unit = std::ranges::min(times) / parts;
        if (std::ranges::all_of(times,
                                [&](double t) { return std::abs(std::remainder(t, unit)) <= 16 * roundoff * t; }))
            return unit;
    }
    return std::nullopt;
}

/// Jumps and kinks cost no accuracy where they fall on the lines of the grid.
double unitOf(const Periods& periods) {
    std::vector<double> fixed;
    std::vector<double> all;
    for (const Race& race : periods.races()) {
        if (race.causeAtEnd() != Race::noCause)
            fixed.push_back(race.end());
        for (const Distribution& delay : race.delays())
            std::ranges::copy_if(delay.breaks(), std::back_inserter(all),
                                 [&](double t) { return t > 0 && t <= race.end(); });
    }
    if (const std::optional<double> unit = commonDivisor(all, 16))
        return *unit;
    return commonDivisor(fixed, 64).value_or(fixed.empty() ? 1 : std::ranges::min(fixed));
}

/// A grid blurs each regeneration by up to a step, which must not wipe out the ripple of so many beats.
double stepToKeep(double beat, double time) {
    return beat * std::min(1.0 / 8, 2 * std::sqrt(beat / time));
}

[[noreturn]] void throwTooFine(double time) {
    throw NoExactMethod(Tr::tr("The model is too large, or its timers too short, to be followed exactly until time %1. "
                               "Ask about an earlier time or the steady state, or simulate it.")
                            .arg(roundedText(time)));
}

} // namespace

Renewal::Renewal(Periods& periods) : m_periods(periods), m_pulses(periods), m_unit(unitOf(periods)) {
    for (const Race& race : periods.races()) {
        if (const double beat = race.beat(); beat > 0)
            m_beats[&race] = beat;
    }
}

double Renewal::stepBelow(double limit) const {
    return limit > 0 ? std::ldexp(m_unit, std::ilogb(limit / m_unit)) : m_unit;
}

/// Its cells are a power of two, so that many times share it, and no answer depends on what was asked before.
const RenewalGrid* Renewal::gridFor(double time, double step, const Job& job) {
    constexpr double mostCells = 1 << 24;
    constexpr std::size_t spareCells = 3;
    if (time / step > mostCells)
        return nullptr;
    const std::size_t cells = std::bit_ceil(std::size_t(time / step) + 1) + spareCells;
    auto known = m_grids.find({step, cells});
    if (known == m_grids.end()) {
        if (footprint() > job.memoryLimit() / 16)
            m_grids.clear();
        const std::span<const Pulse> pulses = m_pulses.upTo(step * double(cells), job);
        known =
            m_grids
                .emplace(std::pair(step, cells), RenewalGrid::solve(m_periods, pulses, step, cells, mostGridWork, job))
                .first;
    }
    return known->second ? &*known->second : nullptr;
}

std::optional<Renewal::Reading> Renewal::read(const Question& question, double step, const Job& job) {
    const RenewalGrid* grid = gridFor(question.time, step, job);
    if (!grid)
        return std::nullopt;
    Vector coordinates = readCoordinates(m_periods, *grid, m_pulses.upTo(question.time, job), question.time,
                                         question.kind == Kind::Total, question.rewards, job);
    constexpr double unlikely = 1e-4;
    if (question.rewards.empty())
        return Reading{std::move(coordinates), unlikely, grid->work};
    double sum = 0;
    double magnitude = 0;
    for (std::size_t i = 0; i < coordinates.size(); ++i) {
        const double term = question.rewards[i] != 0 ? question.rewards[i] * coordinates[i] : 0;
        sum += term;
        magnitude += std::abs(term);
    }
    return Reading{Vector(1, sum), std::isfinite(sum) ? magnitude - std::abs(sum) : 0, grid->work};
}

markov::Solution Renewal::converge(const Question& question, double firstStep, const Job& job) {
    constexpr double wanted = 5e-5;
    constexpr double welcome = 1e-7; // while it is cheap
    constexpr double cheap = 1e6;
    const auto changeBetween = [&](const Reading& coarse, const Reading& fine) {
        double largest = 0;
        for (std::size_t i = 0; i < std::min<std::size_t>(fine.values.size(), m_periods.size()); ++i) {
            const double size = std::max(std::abs(fine.values[i]), std::abs(coarse.values[i])) + fine.floor;
            if (fine.values[i] != coarse.values[i])
                largest = std::max(largest, std::abs(fine.values[i] - coarse.values[i]) / size);
        }
        return largest;
    };
    std::vector<Reading> last; // up to three, the finest last
    double error = infinity;
    for (double step = firstStep; error > welcome; step /= 2) {
        if (last.size() == 3 && 2 * last.back().work > (error > wanted ? mostGridWork : cheap))
            break;
        job.report(Tr::tr("Solving the renewal equations"));
        std::optional<Reading> next = read(question, step, job);
        if (!next)
            break;
        if (last.size() == 3)
            last.erase(last.begin());
        last.push_back(std::move(*next));
        // This covers an error of first order, and a last change that is small by chance.
        if (last.size() == 3)
            error = 2 * std::max(changeBetween(last[1], last[2]), changeBetween(last[0], last[1]) / 4);
    }
    constexpr double useless = 0.01;
    constexpr double nextToNothing = 1e-15;
    if (last.size() < 3 || (error > useless && std::abs(last[1].values[0]) + last[1].floor > nextToNothing))
        throwTooFine(question.time);

    Vector& values = last[2].values;
    if (values.size() == 1 && error > useless) // it may be shrinking to 0
        last[2].floor += std::abs(last[1].values[0]);
    if (values.size() == 1) { // Richardson's extrapolation, where the error is plainly of second order
        const double change = values[0] - last[1].values[0];
        const double ratio = (last[1].values[0] - last[0].values[0]) / change;
        values[0] += ratio > 3.5 && ratio < 4.5 && error < useless ? change / 3 : 0;
    }
    constexpr double ofQuadrature = 2e-9;
    error += ofQuadrature;
    return {std::move(values), error, error * last[2].floor,
            Estimate{.errorKind = ErrorKind::Estimate,
                     .method = Tr::tr("Markov renewal equations"),
                     .size = m_periods.size()}};
}

/// The mean length of the nearly fixed periods, if they fill so much of the time that they may set a pace. Otherwise 0.
double Renewal::beatUntil(double time, const Job& job) {
    constexpr double leastShare = 1.0 / 3;
    if (std::ranges::all_of(m_beats,
                            [&](const auto& entry) { return time / fewestCells <= stepToKeep(entry.second, time); }))
        return 0;
    Vector isNarrow(m_periods.coordinateCount(), 0.0);
    Vector beats = isNarrow;
    for (const Periods::Subordinated& part : m_periods.subordinated()) {
        const auto beat = m_beats.find(part.race);
        for (const State state : beat != m_beats.end() ? std::span(part.states) : std::span<const State>()) {
            isNarrow[state] = 1;
            beats[state] = beat->second;
        }
    }
    const auto total = [&](const Vector& rewards) {
        const std::optional<Reading> reading = read({rewards, time, Kind::Total}, stepBelow(time / fewestCells), job);
        if (!reading)
            throwTooFine(time);
        return reading->values[0];
    };
    const double narrowTime = total(isNarrow);
    return narrowTime > leastShare * time ? total(beats) / narrowTime : 0;
}

/// How far the answer still swings from a straight line after so many beats, against its size at the time asked about.
double Renewal::rippleAfter(const Question& question, double beats, double beat, const Job& job) {
    constexpr double goldenShare = 0.382; // so that the samples fall on all parts of a cycle
    constexpr int samples = 6;
    const double step = stepBelow(stepToKeep(beat, beats * beat)) / 4;
    std::vector<Reading> readings;
    double ripple = 0;
    for (int sample = 0; sample < samples; ++sample) {
        std::optional<Reading> next =
            read({question.rewards, (beats + sample * goldenShare) * beat, question.kind}, step, job);
        if (!next)
            return infinity;
        readings.insert(readings.begin(), std::move(*next));
        for (std::size_t i = 0; sample >= 2 && i < std::min<std::size_t>(readings[0].values.size(), m_periods.size());
             ++i) {
            const double middle = readings[1].values[i];
            const double bend = std::abs(readings[0].values[i] - 2 * middle + readings[2].values[i]);
            ripple = std::max(ripple, bend > 0 ? bend / (std::abs(middle) + readings[1].floor) : 0);
        }
    }
    return question.kind == Kind::Instant ? ripple : ripple * beats * beat / question.time;
}

/// Coarse grids would agree on a flat answer where the true one still swings. So the step stays well below the beat,
/// unless the swing is seen to have died down early.
markov::Solution Renewal::solve(const Question& question, const Job& job) {
    constexpr double faint = 2e-5;
    const double coarse = question.time / fewestCells;
    const double beat = beatUntil(question.time, job);
    if (beat == 0)
        return converge(question, stepBelow(coarse), job);
    for (double beats = 100; 4 * beats * beat < question.time && beats < 1e4; beats *= 4) {
        if (const double ripple = rippleAfter(question, beats, beat, job); ripple < faint) {
            markov::Solution solution = converge(question, stepBelow(coarse), job);
            solution.absoluteError *= 1 + ripple / solution.relativeError;
            solution.relativeError += ripple;
            return solution;
        }
    }
    return converge(question, stepBelow(std::min(coarse, stepToKeep(beat, question.time))), job);
}

Estimate Renewal::weighted(markov::Rewards rewards, double time, Kind kind, const Job& job) {
    const double one = 1;
    Estimate estimate = solve({rewards, time, kind}, job).weighted({&one, 1});
    estimate.error = std::isfinite(estimate.value) ? estimate.error : 0;
    return estimate;
}

markov::Solution Renewal::distribution(double time, const Job& job) {
    return solve({{}, time, Kind::Instant}, job);
}

std::size_t Renewal::footprint() const {
    std::size_t bytes = m_pulses.footprint();
    for (const auto& [key, grid] : m_grids)
        bytes += grid ? grid->footprint() : 0;
    return bytes;
}

} // namespace nines::regenerative
