#pragma once

#include "core/numerics/markov/outages/graded_grid.h"
#include "core/support/estimate.h"

namespace nines::markov {

/// The outages of something that goes up and down, in the long run.
struct Outages {
    UpDown state;
    double meanLength = 1;
    Curve survival; ///< the probability that an outage lasts beyond each node

    // Only the error of a series needs these. They are given at the edges of the grid.
    bool hasMemory = false;
    std::vector<double> downAfterFailure; ///< the probability of being down so long after a failure
    std::vector<double> downAfterDown;    ///< and after a moment of an outage that is picked at random

    double error = 0;     ///< of the survival, absolute
    double rateError = 0; ///< of the state and the mean length, relative
    double roughness = 0; ///< what a finer grid would take off the error
    Estimate origin;

    double failureRate() const { return state.down / state.up / meanLength; }
};

/// So many copies of each part. This is exact: an outage lasts for as long as every part stays down.
Outages outagesInParallel(const std::vector<Outages>& parts, int copies, const GradedGrid& grid);

/// Likewise. It treats each part as failing at a constant rate while it is up, and solves renewal equations. That is
/// exact for parts without memory. For the others, the error holds the chance that two outages of one part bear on the
/// same outage of the series, which is of the order of an overlap times a relapse.
Outages outagesInSeries(const std::vector<Outages>& parts, int copies, const GradedGrid& grid, const Job& job);

} // namespace nines::markov
