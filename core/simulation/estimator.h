#pragma once

#include "core/simulation/question.h"
#include "core/simulation/statistics.h"
#include "core/simulation/watch.h"

namespace nines::simulation {

/// An estimate that sharpens round by round.
class Estimator {
public:
    virtual ~Estimator() = default;

    /// Makes more runs: at most `mostRuns`, if the method can do with so few.
    virtual void refine(std::int64_t mostRuns) = 0;
    /// Valid after the first `refine`.
    virtual Reading reading() const = 0;
    virtual std::int64_t work() const = 0;
    /// Adds its method and its notes.
    virtual void describe(Estimate& estimate) const = 0;
};

/// What every estimator of one simulation shares, and what sets each apart.
struct Setting {
    Question question;
    const Goal& goal;
    const Watch& watch;
    std::uint64_t key;        ///< of its random streams
    std::int64_t pilotBudget; ///< the work that choosing a method may take
};

/// Plain simulation where trial runs see the model down often enough. Otherwise conditioning on independent parts, or
/// else importance sampling, where they apply.
std::unique_ptr<Estimator> makeEstimator(std::shared_ptr<const Model> model, const Setting& setting);

} // namespace nines::simulation
