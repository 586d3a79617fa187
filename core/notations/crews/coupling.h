#pragma once

#include "core/notations/components/instance.h"

// Which components of a tree or a block diagram may have to wait for each other.
namespace nines::crews {

/// The sets of components that the instance's own crews tie together, each in rising order. A set of one is a block
/// whose copies, or a submodel whose parts, wait for each other. All other components are independent, as far as
/// crews go. A crew that surely has a member for every job ties nothing.
std::vector<std::vector<int>> coupledComponents(const logic::Instance& instance);

} // namespace nines::crews
