#pragma once

#include "widgets/canvas/styles/notation_style.h"

#include <QIcon>

// Icons that the notation's own style draws, sharp at any size and in the current theme.
namespace nines::canvas {

QIcon nodeIcon(const Model& model, const QString& kind);
QIcon edgeIcon(const Model& model, const QString& kind);

} // namespace nines::canvas
