#pragma once

#include "core/evaluation/scope.h"

#include <QHash>
#include <QSet>

namespace nines::logic {

/// What follows on the drawing from some failures.
struct Consequences {
    /// Events, blocks, their repeats and mirrors, and gates, that are failed. Also the inputs that carry a failure,
    /// and the wires, junctions and sink that the source no longer reaches.
    QSet<Id> failed;
    bool systemFailed = false;

    // Only where there are capacities or a demand.
    QHash<Id, int> weakened;    ///< the blocks that have lost some copies and still work, with how many are left
    QHash<Id, double> flows;    ///< of the wires
    std::optional<double> flow; ///< of the whole, which may be infinite
    std::optional<double> demand;
};

/// Whether a click can fail this node of a fault tree or a block diagram.
bool canFail(const Model& model, const Node& node);

/// `failures` are nodes that `canFail`, in the order in which they fail. A block fails with all its copies;
/// but where there is a flow, it loses one each time that it is listed.
/// Throws if the model has a fault of structure.
Consequences consequencesOf(const Model& model, const QList<Id>& failures, const Scope& scope);

} // namespace nines::logic
