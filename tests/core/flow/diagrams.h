#pragma once

#include "core/analysis/analysis.h"

namespace nines::test {

/// Adds a block diagram as `addBlocks` does, and makes it the main model.
Model& addFlowDiagram(Project& project, const QString& name, const QString& paths, const Bindings& blocks,
                      const QString& demand = {});

/// Copies of the five-layer node, each of which passes as much as it has working containers.
Project containerTier(int copies, int demand);

/// Runs an analysis, with settings given by their keys.
Outcome outcomeOf(const Project& project, const QString& kind, const Bindings& settings = {});

/// Expects the simulator's interval, at a level that leaves no room for chance, to hold the value and to be narrow.
void expectSimulated(const Project& project, const QString& measure, double value, double precision = 0.1);

} // namespace nines::test
