#pragma once

#include "widgets/look/theme.h"

namespace nines::canvas {

/// A colour by its purpose, so that one drawing can be painted in any theme.
enum class Shade {
    None,
    Paper,
    Surface,
    Midtone,
    Ink,
    Line,
    Muted,
    Accent,
    AccentSurface,
    Good,
    GoodSurface,
    Bad,
    BadSurface,
    Note,
    NoteEdge
};

QColor colourOf(Shade shade, const Theme& theme);

} // namespace nines::canvas
