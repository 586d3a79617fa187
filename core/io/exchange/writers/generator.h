#pragma once

#include "core/evaluation/scope.h"
#include "core/notations/chain/markov_system.h"

namespace nines::exchange {

/// The system of a chain or a net. Throws for any other model.
std::shared_ptr<StateSystem> requireStateSystem(const Model& model, const Scope& scope);
/// Its Markov chain. Erlang delays become phases, which the summary tells of, and any other delay is refused.
std::shared_ptr<MarkovSystem> requireMarkovSystem(const Model& model, const Scope& scope, QStringList& summary);

/// The rates out of each state by target, with parallel arcs added up.
using GeneratorRow = std::vector<std::pair<markov::State, double>>;
std::vector<GeneratorRow> rowsOf(const markov::Chain& chain, const Job& job);

} // namespace nines::exchange
