#pragma once

#include "core/support/error.h"

#include <QString>

#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>

namespace nines {

struct Progress {
    QString activity;
    double fraction = -1; ///< of this activity; negative where the end is not known
};

/// The memory has run out. Simulation needs next to none.
class OutOfMemory : public NoExactMethod {
public:
    /// The computer's own.
    OutOfMemory();
    /// Names the purpose, and says how to raise the limit.
    OutOfMemory(std::size_t limit, const QString& purpose);
};

/// What a long computation needs from whoever waits for it: cancellation, a listener and limits.
/// Copies share their cancellation, and every member may be called from any thread.
class Job {
public:
    using Listener = std::function<void(const Progress&)>;

    explicit Job(Listener listener = {}, std::size_t memoryLimit = defaultMemoryLimit());

    /// Half of the machine's memory.
    static std::size_t defaultMemoryLimit();

    void cancel() const { m_state->cancelled = true; }
    bool isCancelled() const { return m_state->cancelled.load(std::memory_order_relaxed); }
    /// Throws `Cancelled` once cancelled, and `OutOfMemory` once the process is past its limit.
    /// Call it at least every 50 ms.
    void checkpoint() const;

    /// Whether enough time has passed to report again. Ask before composing the text in a hot loop.
    bool wantsProgress() const;
    /// A checkpoint that also tells the listener, at most ten times a second and never in the first 100 ms.
    void report(const QString& activity, double fraction = -1) const;
    /// The same job without its listener, for the inner steps of work that reports as a whole.
    Job quiet() const;

    std::size_t memoryLimit() const { return m_memoryLimit; }
    /// Throws `OutOfMemory` if `bytes` is above it.
    void requireMemory(std::size_t bytes, const QString& purpose) const;
    /// The same for a list or a table that was asked for. Simulation would not help, so it throws a plain `Error`.
    void requireMemoryForResults(std::size_t bytes, const QString& purpose) const;

    /// The relative error that was asked for, of methods that trade digits for time. They then go on for as long as
    /// the memory lasts. With none, they aim for `targetAccuracy` and settle for less after some seconds.
    std::optional<double> precision() const { return m_precision; }
    /// The same job with that precision.
    Job withPrecision(std::optional<double> precision) const;

private:
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<qint64> lastReport = 0;
    };

    std::shared_ptr<State> m_state;
    Listener m_listener;
    std::size_t m_memoryLimit;
    std::optional<double> m_precision;
};

} // namespace nines
