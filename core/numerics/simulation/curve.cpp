#include "core/numerics/simulation/curve.h"

#include "core/numerics/simulation/runner.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace nines::simulation {
namespace {

/// The first point of the grid at or after the time.
int pointAfter(const TimeGrid& grid, double time) {
    int index = std::min(grid.steps, int(time / grid.end * grid.steps));
    while (grid[index] < time)
        ++index;
    return index;
}

/// Notes only where the state changes, so a fine grid costs a run nothing.
void addChanges(Engine& engine, const CurveRequest& request, std::vector<int>& changes) {
    const double end = request.grid[request.grid.steps];
    bool wasDown = false;
    do {
        if (const bool isDown = engine.value() != 0; isDown != wasDown) {
            changes[pointAfter(request.grid, engine.now())] += isDown ? 1 : -1;
            wasDown = isDown;
        }
    } while (!(wasDown && request.staysDown) && engine.step(end));
}

} // namespace

double Curve::deviation(int index) const {
    return runs < 2 ? 0 : std::sqrt(mean(index) * (1 - mean(index)) * double(runs) / double(runs - 1));
}

Curve simulateCurve(const Model& model, const CurveRequest& request, const Goal& goal, const Job& job,
                    const std::function<void(const Curve&)>& listener) {
    const std::int64_t mostRuns = goal.runs.value_or(std::numeric_limits<std::int64_t>::max());
    const std::uint64_t key = Random::childKey(goal.seed, request.stream);
    Watch watch(goal, job);
    Runner runner(model, key, watch);
    Curve curve{.down = std::vector<std::int64_t>(request.grid.size())};
    std::vector<std::vector<int>> changes(Runner::batchCount, std::vector<int>(curve.down.size()));

    const auto run = [&](Engine& engine, int batch) {
        if (request.start == CurveRequest::Start::Own) {
            engine.start();
        } else {
            Random scrambler(request.start == CurveRequest::Start::RandomButFixed ? key : engine.random()());
            engine.start(0, &scrambler);
        }
        addChanges(engine, request, changes[batch]);
    };
    curve.ending = watch.guard([&] {
        while (true) {
            runner.round(mostRuns - curve.runs, run);
            curve.runs = runner.runs();
            std::int64_t down = 0;
            for (std::size_t point = 0; point < curve.down.size(); ++point) {
                for (std::vector<int>& batch : changes)
                    down += std::exchange(batch[point], 0);
                curve.down[point] += down;
            }
            if (curve.runs >= mostRuns)
                return Ending::Reached;
            watch.setProgress(curve.runs, goal.runs ? double(curve.runs) / double(mostRuns) : 0);
            if (listener)
                listener(curve);
            watch.check();
        }
    });
    if (curve.runs == 0)
        watch.throwNoRuns(curve.ending);
    return curve;
}

} // namespace nines::simulation
