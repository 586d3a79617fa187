#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// Prefer `Graph::classes`, which remembers the answer.
Classes findClosedClasses(const Graph& graph, const Job& job);

/// The states that can be reached from the start without ever leaving `within`.
StateSet reachableWithin(const Graph& graph, const Start& start, const StateSet& within, const Job& job);

/// The longest period among the closed classes: the greatest common divisor of the lengths of a class's cycles.
/// It is 1 in continuous time.
int periodOf(const Process& process, const Job& job);

} // namespace nines::markov
