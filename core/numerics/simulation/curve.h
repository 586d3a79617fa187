#pragma once

#include "core/numerics/simulation/model.h"
#include "core/numerics/simulation/watch.h"

namespace nines::simulation {

/// Equal steps from time 0.
struct TimeGrid {
    double end = 1;
    int steps = 1;

    int size() const { return steps + 1; }
    double operator[](int index) const { return end * index / steps; }
};

/// How many runs were down at each time of a grid: at that very time, with every event up to it taken.
struct Curve {
    std::vector<std::int64_t> down;
    std::int64_t runs = 0;
    Ending ending = Ending::Reached;

    double mean(int index) const { return double(down[index]) / double(runs); }
    /// Of one run's state.
    double deviation(int index) const;
};

struct CurveRequest {
    enum class Start { Own, RandomForEachRun, RandomButFixed };

    TimeGrid grid;
    bool staysDown = false; ///< counts a run as down from its first failure on
    Start start = Start::Own;
    std::uint64_t stream = 0; ///< tells apart the curves of one seed, and picks a fixed start
};

/// Keeps counts and no paths. It goes on to the runs or the time limit of the goal, or until it is cancelled.
Curve simulateCurve(const Model& model, const CurveRequest& request, const Goal& goal, const Job& job,
                    const std::function<void(const Curve&)>& listener = {});

} // namespace nines::simulation
