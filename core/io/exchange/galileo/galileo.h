#pragma once

#include "core/io/formats.h"

/// Dynamic fault trees in the Galileo format, with the meanings that Storm gives them and DFTCalc's `repair=`.
namespace nines::exchange::galileo {

bool recognises(const Source& source);
Opened read(const std::vector<Source>& sources, const Properties& options);
/// The JSON form that Storm and its graphical editor write.
bool recognisesJson(const Source& source);
Opened readJson(const Source& source);
/// Writes a fault tree or a block diagram with the present values of its parameters.
Exported write(const Project& project, const Model& model, const Job& job);

} // namespace nines::exchange::galileo
