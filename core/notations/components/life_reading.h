#pragma once

#include "core/numerics/logic/life.h"

#include <optional>
#include <vector>

namespace nines::logic {

/// When a state is asked for. In the long run only periodic tests still vary, and `time` gives their phase.
struct Moment {
    double time = 0;
    bool isLongRun = false;

    static Moment of(const std::optional<double>& time) {
        return time && *time < infinity ? Moment{*time} : Moment{0, true};
    }
};

/// The state of something at a moment, and how fast probability flows between up and down. What changes at an
/// instant, in a step or at a test, is no part of those flows.
struct Reading {
    UpDown state;
    double failing = 0;
    double mending = 0;
    double error = 0;     ///< of the state, absolute
    double flowError = 0; ///< relative
};

/// Nothing where there is no closed form.
std::optional<Reading> readLife(const Life& life, Moment moment);

/// Down is "has been down by then", whether by a failure or for a replacement.
Reading readFirstOutage(const Life& life, Moment moment);
/// How an outage ends in the long run: `down` is "has ended by then", and `failing` the density of that. Nothing with
/// tests, or where an outage may last for ever.
std::optional<Reading> readEndOfOutage(const Life& life, double time);

/// The same component with neither repair nor tests: a failure is for good.
Life withoutRepair(Life life);

struct LastTest {
    double number; ///< from 0, and negative before the first
    double since;
};
/// At the very time of a test it is still the one before, so that the state is the one that the test finds.
LastTest lastTestBefore(const Life& life, double time);

/// Appends the times up to `end` at which the component's state is not smooth, or starts to change much faster.
void appendBreaks(const Life& life, Moment end, std::vector<double>& breaks);

} // namespace nines::logic
