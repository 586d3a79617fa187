#pragma once

#include "core/presentation/figure.h"
#include "widgets/look/theme.h"

#include <QPen>

class QPainter;

namespace nines {

/// How a series is drawn. Series of one style differ in dashes, symbol or lightness as well as in colour.
struct SeriesLook {
    enum class Symbol { Circle, Square, Triangle, Diamond };
    static constexpr double symbolSize = 7;

    QPen pen;
    QColor fill;
    Symbol symbol = Symbol::Circle;
};

SeriesLook lookOf(const Figure& figure, const Series& series, const Theme& theme);

void drawSymbol(QPainter& painter, SeriesLook::Symbol symbol, QPointF centre, double size);

} // namespace nines
