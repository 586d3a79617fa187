#include "core/numerics/logic/step_sums.h"

#include "core/numerics/logic/k_of_n.h"
#include "core/support/error.h"
#include "core/support/estimate.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace nines::logic {
namespace {

constexpr int sampleCount = 17;
/// In a stretch this long, the samples fall on different steps.
constexpr double shortestSampled = 128;
using Samples = std::array<long double, sampleCount>;

/// The mean of each power of u over the middles of `count` equal parts of [−1, 1]. It follows from the integral of
/// that power, taken part by part.
Samples meanPowers(double count) {
    Samples means{};
    for (int power = 0; power < sampleCount; power += 2) {
        means[power] = 1.0L / (power + 1);
        for (int j = 2; j <= power; j += 2)
            means[power] -= binomial(power, j) * std::pow(count, -j) / (j + 1) * means[power - j];
    }
    return means;
}

/// The mean over those middles of the polynomial through the samples, in Newton's form, and how far the function may
/// stray from it.
std::pair<double, double> meanThrough(const Samples& places, Samples values, const Samples& powers) {
    for (int order = 1; order < sampleCount; ++order) {
        for (int i = sampleCount - 1; i >= order; --i)
            values[i] = (values[i] - values[i - 1]) / (places[i] - places[i - order]);
    }
    Samples coefficients{};
    for (int i = sampleCount - 1; i >= 0; --i) {
        for (int power = sampleCount - 1; power >= 0; --power)
            coefficients[power] = (power > 0 ? coefficients[power - 1] : values[i]) - places[i] * coefficients[power];
    }
    // The last two Chebyshev coefficients, with enough over for a jump between two samples to count in full.
    const long double last = std::abs(coefficients[sampleCount - 1]) + 2 * std::abs(coefficients[sampleCount - 2]);
    return {double(std::inner_product(powers.begin(), powers.end(), coefficients.begin(), 0.0L)),
            2 * sampleCount * std::ldexp(double(last), 2 - sampleCount)};
}

class StepSum {
public:
    StepSum(const std::function<Pair(double)>& functions, const std::vector<double>& breaks, StepShape shape,
            const Job& job)
        : m_functions(functions), m_breaks(breaks), m_shape(shape), m_job(job), m_stepsLeft(shape.isFlat ? 1e6 : 1e5) {}

    Integral total() {
        // Beyond this, a double cannot tell the times within a step apart.
        constexpr double latestResolved = 1e15;
        const double end = m_breaks.back();
        if (m_shape.isMonotone ? !m_shape.isFlat && end > latestResolved : end > m_stepsLeft)
            refuse();
        double done = 0;
        for (const double time : m_breaks) {
            const double step = std::floor(time);
            if (step < done)
                continue;
            addStretch(done, step);
            add(within(step, std::min(end - step, 1.0)));
            done = step + 1;
        }
        return {{double(m_sums[0]), double(m_sums[1])}, m_errors};
    }

private:
    [[noreturn]] static void refuse() {
        throw NoExactMethod(Tr::tr("A submodel in discrete time makes this a sum over too many steps. Ask about a "
                                   "shorter time, or give that submodel rates in continuous time."));
    }

    Integral within(double step, double length) {
        if (length == 0)
            return {};
        if (--m_stepsLeft < 0)
            refuse();
        m_job.checkpoint();
        if (m_shape.isFlat) {
            const Pair values = m_functions(step + length / 2);
            return {{length * values[0], length * values[1]}};
        }
        std::vector<double> times = {step};
        times.insert(times.end(), std::ranges::upper_bound(m_breaks, step),
                     std::ranges::lower_bound(m_breaks, step + length));
        times.push_back(step + length);
        return integrate(m_functions, times, m_job);
    }

    void add(const Integral& part) {
        for (const int side : {0, 1}) {
            m_sums[side] += part.values[side];
            m_errors[side] += part.errors[side] + roundoff * part.values[side];
        }
    }

    /// The sum by the polynomial, and the errors of its samples, which no splitting would lessen.
    std::pair<Integral, Pair> sampled(double first, double count) {
        Samples places{};
        std::array<Samples, 2> values{};
        Pair worst{};
        for (int i = 0; i < sampleCount; ++i) {
            const double offset =
                std::round((count - 1) * (1 - std::cos(std::numbers::pi * i / (sampleCount - 1))) / 2);
            places[i] = (2.0L * offset + 1) / count - 1;
            const Integral step = within(first + offset, 1);
            for (const int side : {0, 1}) {
                values[side][i] = step.values[side];
                worst[side] = std::max(worst[side], step.errors[side]);
            }
        }
        Integral sum;
        const Samples powers = meanPowers(count);
        for (const int side : {0, 1}) {
            const auto [mean, stray] = meanThrough(places, values[side], powers);
            sum.values[side] = count * mean;
            sum.errors[side] = count * stray;
        }
        return {sum, Pair{count * worst[0], count * worst[1]}};
    }

    /// The whole steps from `first` up to `end`, with no break among them.
    void addStretch(double first, double end) {
        const double count = end - first;
        if (!m_shape.isMonotone || count < shortestSampled) {
            for (int step = 0; step < count; ++step)
                add(within(first + step, 1));
            return;
        }
        const std::pair<Integral, Pair> found = sampled(first, count);
        const Integral& sum = found.first;
        const auto isSettled = [&](int side) {
            constexpr double stretchTolerance = 1e-11;
            return sum.errors[side] <= stretchTolerance * (sum.values[side] + double(m_sums[side]) / 100);
        };
        if (isSettled(0) && isSettled(1)) {
            add(sum);
            add({.errors = found.second});
            return;
        }
        const double middle = first + std::floor(count / 2);
        addStretch(first, middle);
        addStretch(middle, end);
    }

    const std::function<Pair(double)>& m_functions;
    const std::vector<double>& m_breaks;
    StepShape m_shape;
    const Job& m_job;
    double m_stepsLeft;
    std::array<long double, 2> m_sums{};
    Pair m_errors{};
};

} // namespace

Integral integrateInSteps(const std::function<Pair(double)>& functions, const std::vector<double>& breaks,
                          StepShape shape, const Job& job) {
    return StepSum(functions, breaks, shape, job).total();
}

} // namespace nines::logic
