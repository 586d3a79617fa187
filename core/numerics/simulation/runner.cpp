#include "core/numerics/simulation/runner.h"

#include "core/support/parallel.h"

#include <QScopeGuard>

#include <algorithm>
#include <atomic>
#include <limits>

namespace nines::simulation {
namespace {

class BudgetIsSpent : public std::exception {};

constexpr std::int64_t noLimit = std::numeric_limits<std::int64_t>::max();

} // namespace

Runner::Runner(const Model& model, std::uint64_t key, const Watch& watch)
    : m_model(&model), m_key(key), m_watch(&watch), m_engines(threadCount()) {}

void Runner::round(std::int64_t mostRuns, const std::function<void(Engine&, int)>& run) {
    // Rounds grow slowly enough not to overshoot a precision by much, up to about a tenth of a second.
    constexpr double workPerRound = 2e6;
    const auto affordable = std::int64_t(workPerRound * double(m_runs) / double(m_work + 1));
    const std::int64_t count = std::min(mostRuns, std::max<std::int64_t>(batchCount, std::min(m_runs / 3, affordable)));
    m_engines.resize(threadCount());
    std::atomic<std::int64_t> work = 0;
    parallelFor(batchCount, [&](std::size_t index, int worker) {
        if (!m_engines[worker])
            m_engines[worker] = std::make_unique<Engine>(*m_model, [this] { m_watch->check(); });
        Engine& engine = *m_engines[worker];
        const int batch = int(index);
        const std::int64_t before = engine.work();
        for (std::int64_t number = count * batch / batchCount; number < count * (batch + 1) / batchCount; ++number) {
            engine.random() = Random(Random::childKey(m_key, m_runs + number));
            run(engine, batch);
        }
        work += engine.work() - before;
    });
    m_runs += count;
    m_work += work;
}

Pilot::Pilot(const Model& model, std::uint64_t key, const Watch& watch)
    : m_limit(noLimit), m_engine(model, [this, &watch] {
          watch.check();
          if (m_engine.work() > m_limit)
              throw BudgetIsSpent();
      }) {
    m_engine.random() = Random(key);
}

bool Pilot::repeat(std::int64_t budget, const std::function<bool(Engine&)>& run) {
    m_limit = m_engine.work() + budget;
    const auto lift = qScopeGuard([this] {
        m_limit = noLimit;
        m_engine.setTilt({});
    });
    try {
        for (bool goesOn = true; goesOn;)
            goesOn = run(m_engine);
        return true;
    } catch (const BudgetIsSpent&) {
        return false;
    }
}

} // namespace nines::simulation
