#include "core/estimation/survival.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::estimation {
namespace {

SurvivalCurve kaplanMeier(const LifeSample& sample) {
    SurvivalCurve curve;
    curve.steps.reserve(sample.failures.size());
    double atRisk = sample.units();
    double survival = 1;
    double greenwoodSum = 0;
    auto survivor = sample.survivors.begin();
    for (const auto& [time, count] : sample.failures) {
        for (; survivor != sample.survivors.end() && survivor->time < time; ++survivor)
            atRisk -= survivor->count;
        const double left = atRisk - count;
        survival *= left / atRisk;
        greenwoodSum += left > 0 ? count / (atRisk * left) : 0;
        curve.steps.push_back({time, time, survival, atRisk, count, survival * std::sqrt(greenwoodSum)});
        atRisk = left;
    }
    return curve;
}

/// Each unit as the closed set of times at which it may have failed.
std::vector<LifeSample::Bracket> closedBrackets(const LifeSample& sample) {
    const auto after = [](double time) { return std::nextafter(time, infinity); };
    std::vector<LifeSample::Bracket> brackets;
    for (const auto& [time, count] : sample.failures)
        brackets.push_back({time, time, count});
    for (const auto& [time, count] : sample.survivors)
        brackets.push_back({after(time), infinity, count});
    for (const auto& [time, count] : sample.earlier)
        brackets.push_back({0, time, count});
    for (const auto& [lower, upper, count] : sample.between)
        brackets.push_back({after(lower), upper, count});
    return brackets;
}

/// The spans that open with a lower bound and close with the very next bound. Only they can carry probability.
std::vector<SurvivalStep> innermostSpans(const std::vector<LifeSample::Bracket>& brackets) {
    std::vector<std::pair<double, bool>> bounds;
    for (const LifeSample::Bracket& bracket : brackets) {
        bounds.emplace_back(bracket.lower, false);
        bounds.emplace_back(bracket.upper, true);
    }
    std::ranges::sort(bounds);
    std::vector<SurvivalStep> spans;
    for (std::size_t i = 1; i < bounds.size(); ++i) {
        if (bounds[i].second && !bounds[i - 1].second)
            spans.push_back({.from = bounds[i - 1].first, .time = bounds[i].first});
    }
    return spans;
}

/// Turnbull's self-consistency iteration. A unit covers a run of spans, so running sums make each pass linear.
SurvivalCurve turnbull(const LifeSample& sample, const Job& job) {
    constexpr double tolerance = 1e-13;
    constexpr std::size_t mostWork = 50'000'000;
    struct Run {
        std::size_t first;
        std::size_t last;
        double share;
    };

    const std::vector<LifeSample::Bracket> brackets = closedBrackets(sample);
    SurvivalCurve curve{innermostSpans(brackets), false};
    std::vector<SurvivalStep>& spans = curve.steps;
    const double units = sample.units();
    std::vector<Run> runs;
    for (const auto& [lower, upper, count] : brackets) {
        runs.push_back({std::size_t(std::ranges::lower_bound(spans, lower, {}, &SurvivalStep::from) - spans.begin()),
                        std::size_t(std::ranges::upper_bound(spans, upper, {}, &SurvivalStep::time) - spans.begin()),
                        count / units});
    }

    std::vector<double> mass(spans.size(), 1 / double(spans.size()));
    std::vector<double> before(spans.size() + 1);
    std::vector<double> pull(spans.size() + 1);
    for (std::size_t work = 0; work < mostWork && !curve.isConverged; work += runs.size()) {
        job.checkpoint();
        std::partial_sum(mass.begin(), mass.end(), before.begin() + 1);
        std::ranges::fill(pull, 0);
        for (const Run& run : runs) {
            const double weight = run.share / (before[run.last] - before[run.first]);
            pull[run.first] += weight;
            pull[run.last] -= weight;
        }
        double factor = 0;
        double change = 0;
        for (std::size_t i = 0; i < mass.size(); ++i) {
            constexpr double leastMass = 1e-100; // above the slow subnormal numbers
            factor += pull[i];
            change = std::max(change, mass[i] * std::abs(factor - 1));
            mass[i] = std::max(mass[i] * factor, leastMass);
        }
        curve.isConverged = change < tolerance;
    }

    double beyond = 0;
    for (std::size_t i = spans.size(); i-- > 0;) {
        spans[i].survival = beyond;
        beyond += mass[i];
    }
    std::erase_if(spans, [](const SurvivalStep& span) { return std::isinf(span.time); });
    return curve;
}

} // namespace

double SurvivalCurve::at(double time) const {
    const auto next = std::ranges::upper_bound(steps, time, {}, &SurvivalStep::time);
    const double reached = next == steps.begin() ? 1 : std::prev(next)->survival;
    if (next == steps.end() || time <= next->from)
        return reached;
    return std::lerp(reached, next->survival, (time - next->from) / (next->time - next->from));
}

SurvivalCurve estimateSurvival(const LifeSample& sample, const Job& job) {
    return sample.isRightCensored() ? kaplanMeier(sample) : turnbull(sample, job);
}

std::vector<PlottingPosition> plottingPositions(const LifeSample& sample, const SurvivalCurve& curve,
                                                std::size_t most) {
    std::vector<PlottingPosition> positions;
    if (!sample.isRightCensored()) {
        for (std::size_t i = 0; i < curve.steps.size(); i += (curve.steps.size() + most - 1) / most) {
            if (const SurvivalStep& step = curve.steps[i]; step.survival > 0 && step.survival < 1)
                positions.push_back({step.time, 1 - step.survival});
        }
        return positions;
    }
    const double units = sample.units();
    const double stride = std::ceil(sample.failed() / double(most));
    double rank = 0;
    double failed = 0;
    double next = std::ceil(stride / 2);
    for (const SurvivalStep& step : curve.steps) {
        const double increment = (units + 1 - rank) / (step.atRisk + 1);
        while (next <= failed + step.failures) {
            positions.push_back({step.time, (rank + (next - failed) * increment - 0.3) / (units + 0.4)});
            next += stride;
        }
        failed += step.failures;
        rank += step.failures * increment;
    }
    return positions;
}

Line leastSquares(const std::vector<double>& x, const std::vector<double>& y) {
    const double meanX = std::accumulate(x.begin(), x.end(), 0.0) / double(x.size());
    const double meanY = std::accumulate(y.begin(), y.end(), 0.0) / double(y.size());
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        xx += (x[i] - meanX) * (x[i] - meanX);
        xy += (x[i] - meanX) * (y[i] - meanY);
        yy += (y[i] - meanY) * (y[i] - meanY);
    }
    return {.intercept = meanY - xy / xx * meanX, .slope = xy / xx, .determination = xy * xy / (xx * yy)};
}

} // namespace nines::estimation
