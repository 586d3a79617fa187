#pragma once

#include "core/io/formats.h"

// Models in the languages of other tools, so that their results can be checked there.
namespace nines::exchange {

/// Any model with static logic, with the models that it is made of. Chains and unrepaired lives may be Erlang.
Exported writeSharpe(const Project& project, const Model& model, const Job& job);
/// A net, or a chain as a net with one token. Expressions travel in tool-specific labels beside their values.
Exported writePnml(const Project& project, const Model& model, const Job& job);
/// A chain or a net, with Erlang delays as their phases.
Exported writePrism(const Project& project, const Model& model, const Job& job);
/// The drawing of any model, with every setting of its elements. Parameters appear by name only.
Exported writeDot(const Project& project, const Model& model, const Job& job);
/// The generator matrix of a chain, or of a net's tangible markings, likewise.
Exported writeMatrixMarket(const Project& project, const Model& model, const Job& job);

} // namespace nines::exchange
