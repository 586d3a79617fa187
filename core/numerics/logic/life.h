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
    double dormancy = 1;         ///< of a spare, or of the waiting copies of a standby block
    double initialRest = 0;      ///< what `initiallyFailed` leaves over of its value
    double replaceAt = infinity; ///< the age at which it is replaced, if it has not failed by then
    Distribution replacement;    ///< how long it is down for that; `never()` stands for no time at all

    double initiallyWorking() const { return std::max((1 - initiallyFailed) - initialRest, 0.0); }
    /// Whether it can live to the age of its replacement.
    bool isReplaced() const { return replaceAt < failure.support().high; }
    bool isDownForReplacement() const { return isReplaced() && !replacement.never() && replacement.support().high > 0; }
    /// Whether a failure is ever mended.
    bool isRepaired() const { return !repair.never() || testInterval > 0; }
    /// Whether it can be up again once it is down.
    bool recovers() const { return isRepaired() || isDownForReplacement(); }
    /// Whether it goes down and up like clockwork, and so never forgets its start.
    bool isClockwork() const {
        const auto isFixed = [](const Distribution& time) {
            return time.family() == Distribution::Family::Deterministic;
        };
        if (!isReplaced())
            return isFixed(failure) && isFixed(repair);
        return failure.at(replaceAt).down == 0 && isDownForReplacement() && isFixed(replacement);
    }
};

} // namespace nines::logic
