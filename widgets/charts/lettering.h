#pragma once

#include "core/presentation/figure.h"
#include "widgets/look/text_block.h"

#include <QRectF>
#include <QStringList>

namespace nines {

/// The sizes of a figure's type, in the pixels of its layout.
struct Lettering {
    int size = 13;     ///< of the titles of the axes
    int labels = 12;   ///< of ticks, labels and the legend
    int smallest = 10; ///< of anything, subscripts included
};

/// Its fonts.
struct Typefaces {
    Typefaces(const PageStyle& page, Lettering lettering);

    Typeface title;
    Typeface text;
    Typeface labels;
    Typeface bold; ///< as large as `labels`
};

/// A text of a figure, where it is drawn, and the keys of the style that change it.
struct FigureText {
    QRectF box;
    Label text; ///< with %1, %2… for its numbers
    QStringList keys;
    QString placeKey; ///< empty unless it can be moved
    QRectF movedBox;  ///< what moves with it
};

} // namespace nines
