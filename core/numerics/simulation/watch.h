#pragma once

#include "core/support/job.h"

#include <QElapsedTimer>

#include <cstdint>
#include <optional>

namespace nines::simulation {

/// When to stop: at whichever of these comes first.
struct Goal {
    std::optional<double> precision; ///< the half-width over the value, or over its complement if that is smaller
    std::optional<std::int64_t> runs;
    std::optional<double> seconds;
    double level = 0.95;
    std::uint64_t seed = 1;
    bool isPlain = false; ///< no rare-event method may be used

    /// Where it is one of several like simulations, which report their progress as a whole.
    struct Series {
        int done = 0;
        int count = 1;
    } series;
};

/// How a simulation ended, from the best to the worst.
enum class Ending { Reached, NothingSeen, Rough, OutOfTime, Cancelled, Unsettled };

/// Keeps the time of one simulation, and tells its job how far it has come.
class Watch {
public:
    Watch(const Goal& goal, Job job);

    const Job& job() const { return m_job; }
    /// Reports progress, and throws if the job is cancelled or the time is up. Any thread may call it.
    void check() const;
    /// Between rounds. `fraction` is that of the runs which the goal is expected to take.
    void setProgress(std::int64_t runs, double fraction);
    /// Runs `work`, and says how it ended if `check` stopped it.
    Ending guard(const std::function<Ending()>& work) const;
    /// For a simulation that was stopped before it had anything to show.
    [[noreturn]] void throwNoRuns(Ending ending, const QString& hint = {}) const;

private:
    double elapsed() const { return double(m_timer.nsecsElapsed()) * 1e-9; }

    Job m_job;
    std::optional<double> m_limit;
    Goal::Series m_series;
    QElapsedTimer m_timer;
    std::int64_t m_runs = 0;
    double m_expectedSeconds;
};

} // namespace nines::simulation
