#pragma once

#include "core/model/project.h"

// Projects with repair crews.
namespace nines::test {

void addCrew(Model& model, const QString& name, int size, const QString& order = "arrival");

/// A block diagram `Nodes` of that many five-layer nodes of the monitoring network. The repairs of VM, HYP and PHY
/// need the crew `Techs`.
Project nodesWithCrew(int copies, int required, int members, const QString& order, int containers = 3);

} // namespace nines::test
