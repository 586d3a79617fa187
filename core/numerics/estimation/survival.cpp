#include "core/numerics/estimation/survival.h"

#include "core/numerics/estimation/turnbull.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::estimation {
namespace {

SurvivalCurve kaplanMeier(const LifeSample& sample) {
    SurvivalCurve curve;
    curve.steps.reserve(sample.failures.size());
    double atRisk = sample.units() - unitsOf(sample.entries);
    double survival = 1;
    double greenwoodSum = 0;
    auto survivor = sample.survivors.begin();
    auto entry = sample.entries.begin();
    for (const auto& [time, count] : sample.failures) {
        for (; entry != sample.entries.end() && entry->time < time; ++entry)
            atRisk += entry->count;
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
    if (!sample.isRightCensored() || !sample.entries.empty()) {
        for (std::size_t i = 0; i < curve.steps.size(); i += (curve.steps.size() + most - 1) / most) {
            const SurvivalStep& step = curve.steps[i];
            const double before = i == 0 ? 1 : curve.steps[i - 1].survival;
            const double survival = sample.isRightCensored() ? (before + step.survival) / 2 : step.survival;
            if (survival > 0 && survival < 1)
                positions.push_back({step.time, 1 - survival});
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
