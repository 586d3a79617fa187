#pragma once

#include "core/model/project.h"
#include "core/numerics/petri/net.h"

namespace nines::net {

/// A drawn net with its translation.
struct Version {
    const Model& model;
    const petri::Structure& structure;
};

/// Whether a state space of the first may be offered the nets of the second, as it is those with other parameters.
/// It may if they differ only in the up condition and in rates and weights that do not read the marking, and if all
/// else reads the same inputs.
bool mayShareStateSpaces(Version before, Version after);

} // namespace nines::net
