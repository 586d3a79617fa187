#pragma once

#include "widgets/charts/lettering.h"
#include "widgets/export/picture.h"

namespace nines {

/// At the size that its style gives it. At any other it is laid out anew, with its type as large as before.
Picture pictureOf(const Figure& figure);

/// How a figure is set on a page.
struct FigureSetting {
    Lettering lettering;
    double scale = 1; ///< from the pixels of its layout to those of the page

    /// `width` is in the pixels of pictures.
    static FigureSetting of(const PageStyle& page, double width);
};

} // namespace nines
