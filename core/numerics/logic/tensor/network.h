#pragma once

#include "core/numerics/logic/bdd/module.h"
#include "core/numerics/logic/bounds.h"

#include <optional>

namespace nines::logic {

/// The exact state of a module, from that of each leaf, with no decision diagram: its gates are a tensor network, which
/// is contracted along a tree decomposition (Dudek, Dueñas-Osorio and Vardi, 2019). That serves where the logic is
/// narrow as a tree but wide along every single order. Nothing if that too would take too long.
std::optional<Bracket> stateByContraction(const Module& module, const std::vector<UpDown>& leaves, const Job& job);

} // namespace nines::logic
