#pragma once

#include "core/numerics/simulation/engine.h"
#include "core/numerics/simulation/statistics.h"
#include "core/numerics/simulation/watch.h"

namespace nines::simulation {

/// Makes numbered runs of a model in rounds, on all threads. Each run has its own random stream, and the rounds and
/// their batches follow from the work done, never from the clock, so the threads have no effect on the answer.
class Runner {
public:
    static constexpr int batchCount = 32;

    /// The model and the watch must outlive it.
    Runner(const Model& model, std::uint64_t key, const Watch& watch);

    /// Calls `run` once for each run of the next round, of at most `mostRuns`. Calls with one `batch` come in order, on
    /// one thread. If it throws, the round does not count.
    void round(std::int64_t mostRuns, const std::function<void(Engine& engine, int batch)>& run);
    /// A round of an experiment that returns a sample for each of the tallies.
    template <std::size_t Count, class Experiment>
    void sample(std::int64_t mostRuns, std::array<Tally, Count>& tallies, const Experiment& experiment) {
        struct alignas(64) Batch {
            std::array<Tally, Count> tallies;
        };
        std::array<Batch, batchCount> batches;
        round(mostRuns, [&](Engine& engine, int batch) {
            const std::array<Sample, Count> samples = experiment(engine);
            for (std::size_t index = 0; index < Count; ++index)
                batches.at(batch).tallies.at(index).add(samples.at(index));
        });
        for (const Batch& batch : batches) {
            for (std::size_t index = 0; index < Count; ++index)
                tallies.at(index).merge(batch.tallies.at(index));
        }
    }
    std::int64_t runs() const { return m_runs; }
    std::int64_t work() const { return m_work; }

private:
    const Model* m_model;
    std::uint64_t m_key;
    const Watch* m_watch;
    std::vector<std::unique_ptr<Engine>> m_engines;
    std::int64_t m_runs = 0;
    std::int64_t m_work = 0;
};

/// Makes trial runs on one thread, within a budget of work, to choose a method and tune it. They enter no estimate.
class Pilot {
public:
    Pilot(const Model& model, std::uint64_t key, const Watch& watch);

    Engine& engine() { return m_engine; }
    /// Calls `run` until it returns false, and then returns true; or returns false once the budget is spent.
    bool repeat(std::int64_t budget, const std::function<bool(Engine& engine)>& run);

private:
    std::int64_t m_limit;
    Engine m_engine;
};

} // namespace nines::simulation
