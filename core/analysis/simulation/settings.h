#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/scope.h"
#include "core/numerics/simulation/curve.h"

#include <QElapsedTimer>

// What the analyses that simulate have in common.
namespace nines::simulation {

inline constexpr Field runsOption{.key = "runs",
                                  .label = Tr::mark("Runs"),
                                  .range = Range::PositiveCount,
                                  .help = Tr::mark("Stops after so many, whatever the precision.")};
inline constexpr Field precisionOption{
    .key = "precision",
    .label = Tr::mark("Precision"),
    .range = Range::Positive,
    .help = Tr::mark("The half-width of the interval over the estimate. If empty, 0.05 unless the runs are given.")};
inline constexpr Field timeLimitOption{.key = "time-limit",
                                       .label = Tr::mark("Time limit in seconds"),
                                       .range = Range::Positive,
                                       .help = Tr::mark("If empty, 60 unless the runs are given.")};

inline constexpr Field plainOption{.key = "plain",
                                   .label = Tr::mark("Plain simulation only"),
                                   .type = Field::Type::Flag,
                                   .fallback = "false",
                                   .help = Tr::mark("Uses no rare-event method, however rare failures are.")};
inline constexpr Field endOption{.key = "to",
                                 .label = Tr::mark("Up to time"),
                                 .range = Range::Positive,
                                 .dimension = Dimension::Time,
                                 .help = Tr::mark("If empty, long enough for the model to settle or fail.")};
inline constexpr Field stepOption{.key = "step",
                                  .label = Tr::mark("Time step"),
                                  .range = Range::Positive,
                                  .dimension = Dimension::Time,
                                  .help = Tr::mark("If empty, a hundredth of the time.")};

std::uint64_t seedOf(const Scope& scope, const Properties& settings);
Goal goalOf(const Scope& scope, const Properties& settings);

/// The model that `option::model` names, ready to be simulated over time for a fixed number of runs.
struct CurveStudy {
    CurveStudy(const Request& request, std::int64_t usualRuns);

    Evaluator evaluator;
    Scope scope;
    const nines::Model& model;
    std::shared_ptr<const Model> simulated;
    Goal goal;
};

/// What an automatic grid has to cover.
enum class Horizon { Settling, Failing, SettlingOrFailing };
TimeGrid gridOf(const Scope& scope, const Properties& settings, const Model& model, Horizon horizon);

/// "Time (h)".
QString timeTitle(const Project& project);

/// Empty if it reached its goal.
QString warningAbout(Ending ending);

/// Runs an exact solution that only accompanies a simulation, on an evaluator of its own and for a few seconds at most.
/// Returns why it could not be had, or nothing.
std::optional<QString> tryExactly(const Request& request, const std::function<void(const Scope&)>& solve);

/// Passes provisional outcomes on a few times a second.
class LiveView {
public:
    explicit LiveView(const Request& request) : m_publish(request.publish) { m_timer.start(); }
    void offer(const std::function<Outcome()>& outcome);

private:
    std::function<void(const Outcome&)> m_publish;
    QElapsedTimer m_timer;
};

} // namespace nines::simulation
