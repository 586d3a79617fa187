#pragma once

#include "core/analysis/design/probe.h"

// Critical values: where a measure crosses its target as one parameter moves.
namespace nines::design {

struct Crossing {
    /// For a whole-numbered parameter, the last value that meets the target.
    Estimate value;
    Estimate measure;
    bool metBelow = false;        ///< the target is met on the side of smaller values
    bool isJump = false;          ///< the measure steps over the target without taking its value
    std::optional<Span> interval; ///< of confidence, where the measure is simulated
};

/// All the crossings between samples of rising x, in order, each to full precision or with its interval.
std::vector<Crossing> crossingsAmong(const Probe& probe, const std::vector<Sample>& samples);

struct Search {
    std::vector<Crossing> crossings;
    double from = 0; ///< the range that was examined
    double to = 0;
    std::vector<Span> undecided; ///< where a simulated measure is too close to its target to tell
};

enum class Extent { Nearest, All };

/// Looks outwards from `start`, over twelve orders of magnitude each way or as far as the models allow. On a large
/// model it stops at the nearest crossing even if all are wanted.
Search searchCrossings(const Probe& probe, double start, Extent extent);

/// The one nearest to the value, by ratio where that has a meaning. There must be one.
const Crossing& nearestCrossing(const std::vector<Crossing>& crossings, double value);

/// "λ_DCK may grow 333 times", or what it must do where the target is missed now.
Label changeInWords(const Probe& probe, const Crossing& crossing);
/// The same, with what happens to the target there.
Label marginInWords(const Probe& probe, const Crossing& crossing);

} // namespace nines::design
