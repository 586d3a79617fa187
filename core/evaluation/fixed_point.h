#pragma once

#include "core/evaluation/quantity.h"

#include <functional>
#include <vector>

namespace nines {

/// The values of the parameters of a cycle.
using Iterate = std::vector<Quantity>;

struct FixedPoint {
    bool hasSettled = false;
    int iterations = 0;
    Iterate values; ///< with their errors, if it has settled
    Iterate before; ///< what the last iteration began with
};

/// Successive substitution, x ← `step(x)`, until x moves no more than the errors of the step allow. Where the moves
/// shrink by a steady ratio, Aitken's Δ² extrapolation skips the rest of them. Nothing damps or solves a cycle that
/// does not contract, so a fixed point that repels is never given as an answer.
FixedPoint iterateToFixedPoint(const Iterate& start, const std::function<Iterate(const Iterate&)>& step);

/// What a result says of a cycle that it rests on: a method, and a note with the iterations and the error.
Estimate recordOfCycle(const QString& names, const FixedPoint& point);
/// Those among the notes of a result.
QStringList notesOfCycles(const Estimate& sources);
Estimate recordOfCycles(const QStringList& notes);

} // namespace nines
