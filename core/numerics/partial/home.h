#pragma once

#include "core/numerics/partial/generator.h"
#include "core/support/job.h"

namespace nines::partial {

/// What one long walk shows of where a chain spends its time.
struct Home {
    /// The state that it visits most, or the start if that is visited nearly as often. Empty if it was absorbed.
    std::vector<Word> state;
    /// The share of its later steps that led to a state not seen before: the estimate of Good (1953) for how much of
    /// the chain's activity lies in states that so long a walk does not find.
    double novelty = 0;
};

Home findHome(Generator& generator, const Job& job);

} // namespace nines::partial
