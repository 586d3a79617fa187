#include "core/numerics/simulation/estimator.h"

#include "core/numerics/simulation/conditioning.h"
#include "core/numerics/simulation/importance.h"
#include "core/numerics/simulation/long_run.h"
#include "core/numerics/simulation/starts.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {

double smallerSide(const Question& question, double value, double complement) {
    return question.isProbability ? std::min(value, complement) : std::abs(value);
}

double usualHalfWidth(const Question& question, double value) {
    constexpr double usualPrecision = 0.05;
    return usualPrecision * std::max(0.0, smallerSide(question, value, 1 - value));
}

double runsToReach(double halfWidth, const Tally& tally) {
    return halfWidth > 0 ? double(tally.runs()) * std::pow(2 * tally.standardError() / halfWidth, 2) : infinity;
}

std::unique_ptr<Estimator> makeEstimator(std::shared_ptr<const Model> model, const Setting& setting) {
    // Plain runs assume the least, so another method has to be this much cheaper.
    constexpr double advantage = 5;
    Pilot pilot(*model, setting.pilotKey(), setting.watch);
    const Survey survey(setting.question, pilot, setting.pilotBudget / 4);
    std::unique_ptr<PlainEstimator> plain =
        setting.question.isLongRun() ? longRuns(model, setting, survey, pilot) : plainRuns(model, setting, survey);
    // The other methods begin to record after the start, at which an immediate transition may fire already.
    const bool countsFromStart = !setting.question.isLongRun() && setting.question.numerator == Total::Firings;
    if (!setting.goal.isPlain && !countsFromStart) {
        const PlainEstimator::Trial trial = plain->tryOut(pilot);
        if (trial.effort <= advantage * double(setting.pilotBudget) && plain->settle(pilot))
            return plain;
        if (std::unique_ptr<Estimator> conditioned = conditionOnParts(*model, setting))
            return conditioned;
        // Up to a horizon, importance sampling favours the unlikely starts itself.
        if (std::unique_ptr<Estimator> stratified =
                setting.question.isCyclic() ? stratifyByStart(model, setting, pilot) : nullptr)
            return stratified;
        Importance biased = trial.isMostlyDown
                                ? Importance()
                                : sampleByImportance(std::move(model), setting, survey, pilot, trial.workPerRun);
        if (biased.estimator && (trial.isRare || advantage * biased.effort < trial.effort))
            return std::move(biased.estimator);
    }
    plain->settle(pilot);
    return plain;
}

} // namespace nines::simulation
