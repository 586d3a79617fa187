#pragma once

#include "core/model/diagram.h"

#include <QRectF>

// The sizes of nodes. They follow from the text alone, never from a font, so a drawing is the same on every machine.
namespace nines::layout {

inline constexpr double grid = 10;
inline constexpr double stateHeight = 64;
inline constexpr double placeDiameter = 40;
inline constexpr QSizeF transitionSize(12, 40);
inline constexpr QSizeF treeNodeSize(120, 100);
inline constexpr double blockHeight = 56;
inline constexpr double descriptionLineHeight = 12;

QPointF snapped(QPointF point);
QRectF rectAround(QPointF centre, QSizeF size);

/// A generous guess at the width of a line, in a font of that pixel size.
double textWidth(const QString& text, double pixelSize);

QSizeF stateSize(const Node& state);
QSizeF noteSize(const Node& note);
QSizeF crewSize(const Node& crew);
/// Of any node of a block diagram.
QSizeF blockSize(const Node& node);
/// How far a long description makes the box of a tree's node grow upwards.
double descriptionGrowth(const Node& node);

} // namespace nines::layout
