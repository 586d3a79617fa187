#pragma once

#include "core/model/project.h"
#include "core/support/estimate.h"

// Random models of the kinds that fool a simulation, each small enough to solve.
namespace nines::test {

/// One simulated interval, beside the exact answer.
struct SimulatedCase {
    QString kind;
    QString measure;
    Project project;
    Estimate exact;
    Estimate simulated;
    bool hasWarning = false;

    /// The distance between the two, in half-widths.
    double miss() const;
    QString text() const;
};

/// Draws a model and a measure from the seed, solves it, and simulates it with that seed, for ten seconds at most.
SimulatedCase simulateHardCase(int seed, const QString& precision = "0.05");

} // namespace nines::test
