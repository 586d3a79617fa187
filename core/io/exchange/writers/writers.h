#pragma once

#include "core/io/formats.h"

// Models in the languages of other tools, so that their results can be checked there.
namespace nines::exchange {

/// Any model with exponential times and static logic, with the models that it is made of.
Exported writeSharpe(const Project& project, const Model& model, const Job& job);
/// A net, or a chain as a net with one token. Expressions travel in tool-specific labels beside their values.
Exported writePnml(const Project& project, const Model& model, const Job& job);
/// A chain or a net.
Exported writePrism(const Project& project, const Model& model, const Job& job);
/// The drawing of any model.
Exported writeDot(const Project& project, const Model& model, const Job& job);
/// The generator matrix of a chain, or of a net's tangible markings.
Exported writeMatrixMarket(const Project& project, const Model& model, const Job& job);

} // namespace nines::exchange
