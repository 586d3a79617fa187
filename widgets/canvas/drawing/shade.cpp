#include "widgets/canvas/drawing/shade.h"

namespace nines::canvas {

QColor colourOf(Shade shade, const Theme& theme) {
    constexpr QColor amber(0xf5, 0xc5, 0x42);
    switch (shade) {
    case Shade::None: break;
    case Shade::Paper: return theme.paper;
    case Shade::Surface: return theme.surface;
    case Shade::Midtone: return blend(theme.paper, theme.ink, 0.42);
    case Shade::Ink: return theme.ink;
    case Shade::Line: return blend(theme.mutedInk, theme.ink, 0.3);
    case Shade::Muted: return theme.mutedInk;
    case Shade::Accent: return theme.accent;
    case Shade::AccentSurface: return blend(theme.paper, theme.accent, 0.11);
    case Shade::Good: return theme.good;
    case Shade::GoodSurface: return blend(theme.paper, theme.good, 0.25);
    case Shade::Bad: return theme.bad;
    case Shade::BadSurface: return theme.badSurface;
    case Shade::Note: return blend(theme.paper, amber, 0.16);
    case Shade::NoteEdge: return blend(theme.paper, amber, 0.6);
    }
    return Qt::transparent;
}

} // namespace nines::canvas
