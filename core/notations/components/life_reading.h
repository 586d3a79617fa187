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

/// The same component with neither repair nor tests: it is failed from its first failure on.
Life withoutRepair(Life life);

/// Appends the times up to `end` at which the component's state is not smooth, or starts to change much faster.
void appendBreaks(const Life& life, Moment end, std::vector<double>& breaks);

} // namespace nines::logic
