#pragma once

#include "core/support/distribution.h"

#include <algorithm>

namespace nines::logic {

/// How one component fails, is tested and is repaired.
struct Life {
    Distribution failure;
    Distribution repair; ///< `never()` without repair; with tests, that means that a test mends it at once
    double initiallyFailed = 0;
    double testInterval = 0; ///< 0 without periodic tests
    double firstTest = 0;
    double dormancy = 1;    ///< of a spare, or of the waiting copies of a standby block
    double initialRest = 0; ///< what `initiallyFailed` leaves over of its value

    double initiallyWorking() const { return std::max((1 - initiallyFailed) - initialRest, 0.0); }
    bool isRepaired() const { return !repair.never() || testInterval > 0; }
    /// Whether it fails and is mended like clockwork, and so never forgets its start.
    bool isClockwork() const {
        return failure.family() == Distribution::Family::Deterministic &&
               repair.family() == Distribution::Family::Deterministic;
    }
};

} // namespace nines::logic
