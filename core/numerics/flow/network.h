#pragma once

#include "core/numerics/flow/circuit.h"

#include <functional>

namespace nines::flow {

/// Stations that limit the flow, and wires between them that do not.
struct Network {
    struct Station {
        int limit;        ///< the node of the circuit that tells what it can pass
        int required = 1; ///< how many of the wires into it the source must reach
    };

    struct Wire {
        Arc stations;
        int number;
    };

    std::vector<Station> stations;
    std::vector<Wire> wires; ///< none leads into the source or out of the sink
    int source = 0;
    int sink = 0;
};

/// Appends the flow through the network to the circuit, with a `Wire` node for each wire that can carry any. Series
/// and parallel reductions go as far as they can, and leave the rest as a mesh. Where the wires that a station counts
/// are not parallel branches, `reached` is asked for a node that passes anything while enough of them are reached.
void addNetwork(Circuit& circuit, const Network& network, const std::function<int(int station)>& reached);

} // namespace nines::flow
