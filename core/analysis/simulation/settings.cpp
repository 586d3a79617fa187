#include "core/analysis/simulation/settings.h"

#include "core/analysis/options.h"
#include "core/evaluation/simulated.h"
#include "core/numerics/simulation/runner.h"
#include "core/support/numbers.h"

#include <cmath>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace nines::simulation {
namespace {

constexpr double largestCount = 1e18;

/// From trial runs to the first failure, with a seed of their own so that the grid is the same for all seeds.
double automaticEnd(const Model& model, Horizon horizon, const Job& job) {
    constexpr std::int64_t budget = 300'000;
    constexpr int enoughFailures = 100;
    const Watch watch({}, job);
    Pilot pilot(model, 0, watch);
    int failures = 0;
    double exposure = 0;
    const bool isDone = pilot.repeat(budget, [&](Engine& engine) {
        engine.start();
        double lastEvent = 0;
        while (engine.value() == 0 && engine.step(infinity))
            lastEvent = engine.now();
        exposure += lastEvent;
        failures += engine.value() != 0 && lastEvent > 0 ? 1 : 0;
        return failures < enoughFailures;
    });
    exposure += isDone || std::isinf(pilot.engine().now()) ? 0 : pilot.engine().now();
    const double settling = 5 * pilot.engine().actor().timeScale();
    const double failing = failures > 0 ? 3 * exposure / failures : settling;
    const double end = horizon == Horizon::Settling  ? 2 * settling
                       : horizon == Horizon::Failing ? failing
                                                     : std::min(settling, failing);
    return end > 0 && end < infinity ? roundedUp(end, {1, 2, 5}) : 1;
}

} // namespace

std::uint64_t seedOf(const Scope& scope, const Properties& settings) {
    return std::uint64_t(std::min(numberOption(scope, settings, option::seed), largestCount));
}

Goal goalOf(const Scope& scope, const Properties& settings) {
    constexpr double usualPrecision = 0.05;
    constexpr double usualSeconds = 60;
    Goal goal{.precision = optionalNumber(scope, settings, precisionOption),
              .seconds = optionalNumber(scope, settings, timeLimitOption),
              .level = confidenceLevel(scope, settings),
              .seed = seedOf(scope, settings),
              .isPlain = settings.flag(plainOption)};
    if (goal.precision >= 1)
        throw Error(Tr::tr("It must lie below 1. For 5 %, write 0.05."), {Tr::tr(precisionOption.label)});
    if (const std::optional<double> runs = optionalNumber(scope, settings, runsOption)) {
        goal.runs = std::int64_t(std::min(*runs, largestCount));
    } else {
        goal.precision = goal.precision.value_or(usualPrecision);
        goal.seconds = goal.seconds.value_or(usualSeconds);
    }
    return goal;
}

CurveStudy::CurveStudy(const Request& request, std::int64_t usualRuns)
    : evaluator(request.project, request.job), scope(evaluator.scope()),
      model(requireModel(scope.project(), request.settings.text(option::model))),
      simulated(simulatedModel(scope, model)), goal(goalOf(scope, request.settings)) {
    goal.runs = goal.runs.value_or(usualRuns);
}

TimeGrid gridOf(const Scope& scope, const Properties& settings, const Model& model, Horizon horizon) {
    constexpr int usualSteps = 100;
    constexpr int mostSteps = 100'000;
    const std::optional<double> given = optionalNumber(scope, settings, endOption);
    const double end = given ? *given : automaticEnd(model, horizon, scope.job());
    const double step = optionalNumber(scope, settings, stepOption).value_or(end / usualSteps);
    const double steps = std::ceil(end / step * (1 - 1e-12));
    if (!(steps <= mostSteps) || steps < 1)
        throw Error(Tr::tr("The time must hold from 1 to %1 steps.").arg(mostSteps), {Tr::tr(stepOption.label)});
    return {std::abs(steps * step - end) <= 1e-9 * end ? end : steps * step, int(steps)};
}

QString timeTitle(const Project& project) {
    return Tr::tr("Time (%1)").arg(project.properties.text(study::timeUnit));
}

QString warningAbout(Ending ending) {
    switch (ending) {
    case Ending::OutOfTime: return Tr::tr("The time limit ended the simulation early. This is the estimate so far.");
    case Ending::Cancelled: return Tr::tr("The simulation was stopped. This is the estimate so far.");
    case Ending::NothingSeen:
        return Tr::tr("All runs gave the same result, so no relative precision can be reached. To search for longer, "
                      "give a number of runs.");
    case Ending::Rough: return Tr::tr("The runs have seen too little of what matters. Ask for more of them.");
    case Ending::Unsettled:
        return Tr::tr("The runs cannot be made long enough for the model to settle, so this is not its long run. Ask "
                      "about a given time, or solve it.");
    case Ending::Reached: break;
    }
    return {};
}

std::optional<QString> tryExactly(const Request& request, const std::function<void(const Scope&)>& solve) {
    constexpr int patienceMs = 10'000;
    constexpr int glanceMs = 20;
    const Job job([&](const Progress& progress) { request.job.report(progress.activity, progress.fraction); },
                  request.job.memoryLimit());
    const std::jthread timer([&](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleep;
        for (int waited = 0; waited < patienceMs && !request.job.isCancelled(); waited += glanceMs) {
            if (sleep.wait_for(lock, stop, std::chrono::milliseconds(glanceMs), [&] { return stop.stop_requested(); }))
                return;
        }
        job.cancel();
    });
    try {
        Evaluator evaluator(request.project, job);
        solve(evaluator.scope());
        return std::nullopt;
    } catch (const Error& error) {
        return error.message();
    } catch (const Cancelled&) {
        request.job.checkpoint();
        return Tr::tr("It takes more than %1 seconds.").arg(patienceMs / 1000);
    }
}

void LiveView::offer(const std::function<Outcome()>& outcome) {
    constexpr int intervalMs = 150;
    if (!m_publish || m_timer.elapsed() < intervalMs)
        return;
    m_publish(outcome());
    m_timer.restart();
}

} // namespace nines::simulation
