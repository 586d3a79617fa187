#pragma once

#include "core/numerics/flow/distribution.h"

#include <map>

// Where a flow could take several ways, parallel branches share it in proportion to what they can pass, and a mesh
// sends it along its shortest paths.
namespace nines::flow {

/// What each wire carries while the inputs have those levels. Nothing if the flow has no limit.
std::map<int, double> wireFlows(const Circuit& circuit, std::span<const Level> inputs);

/// The mean of that. Within a stage of the circuit, the likeliest states decide how the flow divides, and the error
/// covers the others. Nothing if the flow may have no limit.
std::map<int, Weight> meanWireFlows(const Circuit& circuit, std::span<const Source> sources, const Job& job);

} // namespace nines::flow
