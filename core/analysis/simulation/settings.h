#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/scope.h"
#include "core/simulation/curve.h"

#include <QElapsedTimer>

// What the analyses that simulate have in common.
namespace nines::simulation {

inline constexpr Field runsOption{.key = "runs", .label = Tr::mark("Runs"), .range = Range::PositiveCount};
inline constexpr Field precisionOption{
    .key = "precision",
    .label = Tr::mark("Precision"),
    .range = Range::Positive,
    .help = Tr::mark("The half-width of the interval over the estimate. If empty, 0.05 unless the runs are given.")};
inline constexpr Field timeLimitOption{.key = "time-limit",
                                       .label = Tr::mark("Time limit in seconds"),
                                       .range = Range::Positive,
                                       .help = Tr::mark("If empty, 60 unless the runs are given.")};
inline constexpr Field confidenceOption{
    .key = "confidence", .label = Tr::mark("Confidence level"), .fallback = "0.95", .range = Range::Probability};
inline constexpr Field plainOption{.key = "plain",
                                   .label = Tr::mark("Plain simulation only"),
                                   .type = Field::Type::Flag,
                                   .fallback = "false",
                                   .help = Tr::mark("Uses no rare-event method, however rare failures are.")};
inline constexpr Field endOption{.key = "to",
                                 .label = Tr::mark("Up to time"),
                                 .range = Range::Positive,
                                 .help = Tr::mark("If empty, long enough for the model to settle or fail.")};
inline constexpr Field stepOption{.key = "step",
                                  .label = Tr::mark("Time step"),
                                  .range = Range::Positive,
                                  .help = Tr::mark("If empty, a hundredth of the time.")};

std::uint64_t seedOf(const Scope& scope, const Properties& settings);
Goal goalOf(const Scope& scope, const Properties& settings);

/// What an automatic grid has to cover.
enum class Horizon { Settling, Failing, SettlingOrFailing };
TimeGrid gridOf(const Scope& scope, const Properties& settings, const Model& model, Horizon horizon);

/// "Time (h)".
QString timeTitle(const Project& project);
/// "95 %".
QString percentText(double share);
/// Empty if it reached its goal.
QString warningAbout(Ending ending);

/// Settings that name the item as `option::model`, if it is a model.
std::optional<Properties> suggestModel(const Project& project, Id item);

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
