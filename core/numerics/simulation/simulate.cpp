#include "core/numerics/simulation/simulate.h"

#include "core/numerics/simulation/estimator.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace nines::simulation {
namespace {

Estimate estimateOf(const Estimator& estimator, const Question& question) {
    const Reading reading = estimator.reading();
    Estimate estimate{.value = reading.value, .error = reading.halfWidth, .errorKind = ErrorKind::Confidence};
    if (question.isProbability) {
        estimate.value = std::clamp(reading.value, 0.0, 1.0);
        estimate.complement = std::clamp(reading.complement, 0.0, 1.0);
    }
    estimator.describe(estimate);
    if (reading.runs == 0) {
        estimate.notes << Tr::tr("Every part has a fixed probability, so nothing was left to chance.");
        return estimate;
    }
    estimate.method = Tr::tr("%1, %2 runs").arg(estimate.method, QString::number(reading.runs));
    if (!reading.isSettled)
        return estimate;
    if (!reading.isSound && (estimate.value == 0 || estimate.complement == 0))
        estimate.notes << Tr::tr("No run saw anything else, so the error is a bound on what may have been missed.");
    else if (!reading.isSound)
        estimate.notes << Tr::tr("Few runs carry this estimate, so its interval is rough.");
    return estimate;
}

} // namespace

Answer simulate(std::shared_ptr<const Model> model, const Question& question, const Goal& goal, const Job& job,
                const std::function<void(const Answer&)>& listener) {
    constexpr std::int64_t pilotBudget = 1'000'000;
    // No precision can be reached around a value of 0, so the search for a first failure has to end somewhere.
    constexpr std::int64_t longestVainSearch = 20'000'000;
    const std::int64_t mostRuns = goal.runs.value_or(std::numeric_limits<std::int64_t>::max());
    Watch watch(goal, job);
    std::optional<Answer> answer;

    const Ending ending = watch.guard([&] {
        const auto estimator = makeEstimator(std::move(model), {question, goal, watch, goal.seed, pilotBudget});
        while (true) {
            estimator->refine(mostRuns - (answer ? answer->runs : 0));
            const Reading reading = estimator->reading();
            answer = {estimateOf(*estimator, question), reading.runs};
            const double error = answer->estimate.relativeError();
            if (!reading.isSettled && (!goal.runs || reading.runs >= mostRuns))
                return Ending::Unsettled;
            if (reading.runs >= mostRuns)
                return reading.isSound || !(error < infinity) ? Ending::Reached : Ending::Rough;
            if (reading.runs == 0 || (std::isinf(reading.value) && reading.isSound) ||
                (reading.isSound && goal.precision && error <= *goal.precision))
                return Ending::Reached;
            if (!goal.runs && !(error < infinity) && estimator->work() > longestVainSearch)
                return Ending::NothingSeen;
            const double towardsPrecision = goal.precision && error > 0 ? std::pow(*goal.precision / error, 2) : 0;
            watch.setProgress(reading.runs,
                              std::max(towardsPrecision, goal.runs ? double(reading.runs) / double(mostRuns) : 0));
            if (listener)
                listener(*answer);
            watch.check();
        }
    });
    if (!answer)
        watch.throwNoRuns(ending, question.kind == Question::Kind::TimeToDown
                                      ? Tr::tr("A system that may never fail has no mean time to failure.")
                                      : QString());
    answer->ending = ending;
    return *answer;
}

} // namespace nines::simulation
