#include "widgets/canvas/drawing/shade.h"

#include <cmath>

namespace nines::canvas {
namespace {

QColor mixed(const QColor& base, const QColor& tint, float share) {
    return QColor::fromRgbF(std::lerp(base.redF(), tint.redF(), share), std::lerp(base.greenF(), tint.greenF(), share),
                            std::lerp(base.blueF(), tint.blueF(), share));
}

} // namespace

QColor colorOf(Shade shade, const Theme& theme) {
    constexpr QColor amber(0xf5, 0xc5, 0x42);
    switch (shade) {
    case Shade::None: break;
    case Shade::Paper: return theme.paper;
    case Shade::Surface: return theme.surface;
    case Shade::Ink: return theme.ink;
    case Shade::Line: return mixed(theme.mutedInk, theme.ink, 0.3F);
    case Shade::Muted: return theme.mutedInk;
    case Shade::Accent: return theme.accent;
    case Shade::AccentSurface: return mixed(theme.paper, theme.accent, 0.11F);
    case Shade::Good: return theme.good;
    case Shade::GoodSurface: return mixed(theme.paper, theme.good, 0.25F);
    case Shade::Bad: return theme.bad;
    case Shade::BadSurface: return theme.badSurface;
    case Shade::Note: return mixed(theme.paper, amber, 0.16F);
    case Shade::NoteEdge: return mixed(theme.paper, amber, 0.6F);
    }
    return Qt::transparent;
}

QColor translucent(QColor color, float opacity) {
    color.setAlphaF(opacity);
    return color;
}

} // namespace nines::canvas
