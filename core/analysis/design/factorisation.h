#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"

namespace nines::design {

/// Blocks in series that are independent of all others, with the crews that tie them to each other.
struct SeriesPart {
    QList<const Node*> blocks;
    QList<const Node*> crews;
};

/// The parts of a block diagram for which its availability is, for any numbers of copies and of crew members, that of
/// the part times that of the diagram with the part always up and of unlimited capacity. That holds under a demand too,
/// since a series passes the least of its flows. Whatever ties one block to another has to be named here.
std::vector<SeriesPart> seriesPartsOf(const Project& project, const Model& diagram, const Query& query);

/// Whether the node gives work to some crew of its model, so that its copies and others may wait for each other.
bool waitsForCrew(const Project& project, const Model& model, const Node& node);

/// In the model or in any submodel, whatever the parameters are.
bool hasPeriodicTests(const Project& project, const Model& model);

} // namespace nines::design
