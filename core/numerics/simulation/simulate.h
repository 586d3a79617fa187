#pragma once

#include "core/numerics/simulation/question.h"
#include "core/numerics/simulation/watch.h"

namespace nines::simulation {

struct Answer {
    Estimate estimate; ///< its error is the half-width of the confidence interval
    std::int64_t runs = 0;
    Ending ending = Ending::Reached;
};

/// Estimates one number, by the method that suits how rare it is. `listener` hears the answer so far after each round.
/// A cancelled job gets the last of those; `Cancelled` is thrown only if there was none.
Answer simulate(std::shared_ptr<const Model> model, const Question& question, const Goal& goal, const Job& job,
                const std::function<void(const Answer&)>& listener = {});

} // namespace nines::simulation
