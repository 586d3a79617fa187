#pragma once

#include "core/model/project.h"

// Crews have no edges, so they stand in a row beneath the rest of a drawing.
namespace nines::layout {

/// Puts all crews there. Every other node but the notes has a position.
void lineUpCrews(Model& model);

/// Puts only that crew there, after those that are there already.
void setCrewAside(Model& model, Id crew);

/// Sets aside each crew that the drawing has grown over.
void keepCrewsClear(Model& model);

} // namespace nines::layout
